/* Whether the UE's registration holds where it is, and what ends with it. */
#ifndef NAS_UE_REGISTRATION_H
#define NAS_UE_REGISTRATION_H

#include "nas/ue/turn.h"

bool ue_update_needed(const struct ue *ue);

/* The caller has moved the machine to a state that is not attached. */
void ue_end_registration(struct ue_turn *turn, const char *reason);

#endif
