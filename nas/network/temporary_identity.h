/* The P-TMSIs and GUTIs that a node gives out. */
#ifndef NAS_NETWORK_TEMPORARY_IDENTITY_H
#define NAS_NETWORK_TEMPORARY_IDENTITY_H

#include "nas/network/turn.h"

/* The GUMMEI or GUAMI of the node that serves the cell: a temporary identity with no TMSI. */
struct temporary_id node_identity(const struct cell *cell);

/* The one before it stays valid until the UE confirms. */
void node_assign_temporary(struct node_turn *turn);

bool node_knows_temporary(const struct context *context, const struct identity *identity);

/* Finds a cell of the other node that gave the request's temporary identity. */
bool node_find_origin(const struct node_turn *turn, const struct mobility_content *request,
                      uint32_t *cell);

/* A UE that uses its new identity has given up the old one (TS 24.301 5.4.1.6 a). */
void node_note_tmsi_used(struct context *context, uint32_t tmsi);

#endif
