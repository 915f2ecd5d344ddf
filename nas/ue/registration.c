#include "nas/ue/registration.h"

#include "nas/ue/identity.h"
#include "nas/ue/session.h"

bool ue_update_needed(const struct ue *ue)
{
    const struct registration *registration = &ue->registration;
    if (!registration->updated || registration->system != ue->system) {
        return true;
    }
    for (size_t i = 0; i < registration->area_count; i++) {
        if (area_equal(registration->areas[i], ue->cell.area)) {
            return false;
        }
    }
    return true;
}

void ue_end_registration(struct ue_turn *turn, const char *reason)
{
    struct ue *ue = turn->ue;
    ue_drop_sessions(turn, ALL_SESSIONS, reason);
    ue_stop(turn, TIMER_PERIODIC);
    /* TS 24.301 4.4.2.1: identities and keys from an unauthenticated attach are deleted. */
    if (!ue->registration.authenticated) {
        ue_forget_identities(turn);
    }
    ue->registration.emergency_only = false;
    ue->emergency_attach = ue->periodic_due = ue->paged = false;
    ue->detach_wanted &= ue->stay_detached;
}
