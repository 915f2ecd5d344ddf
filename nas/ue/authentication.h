/* The UE's side of authentication (TS 24.008 4.7.7, TS 24.301 5.4.2, TS 24.501 5.4.1.3). */
#ifndef NAS_UE_AUTHENTICATION_H
#define NAS_UE_AUTHENTICATION_H

#include "nas/ue/turn.h"

void ue_on_authentication_timeout(struct ue_turn *turn);
void ue_on_authentication_request(struct ue_turn *turn, const struct mobility_content *request);
void ue_on_authentication_reject(struct ue_turn *turn, bool integrity_checked);

#endif
