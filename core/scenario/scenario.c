/* One run of a file: its variables, then its settings layer by layer, then its steps. */
#include "core/scenario/scenario.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/file.h"
#include "core/scenario/secrets.h"
#include "core/scenario/steps.h"
#include "core/scenario/usim_keys.h"
#include "core/scenario/variables.h"

enum {
    SET_STEP_WORK = 200 /* a copy of the settings costs about as much as that many values */
};

struct run {
    const struct scenario_file *file;
    struct builder *builder;
    struct scope scope;
    const struct member *chosen; /* of the matrix and the case */
    size_t chosen_count;
    const struct node *steps;
};

static size_t append(struct member *members, size_t count, const struct node *map)
{
    for (size_t i = 0; i < map->count; i++) {
        members[count++] = map->members[i];
    }
    return count;
}

/* The scope holds the defaults, the matrix, the case and the command line, in that order. */
static void choose(struct run *run, size_t number)
{
    const struct scenario_file *file = run->file;
    const struct node *row = NULL;
    if (file->cases->count > 0) {
        row = file->cases->members[number % file->cases->count].value;
        number /= file->cases->count;
    }
    run->chosen_count = file->matrix->count + (row ? row->count : 0);
    struct member *members = arena_take(
        run->scope.reader->arena,
        file->variables->count + run->chosen_count + file->overrides->count, sizeof *members);
    struct member *chosen = members + append(members, 0, file->variables);
    for (size_t i = file->matrix->count; i-- > 0;) {
        const struct member *axis = &file->matrix->members[i];
        chosen[i] =
            (struct member){axis->key, axis->value->members[number % axis->value->count].value};
        number /= axis->value->count;
    }
    if (row) {
        append(chosen, file->matrix->count, row);
    }
    run->chosen = chosen;
    run->scope.variables = members;
    run->scope.count = append(members, file->variables->count + run->chosen_count, file->overrides);
    run->scope.work = run->scope.count;
    variables_mask_secrets(&run->scope, file->body);
}

static bool give_layer(struct run *run, enum layer layer, const struct member *members,
                       size_t count)
{
    run->builder->layer = layer;
    for (size_t i = 0; i < count; i++) {
        const struct node *name = members[i].key;
        const struct node *value = variables_expand(&run->scope, members[i].value);
        if (!value) {
            return false;
        }
        if (spelling_same(name->text, "steps")) {
            run->steps = value;
        } else if (layer != LAYER_FILE && !settings_is_key(name->text)) {
            /* A list or a mapping is shown as written, which may be as short as `$steps`. */
            params_add_variable(run->builder->params, name->text,
                                value->shape == SHAPE_SCALAR ? value : members[i].value);
        } else if (!builder_give(run->builder, name, value)) {
            return false;
        }
    }
    return true;
}

