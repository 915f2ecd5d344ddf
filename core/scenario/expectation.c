#include "core/scenario/expectation.h"

#include <string.h>

#include "core/scenario/columns.h"
#include "core/scenario/field_names.h"
#include "core/scenario/values.h"

const char *const subject_names[] = {"message", "state", "timer",     "decision", "attach",
                                     "session", "call",  "violation", NULL};

struct reading {
    struct reader *reader;
    struct expectation *expectation;
    bool negated;
};

static bool read_share_bound(struct reader *reader, const struct node *value, struct bound *bound)
{
    uint32_t share = 0;
    if (!parse_share(take_sign(value->text, &bound->comparison), &share)) {
        return refuse_value(reader, "share", value, "a share of the UEs, such as \">= 99%\"");
    }
    bound->value = share;
    return bound->comparison == IS_EQUAL || bound_holds(*bound, 0) ||
           bound_holds(*bound, SHARE_WHOLE) ||
           refuse(reader, value, "no share is %s; it lies from 0%% to 100%%", value->text);
}

static bool read_percentile(struct reader *reader, const struct node *value,
                            struct expectation *expectation)
{
    const char *const wanted = "such as {p: 99, setup_ms: \"< 500\"}";
    const struct member *rank = tree_find(value, "p");
    if (!rank || value->count != 2) {
        return refuse(reader, value, "a percentile has p and one column, %s", wanted);
    }
    struct percentile *percentile = &expectation->percentile;
    if (!parse_percentage(rank->value->text, &percentile->rank) || percentile->rank == 0) {
        return refuse_value(reader, "p", rank->value, "above 0 and at most 100");
    }
    const struct member *limit = &value->members[rank == value->members ? 1 : 0];
    struct pattern pattern = {.kind = expectation->pattern.kind};
    if (!pattern_read_condition(reader, limit->key, limit->key->text, limit->value, &pattern)) {
        return false;
    }
    const struct column *column = pattern.conditions->column;
    if (!column || !pattern.conditions->is_number ||
        (column->type != COLUMN_TIME && column->type != COLUMN_COUNT)) {
        return refuse(reader, limit->key, "a percentile needs a time or a count, %s", wanted);
    }
    percentile->column = column->name;
    percentile->bound = pattern.conditions->bound;
    return true;
}

static bool read_member(const struct reading *reading, const struct member *member)
{
    struct reader *reader = reading->reader;
    struct expectation *expectation = reading->expectation;
    const char *name = member->key->text;
    if (spelling_same(name, reading->negated ? "for" : "within")) {
        return read_duration(reader, name, member->value, &expectation->within_ms);
    }
    if (spelling_same(name, "for") || spelling_same(name, "within")) {
        return refuse(reader, member->key, "expect takes 'within', and expect_no takes 'for'");
    }
    if (spelling_same(name, "share")) {
        return read_share_bound(reader, member->value, &expectation->share);
    }
    if (spelling_same(name, "percentile")) {
        return reading->negated ? refuse(reader, member->key, "a percentile belongs to expect")
                                : read_percentile(reader, member->value, expectation);
    }
    const enum record_kind kind = expectation->pattern.kind;
    if (spelling_index(name, subject_names) >= 0 && !column_find(kind, name) &&
        (kind != RECORD_MESSAGE || !field_name_resolve(reader->arena, name))) {
        return refuse(reader, member->key, "one expectation is about one thing; give '%s' a step",
                      name);
    }
    return pattern_read_condition(reader, member->key, name, member->value, &expectation->pattern);
}

static bool read_members(const struct reading *reading, const struct node *map,
                         const struct member *except)
{
    for (size_t i = 0; i < map->count; i++) {
        if (&map->members[i] != except && !read_member(reading, &map->members[i])) {
            return false;
        }
    }
    return true;
}

/* As our own output writes a reject: ATTACH REJECT #12 */
static bool read_message(struct reader *reader, const struct node *value, struct pattern *pattern)
{
    const char *mark = strchr(value->text, '#');
    if (!mark || mark == value->text) {
        return pattern_read_name(reader, RECORD_MESSAGE, value, pattern);
    }
    char *name = arena_text(reader->arena, value->text);
    for (size_t end = (size_t)(mark - value->text); end > 0 && strchr(" #", name[end]); end--) {
        name[end] = '\0';
    }
    return pattern_read_name(reader, RECORD_MESSAGE,
                             tree_scalar(reader->arena, value->origin, name), pattern) &&
           pattern_read_condition(reader, value, "cause",
                                  tree_scalar(reader->arena, value->origin, mark), pattern);
}

/* A lone value stands for the first column of its table: `violation: RULE`. */
static bool read_subject(const struct reading *reading, enum record_kind kind,
                         const struct node *value)
{
    struct pattern *pattern = &reading->expectation->pattern;
    if (kind == RECORD_MESSAGE) {
        return read_message(reading->reader, value, pattern);
    }
    if (kind <= RECORD_TIMER) {
        return pattern_read_name(reading->reader, kind, value, pattern);
    }
    pattern->kind = kind;
    pattern->origin = value->origin;
    if (value->shape == SHAPE_MAP) {
        return read_members(reading, value, NULL);
    }
    if (value->shape == SHAPE_LIST || tree_is_null(value)) {
        return refuse_value(reading->reader, subject_names[kind], value,
                            "a mapping of columns, or {} for any");
    }
    return pattern_read_condition(reading->reader, value, record_columns[kind]->name, value,
                                  pattern);
}

static bool refuse_subject(struct reader *reader, const struct node *map)
{
    for (size_t i = 0; i < map->count; i++) {
        const struct node *key = map->members[i].key;
        struct nearest nearest = {.typed = key->text};
        for (size_t kind = 0; subject_names[kind]; kind++) {
            nearest_consider(&nearest, subject_names[kind]);
        }
        if ((nearest.best && nearest.distance <= 2) || strchr(key->text, ':')) {
            return refuse_unknown(reader, key, "key", key->text, nearest.best, "");
        }
    }
    struct text choices = {0};
    spelling_add_choices(&choices, subject_names);
    return refuse(reader, map, "say what is expected, with one of the keys %s",
                  arena_adopt(reader->arena, &choices));
}

bool expectation_read(struct reader *reader, const struct node *value, bool negated,
                      struct expectation *expectation)
{
    const struct reading reading = {reader, expectation, negated};
    *expectation = (struct expectation){.within_ms = MINUTE, .share = {IS_AT_LEAST, SHARE_WHOLE}};
    if (value->text[0]) {
        return read_subject(&reading, RECORD_MESSAGE, value);
    }
    if (value->shape != SHAPE_MAP) {
        return refuse_value(reader, "an expectation", value, "such as {message: ATTACH ACCEPT}");
    }
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        const struct member *subject = tree_find(value, subject_names[kind]);
        if (!subject) {
            continue;
        }
        if (!read_subject(&reading, kind, subject->value) ||
            !read_members(&reading, value, subject)) {
            return false;
        }
        return kind != RECORD_TRANSITION || tree_find(value, "node") ||
               pattern_read_condition(reader, value, "node",
                                      &(struct node){.origin = value->origin, .text = "ue"},
                                      &expectation->pattern);
    }
    return refuse_subject(reader, value);
}
