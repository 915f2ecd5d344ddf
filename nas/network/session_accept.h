/* Telling the UE of a session that is set up, by itself or inside the accept of an attach. */
#ifndef NAS_NETWORK_SESSION_ACCEPT_H
#define NAS_NETWORK_SESSION_ACCEPT_H

#include "nas/network/turn.h"

void node_compose_session_accept(const struct node_turn *turn,
                                 const struct network_session *session,
                                 struct session_content *accept);
void node_send_session_accept(struct node_turn *turn, const struct network_session *session);

/* The UE has the session. It does nothing to one that is not waiting for that. */
void node_activate_session(struct node_turn *turn, struct network_session *session);

#endif
