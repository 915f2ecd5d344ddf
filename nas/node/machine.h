/* A state machine as a table. The same rows drive dispatch, the diagrams and coverage. */
#ifndef NAS_NODE_MACHINE_H
#define NAS_NODE_MACHINE_H

#include "nas/node/outbox.h"

struct transition {
    uint32_t from; /* BIT(state) of each state that it leaves */
    unsigned trigger;
    unsigned to;
    const char *clause[SYSTEM_COUNT]; /* NULL where the system has no such transition */
};

/* A trigger that may come in these states, and changes nothing there. */
struct harmless_trigger {
    uint32_t in; /* BIT(state) */
    unsigned trigger;
    const char *reason;
};

struct machine {
    enum node_kind node;
    const char *name[SYSTEM_COUNT];
    const char *const (*state_names)[SYSTEM_COUNT];
    size_t state_count;
    const char *const *trigger_names;
    const struct transition *rows;
    size_t row_count;
    const struct harmless_trigger *harmless;
    size_t harmless_count;
    uint32_t never_entered[SYSTEM_COUNT]; /* BIT(state): no row leaves these in that system */
};

/* The row for a trigger in a state, or NULL if it has no place there. */
const struct transition *machine_row(const struct machine *machine, enum system system,
                                     unsigned state, unsigned trigger);

/*
 * Returns the next state. A trigger with no row leaves the state as it is, and unless it is listed
 * as harmless there, it is reported in `out->bug`.
 */
unsigned machine_fire(const struct machine *machine, enum system system, unsigned state,
                      unsigned trigger, struct outbox *out);

/* Records a transition that comes from another table, such as the reject rules. */
void machine_record(const struct machine *machine, enum system system, unsigned from, unsigned to,
                    const char *trigger, const char *clause, struct outbox *out);

#endif
