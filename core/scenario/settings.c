#include "core/scenario/settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/values.h"

enum {
    PATH_SIZE = 2 * SCENARIO_KEY_LENGTH_MAX,
    DEFAULT_RADIO_MS = 10,
    DEFAULT_CORE_MS = 5
};

/* Where the rows of a table stand in a file. */
static const struct section {
    const char *prefix;
    const struct key *keys;
} sections[] = {
    {"", scenario_keys},
    {"", call_keys},
    {"network.", network_keys},
    {"network.", call_network_keys},
};

struct builder *builder_new(struct reader *reader, struct params *params)
{
    struct builder *builder = memory_new(1, sizeof *builder);
    builder->reader = reader;
    builder->params = params;
    builder->network.cell = (struct cell){.node = 1, .area = 1, .allowed = true};
    builder->network.cell.network = default_network_settings;
    builder->network.calls = default_call_network_settings;

    struct scenario *draft = &builder->draft;
    draft->description = "";
    draft->system = SYSTEM_EPS;
    draft->seed = 1;
    draft->ue_count = 1;
    draft->has_usim = true;
    draft->settings.ue = default_ue_settings;
    draft->settings.call = default_call_settings;
    draft->settings.subscription = (struct subscription){IMSI_VALID, true, true};
    draft->settings.base_station = (struct base_station_settings){.id = 1, .name = "emsim"};
    draft->settings.home.reachable = true;
    draft->settings.calls.wlan = default_wlan_settings;
    draft->settings.links = (struct link_settings){DEFAULT_RADIO_MS, DEFAULT_CORE_MS};
    return builder;
}

void builder_free(struct builder *builder)
{
    free(builder->given);
    free(builder);
}

/* What follows `group` and its dot in `path`: "" for the group itself, NULL for a path outside. */
static const char *below(const char *path, const char *group)
{
    const char *rest = spelling_after(path, group);
    return rest && (!*rest || *rest == '.') ? rest + (*rest == '.') : NULL;
}

static bool has_group(const struct key *table, const char *group)
{
    for (; table->name; table++) {
        const char *rest = below(table->name, group);
        if (rest && *rest) {
            return true;
        }
    }
    return false;
}

static const struct key *find_either(const struct key *first, const struct key *second,
                                     const char *name)
{
    const struct key *key = key_find(first, name);
    return key ? key : key_find(second, name);
}

bool settings_is_key(const char *name)
{
    static const char *const groups[] = {"network", "cells", "timers", NULL};
    return strchr(name, '.') || spelling_index(name, groups) >= 0 ||
           find_either(scenario_keys, call_keys, name) || has_group(scenario_keys, name) ||
           has_group(call_keys, name);
}

/* The nearest of all whole names, groups and last names. `spelt` takes the dotted name. */
static void consider_path(struct nearest *nearest, char *path, char spelt[PATH_SIZE])
{
    for (char *dot = path; dot;) {
        dot = strrchr(path, '.');
        const char *const forms[] = {path, dot ? dot + 1 : path};
        for (size_t i = 0; i < COUNT_OF(forms); i++) {
            nearest_consider(nearest, forms[i]);
            if (nearest->best == forms[i]) {
                snprintf(spelt, PATH_SIZE, "%s", path);
                nearest->best = spelt;
            }
        }
        if (dot) {
            *dot = '\0';
        }
    }
}

void settings_suggest(struct arena *arena, struct nearest *nearest)
{
    static const char *const others[] = {"cells",  "timers", "steps",
                                         "matrix", "cases",  "variables"};
    char *spelt = arena_take(arena, PATH_SIZE, 1);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        nearest_consider(nearest, others[i]);
    }
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        for (const struct key *key = sections[i].keys; key->name; key++) {
            char path[PATH_SIZE];
            snprintf(path, sizeof path, "%s%s", sections[i].prefix, key->name);
            consider_path(nearest, path, spelt);
        }
    }
}

/* A key that is spelt right but stands in the wrong place is nearer than any misspelling. */
static bool refuse_key(struct builder *builder, const struct node *name, const char *path)
{
    struct nearest whole = {.typed = path};
    struct nearest last = {.typed = name->text};
    settings_suggest(builder->reader->arena, &whole);
    settings_suggest(builder->reader->arena, &last);
    const bool misplaced = last.best && last.distance == 0;
    return refuse_unknown(builder->reader, name, "key", path, misplaced ? last.best : whole.best,
                          "'emsim check --schema' lists the keys");
}

