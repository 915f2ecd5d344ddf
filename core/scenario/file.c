#include "core/scenario/file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/encoding.h"
#include "core/scenario/find.h"
#include "core/scenario/scouts.h"
#include "core/scenario/settings.h"
#include "core/scenario/values.h"
#include "core/scenario/variables.h"

static const struct node nothing = {.shape = SHAPE_MAP, .text = ""};

/* A value is YAML only if it opens a list, a mapping or a quote, so `#` and `: ` need no care. */
static bool read_override(struct reader *reader, const char *given, const char *place,
                          struct member *member)
{
    const size_t length = strcspn(given, "=");
    struct text name = {0};
    struct text source = {0};
    text_add_span(&name, given, length);
    const char *key = arena_adopt(reader->arena, &name);
    text_add_printable(&source, place ? place : "--set ");
    text_add(&source, place ? "" : key);
    const struct node at = {.origin = {arena_adopt(reader->arena, &source)}};
    if (length == 0 || !given[length]) {
        refuse(reader, &at, "write KEY=VALUE, such as system=5gs");
        return false;
    }
    const char *value = given + length + 1;
    member->key = tree_scalar(reader->arena, at.origin, key);
    member->value = *value && strchr("[{\"'", *value)
                        ? tree_parse(reader, at.origin.source, value, true)
                        : tree_styled(reader->arena, at.origin, value, !*value);
    return member->value != NULL;
}

static bool read_overrides(struct reader *reader, struct scenario_file *file,
                           struct overrides overrides)
{
    struct member *members = arena_take(reader->arena, overrides.count, sizeof *members);
    struct node known = {.shape = SHAPE_MAP, .members = members};
    for (size_t i = 0; i < overrides.count; i++) {
        struct member member = {0};
        if (!read_override(reader, overrides.items[i],
                           overrides.places ? overrides.places[i] : NULL, &member)) {
            return false;
        }
        const struct member *earlier = tree_find(&known, member.key->text);
        members[earlier ? (size_t)(earlier - members) : known.count++] = member;
    }
    file->overrides =
        tree_branch(reader, SHAPE_MAP, (struct origin){"--set"}, members, known.count);
    return file->overrides != NULL;
}

/* A key that --set gives is taken out of the matrix, so its runs are not repeated. */
static bool read_matrix(struct reader *reader, struct scenario_file *file)
{
    const struct node *matrix = file->matrix;
    if (!read_map(reader, "matrix", matrix)) {
        return false;
    }
    struct member *axes = arena_take(reader->arena, matrix->count, sizeof *axes);
    size_t count = 0;
    for (size_t i = 0; i < matrix->count; i++) {
        const struct member *axis = &matrix->members[i];
        if (axis->value->shape != SHAPE_LIST || axis->value->count == 0) {
            return refuse(reader, axis->value,
                          "%s in the matrix must be a list of one value or more, as in "
                          "network.cs: [true, false]",
                          axis->key->text);
        }
        if (!tree_find(file->overrides, axis->key->text)) {
            axes[count++] = *axis;
            file->runs *= file->runs <= SCENARIO_RUNS_MAX ? axis->value->count : 1;
        }
    }
    file->matrix = tree_branch(reader, SHAPE_MAP, matrix->origin, axes, count);
    return file->matrix != NULL;
}

static bool read_cases(struct reader *reader, struct scenario_file *file)
{
    const struct node *cases = file->cases;
    if (cases == &nothing) {
        return true;
    }
    if (cases->shape != SHAPE_LIST || cases->count == 0) {
        return refuse(reader, cases, "cases must be a list of one row or more, as in - {seed: 1}");
    }
    for (size_t i = 0; i < cases->count; i++) {
        const struct node *row = cases->members[i].value;
        if (row->shape != SHAPE_MAP) {
            return refuse_value(reader, "a case", row, "a mapping, such as {system: eps}");
        }
        for (size_t j = 0; j < row->count; j++) {
            const struct node *key = row->members[j].key;
            if (tree_find(file->matrix, key->text)) {
                return refuse(reader, key, "'%s' is in the matrix too; give it in one place",
                              key->text);
            }
        }
    }
    file->runs *= file->runs <= SCENARIO_RUNS_MAX ? cases->count : 1;
    return true;
}

