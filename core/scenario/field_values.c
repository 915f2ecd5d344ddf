#include "core/scenario/field_values.h"

#include <ctype.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/scenario/field_names.h"
#include "core/scenario/values.h"
#include "nas/codec/number_lists.h"
#include "nas/roles/field.h"

enum {
    WORDS_MAX = 128,
    RECITED_MAX = 16
};

/* clang-format off */
#define D "[0-9]"
#define X4 "????"
#define DIGITS "0123456789"

static const struct shape {
    const char *glob;
    const char *letters; /* NULL: any */
    const char *wanted;
} shapes[HOLDS_COUNT] = {
    [HOLDS_IMEISV] = {X4 X4 X4 X4,                       DIGITS,                 "16 digits"},
    [HOLDS_GUTI]   = {D D D "-" D D "*-" X4 "-??*-" X4 X4, DIGITS "abcdefABCDEF-", "such as 001-01-0001-01-c0000001"},
    [HOLDS_AREAS]  = {"???*-" D "*",                     DIGITS "-,none",        "a PLMN and a code, such as 001-01-7; in GPRS 001-01-7-1"},
    [HOLDS_PLMNS]  = {D D D "-" D D "*",                 DIGITS "-,",            "such as \"001-02,001-03\""},
    [HOLDS_BITS]   = {"*",                               DIGITS ",",             "rising numbers with commas and no spaces, such as \"0,1,2\""},
    [HOLDS_URN]    = {"urn:*",                           NULL,                   "a URN, such as urn:service:sos"},
};
/* clang-format on */

bool refuse_order(struct reader *reader, const struct node *value,
                  const struct condition *condition)
{
    return refuse(reader, value,
                  "%s is no number, so '%s' never holds; give a value, or != and one",
                  condition->name, comparison_sign(condition->bound.comparison));
}

bool check_range(struct reader *reader, const struct node *value, const struct condition *condition,
                 int64_t least, int64_t most)
{
    const struct bound bound = condition->bound;
    if (!condition->is_number) {
        return refuse_value(reader, condition->name, value, "a number, or null");
    }
    const bool possible = bound.comparison <= IS_UNEQUAL
                              ? bound.value >= least && bound.value <= most
                              : bound_holds(bound, least) || bound_holds(bound, most);
    char upper[32] = "upward";
    if (most < INT64_MAX) {
        snprintf(upper, sizeof upper, "to %" PRId64, most);
    }
    return possible ||
           refuse(reader, value, "%s is never %s%.80s; it goes from %" PRId64 " %s",
                  condition->name,
                  bound.comparison > IS_UNEQUAL ? comparison_sign(bound.comparison) : "",
                  value->text, least, upper);
}

/* The words of a field, in any system and direction. `room` may come to hold them. */
static const char *const *words_of(struct field_form form, const char *room[WORDS_MAX])
{
    size_t count = 0;
    room[0] = NULL;
    for (uint32_t code = 0; form.form == HOLDS_CODE && code <= form.size; code++) {
        for (unsigned way = 0; way < 2 * SYSTEM_COUNT && count + 1 < WORDS_MAX; way++) {
            const char *word = code_name(way / 2, way % 2, form.codes, (uint8_t)code);
            if (word && (count == 0 || word != room[count - 1]) && spelling_index(word, room) < 0) {
                room[count++] = word;
                room[count] = NULL;
            }
        }
    }
    return form.words ? form.words : room;
}

static bool read_word(struct reader *reader, const struct node *value, struct field_form form,
                      struct condition *condition)
{
    const char *room[WORDS_MAX];
    const char *const *words = words_of(form, room);
    size_t count = 0;
    for (; words[count]; count++) {
        if (condition_names(condition, words[count])) {
            return true;
        }
    }
    if (count > RECITED_MAX) {
        return refuse_word(reader, condition->name, value, words, "'emsim decode' shows its words");
    }
    /* A code that has no word is shown by its number. */
    int choice = 0;
    if (form.form == HOLDS_CODE && fnmatch("code[-_ ]" D "*", value->text, FNM_CASEFOLD) == 0) {
        return true;
    }
    const bool chosen = read_choice(reader, condition->name, value, words, &choice);
    condition->text = chosen ? words[choice] : NULL;
    return chosen;
}

