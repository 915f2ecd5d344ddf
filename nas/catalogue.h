/* Every state machine and decision of both sides, for names in scenarios, coverage and diagrams. */
#ifndef NAS_CATALOGUE_H
#define NAS_CATALOGUE_H

#include "nas/node/machine.h"

/* Ends with NULL. */
extern const struct machine *const all_machines[];

struct question {
    const char *text;
    uint32_t nodes;             /* BIT(enum node_kind) of those that decide it */
    const char *const *answers; /* NULL if the answer is a name or a number from the run */
};

/*
 * What outbox_decide is given, so that a scenario can be checked against it. Ends with a NULL text.
 * The decisions on a reject cause are not here: they follow from the reject rules.
 */
extern const struct question all_questions[];

#endif