static size_t given_index(const struct builder *builder, const char *path)
{
    size_t i = 0;
    while (i < builder->given_count && strcmp(builder->given[i].path, path) != 0) {
        i++;
    }
    return i;
}

const struct given *builder_given(const struct builder *builder, const char *path)
{
    const size_t index = given_index(builder, path);
    return index < builder->given_count ? &builder->given[index] : NULL;
}

const struct given *builder_given_in_cell(const struct builder *builder, uint32_t cell,
                                          const char *name)
{
    for (size_t i = 0; i < builder->given_count; i++) {
        if (builder->given[i].cell == cell && strcmp(builder->given[i].key->name, name) == 0) {
            return &builder->given[i];
        }
    }
    return NULL;
}

/* One key on its way to its place. */
struct assignment {
    const struct node *name;
    const struct node *value;
    const char *path; /* as typed, from the top of the file */
};

static bool note_given(struct builder *builder, const struct assignment *assignment,
                       const char *path, const struct key *key, uint32_t cell)
{
    if (key->fixed && builder->layer >= LAYER_STEP) {
        return refuse(builder->reader, assignment->name,
                      "%s cannot change during a run; give it before the steps", path);
    }
    const size_t index = given_index(builder, path);
    if (index == builder->given_count) {
        builder->given = memory_grow(builder->given, builder->given_count++,
                                     &builder->given_capacity, sizeof *builder->given);
    } else if (builder->given[index].layer == builder->layer &&
               builder->layer != LAYER_COMMAND_LINE &&
               builder->given[index].value != assignment->value) {
        return refuse(builder->reader, assignment->name,
                      "duplicate key: %s sets what line %u has set; keep one", assignment->path,
                      builder->given[index].value->origin.line);
    }
    builder->given[index] = (struct given){arena_text(builder->reader->arena, path), key, cell,
                                           assignment->value, builder->layer};
    return true;
}

/* Reads the value into `base`. Messages name the key by its whole path. */
static bool assign(struct builder *builder, const struct assignment *assignment, const char *path,
                   const struct key *key, void *base)
{
    struct key named = *key;
    named.name = path;
    if (!key_read(builder->reader, &named, assignment->value, base)) {
        return false;
    }
    if (builder->layer == LAYER_RUN || builder->layer == LAYER_COMMAND_LINE) {
        params_add_key(builder->params, &named, assignment->value, (char *)base + key->offset);
    }
    return true;
}

static bool give_path(struct builder *builder, const struct assignment *assignment);

static bool give_members(struct builder *builder, const struct assignment *group)
{
    if (!read_map(builder->reader, group->path, group->value)) {
        return false;
    }
    for (size_t i = 0; i < group->value->count; i++) {
        const struct member *member = &group->value->members[i];
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "%s.%s", group->path, member->key->text);
        if (!give_path(builder, &(struct assignment){member->key, member->value, path})) {
            return false;
        }
    }
    return true;
}

/* A name stands for every row of the timer table that has it in some system. */
static bool give_timer(struct builder *builder, const struct assignment *assignment,
                       const char *typed)
{
    static const struct key timer_key = {"timers", WHOLE(uint32_t), &duration_type, .least = 1};
    struct nearest nearest = {.typed = typed};
    bool found = false;
    for (size_t timer = 0; timer < TIMER_COUNT; timer++) {
        const char *const *names = timer_rows[timer].name;
        for (size_t system = 0; system < SYSTEM_COUNT; system++) {
            if (!names[system] || !spelling_same(names[system], typed)) {
                continue;
            }
            char row[PATH_SIZE];
            char path[PATH_SIZE];
            snprintf(row, sizeof row, "timers.%s", names[names[SYSTEM_EPS] ? SYSTEM_EPS : system]);
            snprintf(path, sizeof path, "timers.%s", names[system]);
            if (!note_given(builder, assignment, row, &timer_key, NO_CELL) ||
                !assign(builder, assignment, path, &timer_key,
                        &builder->draft.settings.ue.timers.ms[timer])) {
                return false;
            }
            found = true;
        }
    }
    struct name unused;
    return found ||
           name_resolve(builder->reader->arena, RECORD_TIMER, typed, &unused, &nearest.best) ||
           refuse_unknown(builder->reader, assignment->name, "timer", typed, nearest.best,
                          "name one such as T3410");
}

