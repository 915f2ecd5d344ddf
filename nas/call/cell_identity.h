/* A cell as P-Access-Network-Info and Cellular-Network-Info give it (TS 24.229 7.2A.4, 7.2.15). */
#ifndef NAS_CALL_CELL_IDENTITY_H
#define NAS_CALL_CELL_IDENTITY_H

#include "nas/network/plan.h"
#include "nas/node/event.h"

enum {
    CELL_IDENTITY_SIZE = 64
};

void cell_identity_format(const struct cell_info *cell, char text[CELL_IDENTITY_SIZE]);

/* Fills in the system, the PLMN, the area code and the identity. */
bool cell_identity_read(const char *text, struct cell_info *cell);

/* The place in the plan of the cell with that system, PLMN, area code and identity. */
bool cell_identity_find(const struct network_plan *plan, const struct cell_info *cell,
                        uint32_t *index);

#endif