static const char *default_name(struct arena *arena, const char *path)
{
    char *name = arena_text(arena, strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    char *extension = strrchr(name, '.');
    if (extension && extension > name) {
        *extension = '\0';
    }
    return name;
}

/* The name and the seed are left out, since scenario_write gives its own. */
static void keep_given(const struct builder *builder, struct scenario *scenario)
{
    struct member *members = arena_take(scenario->arena, builder->given_count, sizeof *members);
    for (size_t i = 0; i < builder->given_count; i++) {
        const struct given *given = &builder->given[i];
        const struct node *value = given->value;
        if (strcmp(given->path, "ue.usim") == 0) {
            value = tree_scalar(scenario->arena, value->origin,
                                scenario->has_usim ? "present" : "none");
        }
        if (strcmp(given->path, "subscribers") == 0) { /* a copy may be saved in another folder */
            char *whole = realpath(scenario->subscribers_path, NULL);
            value = whole ? tree_scalar(scenario->arena, value->origin,
                                        arena_text(scenario->arena, whole))
                          : value;
            free(whole);
        }
        if (secret_is_named(given->path)) {
            scenario->has_own_keys = true;
            value = value->secret ? tree_styled(scenario->arena, value->origin, value->secret, true)
                                  : value;
        }
        if (strcmp(given->path, "name") != 0 && strcmp(given->path, "seed") != 0) {
            members[scenario->given_count++] =
                (struct member){tree_scalar(scenario->arena, value->origin, given->path), value};
        }
    }
    scenario->given = members;
}

static bool build(struct run *run, struct scenario *scenario)
{
    const struct scenario_file *file = run->file;
    struct builder *builder = run->builder;
    builder->draft.path = file->path;
    builder->draft.arena = builder->reader->arena;
    builder->draft.name = default_name(builder->reader->arena, file->path);
    uint32_t cell = 0;
    if (!give_layer(run, LAYER_FILE, file->body->members, file->body->count) ||
        !give_layer(run, LAYER_RUN, run->chosen, run->chosen_count) ||
        (builder->cell_count == 0 && !builder_open_cell(builder, file->root, "a", &cell)) ||
        !give_layer(run, LAYER_COMMAND_LINE, run->chosen + run->chosen_count,
                    file->overrides->count) ||
        !builder_complete_mix(builder) || !builder_list_subscribers(builder)) {
        return false;
    }
    *scenario = builder->draft;
    keep_given(builder, scenario);
    scenario->name = secret_hide(scenario->arena, scenario->name);
    scenario->description = secret_hide(scenario->arena, scenario->description);
    if (!run->steps) {
        return refuse(builder->reader, file->root,
                      "there are no steps; add at least 'steps: [power_on]'");
    }
    return builder_settings(builder, &scenario->settings) &&
           steps_read(builder, run->steps, scenario) &&
           (scenario->step_count > 0 || file->may_be_idle ||
            refuse(
                builder->reader, run->steps,
                "there are no steps, which suits only 'emsim serve'; write at least [power_on]"));
}

struct scenario *scenario_build(const struct scenario_file *file, size_t number, size_t *work,
                                struct error *error)
{
    struct reader reader = {arena_new(), error};
    struct params params = {.arena = reader.arena};
    struct run run = {file, builder_new(&reader, &params), {&reader}};
    struct scenario *scenario = arena_take(reader.arena, 1, sizeof *scenario);
    for (size_t i = 0; i < file->shared_warnings.count; i++) {
        warnings_add(&reader.warnings, reader.arena, &file->shared_warnings.items[i]);
    }
    choose(&run, number);
    const bool built = build(&run, scenario);
    params_finish(&params, scenario);
    scenario->warnings = reader.warnings;
    *work += run.scope.work;
    if (run.builder->layer >= LAYER_STEP) {
        *work += (size_t)(run.builder->layer - LAYER_COMMAND_LINE) * SET_STEP_WORK;
    }
    builder_free(run.builder);
    if (!built) {
        if (file->runs > 1 && scenario->params_text[0]) {
            const struct error cause = *error;
            error_set(error, cause.status, "%s (in the run with %s)", cause.text,
                      scenario->params_text);
        }
        arena_free(reader.arena);
        return NULL;
    }
    return scenario;
}

struct scenario *scenario_new(const struct scenario_file *file, size_t run)
{
    struct error error;
    size_t work = 0;
    return scenario_build(file, run, &work, &error);
}

void scenario_free(struct scenario *scenario)
{
    if (scenario) {
        arena_free(scenario->arena);
    }
}

bool scenario_has_tag(const struct scenario *scenario, const char *tag)
{
    for (size_t i = 0; i < scenario->tags.count; i++) {
        if (spelling_same(scenario->tags.items[i], tag)) {
            return true;
        }
    }
    return false;
}

void scenario_write(const struct scenario *scenario, const char *name, const char *const *steps,
                    size_t step_count, struct text *yaml)
{
    text_add(yaml, "name: ");
    tree_add_yaml(yaml, &(struct node){.text = name, .quoted = true});
    text_add_format(yaml, "\nseed: %" PRIu64 "\ncells: {", scenario->seed);
    for (uint32_t i = 0; i < scenario->settings.plan.cell_count; i++) {
        text_add(yaml, i > 0 ? ", " : "");
        tree_add_yaml(yaml, &(struct node){.text = scenario->cell_names[i]});
        text_add(yaml, ": {}");
    }
    text_add(yaml, "}\n");
    for (size_t i = 0; i < scenario->given_count; i++) {
        tree_add_member(yaml, &scenario->given[i]);
        text_add_char(yaml, '\n');
    }
    text_add(yaml, "steps:\n");
    for (size_t i = 0; i < step_count; i++) {
        text_add_format(yaml, "  - %s\n", steps[i]);
    }
}
