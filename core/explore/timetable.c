#include "core/explore/timetable.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/spelling.h"
#include "core/engine/run.h"
#include "core/scenario/tree.h"

static void add_cell(struct text *yaml, const struct scenario *scenario, const char *name,
                     uint32_t area, uint32_t node)
{
    const struct cell *first = &scenario->settings.plan.cells[0];
    const char *suffix = spelling_same(scenario->cell_names[0], name) ? "-2" : "";
    text_add_format(yaml, "cells.%s%s.area: %u\n", name, suffix, area);
    if (node != 1) {
        text_add_format(yaml, "cells.%s%s.node: %u\n", name, suffix, node);
    }
    if (first->system != scenario->system) {
        text_add_format(yaml, "cells.%s%s.system: %s\n", name, suffix, system_names[first->system]);
    }
}

/* What the scenario says about itself is not true of a finding. */
static void write_without_labels(const struct steps *steps, const struct scenario *scenario,
                                 struct text *yaml)
{
    struct member *members = memory_new(scenario->given_count + 1, sizeof *members);
    struct scenario bare = *scenario;
    bare.given = members;
    bare.given_count = 0;
    for (size_t i = 0; i < scenario->given_count; i++) {
        const char *key = scenario->given[i].key->text;
        if (strcmp(key, "description") != 0 && strcmp(key, "tags") != 0) {
            members[bare.given_count++] = scenario->given[i];
        }
    }
    steps_write(steps, &bare, scenario->name, yaml);
    free(members);
}

bool timetable_add_cells(const struct scenario *scenario, struct draft *draft, struct error *error)
{
    struct steps steps = {0};
    for (size_t i = 0; i < scenario->step_count; i++) {
        steps_add_text(&steps, scenario->steps[i].text);
    }
    struct text yaml = {0};
    write_without_labels(&steps, scenario, &yaml);
    if (scenario->settings.plan.cell_count == 1) {
        const struct cell *first = &scenario->settings.plan.cells[0];
        add_cell(&yaml, scenario, "same-area", first->area, first->node);
        add_cell(&yaml, scenario, "other-area", first->area == 2 ? 1 : 2, first->node);
        add_cell(&yaml, scenario, "other-node", first->area == 3 ? 1 : 3, first->node == 2 ? 1 : 2);
    }
    const char *const at_once = "ue.arrival=0s";
    const bool read = draft_read(draft, scenario->path, &yaml,
                                 (struct overrides){&at_once, scenario->arrival_ms > 0}, error);
    text_free(&yaml);
    steps_free(&steps);
    return read;
}

static void ignore_record(void *context, uint64_t seq, const struct record *record)
{
    (void)context;
    (void)seq;
    (void)record;
}

static bool is_action(const struct step *step)
{
    return step->kind != STEP_WAIT && step->kind != STEP_SETTLE && step->kind != STEP_EXPECT &&
           step->kind != STEP_EXPECT_NO && step->kind != STEP_FOR_UE;
}

/* Any share will do, so that a UE goes on after an expectation that it has missed. */
static struct step *lenient_steps(const struct scenario *scenario)
{
    struct step *steps = memory_new(scenario->step_count, sizeof *steps);
    for (size_t i = 0; i < scenario->step_count; i++) {
        steps[i] = scenario->steps[i];
        if (steps[i].kind == STEP_EXPECT || steps[i].kind == STEP_EXPECT_NO) {
            steps[i].expectation.share = (struct bound){IS_AT_LEAST, 0};
        }
    }
    return steps;
}

/* Plays the scenario, and notes when each action is taken. */
static bool time_steps(struct timetable *timetable, struct player *player)
{
    struct world *world = player->playback->world;
    uint64_t settled_ms = NO_TIME; /* for the first time since the last action */
    uint64_t waited_ms = 0;
    uint32_t taken = 0;
    for (uint32_t events = 0; events < RUN_EVENTS_MAX; events++) {
        const uint64_t next = player_resume(player);
        for (; taken < player->step; taken++) {
            const struct step *step = &timetable->scenario->steps[taken];
            if (is_action(step)) {
                timetable->steps[timetable->count++] = (struct timed_step){world->now, step};
                timetable->fault_count += step->kind == STEP_FAULT;
                settled_ms = NO_TIME;
            }
            waited_ms = step->kind == STEP_WAIT ? world->now : waited_ms;
        }
        if (settled_ms == NO_TIME && !player->instance->flights &&
            !instance_busy(world, player->instance)) {
            settled_ms = world->now;
        }
        if (next == NO_TIME) {
            /* What it waits for after a lull, such as a periodic update, is explored too. */
            const uint64_t met_ms = player->matches.passed_ms;
            const uint64_t end_ms = met_ms > waited_ms ? met_ms : waited_ms;
            if (end_ms > settled_ms) {
                timetable->steps[timetable->count++] = (struct timed_step){end_ms};
            }
            return true;
        }
        world->now = next;
        if (instance_next(world, player->instance) <= next) {
            instance_advance(world, player->instance);
        }
    }
    return false;
}

bool timetable_init(struct timetable *timetable, const struct scenario *scenario)
{
    *timetable = (struct timetable){scenario,
                                    memory_new(scenario->step_count + 1, sizeof *timetable->steps)};
    struct step *steps = lenient_steps(scenario);
    struct scenario lenient = *scenario;
    lenient.steps = steps;
    struct playback playback;
    playback_init(&playback, &lenient, (struct record_sink){.take = ignore_record});
    struct player *player = player_new(&playback, 0);
    const bool ended = time_steps(timetable, player);
    player_free(player);
    playback_free(&playback);
    free(steps);
    return ended;
}

void timetable_free(struct timetable *timetable)
{
    free(timetable->steps);
}
