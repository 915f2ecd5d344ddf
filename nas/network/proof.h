/* A sender that has not shown the context to be its own (TS 24.301 and 24.501 4.4.4.3). */
#ifndef NAS_NETWORK_PROOF_H
#define NAS_NETWORK_PROOF_H

#include "nas/network/turn.h"

/* For a request that failed the integrity check. `in_use`: the UE is connected at another node. */
void node_want_proof(struct node_turn *turn, bool in_use);

/* The sender counts as the UE from here on: it has been heard from, in the cell that it is in. */
void node_take_as_proven(struct node_turn *turn);

/* Once an unproven connection is over, the UE is where it was last heard. */
void node_forget_unproven(struct node_turn *turn);

#endif
