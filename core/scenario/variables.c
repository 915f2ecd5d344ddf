#include "core/scenario/variables.h"

#include <ctype.h>
#include <string.h>

#include "core/scenario/secrets.h"
#include "core/scenario/values.h"

struct reference {
    char name[SCENARIO_KEY_LENGTH_MAX + 1];
    size_t length; /* in the text; 0: the dollar sign stands for itself */
};

/* Dots and hyphens belong to a bare name only when it is the whole value. */
static struct reference reference_at(const char *text, const char *dollar)
{
    struct reference reference = {0};
    const bool braced = dollar[1] == '{';
    const char *name = dollar + 1 + braced;
    size_t word = 0;
    size_t length = 0;
    for (; length <= SCENARIO_KEY_LENGTH_MAX && name[length]; length++) {
        if (isalnum((uint8_t)name[length]) || name[length] == '_') {
            word += word == length;
        } else if (!strchr(braced ? ".- " : ".-", name[length])) {
            break;
        }
    }
    if (!braced && (dollar != text || name[length])) {
        length = word;
    }
    if (word > 0 && !isdigit((uint8_t)name[0]) && length <= SCENARIO_KEY_LENGTH_MAX &&
        (!braced || name[length] == '}')) {
        memcpy(reference.name, name, length);
        reference.length = length + (braced ? strlen("${}") : strlen("$"));
    }
    return reference;
}

bool variable_is_used(const struct node *node, const char *name)
{
    for (const char *c = strchr(node->text, '$'); c; c = strchr(c + 1 + (c[1] == '$'), '$')) {
        const struct reference reference = reference_at(node->text, c);
        if (reference.length > 0 && spelling_same(reference.name, name)) {
            return true;
        }
    }
    for (size_t i = 0; i < node->count; i++) {
        const struct member *member = &node->members[i];
        if ((member->key && variable_is_used(member->key, name)) ||
            variable_is_used(member->value, name)) {
            return true;
        }
    }
    return false;
}

static void mask_within(struct scope *scope, bool *done, const struct node *node, bool secret);

static void mask_variable(struct scope *scope, bool *done, size_t index)
{
    const struct node **value = &scope->variables[index].value;
    if (!done[index]) {
        done[index] = true;
        if ((*value)->text[0] && !strchr((*value)->text, '$')) {
            *value = secret_mask(scope->reader->arena, *value);
        } else {
            mask_within(scope, done, *value, true);
        }
    }
}

static void mask_within(struct scope *scope, bool *done, const struct node *node, bool secret)
{
    for (size_t i = 0; secret && strchr(node->text, '$') && i < scope->count; i++) {
        if (variable_is_used(node, scope->variables[i].key->text)) {
            mask_variable(scope, done, i);
        }
    }
    for (size_t i = 0; i < node->count; i++) {
        const struct member *member = &node->members[i];
        mask_within(scope, done, member->value, member->key && secret_is_named(member->key->text));
    }
}

void variables_mask_secrets(struct scope *scope, const struct node *body)
{
    bool *done = arena_take(scope->reader->arena, scope->count, sizeof *done);
    for (size_t i = 0; i < scope->count; i++) {
        const char *name = scope->variables[i].key->text;
        if (strchr(name, '.') && secret_is_named(name)) {
            mask_variable(scope, done, i);
        }
        mask_within(scope, done, scope->variables[i].value, false);
    }
    if (scope->count > 0) {
        mask_within(scope, done, body, false);
    }
}

static const struct node *expand(struct scope *scope, const struct node *node, size_t depth);

static const struct node *value_of(struct scope *scope, const struct node *at, const char *name,
                                   size_t depth)
{
    if (depth > 2 * SCENARIO_DEPTH_MAX) {
        refuse(scope->reader, at, "the variable $%s is defined by itself; give it a value", name);
        return NULL;
    }
    for (size_t i = scope->count; i-- > 0;) {
        if (spelling_same(scope->variables[i].key->text, name)) {
            return expand(scope, scope->variables[i].value, depth + 1);
        }
    }
    struct nearest nearest = {.typed = name};
    for (size_t i = 0; i < scope->count; i++) {
        nearest_consider(&nearest, scope->variables[i].key->text);
    }
    refuse_unknown(scope->reader, at, "variable", name, nearest.best,
                   "give it in every case or under variables, or write $$ for a dollar sign");
    return NULL;
}

/* `clear` gets the same text with no key masked. */
static bool add_expanded(struct scope *scope, const struct node *scalar, size_t depth,
                         struct text *text, struct text *clear)
{
    for (const char *c = scalar->text; *c;) {
        const struct reference reference =
            *c == '$' ? reference_at(scalar->text, c) : (struct reference){.length = 0};
        if (reference.length == 0) {
            text_add_char(text, *c);
            text_add_char(clear, *c);
            c += c[0] == '$' && c[1] == '$' ? 2 : 1;
            continue;
        }
        const struct node *value = value_of(scope, scalar, reference.name, depth);
        if (!value) {
            return false;
        }
        if (value->shape != SHAPE_SCALAR) {
            return refuse(scope->reader, scalar,
                          "$%s is a list or a mapping; it must stand alone, not in a text",
                          reference.name);
        }
        text_add(text, value->text);
        text_add(clear, value->secret ? value->secret : value->text);
        c += reference.length;
    }
    return true;
}

static const struct node *expand_scalar(struct scope *scope, const struct node *scalar,
                                        size_t depth)
{
    if (!strchr(scalar->text, '$')) {
        return scalar;
    }
    if (scalar->text[0] == '$') {
        const struct reference whole = reference_at(scalar->text, scalar->text);
        if (whole.length == strlen(scalar->text)) {
            return value_of(scope, scalar, whole.name, depth);
        }
    }
    struct text text = {0};
    struct text clear = {0};
    struct arena *arena = scope->reader->arena;
    struct node *expanded = NULL;
    if (add_expanded(scope, scalar, depth, &text, &clear)) {
        expanded = arena_copy(arena, tree_styled(arena, scalar->origin, text_string(&text), true),
                              sizeof *expanded);
        expanded->remark = scalar->remark;
        if (strcmp(text_string(&clear), expanded->text) != 0) {
            expanded->secret = arena_text(arena, text_string(&clear));
        }
    }
    text_free(&clear);
    text_free(&text);
    return expanded;
}

static const struct node *expand(struct scope *scope, const struct node *node, size_t depth)
{
    scope->work += node->shape == SHAPE_SCALAR ? node->weight : 1;
    if (scope->work > SCENARIO_NODES_MAX) {
        refuse_weight(scope->reader, node);
        return NULL;
    }
    if (node->shape == SHAPE_SCALAR) {
        return expand_scalar(scope, node, depth);
    }
    struct member *members = NULL; /* a copy, made at the first change */
    for (size_t i = 0; i < node->count; i++) {
        const struct member *old = &node->members[i];
        const struct node *key = old->key ? expand(scope, old->key, depth + 1) : NULL;
        const struct node *value = key || !old->key ? expand(scope, old->value, depth + 1) : NULL;
        if (!value) {
            return NULL;
        }
        if (!members && (key != old->key || value != old->value)) {
            members = arena_copy(scope->reader->arena, node->members, node->count * sizeof *old);
        }
        if (members) {
            members[i] = (struct member){key, value};
        }
    }
    return members ? tree_branch(scope->reader, node->shape, node->origin, members, node->count)
                   : node;
}

const struct node *variables_expand(struct scope *scope, const struct node *node)
{
    return expand(scope, node, 0);
}
