/* One name or condition of a pattern, checked against what a record of its kind can hold. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/columns.h"
#include "core/scenario/expectation.h"
#include "core/scenario/field_names.h"
#include "core/scenario/field_values.h"
#include "core/scenario/values.h"
#include "nas/network/regulation.h"

enum {
    ARP_MAX = 15 /* TS 23.203 6.1.7.3 */
};

static bool read_name(struct reader *reader, enum record_kind kind, const struct node *value,
                      struct name *name)
{
    static const char *const hints[] = {[RECORD_MESSAGE] = "name one such as ATTACH REQUEST",
                                        [RECORD_TRANSITION] = "name one such as REGISTERED",
                                        [RECORD_TIMER] = "name one such as T3410"};
    const char *suggestion = NULL;
    return read_scalar(reader, subject_names[kind], value) &&
           (name_resolve(reader->arena, kind, value->text, name, &suggestion) ||
            refuse_unknown(reader, value, subject_names[kind], value->text, suggestion,
                           hints[kind]));
}

bool pattern_read_name(struct reader *reader, enum record_kind kind, const struct node *value,
                       struct pattern *pattern)
{
    pattern->kind = kind;
    pattern->origin = value->origin;
    pattern->remark = value->remark;
    return read_name(reader, kind, value, &pattern->name);
}

const char *take_sign(const char *text, enum comparison *comparison)
{
    for (*comparison = IS_AT_LEAST; *comparison > IS_EQUAL; --*comparison) {
        const char *sign = comparison_sign(*comparison);
        if (strncmp(text, sign, strlen(sign)) == 0) {
            text += strlen(sign);
            return text + strspn(text, " ");
        }
    }
    return text + strspn(text, "= ");
}

static bool is_time(const struct condition *condition)
{
    const char *suffix = strrchr(condition->name, '_');
    return condition->column ? condition->column->type == COLUMN_TIME
                             : suffix && strcmp(suffix, "_ms") == 0;
}

/* A bare number is a time only where the name gives its unit. */
static bool parse_quantity(const struct condition *condition, const char *text, int64_t *quantity)
{
    uint64_t number = 0;
    const bool parsed = (is_time(condition) && parse_duration(text, &number)) ||
                        (strcmp(condition->name, "duration") != 0 && parse_number(text, &number));
    *quantity = (int64_t)number;
    return parsed && number <= INT64_MAX;
}

/* The columns that hold a number hold NULL in place of 0. */
static bool check_count(struct reader *reader, const struct node *value,
                        const struct condition *condition)
{
    const int64_t least = condition->column->type == COLUMN_NUMBER;
    int64_t most = UINT8_MAX;
    if (strcmp(condition->name, "annex_c_row") == 0) {
        most = (int64_t)regulation_row_count;
    } else if (strcmp(condition->name, "arp") == 0) {
        most = ARP_MAX;
    }
    return check_range(reader, value, condition, least, most);
}

/* A clause is matched whole, and starts with its document. */
static bool check_text(struct reader *reader, const struct node *value, struct condition *condition)
{
    static const char *const documents[] = {"TS ", "TR ", "RFC ", "Annex "};
    if (strcmp(condition->name, "urn") == 0) {
        return value_fits_form(reader, value, (struct field_form){HOLDS_URN}, condition);
    }
    bool cited = strcmp(condition->name, "clause") != 0;
    for (size_t i = 0; i < COUNT_OF(documents); i++) {
        const size_t length = strlen(documents[i]) - 1;
        cited |= strncasecmp(value->text, documents[i], length) == 0 && value->text[length] &&
                 strchr(" -_", value->text[length]);
    }
    return cited ? value_fits_form(reader, value, (struct field_form){HOLDS_TEXT}, condition)
                 : refuse_value(reader, "clause", value, "whole, such as \"TS 24.301 5.5.1.2.5\"");
}

static bool can_be_null(enum record_kind kind, const struct column *column)
{
    static const char *const always[] = {
        "time_ms", "opened_ms", "duration", "duration_ms", "machine", "question", "answer",
        "rule",    "system",    "type",     "event",       "dialled", NULL};
    switch (column->type) {
    case COLUMN_NODE:
    case COLUMN_STATE:
    case COLUMN_FLAG:
    case COLUMN_OPEN:
    case COLUMN_COUNT:
        return false;
    default:
        /* A call has no system over WLAN, and no digits from the button. */
        return (column->type != COLUMN_ENUM || kind == RECORD_ATTACH) &&
               (spelling_index(column->name, always) < 0 ||
                (kind == RECORD_CALL && column->type == COLUMN_TEXT));
    }
}

