/* The CS side of the combined procedures (TS 24.008 4.7.3.2, TS 24.301 5.5.1.3). */
#ifndef NAS_UE_COMBINED_H
#define NAS_UE_COMBINED_H

#include "nas/ue/turn.h"

/* Whether an attach or an update here is a combined one. */
bool ue_wants_cs(const struct ue_turn *turn);

/* Takes the result of an attach or of an update that is not periodic. */
void ue_on_cs_result(struct ue_turn *turn, const struct mobility_content *accept);

/* The UE is no longer attached to the CS domain. The cause says whether it may ask again. */
void ue_leave_cs(struct ue_turn *turn, uint8_t cause, const char *reason, const char *clause);

#endif