/* Keys that begin with `x-` are the user's own: a place for anchors. */
static bool split_root(struct reader *reader, struct scenario_file *file)
{
    const struct node *root = file->root;
    if (root->shape != SHAPE_MAP) {
        return refuse(reader, root, "%s; a scenario is a mapping with at least 'steps: [power_on]'",
                      tree_is_null(root) ? "the file is empty" : "this is no scenario");
    }
    struct member *body = arena_take(reader->arena, root->count, sizeof *body);
    size_t count = 0;
    for (size_t i = 0; i < root->count; i++) {
        const struct member *member = &root->members[i];
        if (spelling_same(member->key->text, "matrix")) {
            file->matrix = member->value;
        } else if (spelling_same(member->key->text, "cases")) {
            file->cases = member->value;
        } else if (spelling_same(member->key->text, "variables")) {
            file->variables = member->value;
        } else if (strncasecmp(member->key->text, "x-", 2) != 0 &&
                   strncasecmp(member->key->text, "x_", 2) != 0) {
            body[count++] = *member;
        }
    }
    file->body = tree_branch(reader, SHAPE_MAP, root->origin, body, count);
    return file->body && read_map(reader, "variables", file->variables);
}

/*
 * A variable that nothing uses may label its row, unless it looks like a slip for a key or for a
 * default. On the command line it is always a slip.
 */
static bool check_variable(struct reader *reader, const struct scenario_file *file,
                           const struct node *name)
{
    if (settings_is_key(name->text) || spelling_same(name->text, "steps") ||
        variable_is_used(file->root, name->text)) {
        return true;
    }
    struct nearest nearest = {.typed = name->text};
    settings_suggest(reader->arena, &nearest);
    for (size_t i = 0; i < file->variables->count; i++) {
        if (!spelling_same(file->variables->members[i].key->text, name->text)) {
            nearest_consider(&nearest, file->variables->members[i].key->text);
        }
    }
    const bool in_file = !tree_find(file->overrides, name->text);
    const bool slip = nearest.best && nearest.distance <= strlen(name->text) / 4;
    if (slip || !in_file) {
        return refuse_unknown(reader, name, "key or unused variable", name->text, nearest.best,
                              "'emsim check --schema' lists the keys");
    }
    return !tree_find(file->matrix, name->text) ||
           warn(reader, WARNING_UNTESTED, name,
                "nothing reads '%s' of the matrix, so its runs are all the same; write $%s where "
                "it belongs, or give a key by its whole name",
                name->text, name->text);
}

static bool check_variables(struct reader *reader, const struct scenario_file *file)
{
    struct member *seen = arena_take(reader->arena, SCENARIO_KEYS_MAX, sizeof *seen);
    struct node checked = {.shape = SHAPE_MAP, .members = seen};
    const struct node *const others[] = {file->overrides, file->matrix};
    for (size_t i = 0; i < COUNT_OF(others) + file->cases->count; i++) {
        const struct node *map =
            i < COUNT_OF(others) ? others[i] : file->cases->members[i - COUNT_OF(others)].value;
        for (size_t j = 0; j < map->count; j++) {
            const struct node *name = map->members[j].key;
            if (tree_find(&checked, name->text)) {
                continue;
            }
            if (checked.count == SCENARIO_KEYS_MAX) {
                return refuse(reader, name, "too many variables; the limit is %d",
                              SCENARIO_KEYS_MAX);
            }
            seen[checked.count++].key = name;
            if (!check_variable(reader, file, name)) {
                return false;
            }
        }
    }
    for (size_t i = 0; i < file->variables->count; i++) {
        const struct node *name = file->variables->members[i].key;
        if (settings_is_key(name->text)) {
            return refuse(reader, name, "'%s' is a key; give the variable another name",
                          name->text);
        }
    }
    return true;
}