/* Refuses a value that the column can never hold. `value` is without its sign. */
static bool check_column(struct reader *reader, const struct node *value,
                         struct condition *condition)
{
    const struct column *column = condition->column;
    const char *name = column->name;
    int choice = 0;
    const bool ordered = column->type >= COLUMN_NUMBER && column->type <= COLUMN_TIME;
    if (!ordered && condition->bound.comparison > IS_UNEQUAL) {
        return refuse_order(reader, value, condition);
    }
    if (column->choices) {
        const bool chosen = read_choice(reader, name, value, column->choices, &choice);
        condition->text = chosen ? column->choices[choice] : NULL;
        return chosen;
    }
    switch (column->type) {
    case COLUMN_NODE:
        return node_name_known(value->text) ||
               refuse_value(reader, name, value, "a node, such as ue, network, mme, mme2 or hss");
    case COLUMN_STATE:
        return read_name(reader, RECORD_TRANSITION, value, &condition->names);
    case COLUMN_MESSAGE:
        return read_name(reader, RECORD_MESSAGE, value, &condition->names);
    case COLUMN_FLAG:
    case COLUMN_OPEN:
        return condition->is_flag || refuse_value(reader, name, value, "true or false");
    case COLUMN_TIME:
        return condition->is_number
                   ? check_range(reader, value, condition, 0, INT64_MAX)
                   : refuse_value(reader, name, value, "a time, such as 15s or \"< 500ms\"");
    case COLUMN_NUMBER:
    case COLUMN_COUNT:
        return check_count(reader, value, condition);
    case COLUMN_ADDRESS:
        return value_fits_form(reader, value, (struct field_form){HOLDS_ADDRESS}, condition);
    case COLUMN_OCTETS:
        return value_fits_form(reader, value, (struct field_form){HOLDS_HEX}, condition);
    default:
        return check_text(reader, value, condition);
    }
}

/* What is left of a comparison that is none, such as "=> 5". A text such as <sip:...> is whole. */
static bool has_stray_sign(const char *text)
{
    return text[0] && strchr("<>=!", text[0]) &&
           !(text[0] == '<' && isalpha((uint8_t)text[1]) && strchr(text, '>'));
}

static bool read_value(struct reader *reader, const struct node *value,
                       const struct pattern *pattern, struct condition *condition)
{
    if (!read_scalar(reader, condition->name, value)) {
        return false;
    }
    enum comparison *comparison = &condition->bound.comparison;
    if (value->secret) {
        enum comparison same;
        condition->mask = take_sign(value->text, &same);
        condition->text = take_sign(value->secret, comparison);
        return true;
    }
    struct node bare = *value;
    bare.text = take_sign(value->text, comparison);
    bare.quoted = value->quoted && (*comparison == IS_EQUAL || !bare.text[0]);
    condition->is_number = parse_quantity(condition, bare.text, &condition->bound.value);
    if (*comparison > IS_UNEQUAL && !condition->is_number) {
        *comparison = IS_EQUAL; /* a text such as <sip:...> */
        bare = *value;
    }
    if (has_stray_sign(bare.text) || (*comparison == IS_UNEQUAL && !bare.text[0])) {
        return refuse(
            reader, value,
            "'%.200s' is no comparison for %s; write != and a value, or one of <, <=, > and "
            ">= and a number or a time, such as \"< 2s\"",
            value->text, condition->name);
    }
    const bool typed =
        condition->column && (condition->column->type != COLUMN_TEXT || condition->column->choices);
    const bool is_cause = strcmp(condition->name, "cause") == 0;
    if (tree_is_null(&bare) || ((typed || is_cause) && value_is_none(&bare))) {
        if (!condition->column) {
            return field_check(reader, &bare, pattern, condition);
        }
        return *comparison == IS_UNEQUAL || can_be_null(pattern->kind, condition->column) ||
               refuse(reader, value, "%s is never null; give a value", condition->name);
    }
    condition->text = bare.text;
    condition->is_flag = parse_flag(bare.text, &condition->flag);
    if (is_cause && !condition->is_number) {
        return refuse_value(reader, "cause", value, "a number, or null");
    }
    return condition->column ? check_column(reader, &bare, condition)
                             : field_check(reader, &bare, pattern, condition);
}

static bool refuse_name(struct reader *reader, const struct node *at, const char *name,
                        enum record_kind kind)
{
    static const char *const others[] = {"within", "for", "share", "percentile"};
    struct nearest nearest = {.typed = name};
    struct text choices = {0};
    for (const struct column *column = record_columns[kind]; column->name; column++) {
        nearest_consider(&nearest, column->name);
        text_add_format(&choices, "%s%s", choices.length ? ", " : "there are ", column->name);
    }
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        nearest_consider(&nearest, others[i]);
    }
    const char *columns = arena_adopt(reader->arena, &choices);
    if (kind != RECORD_MESSAGE) {
        return refuse_unknown(reader, at, "column", name, nearest.best, columns);
    }
    field_names_consider(&nearest);
    return refuse_unknown(reader, at, "field", name, nearest.best,
                          "'emsim decode' shows the fields of a message");
}

bool pattern_read_condition(struct reader *reader, const struct node *at, const char *name,
                            const struct node *value, struct pattern *pattern)
{
    struct condition condition = {.column = column_find(pattern->kind, name),
                                  .origin = value->origin};
    if (condition.column) {
        condition.name = condition.column->name;
    } else if (pattern->kind == RECORD_MESSAGE) {
        condition.name = field_name_resolve(reader->arena, name);
        pattern->reads_fields = true;
    }
    if (!condition.name) {
        return refuse_name(reader, at, name, pattern->kind);
    }
    struct condition *all =
        arena_take(reader->arena, pattern->condition_count + 1, sizeof condition);
    for (size_t i = 0; i < pattern->condition_count; i++) {
        all[i] = pattern->conditions[i];
        if (strcmp(all[i].name, condition.name) == 0) {
            return refuse(reader, at, "duplicate key '%s'; keep one", name);
        }
    }
    all[pattern->condition_count] = condition;
    pattern->conditions = all;
    return read_value(reader, value, pattern, &all[pattern->condition_count++]);
}
