#include "core/scenario/tree.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/base/spelling.h"
#include "core/scenario/scenario.h"
#include "core/scenario/secrets.h"

enum {
    OCTETS_A_NODE = 64 /* so that repeating a long text weighs as much as repeating many nodes */
};

static const char *printable(struct arena *arena, const char *string)
{
    struct text text = {0};
    text_add_printable(&text, secret_hide(arena, string));
    return arena_adopt(arena, &text);
}

static const char *place_of(struct arena *arena, const struct node *node)
{
    struct text text = {0};
    text_add_printable(&text, node->origin.source);
    if (node->origin.line > 0) {
        text_add_format(&text, ":%u:%u", node->origin.line, node->origin.column);
    }
    return arena_adopt(arena, &text);
}

bool refuse(struct reader *reader, const struct node *node, const char *format, ...)
{
    char message[sizeof reader->error->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return error_set(reader->error, STATUS_BAD_INPUT, "%s: %s", place_of(reader->arena, node),
                     printable(reader->arena, message));
}

bool warn(struct reader *reader, enum warning_kind kind, const struct node *node,
          const char *format, ...)
{
    char message[sizeof reader->error->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    warnings_add(&reader->warnings, reader->arena,
                 &(struct warning){kind, place_of(reader->arena, node),
                                   printable(reader->arena, message), format});
    return true;
}

const struct node *tree_styled(struct arena *arena, struct origin origin, const char *text,
                               bool quoted)
{
    const struct node node = {.origin = origin,
                              .text = arena_text(arena, text),
                              .quoted = quoted,
                              .weight = 1 + strlen(text) / OCTETS_A_NODE};
    return arena_copy(arena, &node, sizeof node);
}

const struct node *tree_scalar(struct arena *arena, struct origin origin, const char *text)
{
    return tree_styled(arena, origin, text, false);
}

static bool check_keys(struct reader *reader, const struct node *map)
{
    if (map->count > SCENARIO_KEYS_MAX) {
        return refuse(reader, map, "this mapping is too long; the limit is %d keys",
                      SCENARIO_KEYS_MAX);
    }
    for (size_t i = 0; i < map->count; i++) {
        const struct node *key = map->members[i].key;
        if (key->shape != SHAPE_SCALAR || strlen(key->text) > SCENARIO_KEY_LENGTH_MAX) {
            return refuse(reader, key, "a key must be a name of at most %d characters",
                          SCENARIO_KEY_LENGTH_MAX);
        }
        const struct member *first = tree_find(map, key->text);
        if (first != &map->members[i]) {
            return refuse(reader, key, "duplicate key '%s', first given on line %u; keep one",
                          key->text, first->key->origin.line);
        }
    }
    return true;
}

bool refuse_weight(struct reader *reader, const struct node *node)
{
    return refuse(reader, node,
                  "too large with its aliases and variables expanded; the limit is %d values",
                  SCENARIO_NODES_MAX);
}

bool refuse_depth(struct reader *reader, const struct node *node)
{
    return refuse(reader, node, "nested too deeply; the limit is %d levels", SCENARIO_DEPTH_MAX);
}

const struct node *tree_branch(struct reader *reader, enum node_shape shape, struct origin origin,
                               const struct member *members, size_t count)
{
    struct node node = {.shape = shape,
                        .origin = origin,
                        .text = "",
                        .members = arena_copy(reader->arena, members, count * sizeof *members),
                        .count = count,
                        .weight = 1,
                        .height = 1};
    for (size_t i = 0; i < count; i++) {
        const struct node *value = members[i].value;
        node.weight += value->weight + (members[i].key ? members[i].key->weight : 0);
        node.height = value->height < node.height ? node.height : value->height + 1;
    }
    if (node.weight > SCENARIO_NODES_MAX) {
        refuse_weight(reader, &node);
        return NULL;
    }
    if (node.height > SCENARIO_DEPTH_MAX) {
        refuse_depth(reader, &node);
        return NULL;
    }
    if (shape == SHAPE_MAP && !check_keys(reader, &node)) {
        return NULL;
    }
    return arena_copy(reader->arena, &node, sizeof node);
}

bool tree_is_null(const struct node *node)
{
    return node->shape == SHAPE_SCALAR && !node->quoted &&
           (!node->text[0] || strcmp(node->text, "~") == 0 || spelling_same(node->text, "null"));
}

const struct member *tree_find(const struct node *map, const char *key)
{
    for (size_t i = 0; map->shape == SHAPE_MAP && i < map->count; i++) {
        if (spelling_same(map->members[i].key->text, key)) {
            return &map->members[i];
        }
    }
    return NULL;
}

static bool needs_quotes(const struct node *scalar)
{
    const char *text = scalar->text;
    for (const char *c = text; *c; c++) {
        if (!isalnum((uint8_t)*c) && (c == text || !strchr(" _.-%/", *c))) {
            return true;
        }
    }
    return scalar->quoted || (text[0] && text[strlen(text) - 1] == ' ');
}

static void add_quoted(struct text *yaml, const char *text)
{
    text_add_char(yaml, '"');
    while (*text) {
        const size_t length = utf8_length(text);
        uint32_t code = (uint8_t)*text & (length > 1 ? 0x7fU >> length : 0xffU);
        for (size_t i = 1; i < length; i++) {
            code = code << 6 | ((uint8_t)text[i] & 0x3fU);
        }
        /* Escaped: controls, and whatever YAML or encoding_to_utf8 takes for a space or a break. */
        if (code < ' ' || (code >= 0x7f && code <= 0xa0) || (code >= 0x2000 && code <= 0x202f) ||
            (code >= 0xfeff && code <= 0xffff) || length == 0) {
            text_add_format(yaml, "\\u%04x", code);
        } else {
            text_add(yaml, code == '$' ? "$" : code == '"' || code == '\\' ? "\\" : "");
            text_add_span(yaml, text, length);
        }
        text += length ? length : 1;
    }
    text_add_char(yaml, '"');
}

void tree_add_yaml(struct text *yaml, const struct node *node)
{
    if (node->shape == SHAPE_SCALAR) {
        if (tree_is_null(node)) {
            text_add(yaml, "null");
        } else if (needs_quotes(node)) {
            add_quoted(yaml, node->text);
        } else {
            text_add(yaml, node->text);
        }
        return;
    }
    text_add_char(yaml, node->shape == SHAPE_MAP ? '{' : '[');
    for (size_t i = 0; i < node->count; i++) {
        text_add(yaml, i > 0 ? ", " : "");
        tree_add_member(yaml, &node->members[i]);
    }
    text_add_char(yaml, node->shape == SHAPE_MAP ? '}' : ']');
}

void tree_add_member(struct text *yaml, const struct member *member)
{
    if (member->key) {
        tree_add_yaml(yaml, member->key);
        text_add(yaml, ": ");
    }
    tree_add_yaml(yaml, member->value);
}
