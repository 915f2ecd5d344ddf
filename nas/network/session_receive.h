/* Which session, and which procedure, gets a session management message or timer. */
#ifndef NAS_NETWORK_SESSION_RECEIVE_H
#define NAS_NETWORK_SESSION_RECEIVE_H

#include "nas/network/turn.h"

void node_on_session_message(struct node_turn *turn, const struct uplink *message);
void node_on_session_timer(struct node_turn *turn, struct timer_id expired);

#endif
