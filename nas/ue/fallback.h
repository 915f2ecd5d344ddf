/* Emergency services fallback from 5GS to EPS (TS 23.501 5.16.4.11). */
#ifndef NAS_UE_FALLBACK_H
#define NAS_UE_FALLBACK_H

#include "nas/ue/turn.h"

/* Until it has asked for fallback, the UE wants it if the last accept offers nothing else. */
void ue_weigh_fallback(struct ue_turn *turn);

/* The service request under way asks for fallback, or the update under way leads to one. */
bool ue_in_fallback_procedure(const struct ue *ue);

/* True if it has sent the request. Where the network does not move the UE, it selects E-UTRA. */
bool ue_pursue_fallback(struct ue_turn *turn);

#endif
