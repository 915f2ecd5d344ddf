/* The way to an emergency session: registering, falling back, or attaching for it. */
#ifndef NAS_UE_EMERGENCY_H
#define NAS_UE_EMERGENCY_H

#include "nas/ue/turn.h"

/* The upper layers have asked for the session. */
void ue_begin_emergency(struct ue_turn *turn);

/* Starts the procedure that is due, or gives up. True if only the session is left to ask for. */
bool ue_pursue_emergency(struct ue_turn *turn);

#endif
