#include "nas/ue/registration.h"

#include "nas/ue/identity.h"
#include "nas/ue/session.h"

uint16_t ue_current_area_bit(const struct ue *ue)
{
    const struct registration *registration = &ue->registration;
    for (size_t i = 0; registration->system == ue->system && i < registration->area_count; i++) {
        if (area_equal(registration->areas[i], ue->cell.area)) {
            return (uint16_t)BIT(i);
        }
    }
    return 0;
}

bool ue_update_needed(const struct ue *ue)
{
    return !ue->registration.updated || !ue_current_area_bit(ue);
}

bool ue_update_is_periodic(const struct ue *ue)
{
    return ue->state == UPDATE_INITIATED && !ue_update_needed(ue) && !ue->update_due &&
           !ue->cs.requested;
}

void ue_enter_service(struct ue_turn *turn, enum ue_trigger trigger)
{
    const struct ue *ue = turn->ue;
    const bool restricted = ue->registration.non_allowed & ue_current_area_bit(ue);
    ue_fire(turn, restricted                                    ? ON_NON_ALLOWED_AREA
                  : ue->cs.retrying && ue->system != SYSTEM_5GS ? ON_CS_ATTACH_FAILED
                                                                : trigger);
}

void ue_end_registration(struct ue_turn *turn, const char *reason)
{
    struct ue *ue = turn->ue;
    const bool emergency_only = ue->registration.emergency_only;
    ue_drop_sessions(turn, ALL_SESSIONS, reason);
    ue_stop(turn, TIMER_PERIODIC);
    if (emergency_only) {
        ue->registration.equivalent_plmns = (struct plmn_list){0}; /* TS 24.301 5.3.4 */
    }
    /*
     * Neither kind of attach leaves identities or keys behind (TS 24.008 4.1.3.2, TS 24.301 and
     * 24.501 4.4.2.1 and annex C).
     */
    if (emergency_only || !ue->registration.authenticated) {
        ue_forget_identities(turn);
    }
    ue->registration.emergency_only = false;
    ue->registration.non_allowed = 0;
    ue->emergency_attach = ue->periodic_due = ue->update_due = ue->paged = false;
    ue->cs.attached = ue->cs.retrying = false;
    ue->service_attempts = 0;
    ue->detach_wanted &= ue->stay_detached;
}
