#include "nas/ue/procedure.h"

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/combined.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/request.h"
#include "nas/ue/session.h"

static void send_request(struct ue_turn *turn)
{
    turn->ue->request_ksi = ue_key_set(turn->ue);
    turn->ue->registration.eps_integrity.count += turn->ue->registration.eps_integrity.held;
    ue_send_request(turn);
    ue_start_guard(turn);
}

void ue_begin(struct ue_turn *turn, enum ue_trigger trigger)
{
    struct ue *ue = turn->ue;
    const bool attach = trigger == ON_ATTACH || trigger == ON_EMERGENCY_ATTACH;
    if (attach) {
        ue_disconnect(turn, INTERRUPTED);
        ue->emergency_attach = trigger == ON_EMERGENCY_ATTACH;
        ue_choose_identity(turn);
        if (ue->attach_identity == IDENTITY_IMEI) {
            ue_forget_identities(turn);
        }
        /* GPRS has no security mode command: only a challenge in this attach authenticates it. */
        ue->registration.authenticated &= !(ue->emergency_attach && ue->system == SYSTEM_GPRS);
    }
    if (trigger != ON_SERVICE_REQUEST) {
        ue_stop(turn, TIMER_SHORT_RETRY);
        ue_stop(turn, TIMER_LONG_RETRY);
        ue_stop(turn, TIMER_PLMN_SEARCH);
    }
    ue->for_emergency = ue_wants(ue, SESSION_EMERGENCY) && trigger != ON_DETACH;
    ue->follow_on = ue->for_emergency || ue_wants(ue, SESSION_ORDINARY) || ue->paged ||
                    (!attach && (ue->in_call || ue->mode == CONNECTION_CONNECTED));
    ue->expiries = 0;
    ue->from_idle = ue->mode == CONNECTION_IDLE;
    /* A periodic update is never a combined one. */
    ue->cs.requested =
        ue_wants_cs(turn) && (attach || ue_update_needed(ue) || ue->update_due || !ue->cs.attached);
    ue_connect(turn);
    ue_fire(turn, trigger);
    if (attach && ue_session_model(ue)->attach_needs_session) {
        ue_prepare_session(turn, ue_session_in_attach(ue));
    }
    send_request(turn);
}

void ue_request_service(struct ue_turn *turn, enum service_type type)
{
    turn->ue->service_type = type;
    ue_begin(turn, ON_SERVICE_REQUEST);
}

/* TS 24.008 4.7.13.5 c, TS 24.301 5.6.1.6 c, TS 24.501 5.6.1.7 a */
static void count_service_request(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const bool paged = ue->service_type == SERVICE_PAGING_RESPONSE && ue->system != SYSTEM_GPRS;
    if (paged || ue_requests_cs_fallback(ue) || ue->for_emergency ||
        ue_has_session(ue, SESSION_EMERGENCY)) {
        return;
    }
    if (ue->service_attempts < ATTEMPTS_MAX) {
        ue->service_attempts++;
    }
    if (ue->service_attempts == ATTEMPTS_MAX) {
        outbox_decide(turn->out, "service request", "held back", "five in a row went unanswered",
                      CLAUSE(ue->system, "4.7.13.5", "5.6.1.6", "5.6.1.7"));
        ue_start(turn, TIMER_SERVICE_RETRY);
    }
}

void ue_on_guard_expiry(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if ((ue_procedures[ue->state].resent_in & BIT(ue->system)) && ++ue->expiries < ATTEMPTS_MAX) {
        send_request(turn);
        return;
    }
    if (ue->state == SERVICE_REQUEST_INITIATED) {
        count_service_request(turn);
    }
    ue_abort(turn, FAILED_ATTEMPT, "the network did not answer");
    ue_disconnect(turn, FAILED_ATTEMPT);
}

/* TS 24.008 4.7.4.1, TS 24.301 and 24.501 5.5.2.2.1: sent once, with no answer awaited. */
void ue_send_switch_off(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (!ue->camped || !ue_in(ue, IN_A_PROCEDURE | IN_SERVICE)) {
        return;
    }
    ue_stop_guard(turn);
    ue_connect(turn);
    struct nas_content request = {.mobility = {.kind = MESSAGE_DETACH_REQUEST,
                                               .ksi = ue_key_set(ue),
                                               .switch_off = true,
                                               .combined = ue->cs.attached}};
    ue_identify(turn, ue->state == REGISTERED_INITIATED ? ue->attach_identity : IDENTITY_TEMPORARY,
                &request.mobility);
    ue_send(turn, &request);
}
