#include "core/scenario/values.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/base/json.h"

bool refuse_value(struct reader *reader, const char *what, const struct node *value,
                  const char *wanted)
{
    if (value->shape != SHAPE_SCALAR) {
        return refuse(reader, value, "%s is a %s; it must be %s", what,
                      value->shape == SHAPE_MAP ? "mapping" : "list", wanted);
    }
    if (!value->text[0] && !value->quoted) {
        return refuse(reader, value, "%s has no value (a # begins a comment); it must be %s", what,
                      wanted);
    }
    return refuse(reader, value, "%s is '%.200s'; it must be %s", what, value->text, wanted);
}

bool refuse_unknown(struct reader *reader, const struct node *node, const char *what,
                    const char *typed, const char *suggestion, const char *otherwise)
{
    if (strchr(typed, ':')) {
        return refuse(reader, node, "unknown %s '%.200s'; a space must follow the colon of a key",
                      what, typed);
    }
    if (suggestion) {
        return refuse(reader, node, "unknown %s '%.200s'; did you mean '%s'?", what, typed,
                      suggestion);
    }
    return refuse(reader, node, "unknown %s '%.200s'; %s", what, typed, otherwise);
}

bool read_scalar(struct reader *reader, const char *what, const struct node *value)
{
    return value->text[0] || value->quoted || refuse_value(reader, what, value, "a single value");
}

bool read_map(struct reader *reader, const char *what, const struct node *value)
{
    return value->shape == SHAPE_MAP || tree_is_null(value) ||
           refuse_value(reader, what, value, "a mapping, such as {key: value}");
}

static bool read_number(struct reader *reader, const char *what, const struct node *value,
                        uint64_t least, uint64_t most, uint64_t *number)
{
    if (parse_number(value->text, number) && *number >= least && *number <= most) {
        return true;
    }
    char wanted[80];
    snprintf(wanted, sizeof wanted, "a whole number from %" PRIu64 " to %" PRIu64, least, most);
    return refuse_value(reader, what, value, wanted);
}

/* Equal but for letter case and separators: "rel19", "Valid IMSI limited". */
static bool same_letters(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " -_");
        b += strspn(b, " -_");
        if (tolower((uint8_t)*a) != tolower((uint8_t)*b) || !*a) {
            return !*a && !*b;
        }
    }
}

static int find_choice(const char *typed, const char *const *choices)
{
    /* The first row whose meaning is among the choices counts. */
    static const char *const synonyms[][2] = {
        {"2g", "gprs"},
        {"3g", "gprs"},
        {"umts", "gprs"},
        {"4g", "eps"},
        {"lte", "eps"},
        {"5g", "5gs"},
        {"nr", "5gs"},
        {"normal only", "normal"},
        {"release 19", "rel-19"},
        {"y", "valid"},
        {"yes", "valid"},
        {"true", "valid"},
        {"n", "invalid"},
        {"no", "invalid"},
        {"false", "invalid"},
        {"n", "unknown"},
        {"no", "unknown"},
        {"false", "unknown"},
        {"invalid", "unknown"},
        {"yes", "Y"},
        {"true", "Y"},
        {"1", "Y"},
        {"no", "N"},
        {"false", "N"},
        {"0", "N"},
        {"suci", "imsi"},
    };
    for (int i = 0; choices[i]; i++) {
        if (same_letters(typed, choices[i])) {
            return i;
        }
    }
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (same_letters(typed, synonyms[i][0]) && spelling_index(synonyms[i][1], choices) >= 0) {
            return spelling_index(synonyms[i][1], choices);
        }
    }
    return -1;
}

bool read_choice(struct reader *reader, const char *what, const struct node *value,
                 const char *const *choices, int *choice)
{
    *choice = find_choice(value->text, choices);
    if (*choice >= 0) {
        return true;
    }
    struct nearest nearest = {.typed = value->text};
    for (size_t i = 0; choices[i]; i++) {
        nearest_consider(&nearest, choices[i]);
        if (!nearest.best && value->text[0] && strcasestr(choices[i], value->text)) {
            nearest = (struct nearest){value->text, choices[i], SIZE_MAX};
        }
    }
    struct text wanted = {0};
    spelling_add_choices(&wanted, choices);
    if (nearest.best) {
        text_add_format(&wanted, "; did you mean '%s'?", nearest.best);
    }
    return refuse_value(reader, what, value, arena_adopt(reader->arena, &wanted));
}

