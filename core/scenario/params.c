#include "core/scenario/params.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/json.h"
#include "core/scenario/secrets.h"

enum {
    SHOWN_MAX = 48,       /* octets of a value in `params_text` */
    EXACT_DIGITS_MAX = 9, /* a longer number is an identity, and stays text */
};

static void add_scalar(struct text *json, struct arena *arena, const struct node *scalar)
{
    const char *text = scalar->text;
    const size_t digits = strspn(text, "0123456789");
    const bool is_number = digits > 0 && digits <= EXACT_DIGITS_MAX && !text[digits] &&
                           (text[0] != '0' || digits == 1);
    const bool is_flag = strcmp(text, "true") == 0 || strcmp(text, "false") == 0;
    if (!scalar->quoted && (is_number || is_flag)) {
        text_add(json, text);
    } else {
        json_add_string(json, tree_is_null(scalar) ? NULL : secret_hide(arena, text));
    }
}

static void add_value(struct text *json, struct arena *arena, const struct node *value)
{
    if (value->shape == SHAPE_SCALAR) {
        add_scalar(json, arena, value);
        return;
    }
    text_add_char(json, value->shape == SHAPE_MAP ? '{' : '[');
    for (size_t i = 0; i < value->count; i++) {
        text_add(json, i > 0 ? "," : "");
        if (value->members[i].key) {
            json_add_string(json, value->members[i].key->text);
            text_add_char(json, ':');
        }
        add_value(json, arena, value->members[i].value);
    }
    text_add_char(json, value->shape == SHAPE_MAP ? '}' : ']');
}

static void put(struct params *params, const char *name, struct text *json)
{
    size_t i = 0;
    while (i < params->count && !spelling_same(params->items[i].name, name)) {
        i++;
    }
    if (i == params->count) {
        params->items =
            memory_grow(params->items, params->count++, &params->capacity, sizeof *params->items);
        params->items[i].name = arena_text(params->arena, name);
    }
    params->items[i].json = arena_adopt(params->arena, json);
}

void params_add_key(struct params *params, const struct key *key, const struct node *value,
                    const void *place)
{
    struct text json = {0};
    if (key->type->show) {
        key->type->show(&json, key, place);
    } else {
        add_value(&json, params->arena, value);
    }
    put(params, key->name, &json);
}

void params_add_variable(struct params *params, const char *name, const struct node *value)
{
    struct text json = {0};
    add_value(&json, params->arena, value);
    put(params, name, &json);
}

/* The JSON without its quotes, cut short between two characters. */
static void add_shown(struct text *text, const char *json)
{
    for (size_t shown = 0; *json; json++) {
        if (shown >= SHOWN_MAX && (*json & 0xc0) != 0x80) {
            text_add(text, "...");
            return;
        }
        if (*json != '"') {
            text_add_char(text, *json);
            shown++;
        }
    }
}

void params_finish(struct params *params, struct scenario *scenario)
{
    struct text json = {0};
    struct text text = {0};
    text_add_char(&json, '{');
    for (size_t i = 0; i < params->count; i++) {
        text_add(&json, i > 0 ? "," : "");
        json_add_string(&json, params->items[i].name);
        text_add_format(&json, ":%s", params->items[i].json);
        text_add(&text, i > 0 ? " " : "");
        text_add_printable(&text, params->items[i].name);
        text_add_char(&text, '=');
        add_shown(&text, params->items[i].json);
    }
    text_add_char(&json, '}');
    scenario->params = arena_adopt(params->arena, &json);
    scenario->params_text = arena_adopt(params->arena, &text);
    free(params->items);
}
