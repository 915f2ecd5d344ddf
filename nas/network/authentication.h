/* The network's side of authentication (TS 24.008 4.7.7, TS 24.301 5.4.2, TS 24.501 5.4.1.3). */
#ifndef NAS_NETWORK_AUTHENTICATION_H
#define NAS_NETWORK_AUTHENTICATION_H

#include "nas/network/turn.h"

/* Two stages, and the answers that the first awaits. */
bool node_authenticate(struct node_turn *turn);
bool node_on_vector(struct node_turn *turn, const struct signal *answer);
bool node_on_authentication_answer(struct node_turn *turn, const struct mobility_content *answer);
bool node_judge_authentication(struct node_turn *turn);

void node_send_challenge(struct node_turn *turn);

#endif
