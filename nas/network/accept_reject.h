/* How a request ends: accepted, rejected or aborted. */
#ifndef NAS_NETWORK_ACCEPT_REJECT_H
#define NAS_NETWORK_ACCEPT_REJECT_H

#include "nas/network/turn.h"

/* The last stage, and the answer that it may await. */
bool node_accept(struct node_turn *turn);
void node_on_complete(struct node_turn *turn, const struct nas_content *complete);

void node_send_accept(struct node_turn *turn);

/* These release the connection. `session` is the reject of the session inside an attach, or NULL.
 */
void node_reject(struct node_turn *turn, uint8_t cause, const struct session_content *session);
void node_reject_authentication(struct node_turn *turn);

const char *node_reject_clause(const struct node_turn *turn, enum procedure procedure);

/* Ends the procedure under way, if there is one, with no word to the UE. */
void node_abort(struct node_turn *turn, const char *reason);

#endif
