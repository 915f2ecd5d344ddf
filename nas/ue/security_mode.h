/* The UE's side of security mode control (TS 24.301 5.4.3, TS 24.501 5.4.2). */
#ifndef NAS_UE_SECURITY_MODE_H
#define NAS_UE_SECURITY_MODE_H

#include "nas/ue/turn.h"

void ue_on_security_mode_command(struct ue_turn *turn, const struct mobility_content *command,
                                 const struct envelope *envelope, struct bytes pdu);

#endif
