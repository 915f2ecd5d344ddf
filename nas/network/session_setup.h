/* Opening a PDP context, PDN connection or PDU session, from the node's own settings. */
#ifndef NAS_NETWORK_SESSION_SETUP_H
#define NAS_NETWORK_SESSION_SETUP_H

#include "nas/network/turn.h"

struct session_request node_session_request(const struct node_turn *turn,
                                            const struct uplink *message);

/* The stage of an attach that carries a session request, and the answer that it awaits. */
bool node_open_attach_session(struct node_turn *turn);
bool node_on_gateway_answer(struct node_turn *turn, const struct signal *answer);

/* TS 24.301 6.6.1.2: that stage first asks for what the request has withheld. */
void node_on_esm_information(struct node_turn *turn, const struct session_content *response);
void node_on_esm_information_timer(struct node_turn *turn);

void node_on_session_request(struct node_turn *turn, const struct uplink *message);
void node_on_gateway_timer(struct node_turn *turn, struct network_session *session);
void node_on_activation_timer(struct node_turn *turn, struct network_session *session);

#endif
