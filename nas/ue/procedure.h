/* Starts an attach, an update, a service request or a detach, and repeats its request. */
#ifndef NAS_UE_PROCEDURE_H
#define NAS_UE_PROCEDURE_H

#include "nas/ue/turn.h"

void ue_begin(struct ue_turn *turn, enum ue_trigger trigger);
void ue_request_service(struct ue_turn *turn, enum service_type type);
void ue_on_guard_expiry(struct ue_turn *turn);
void ue_send_switch_off(struct ue_turn *turn);

#endif
