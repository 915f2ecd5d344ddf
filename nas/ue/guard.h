/* The request and the guard timer of each procedure that the UE starts. */
#ifndef NAS_UE_GUARD_H
#define NAS_UE_GUARD_H

#include "nas/ue/turn.h"

struct ue_procedure {
    enum message_kind request;
    enum timer guard;
    uint32_t resent_in; /* BIT(system); elsewhere the first expiry ends it */
};

/* By the state that the UE is in while it runs. */
extern const struct ue_procedure ue_procedures[UE_STATE_COUNT];

/* These do nothing while no procedure is under way. */
void ue_start_guard(struct ue_turn *turn);
void ue_stop_guard(struct ue_turn *turn);

#endif
