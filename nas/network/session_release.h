/* Releasing a session by signalling (TS 24.008 6.1.3.4, TS 24.301 6.4.4, TS 24.501 6.3.3). */
#ifndef NAS_NETWORK_SESSION_RELEASE_H
#define NAS_NETWORK_SESSION_RELEASE_H

#include "nas/network/turn.h"

/* `transaction` is that of the UE's request, or 0. */
void node_release_session(struct node_turn *turn, struct network_session *session,
                          uint8_t transaction);

/* Marks the sessions that an operator's order means. They are released when the UE is reached. */
void node_order_release(struct node_turn *turn, const struct order *order);

/* `session` is NULL if the request names none that the UE has. */
void node_on_release_request(struct node_turn *turn, struct network_session *session,
                             const struct uplink *message);
void node_on_deactivation_timer(struct node_turn *turn, struct network_session *session);

#endif
