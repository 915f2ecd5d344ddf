/* How the new node ends a relocation. */
#ifndef NAS_NETWORK_RELOCATION_STATE_H
#define NAS_NETWORK_RELOCATION_STATE_H

#include "nas/network/turn.h"

void node_answer_peer(struct node_turn *turn, enum signal_kind kind, bool accepted);

/* The old node may let go, and the gateway turns to this one. It does nothing to an own context. */
void node_confirm_relocation(struct node_turn *turn);

/* The old node keeps the UE, and this one erases the context. */
void node_cancel_relocation(struct node_turn *turn);

#endif
