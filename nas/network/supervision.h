/* What a node does for a context unasked: paging, releases that are due, and the idle timers. */
#ifndef NAS_NETWORK_SUPERVISION_H
#define NAS_NETWORK_SUPERVISION_H

#include "nas/network/turn.h"

/* Follows every event. It looks at the context's facts, and starts what is due. */
void node_supervise(struct node_turn *turn);

/* Aborts the procedures that needed the connection that has ended. */
void node_end_what_was_connected(struct node_turn *turn);

/* After the last paging, what needed the UE is done without it. */
void node_on_paging_expiry(struct node_turn *turn);
void node_on_downlink_data(struct node_turn *turn);

#endif
