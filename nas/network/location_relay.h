/* The serving node between the GMLC, the location server and the UE. It keeps no state for this. */
#ifndef NAS_NETWORK_LOCATION_RELAY_H
#define NAS_NETWORK_LOCATION_RELAY_H

#include "nas/network/turn.h"

void node_on_location_signal(struct node_turn *turn, const struct signal *signal);
void node_on_lpp(struct node_turn *turn, const struct mobility_content *message);

#endif