bool refuse_word(struct reader *reader, const char *what, const struct node *value,
                 const char *const *words, const char *otherwise)
{
    struct nearest nearest = {.typed = value->text};
    for (; *words; words++) {
        nearest_consider(&nearest, *words);
        if (!nearest.best && value->text[0] && strcasestr(*words, value->text)) {
            nearest = (struct nearest){value->text, *words, SIZE_MAX};
        }
    }
    return refuse_unknown(reader, value, what, value->text, nearest.best, otherwise);
}

bool value_is_none(const struct node *value)
{
    return tree_is_null(value) || spelling_same(value->text, "none");
}

size_t value_count(const struct node *value)
{
    if (value->shape == SHAPE_LIST) {
        return value->count;
    }
    return value_is_none(value) ? 0 : 1;
}

const struct node *value_item(const struct node *value, size_t index)
{
    return value->shape == SHAPE_LIST ? value->members[index].value : value;
}

bool read_choice_set(struct reader *reader, const char *what, const struct node *value,
                     const char *const *choices, uint32_t *set)
{
    *set = 0;
    for (size_t i = 0; i < value_count(value); i++) {
        int choice = 0;
        if (!read_choice(reader, what, value_item(value, i), choices, &choice)) {
            return false;
        }
        *set |= BIT(choice);
    }
    return true;
}

bool read_duration(struct reader *reader, const char *what, const struct node *value, uint32_t *ms)
{
    uint64_t parsed = 0;
    if (!parse_duration(value->text, &parsed)) {
        return refuse_value(reader, what, value,
                            "a duration in whole milliseconds, with its unit: 500ms, 5s, 2min, 1h");
    }
    *ms = (uint32_t)parsed;
    return parsed <= SCENARIO_DURATION_MAX ||
           refuse_value(reader, what, value, "within the limit of 576h (24 days)");
}

static bool read_share(struct reader *reader, const char *what, const struct node *value,
                       uint32_t *share)
{
    return parse_share(value->text, share) ||
           refuse_value(reader, what, value, "a share up to 100%, such as 1% or 0.01");
}

static void store_number(void *place, size_t size, uint64_t number)
{
    if (size == sizeof(uint8_t)) {
        *(uint8_t *)place = (uint8_t)number;
    } else if (size == sizeof(uint16_t)) {
        *(uint16_t *)place = (uint16_t)number;
    } else if (size == sizeof(uint32_t)) {
        *(uint32_t *)place = (uint32_t)number;
    } else {
        *(uint64_t *)place = number;
    }
}

uint64_t load_number(const void *place, size_t size)
{
    if (size == sizeof(uint8_t)) {
        return *(const uint8_t *)place;
    }
    if (size == sizeof(uint16_t)) {
        return *(const uint16_t *)place;
    }
    return size == sizeof(uint32_t) ? *(const uint32_t *)place : *(const uint64_t *)place;
}

static bool store_flag(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    bool flag = false;
    if (!parse_flag(value->text, &flag)) {
        return refuse_value(reader, key->name, value, "true or false");
    }
    *(bool *)place = flag != (key->type == &negated_type);
    return true;
}

static void show_flag(struct text *json, const struct key *key, const void *place)
{
    text_add(json, *(const bool *)place != (key->type == &negated_type) ? "true" : "false");
}

static bool store_whole_number(struct reader *reader, const struct key *key,
                               const struct node *value, void *place)
{
    uint64_t number = 0;
    if (!read_number(reader, key->name, value, key->least, key->most, &number)) {
        return false;
    }
    store_number(place, key->size, number);
    return true;
}

static void show_number(struct text *json, const struct key *key, const void *place)
{
    text_add_format(json, "%" PRIu64, load_number(place, key->size));
}

