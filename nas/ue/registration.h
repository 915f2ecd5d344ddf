/* Whether the UE's registration holds where it is, and what ends with it. */
#ifndef NAS_UE_REGISTRATION_H
#define NAS_UE_REGISTRATION_H

#include "nas/ue/turn.h"

/* BIT(place) of the cell's area among the registered ones; 0 if it is none of them. */
uint16_t ue_current_area_bit(const struct ue *ue);

bool ue_update_needed(const struct ue *ue);

/* An update is under way, and only the periodic timer calls for it. */
bool ue_update_is_periodic(const struct ue *ue);

/* Fires a trigger that leads to REGISTERED.NORMAL-SERVICE, unless another substate holds here. */
void ue_enter_service(struct ue_turn *turn, enum ue_trigger trigger);

/* The caller has moved the machine to a state that is not attached. */
void ue_end_registration(struct ue_turn *turn, const char *reason);

#endif