static bool give_network(struct builder *builder, const struct assignment *assignment,
                         const char *name)
{
    const struct key *key = find_either(network_keys, call_network_keys, name);
    if (!key) {
        return has_group(call_network_keys, name)
                   ? give_members(builder, assignment)
                   : refuse_key(builder, assignment->name, assignment->path);
    }
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "network.%s", key->name);
    if (!note_given(builder, assignment, path, key, NO_CELL) ||
        !assign(builder, assignment, path, key, &builder->network)) {
        return false;
    }
    for (uint32_t cell = 0; cell < builder->cell_count; cell++) {
        if (!builder_given_in_cell(builder, cell, key->name) &&
            !assign(builder, assignment, path, key, &builder->sites[cell])) {
            return false;
        }
    }
    return true;
}

static bool refuse_cell_key(struct builder *builder, const struct node *name, const char *typed)
{
    const struct key *const tables[] = {cell_keys, network_keys, call_network_keys};
    struct nearest nearest = {.typed = typed};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct key *key = tables[i]; key->name; key++) {
            nearest_consider(&nearest, key->name);
        }
    }
    return refuse_unknown(builder->reader, name, "key of a cell", typed, nearest.best,
                          "give system, area, node, id, allowed, neighbours or a key of network");
}

/* `rest` is the cell's name, and then perhaps a dot and a key. */
static bool give_cell(struct builder *builder, const struct assignment *assignment,
                      const char *rest)
{
    char cell_name[PATH_SIZE] = "";
    const size_t length = strcspn(rest, ".");
    memcpy(cell_name, rest, length);
    uint32_t cell = 0;
    if (!builder_open_cell(builder, assignment->name, cell_name, &cell)) {
        return false;
    }
    const char *name = rest + length + (rest[length] != '\0');
    name = below(name, "network") ? below(name, "network") : name;
    const struct key *key = find_either(network_keys, call_network_keys, name);
    key = key ? key : key_find(cell_keys, name);
    if (!key) {
        return !*name || has_group(call_network_keys, name)
                   ? give_members(builder, assignment)
                   : refuse_cell_key(builder, assignment->name, name);
    }
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "cells.%s.%s", builder->draft.cell_names[cell], key->name);
    return note_given(builder, assignment, path, key, cell) &&
           assign(builder, assignment, path, key, &builder->sites[cell]);
}

static bool give_path(struct builder *builder, const struct assignment *assignment)
{
    static const struct {
        const char *name;
        bool (*give)(struct builder *, const struct assignment *, const char *rest);
    } groups[] = {{"network", give_network}, {"cells", give_cell}, {"timers", give_timer}};

    const char *path = assignment->path;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const char *rest = below(path, groups[i].name);
        if (rest) {
            return *rest ? groups[i].give(builder, assignment, rest)
                         : give_members(builder, assignment);
        }
    }
    const struct key *key = find_either(scenario_keys, call_keys, path);
    const bool group = has_group(scenario_keys, path) || has_group(call_keys, path);
    if (!key) {
        return group ? give_members(builder, assignment)
                     : refuse_key(builder, assignment->name, path);
    }
    const bool has_members = group && assignment->value->shape == SHAPE_MAP;
    if (has_members && builder->layer >= LAYER_STEP) {
        return give_members(builder, assignment);
    }
    return note_given(builder, assignment, key->name, key, NO_CELL) &&
           assign(builder, assignment, key->name, key, &builder->draft) &&
           (!has_members || give_members(builder, assignment));
}

bool builder_give(struct builder *builder, const struct node *name, const struct node *value)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s", name->text);
    return give_path(builder, &(struct assignment){name, value, path});
}

uint32_t builder_systems(const struct builder *builder)
{
    uint32_t systems = builder->cell_count ? 0 : BIT(builder->draft.system);
    for (uint32_t i = 0; i < builder->cell_count; i++) {
        systems |= BIT(builder_given_in_cell(builder, i, "system") ? builder->sites[i].cell.system
                                                                   : builder->draft.system);
    }
    return systems;
}
