/* What the checks behind step_is_possible share. */
#ifndef CORE_SCENARIO_INQUIRY_H
#define CORE_SCENARIO_INQUIRY_H

#include "core/scenario/settings.h"

struct inquiry {
    struct builder *builder;
    struct reader *reader;
    const struct pattern *pattern;
    struct node at;         /* the pattern's name */
    uint32_t systems;       /* BIT(enum system) of the run's cells */
    enum warning_kind lack; /* of a pattern that this run cannot match */
};

/* The pattern's condition on a column, or NULL. */
const struct condition *inquiry_find(const struct inquiry *inquiry, const char *name);

/* A condition's value as a node, for a message. */
struct node condition_node(const struct condition *condition);

/* Whether a condition, which may be NULL, lets a column have this text. */
bool condition_allows(const struct condition *condition, const char *text);

/* BIT(enum node_kind) of those that a condition, which may be NULL, lets a column name. */
uint32_t condition_nodes(const struct condition *condition);

/* As "ue", or "pcscf or msc". */
const char *nodes_text(struct arena *arena, uint32_t nodes);

/* Refuses a `node` that is none of those which record such a thing. */
bool inquiry_check_node(const struct inquiry *inquiry, uint32_t nodes, const char *thing);

/* Warns unless the run has one of the systems that have the thing. Returns true. */
bool inquiry_check_systems(const struct inquiry *inquiry, uint32_t systems);

/* Whether some setting has it, as a key or as a value. */
bool inquiry_knows_word(const struct inquiry *inquiry, const char *word);

/* Whether a name may be that of an answering point. */
bool inquiry_knows_psap(const struct inquiry *inquiry, const char *name);

void warn_of_slips(const struct inquiry *inquiry);
bool message_is_possible(const struct inquiry *inquiry, bool takes_cause);
bool state_is_possible(const struct inquiry *inquiry);
bool timer_is_possible(const struct inquiry *inquiry);
bool decision_is_possible(const struct inquiry *inquiry);

#endif
