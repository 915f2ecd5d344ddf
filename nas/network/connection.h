/* The end of a context's signalling connection. */
#ifndef NAS_NETWORK_CONNECTION_H
#define NAS_NETWORK_CONNECTION_H

#include "nas/network/turn.h"

/* The connection is over, and the access knows. */
void node_close_connection(struct node_turn *turn);

/* These do nothing to an idle UE. A procedure that is still under way is aborted at the end of the
 * turn. */
void node_release(struct node_turn *turn);
void node_redirect(struct node_turn *turn, uint32_t cell);

/* The UE is at another node, so it is not told. */
void node_release_silently(struct node_turn *turn);

#endif