static bool check_run(struct scenario_file *file, size_t run, size_t *work, struct error *error)
{
    struct scenario *scenario = scenario_build(file, run, work, error);
    if (!scenario) {
        return false;
    }
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        warnings_add(&file->warnings, file->arena, &scenario->warnings.items[i]);
    }
    scenario_free(scenario);
    return true;
}

static bool check_runs(struct reader *reader, struct scenario_file *file, size_t processes)
{
    const struct node *at = file->matrix->count > 0 ? file->matrix : file->root;
    if (file->runs > SCENARIO_RUNS_MAX) {
        return refuse(reader, at, "the matrix and the cases make too many runs; the limit is %d",
                      SCENARIO_RUNS_MAX);
    }
    file->shared_warnings = reader->warnings;
    /* The first run brings the shared warnings, and builds the tables that the scouts inherit. */
    size_t work = 0;
    struct scouts *scouts = NULL;
    bool sound = true;
    for (size_t run = 0; sound && run < file->runs; run++) {
        scouts = run == 1 ? scouts_start(file, processes) : scouts;
        sound = scouts_cleared(scouts, run, &work) || check_run(file, run, &work, reader->error);
        /* Each run is taken to be as large as the mean so far, so that a refusal comes early. */
        if (sound && work / (run + 1) > SCENARIO_WORK_MAX / file->runs) {
            sound = refuse(reader, at,
                           "%zu runs of this size are too much; the limit is %d values in all",
                           file->runs, SCENARIO_WORK_MAX);
        }
    }
    scouts_end(scouts);
    return sound;
}

static bool read_file(struct reader *reader, struct scenario_file *file, struct bytes octets,
                      struct overrides overrides)
{
    if (octets.length > SCENARIO_SIZE_MAX) {
        const struct node start = {.origin = {file->path, 1, 1}};
        return refuse(reader, &start, "the file is too large; the limit is %d octets (1 MiB)",
                      SCENARIO_SIZE_MAX);
    }
    const char *text = encoding_to_utf8(reader, file->path, octets);
    file->root = text ? tree_parse(reader, file->path, text, false) : NULL;
    return file->root && split_root(reader, file) && read_overrides(reader, file, overrides) &&
           read_matrix(reader, file) && read_cases(reader, file) && check_variables(reader, file) &&
           check_runs(reader, file, overrides.processes);
}

struct scenario_file *scenario_file_parse(const char *path, struct bytes text,
                                          struct overrides overrides, struct error *error)
{
    struct reader reader = {arena_new(), error};
    struct scenario_file *file = arena_take(reader.arena, 1, sizeof *file);
    *file = (struct scenario_file){.arena = reader.arena,
                                   .path = arena_text(reader.arena, path),
                                   .variables = &nothing,
                                   .matrix = &nothing,
                                   .cases = &nothing,
                                   .runs = 1,
                                   .may_be_idle = overrides.may_be_idle};
    if (!read_file(&reader, file, text, overrides)) {
        scenario_file_free(file);
        return NULL;
    }
    return file;
}

struct scenario_file *scenario_file_read(const char *path, struct overrides overrides,
                                         struct error *error)
{
    FILE *stream = fopen(path, "rb");
    if (!stream) {
        refuse_path(error, path, errno);
        return NULL;
    }
    uint8_t *octets = memory_resize(NULL, SCENARIO_SIZE_MAX + 1, 1);
    const struct bytes text = {octets, fread(octets, 1, SCENARIO_SIZE_MAX + 1, stream)};
    struct scenario_file *file = NULL;
    if (ferror(stream)) {
        refuse_path(error, path, errno);
    } else {
        file = scenario_file_parse(path, text, overrides, error);
    }
    fclose(stream);
    free(octets);
    return file;
}

void scenario_file_free(struct scenario_file *file)
{
    if (file) {
        arena_free(file->arena);
    }
}

const struct warnings *scenario_file_warnings(const struct scenario_file *file)
{
    return &file->warnings;
}

size_t scenario_file_runs(const struct scenario_file *file)
{
    return file->runs;
}
