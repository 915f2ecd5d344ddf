/* Which context a signalling connection is bound to. */
#ifndef NAS_NETWORK_BINDING_H
#define NAS_NETWORK_BINDING_H

#include "nas/network/turn.h"

/* Takes a primitive from the access of the UE that is traced as `ue`, from start to end. */
void node_on_access(struct node_turn *turn, const struct event *event);

#endif
