#include "core/explore/steps.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/base/memory.h"

void steps_add(struct steps *steps, const struct written_step *step)
{
    struct written_step *last = steps->count > 0 ? &steps->items[steps->count - 1] : NULL;
    if (!step->text && last && !last->text &&
        last->wait_ms + step->wait_ms <= SCENARIO_DURATION_MAX) {
        last->wait_ms += step->wait_ms;
        return;
    }
    steps->items = memory_grow(steps->items, steps->count, &steps->capacity, sizeof *step);
    steps->items[steps->count++] = (struct written_step){
        step->text ? memory_copy_text(step->text) : NULL, step->wait_ms, step->fault};
}

void steps_add_text(struct steps *steps, const char *text)
{
    char *copy = memory_copy_text(text);
    steps_add(steps, &(struct written_step){copy});
    free(copy);
}

void steps_add_wait(struct steps *steps, uint64_t wait_ms)
{
    for (; wait_ms > SCENARIO_DURATION_MAX; wait_ms -= SCENARIO_DURATION_MAX) {
        steps_add(steps, &(struct written_step){.wait_ms = SCENARIO_DURATION_MAX});
    }
    steps_add(steps, &(struct written_step){.wait_ms = wait_ms});
}

void steps_add_all(struct steps *steps, const struct steps *more)
{
    for (size_t i = 0; i < more->count; i++) {
        steps_add(steps, &more->items[i]);
    }
}

void steps_free(struct steps *steps)
{
    for (size_t i = 0; i < steps->count; i++) {
        free(steps->items[i].text);
    }
    free(steps->items);
    *steps = (struct steps){0};
}

void add_duration(struct text *text, uint64_t ms)
{
    const bool whole = ms % SECOND == 0;
    text_add_format(text, "%" PRIu64 "%s", whole ? ms / SECOND : ms, whole ? "s" : "ms");
}

void steps_write(const struct steps *steps, const struct scenario *scenario, const char *name,
                 struct text *yaml)
{
    scenario_write(scenario, name, NULL, 0, yaml);
    for (size_t i = 0; i < steps->count; i++) {
        const struct written_step *step = &steps->items[i];
        text_add_format(yaml, "  - %s", step->text ? step->text : "wait: ");
        if (!step->text) {
            add_duration(yaml, step->wait_ms);
        }
        text_add_char(yaml, '\n');
    }
    if (steps->count == 0) {
        text_add(yaml, "  - settle\n");
    }
}

bool draft_read(struct draft *draft, const char *path, const struct text *yaml,
                struct overrides overrides, struct error *error)
{
    const struct bytes octets = {(const uint8_t *)text_string(yaml), yaml->length};
    draft->file = scenario_file_parse(path, octets, overrides, error);
    draft->scenario = draft->file ? scenario_new(draft->file, 0) : NULL;
    return draft->file != NULL;
}

void draft_free(struct draft *draft)
{
    scenario_free(draft->scenario);
    if (draft->file) {
        scenario_file_free(draft->file);
    }
    *draft = (struct draft){0};
}
