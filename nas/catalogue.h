/* Every state machine of both sides, for names in scenarios, coverage and diagrams. */
#ifndef NAS_CATALOGUE_H
#define NAS_CATALOGUE_H

#include "nas/node/machine.h"

/* Ends with NULL. */
extern const struct machine *const all_machines[];

#endif
