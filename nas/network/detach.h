/* Detach by either side (TS 24.008 4.7.4, TS 24.301 and 24.501 5.5.2), and by timer. */
#ifndef NAS_NETWORK_DETACH_H
#define NAS_NETWORK_DETACH_H

#include "nas/network/turn.h"

void node_begin_detach(struct node_turn *turn);
void node_send_detach_request(struct node_turn *turn);
void node_begin_cs_detach(struct node_turn *turn);
void node_on_detach_accept(struct node_turn *turn);
void node_on_detach_request(struct node_turn *turn, const struct uplink *message);

/* The mobile reachable, implicit detach, after-call or purge timer has expired. */
void node_on_idle_timer(struct node_turn *turn, enum timer timer);

#endif
