/*
 * Octet strings that never change, each kept once. A node's state can point to one and still be a
 * small value: a copy stays valid, and equal strings have equal addresses.
 */
#ifndef NAS_BASE_SHELF_H
#define NAS_BASE_SHELF_H

#include "nas/base/bytes.h"

/* All zero: empty. */
struct shelf {
    struct shelved *first;
};

/* The shelf's copy, which lasts until shelf_clear. NULL if there is no memory for it. */
const uint8_t *shelf_keep(struct shelf *shelf, struct bytes octets);

void shelf_clear(struct shelf *shelf);

#endif