static bool read_hex(struct reader *reader, const struct node *value, uint32_t size,
                     struct condition *condition)
{
    struct bytes octets;
    if (!parse_octets(reader->arena, value->text, &octets) || (size && octets.length != size)) {
        char wanted[32] = "pairs of hex digits";
        if (size) {
            snprintf(wanted, sizeof wanted, "%u hex digits", 2 * size);
        }
        return refuse_value(reader, condition->name, value, wanted);
    }
    struct text text = {0};
    text_add_hex(&text, octets);
    condition->text = arena_adopt(reader->arena, &text);
    return true;
}

/* On the radio an IMEI has 0 in place of its check digit (TS 23.003 6.2.1). */
static bool read_imei(struct reader *reader, const struct node *value, struct condition *condition)
{
    char *text = arena_text(reader->arena, value->text);
    size_t count = 0;
    for (char *c = text; *c; c++) {
        count += isdigit((uint8_t)*c) != 0;
        if (count == IMEI_DIGITS && strcmp(c, "0") == 0) {
            *c = '\0';
            break;
        }
    }
    struct digits imei;
    condition->is_imei =
        imei_type.read(reader, &(struct key){condition->name},
                       tree_styled(reader->arena, value->origin, text, true), &imei);
    condition->text = condition->is_imei ? arena_text(reader->arena, imei.text) : NULL;
    return condition->is_imei;
}

static bool read_imsi(struct reader *reader, const struct node *value, struct condition *condition)
{
    struct digits imsi;
    const bool read = imsi_type.read(reader, &(struct key){condition->name}, value, &imsi);
    condition->text = read ? arena_text(reader->arena, imsi.text) : NULL;
    return read;
}

static bool read_plmn(struct reader *reader, const struct node *value, struct condition *condition)
{
    struct plmn plmn;
    if (!plmn_type.read(reader, &(struct key){condition->name}, value, &plmn)) {
        return false;
    }
    char *text = arena_take(reader->arena, PLMN_TEXT_SIZE, 1);
    plmn_format(plmn, text);
    condition->text = text;
    return true;
}

static bool read_categories(struct reader *reader, const struct node *value, const char *name)
{
    char *rest = arena_text(reader->arena, value->text);
    for (const char *word = NULL; (word = strsep(&rest, "+"));) {
        int choice = 0;
        if (!read_choice(reader, name, tree_styled(reader->arena, value->origin, word, true),
                         category_names, &choice)) {
            return false;
        }
    }
    return true;
}

static bool has_shape(struct arena *arena, const char *typed, const struct shape *shape)
{
    char *text = arena_text(arena, typed);
    for (char *c = text; (c = strpbrk(c, "_ "));) {
        *c = '-';
    }
    return fnmatch(shape->glob, text, FNM_CASEFOLD) == 0 && !strstr(text, ",-") &&
           (!shape->letters || !text[strspn(text, shape->letters)]);
}

/* An IPv6 address is compared in its shortest spelling. */
static bool read_address(struct reader *reader, const struct node *value,
                         struct condition *condition)
{
    const struct key key = {condition->name};
    struct ipv6_address address;
    condition->text = value_is_none(value) ? NULL : condition->text;
    if (!strchr(value->text, ':')) {
        uint32_t ipv4 = 0;
        return address_type.read(reader, &key, value, &ipv4);
    }
    char *text = arena_take(reader->arena, IPV6_TEXT_SIZE, 1);
    const bool read = ipv6_type.read(reader, &key, value, &address);
    ipv6_format(&address, text);
    condition->text = text;
    return read;
}

