/* Opening a PDP context, PDN connection or PDU session, from the node's own settings. */
#ifndef NAS_NETWORK_SESSION_SETUP_H
#define NAS_NETWORK_SESSION_SETUP_H

#include "nas/network/turn.h"

struct session_request node_session_request(const struct uplink *message);

/* The stage of an attach that carries a session request, and the answer that it awaits. */
bool node_open_attach_session(struct node_turn *turn);
bool node_on_gateway_answer(struct node_turn *turn, const struct signal *answer);

void node_on_session_request(struct node_turn *turn, const struct uplink *message);
void node_on_gateway_timer(struct node_turn *turn, struct network_session *session);
void node_on_activation_timer(struct node_turn *turn, struct network_session *session);

#endif
