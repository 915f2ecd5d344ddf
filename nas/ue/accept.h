/* The accept of an attach, an update or a service request. */
#ifndef NAS_UE_ACCEPT_H
#define NAS_UE_ACCEPT_H

#include "nas/ue/turn.h"

/* Each returns false if the message does not fit the state. */
bool ue_on_accept(struct ue_turn *turn, const struct nas_content *accept);
bool ue_on_service_accept(struct ue_turn *turn, const struct mobility_content *accept);

#endif
