/* How a context ends. */
#ifndef NAS_NETWORK_DEREGISTRATION_H
#define NAS_NETWORK_DEREGISTRATION_H

#include "nas/network/turn.h"

/* Tells nobody. */
void node_erase(struct node_turn *turn);

/* Ends its sessions. Until the purge, a remnant keeps whose TMSI it was, and why they were refused.
 */
void node_deregister(struct node_turn *turn, enum network_trigger trigger);

/* The network detaches the UE as soon as no procedure is under way and it can be reached. */
void node_order_detach(struct node_turn *turn, uint8_t cause, bool reattach);

/* Makes the detach that was ordered wait for the end of the emergency session, if there is one. */
void node_spare_emergency(struct node_turn *turn);

bool node_detach_is_due(struct context *context);

#endif
