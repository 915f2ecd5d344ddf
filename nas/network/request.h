/* How an attach, an update and a service request begin, and what they collide with. */
#ifndef NAS_NETWORK_REQUEST_H
#define NAS_NETWORK_REQUEST_H

#include "nas/network/turn.h"

void node_on_attach_request(struct node_turn *turn, const struct uplink *message);
void node_on_update_request(struct node_turn *turn, const struct uplink *message);
void node_on_service_request(struct node_turn *turn, const struct uplink *message);

#endif
