/* A call from EPS in the CS domain, by EXTENDED SERVICE REQUEST (TS 24.301 5.6.1). */
#ifndef NAS_UE_CS_FALLBACK_H
#define NAS_UE_CS_FALLBACK_H

#include "nas/ue/turn.h"

/* Sends the request. Once that has ended in any way, the call goes on in the CS domain. */
void ue_pursue_cs_fallback(struct ue_turn *turn);

#endif
