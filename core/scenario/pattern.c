#include "core/scenario/pattern.h"

#include <string.h>

#include "core/scenario/columns.h"
#include "core/scenario/quantities.h"

bool bound_holds(struct bound bound, int64_t actual)
{
    const bool holds[] = {
        [IS_EQUAL] = actual == bound.value, [IS_UNEQUAL] = actual != bound.value,
        [IS_LESS] = (actual < bound.value), [IS_AT_MOST] = actual <= bound.value,
        [IS_MORE] = (actual > bound.value), [IS_AT_LEAST] = actual >= bound.value};
    return holds[bound.comparison];
}

const char *comparison_sign(enum comparison comparison)
{
    static const char *const signs[] = {"=", "!=", "<", "<=", ">", ">="};
    return signs[comparison];
}

static bool find_value(const struct condition *condition, const struct record *record,
                       struct text *scratch, struct field *value)
{
    if (condition->column) {
        return column_value(condition->column, record, scratch, value);
    }
    const struct fields *fields = record->message.fields;
    const struct field *field = fields ? fields_find(fields, condition->name) : NULL;
    if (field) {
        *value = *field;
    }
    return field != NULL;
}

bool condition_names(const struct condition *condition, const char *actual)
{
    if (condition->names.alias_count > 0) {
        return name_matches(&condition->names, actual);
    }
    if (condition->column && condition->column->type == COLUMN_NODE) {
        return node_name_matches(condition->text, actual);
    }
    if (condition->is_imei) {
        return strncmp(condition->text, actual, IMEI_DIGITS - 1) == 0;
    }
    /* Y is true, and so is yes; but digits, such as a number dialled, are never flags. */
    bool flag = false;
    return spelling_same(condition->text, actual) ||
           (condition->is_flag && actual[0] > '9' && parse_flag(actual, &flag) &&
            flag == condition->flag);
}

/* `value` is NULL if the record has none. */
static bool value_fits(const struct condition *condition, const struct field *value)
{
    const enum comparison comparison = condition->bound.comparison;
    bool equal = !value && !condition->text;
    if (value && condition->text) {
        if (value->type == FIELD_TEXT) {
            equal = condition_names(condition, value->text);
        } else if (condition->is_number) {
            return bound_holds(condition->bound, value->number);
        } else {
            equal = condition->is_flag && value->number == condition->flag;
        }
    }
    return comparison == (equal ? IS_EQUAL : IS_UNEQUAL);
}

static void add_miss(struct text *text, const struct condition *condition,
                     const struct field *value)
{
    text_add_format(text, "%s is ", condition->name);
    if (!value) {
        text_add(text, "absent");
    } else if (value->type == FIELD_TEXT) {
        text_add_printable(text, value->text);
    } else if (value->type == FIELD_FLAG) {
        text_add(text, value->number ? "true" : "false");
    } else {
        text_add_number(text, value->number);
    }
    text_add(text, ", not ");
    if (condition->bound.comparison != IS_EQUAL) {
        text_add_format(text, "%s ", comparison_sign(condition->bound.comparison));
    }
    const char *shown = condition->mask ? condition->mask : condition->text;
    text_add_printable(text, shown ? shown : "null");
}

/* With `misses`, it goes on after the first and describes each. */
static bool conditions_hold(const struct pattern *pattern, const struct record *record,
                            struct text *misses)
{
    bool hold = true;
    for (size_t i = 0; i < pattern->condition_count && (hold || misses); i++) {
        const struct condition *condition = &pattern->conditions[i];
        struct text scratch = {0};
        struct field field;
        const struct field *value = find_value(condition, record, &scratch, &field) ? &field : NULL;
        if (!value_fits(condition, value)) {
            if (misses) {
                text_add(misses, hold ? "" : "; ");
                add_miss(misses, condition, value);
            }
            hold = false;
        }
        text_free(&scratch);
    }
    return hold;
}

static bool same_text(const char *a, const char *b)
{
    return a && b ? spelling_same(a, b) : a == b;
}

bool pattern_same(const struct pattern *a, const struct pattern *b)
{
    bool same = a->kind == b->kind && same_text(a->name.typed, b->name.typed) &&
                a->condition_count == b->condition_count;
    for (size_t i = 0; same && i < a->condition_count; i++) {
        const struct condition *first = &a->conditions[i];
        const struct condition *second = &b->conditions[i];
        same = same_text(first->name, second->name) && same_text(first->text, second->text) &&
               first->bound.comparison == second->bound.comparison;
    }
    return same;
}

/* A call whose position came later is no second call. */
static bool asks_for_position(const struct pattern *pattern)
{
    bool asks = false;
    for (size_t i = 0; i < pattern->condition_count; i++) {
        asks |= strncmp(pattern->conditions[i].name, "position", strlen("position")) == 0;
    }
    return asks;
}

bool pattern_names(const struct pattern *pattern, const struct record *record)
{
    if (record->kind != pattern->kind) {
        return false;
    }
    switch (record->kind) {
    case RECORD_MESSAGE:
        return name_matches_message(&pattern->name, &record->message);
    case RECORD_TRANSITION:
        return name_matches(&pattern->name, record->transition.to_state);
    case RECORD_TIMER:
        return name_matches(&pattern->name, record->timer.name);
    case RECORD_CALL:
        return record->call.part == CALL_WHOLE || asks_for_position(pattern);
    default:
        return true;
    }
}

bool pattern_matches(const struct pattern *pattern, const struct record *record)
{
    return pattern_names(pattern, record) && conditions_hold(pattern, record, NULL);
}

void pattern_add_misses(const struct pattern *pattern, const struct record *record,
                        struct text *text)
{
    conditions_hold(pattern, record, text);
}

bool record_number(const struct record *record, const char *column, int64_t *number)
{
    const struct column *found = column_find(record->kind, column);
    struct text scratch = {0};
    struct field value = {0};
    const bool present = found && column_value(found, record, &scratch, &value);
    text_free(&scratch);
    *number = value.number;
    return present && value.type == FIELD_NUMBER;
}