static bool store_choice(struct reader *reader, const struct key *key, const struct node *value,
                         void *place)
{
    int choice = 0;
    if (!read_choice(reader, key->name, value, key->choices, &choice)) {
        return false;
    }
    store_number(place, key->size, (uint64_t)choice);
    return true;
}

static void show_choice(struct text *json, const struct key *key, const void *place)
{
    json_add_string(json, key->choices[load_number(place, key->size)]);
}

static bool store_choice_set(struct reader *reader, const struct key *key, const struct node *value,
                             void *place)
{
    uint32_t set = 0;
    if (!read_choice_set(reader, key->name, value, key->choices, &set)) {
        return false;
    }
    store_number(place, key->size, set);
    return true;
}

static bool store_duration(struct reader *reader, const struct key *key, const struct node *value,
                           void *place)
{
    if (!read_duration(reader, key->name, value, place)) {
        return false;
    }
    return *(uint32_t *)place >= key->least ||
           refuse(reader, value, "%s is '%s'; it must be at least %" PRIu64 "ms", key->name,
                  value->text, key->least);
}

static void show_duration(struct text *json, const struct key *key, const void *place)
{
    const uint64_t ms = load_number(place, key->size);
    if (ms > 0 && ms % MINUTE == 0) {
        text_add_format(json, "\"%" PRIu64 "min\"", ms / MINUTE);
    } else if (ms % SECOND == 0) {
        text_add_format(json, "\"%" PRIu64 "s\"", ms / SECOND);
    } else {
        text_add_format(json, "\"%" PRIu64 "ms\"", ms);
    }
}

static bool store_share(struct reader *reader, const struct key *key, const struct node *value,
                        void *place)
{
    return read_share(reader, key->name, value, place);
}

static bool store_text(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    *(const char **)place = value->text;
    return read_scalar(reader, key->name, value);
}

static bool store_word(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    const size_t length = strlen(value->text);
    bool fits = length > 0 && length < key->size;
    for (size_t i = 0; fits && i < length; i++) {
        fits = value->text[i] >= ' ' && value->text[i] <= '~';
    }
    if (!fits) {
        char wanted[80];
        snprintf(wanted, sizeof wanted, "1 to %zu printable ASCII characters", key->size - 1);
        return refuse_value(reader, key->name, value, wanted);
    }
    strncpy(place, value->text, key->size);
    return true;
}

static bool store_words(struct reader *reader, const struct key *key, const struct node *value,
                        void *place)
{
    struct word_list *list = place;
    list->count = value_count(value);
    list->items = arena_take(reader->arena, list->count, sizeof *list->items);
    for (size_t i = 0; i < list->count; i++) {
        if (!store_text(reader, key, value_item(value, i), &list->items[i])) {
            return false;
        }
    }
    return value->shape == SHAPE_LIST || !strchr(value->text, ',') ||
           refuse_value(reader, key->name, value, "a list in brackets, such as [a, b]");
}

#define SCALAR_SCHEMA "\"type\": [\"string\", \"number\"]"

const struct value_type flag_type = {store_flag, "\"type\": \"boolean\"", show_flag};
const struct value_type negated_type = {store_flag, "\"type\": \"boolean\"", show_flag};
const struct value_type number_type = {store_whole_number, "\"type\": \"integer\"", show_number};
const struct value_type choice_type = {store_choice, NULL, show_choice};
const struct value_type choice_set_type = {store_choice_set, NULL};
const struct value_type duration_type = {store_duration,
                                         "\"type\": [\"string\", \"integer\"], \"maximum\": 0, "
                                         "\"pattern\": \"^(0|([0-9.]+ ?(ms|s|min|h) ?)+)$\"",
                                         show_duration};
const struct value_type share_type = {store_share, SCALAR_SCHEMA};
const struct value_type text_type = {store_text, SCALAR_SCHEMA};
const struct value_type word_type = {store_word, SCALAR_SCHEMA};
const struct value_type words_type = {store_words, "\"type\": [\"array\", \"string\"]"};
