#include "core/scenario/inquiry.h"

#include <string.h>

const struct condition *inquiry_find(const struct inquiry *inquiry, const char *name)
{
    for (size_t i = 0; i < inquiry->pattern->condition_count; i++) {
        const struct condition *condition = &inquiry->pattern->conditions[i];
        if (strcmp(condition->name, name) == 0 && !condition->mask) {
            return condition;
        }
    }
    return NULL;
}

struct node condition_node(const struct condition *condition)
{
    return (struct node){.origin = condition->origin,
                         .text = condition->text ? condition->text : "null",
                         .quoted = true};
}

bool condition_allows(const struct condition *condition, const char *text)
{
    return !condition || (condition->text && text && condition_names(condition, text)) ==
                             (condition->bound.comparison == IS_EQUAL);
}

/* A serving node other than the one named may be another serving node. */
uint32_t condition_nodes(const struct condition *condition)
{
    if (!condition || !condition->text) {
        return ALL_NODES;
    }
    unsigned long number = 0;
    const uint32_t named = node_name_kinds(condition->text, &number);
    if (condition->bound.comparison == IS_EQUAL) {
        return named;
    }
    return named == BIT(NODE_SERVING) ? ALL_NODES : ALL_NODES & ~named;
}

const char *nodes_text(struct arena *arena, uint32_t nodes)
{
    static const char *const names[NODE_KIND_COUNT] = {
        "ue", "mme", "hss", "pgw", "pcscf", "msc", "epdg", "psap", "gmlc", "esmlc", "slp"};
    const char *chosen[NODE_KIND_COUNT + 1] = {0};
    size_t count = 0;
    for (size_t kind = 0; kind < NODE_KIND_COUNT; kind++) {
        if (nodes & BIT(kind) && names[kind]) {
            chosen[count++] = names[kind];
        }
    }
    struct text text = {0};
    spelling_add_choices(&text, chosen);
    return arena_adopt(arena, &text);
}

bool inquiry_check_node(const struct inquiry *inquiry, uint32_t nodes, const char *thing)
{
    const struct condition *node = inquiry_find(inquiry, "node");
    if (condition_nodes(node) & nodes) {
        return true;
    }
    const struct node at = condition_node(node);
    return refuse(inquiry->reader, &at, "%s never comes from this node; give 'node' as %s", thing,
                  nodes_text(inquiry->reader->arena, nodes));
}

bool inquiry_check_systems(const struct inquiry *inquiry, uint32_t systems)
{
    return systems & inquiry->systems ||
           warn(inquiry->reader, inquiry->lack, &inquiry->at,
                "this never matches in %s, which has no such %s",
                system_names[__builtin_ctz(inquiry->systems)],
                inquiry->pattern->kind == RECORD_MESSAGE ? "message or field" : "state or timer");
}

static bool has_word(const struct node *node, const char *word)
{
    bool found = spelling_same(node->text, word);
    for (size_t i = 0; !found && i < node->count; i++) {
        const struct member *member = &node->members[i];
        found = (member->key && has_word(member->key, word)) || has_word(member->value, word);
    }
    return found;
}

bool inquiry_knows_word(const struct inquiry *inquiry, const char *word)
{
    bool known = false;
    for (size_t i = 0; !known && i < inquiry->builder->given_count; i++) {
        known = has_word(inquiry->builder->given[i].value, word);
    }
    return known;
}

bool inquiry_knows_psap(const struct inquiry *inquiry, const char *name)
{
    return spelling_same(name, "default") || inquiry_knows_word(inquiry, name);
}
