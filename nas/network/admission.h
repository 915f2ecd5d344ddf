/* Who is served: the location update, and what follows from its answer. */
#ifndef NAS_NETWORK_ADMISSION_H
#define NAS_NETWORK_ADMISSION_H

#include "nas/network/turn.h"

/* Two stages, and the answer that the first awaits. */
bool node_update_location(struct node_turn *turn);
bool node_on_location_answer(struct node_turn *turn, const struct signal *answer);
bool node_admit(struct node_turn *turn);

/* The subscriber store has changed the subscription of this context's IMSI. */
void node_on_subscriber_data(struct node_turn *turn, const struct subscriber_data *data);

#endif
