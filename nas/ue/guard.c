#include "nas/ue/guard.h"

const struct ue_procedure ue_procedures[UE_STATE_COUNT] = {
    [REGISTERED_INITIATED] = {MESSAGE_ATTACH_REQUEST, TIMER_ATTACH, BIT(SYSTEM_GPRS)},
    [UPDATE_INITIATED] = {MESSAGE_UPDATE_REQUEST, TIMER_UPDATE, BIT(SYSTEM_GPRS)},
    [SERVICE_REQUEST_INITIATED] = {MESSAGE_SERVICE_REQUEST, TIMER_SERVICE, 0},
    [IMSI_DETACH_INITIATED] = {MESSAGE_DETACH_REQUEST, TIMER_DETACH, BIT(SYSTEM_COUNT) - 1},
    [DEREGISTERED_INITIATED] = {MESSAGE_DETACH_REQUEST, TIMER_DETACH, BIT(SYSTEM_COUNT) - 1},
};

static enum timer guard_of(const struct ue *ue)
{
    return ue_requests_cs_fallback(ue) ? TIMER_CS_FALLBACK : ue_procedures[ue->state].guard;
}

void ue_start_guard(struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    if (ue->state == SERVICE_REQUEST_INITIATED && ue->service_type == SERVICE_EMERGENCY_FALLBACK &&
        !turn->settings->timers.ms[TIMER_SERVICE]) {
        ue_start_for(turn, TIMER_SERVICE, 5 * SECOND); /* TS 24.501 table 10.2.1 */
    } else if (ue_in(ue, IN_A_PROCEDURE)) {
        ue_start(turn, guard_of(ue));
    }
}

void ue_stop_guard(struct ue_turn *turn)
{
    if (ue_in(turn->ue, IN_A_PROCEDURE)) {
        ue_stop(turn, guard_of(turn->ue));
    }
}
