/* Which identity the UE gives, and in what form. */
#ifndef NAS_UE_IDENTITY_H
#define NAS_UE_IDENTITY_H

#include "nas/ue/turn.h"

void ue_choose_identity(struct ue_turn *turn);
void ue_identify(struct ue_turn *turn, enum identity_type type, struct mobility_content *message);
void ue_forget_identities(struct ue_turn *turn);
void ue_on_identity_request(struct ue_turn *turn, const struct mobility_content *request);

#endif
