/*
 * What the UE does next of its own accord. This runs after every event, so a procedure only has to
 * update the state: the retry, the update or the session request follows from it.
 */
#ifndef NAS_UE_INITIATIVE_H
#define NAS_UE_INITIATIVE_H

#include "nas/ue/turn.h"

void ue_take_initiative(struct ue_turn *turn);

#endif
