/* One name or condition of a pattern, checked against what a record of its kind can hold. */
#include <ctype.h>
#include <string.h>

#include "core/scenario/columns.h"
#include "core/scenario/expectation.h"
#include "core/scenario/field_names.h"
#include "core/scenario/values.h"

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

/* Gives the text the spelling that the trace has. */
static bool respell(struct reader *reader, const struct node *value, struct condition *condition)
{
    struct text text = {0};
    if (strcmp(condition->name, "imei") == 0 && isdigit((uint8_t)value->text[0])) {
        struct digits imei;
        if (!imei_type.read(reader, &(struct key){"imei"}, value, &imei)) {
            return false;
        }
        text_add(&text, imei.text);
    } else if (strcmp(condition->name, "plmn") == 0) {
        struct plmn plmn;
        char digits[PLMN_TEXT_SIZE];
        if (!plmn_type.read(reader, &(struct key){"plmn"}, value, &plmn)) {
            return false;
        }
        plmn_format(plmn, digits);
        text_add(&text, digits);
    } else {
        return true;
    }
    condition->text = arena_adopt(reader->arena, &text);
    return true;
}

static bool read_hex_text(struct reader *reader, const struct node *value,
                          struct condition *condition)
{
    struct bytes octets;
    if (!hex_type.read(reader, &(struct key){condition->name, .most = SIZE_MAX}, value, &octets)) {
        return false;
    }
    struct text text = {0};
    text_add_hex(&text, octets);
    condition->text = arena_adopt(reader->arena, &text);
    return true;
}

/* Refuses a value that the column can never hold. `value` is without its sign. */
static bool check_column(struct reader *reader, const struct node *value,
                         struct condition *condition)
{
    const struct column *column = condition->column;
    const char *name = column->name;
    uint32_t address = 0;
    int choice = 0;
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
        return condition->is_number ||
               refuse_value(reader, name, value, "a time, such as 15s or \"< 500ms\"");
    case COLUMN_NUMBER:
    case COLUMN_COUNT:
        return condition->is_number || refuse_value(reader, name, value, "a number, or null");
    case COLUMN_ADDRESS:
        return address_type.read(reader, &(struct key){name}, value, &address);
    case COLUMN_OCTETS:
        return read_hex_text(reader, value, condition);
    default:
        return true;
    }
}

static bool read_value(struct reader *reader, const struct node *value, struct condition *condition)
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
    const bool typed =
        condition->column && (condition->column->type != COLUMN_TEXT || condition->column->choices);
    const bool is_cause = strcmp(condition->name, "cause") == 0;
    if (tree_is_null(&bare) || ((typed || is_cause) && value_is_none(&bare))) {
        return true;
    }
    condition->text = bare.text;
    condition->is_flag = parse_flag(bare.text, &condition->flag);
    if (is_cause && !condition->is_number) {
        return refuse_value(reader, "cause", value, "a number, or null");
    }
    return condition->column ? check_column(reader, &bare, condition)
                             : respell(reader, &bare, condition);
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
    struct condition condition = {.column = column_find(pattern->kind, name)};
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
    return read_value(reader, value, &all[pattern->condition_count++]);
}
