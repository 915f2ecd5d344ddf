/* A context moves to another node: fetched for an idle UE (TS 23.401 5.3.3.1), or sent ahead of
 * one in a call (5.5.1.2). Annex C item 5 adds the UE in limited service. */
#ifndef NAS_NETWORK_RELOCATION_H
#define NAS_NETWORK_RELOCATION_H

#include "nas/network/turn.h"

/* In the new node. A relocation request is given a new context. */
void node_request_context(struct node_turn *turn, const struct uplink *message, uint32_t old_cell);
bool node_on_context_response(struct node_turn *turn, const struct signal *signal);
void node_on_relocation_request(struct node_turn *turn, const struct signal *signal);

/* In the old node. A context request that finds no context is given a new one. */
void node_on_context_request(struct node_turn *turn, const struct signal *signal);
void node_on_handover_required(struct node_turn *turn, uint32_t cell);
void node_on_peer_answer(struct node_turn *turn, const struct signal *signal);
void node_on_cancel_location(struct node_turn *turn);

void node_on_relocation_timer(struct node_turn *turn);

#endif
