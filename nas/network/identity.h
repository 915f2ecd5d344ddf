/* Learning who the UE is (TS 24.008 4.7.8, TS 24.301 5.4.4, TS 24.501 5.4.3). */
#ifndef NAS_NETWORK_IDENTITY_H
#define NAS_NETWORK_IDENTITY_H

#include "nas/network/turn.h"

/* Two stages, and the answer that they await. */
bool node_identify(struct node_turn *turn);
bool node_identify_equipment(struct node_turn *turn);
bool node_on_identity_response(struct node_turn *turn, const struct mobility_content *response);

void node_send_identity_request(struct node_turn *turn);

/* Takes an IMSI, a SUCI, an IMEI or an IMEISV into the context, unproved. */
void node_learn_identity(struct node_turn *turn, const struct identity *identity);

#endif
