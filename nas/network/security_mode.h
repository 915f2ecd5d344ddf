/* The network's side of security mode control (TS 24.301 5.4.3, TS 24.501 5.4.2). */
#ifndef NAS_NETWORK_SECURITY_MODE_H
#define NAS_NETWORK_SECURITY_MODE_H

#include "nas/network/turn.h"

/* The stage, and the answer that it awaits. */
bool node_secure(struct node_turn *turn);
bool node_give_eps_algorithms(struct node_turn *turn);
bool node_on_security_mode_answer(struct node_turn *turn, const struct mobility_content *answer);

void node_send_security_mode_command(struct node_turn *turn);

/* Whether the UE offers a real integrity algorithm. */
bool node_can_protect(const struct node_turn *turn);

#endif