bool value_fits_form(struct reader *reader, const struct node *value, struct field_form form,
                     struct condition *condition)
{
    const char *name = condition->name;
    if (condition->bound.comparison > IS_UNEQUAL && form.form != HOLDS_ANY &&
        form.form != HOLDS_NUMBER && form.form != HOLDS_TIMER) {
        return refuse_order(reader, value, condition);
    }
    switch (form.form) {
    case HOLDS_ANY:
    case HOLDS_TEXT:
        return true;
    case HOLDS_FLAG:
        return condition->is_flag || refuse_value(reader, name, value, "true or false");
    case HOLDS_NUMBER:
        return check_range(reader, value, condition, 0, form.size ? form.size : INT64_MAX);
    case HOLDS_TIMER:
        return condition->is_number
                   ? check_range(reader, value, condition, 0, INT64_MAX)
                   : spelling_same(value->text, "deactivated") ||
                         refuse_value(reader, name, value, "a time such as 15min, or deactivated");
    case HOLDS_HEX:
        return read_hex(reader, value, form.size, condition);
    case HOLDS_WORD:
    case HOLDS_CODE:
        return read_word(reader, value, form, condition);
    case HOLDS_IMSI:
        return read_imsi(reader, value, condition);
    case HOLDS_IMEI:
        return read_imei(reader, value, condition);
    case HOLDS_PLMN:
        return read_plmn(reader, value, condition);
    case HOLDS_ADDRESS:
        return read_address(reader, value, condition);
    case HOLDS_CATEGORIES:
        return read_categories(reader, value, name);
    default:
        return has_shape(reader->arena, value->text, &shapes[form.form]) ||
               refuse_value(reader, name, value, shapes[form.form].wanted);
    }
}

/* The systems may give one name to IEs of different formats. */
static bool find_form(const struct message_set *messages, const char *name, struct field_form *form)
{
    bool found = false;
    for (size_t i = 0; i < messages->count; i++) {
        struct field_form other;
        if (message_has_field(messages->items[i], name, &other)) {
            *form = found && other.form != form->form ? (struct field_form){HOLDS_ANY} : other;
            found = true;
        }
    }
    return found;
}

/* Among the message's fields: one that has this word, or else the nearest in spelling. */
static void add_advice(struct reader *reader, const struct message_set *messages,
                       const struct condition *condition, const char *word, bool respell)
{
    struct nearest nearest = {.typed = condition->name};
    struct error cause = *reader->error;
    const char *name = NULL;
    for (size_t i = 0; (name = field_name_at(i)); i++) {
        struct field_form form;
        const char *room[WORDS_MAX];
        if (!find_form(messages, name, &form)) {
            continue;
        }
        if (spelling_index(word, words_of(form, room)) >= 0) {
            error_set(reader->error, cause.status, "%s; did you mean '%s: %s'?", cause.text, name,
                      word);
            return;
        }
        nearest_consider(&nearest, name);
    }
    if (respell && nearest.best) {
        error_set(reader->error, cause.status, "%s; did you mean '%s'?", cause.text, nearest.best);
    }
}

bool field_check(struct reader *reader, const struct node *value, const struct pattern *pattern,
                 struct condition *condition)
{
    const struct message_set messages = name_messages(&pattern->name);
    const char *name = field_name_base(reader->arena, condition->name);
    struct field_form form;
    if (messages.count == 0 || !name) {
        return true;
    }
    const bool found = find_form(&messages, name, &form);
    if (found && (!condition->text || value_fits_form(reader, value, form, condition))) {
        return true;
    }
    if (!found && !condition->text && condition->bound.comparison == IS_EQUAL) {
        return warn(reader, WARNING_PLAIN, value, "%s never has %s, so this null always holds",
                    pattern->name.typed, name);
    }
    if (!found) {
        refuse(reader, value, "%s never has the field '%s'", pattern->name.typed, name);
    }
    add_advice(reader, &messages, condition, value->text, !found);
    return false;
}
