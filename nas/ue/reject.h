/* Applies the reject rules to a reject, or to a detach by the network. */
#ifndef NAS_UE_REJECT_H
#define NAS_UE_REJECT_H

#include "nas/ue/turn.h"

/* Each returns false if the message does not fit the state. */
bool ue_on_reject(struct ue_turn *turn, const struct downlink *reject);
bool ue_on_network_detach(struct ue_turn *turn, const struct downlink *request);

#endif
