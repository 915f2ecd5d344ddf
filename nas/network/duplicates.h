/* Other contexts of the UE that a request has come from. */
#ifndef NAS_NETWORK_DUPLICATES_H
#define NAS_NETWORK_DUPLICATES_H

#include "nas/network/turn.h"

/*
 * Two stages. A context ends when another proves its IMSI (TS 24.301 5.5.1.2.7 f). An IMEI cannot
 * be proved, so it ends only an unauthenticated context, and only if the node is set to.
 */
bool node_claim_imsi(struct node_turn *turn);
bool node_claim_imei(struct node_turn *turn);

/* Ends another context, and its connection. */
void node_supersede(struct node_turn *turn, uint32_t handle);

#endif
