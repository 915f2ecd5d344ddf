#include "nas/ue/accept.h"

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/combined.h"
#include "nas/ue/configuration.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"
#include "nas/ue/session_receive.h"

static void store_accept(struct ue_turn *turn, const struct mobility_content *accept)
{
    struct ue *ue = turn->ue;
    struct registration *registration = &ue->registration;
    const bool periodic = ue_update_is_periodic(ue);
    /* TS 24.301 5.3.6, TS 24.501 5.3.5.2: what an accept leaves out is back at its default. */
    if (accept->retry_ms || !periodic) {
        ue_store_long_retry(ue, accept->retry_ms);
    }
    registration->non_allowed = 0;
    registration->updated = true;
    ue_store_assignment(turn, accept);
    registration->features = accept->features;
    if (accept->periodic_ms || !registration->periodic_ms) {
        registration->periodic_ms =
            accept->periodic_ms
                ? accept->periodic_ms
                : timer_duration(&turn->settings->timers, TIMER_PERIODIC, ue->system);
    }
    registration->emergency_only |= ue->emergency_attach;
    const bool had_ordinary = ue_has_session(ue, SESSION_ORDINARY);
    ue_match_session_status(turn, accept);
    /* TS 24.008 4.7.5.1.3, TS 24.301 5.5.3.2.4: left with that session alone, it is
     * emergency-attached. */
    if ((ue->system == SYSTEM_EPS || (ue->system == SYSTEM_GPRS && had_ordinary)) &&
        ue_has_session(ue, SESSION_EMERGENCY) && !ue_has_session(ue, SESSION_ORDINARY)) {
        registration->emergency_only = true;
    }
    if (!periodic) {
        ue_on_cs_result(turn, accept);
    }
    ue_unforbid(turn, accept);
    turn->notice = (struct ue_notice){true, outbox_keep(turn->out, accept->emergency_numbers),
                                      outbox_keep(turn->out, accept->extended_emergency_numbers)};
}

/* TS 24.501 5.5.1.2.4 and 5.5.1.3.4 have the extended list confirmed too. */
static bool needs_complete(const struct ue *ue, const struct mobility_content *accept)
{
    return accept->identity.type == IDENTITY_TEMPORARY ||
           (ue->system == SYSTEM_5GS && accept->extended_emergency_numbers.length > 0);
}

/* False, with nothing sent, if the UE cannot take the default bearer that an attach needs. */
static bool send_complete(struct ue_turn *turn, const struct nas_content *accept)
{
    const struct mobility_content *mobility = &accept->mobility;
    const struct ue *ue = turn->ue;
    const bool attach = mobility->kind == MESSAGE_ATTACH_ACCEPT;
    struct nas_content complete = {.mobility.kind =
                                       attach ? MESSAGE_ATTACH_COMPLETE : MESSAGE_UPDATE_COMPLETE};
    if (accept->session.kind != MESSAGE_NONE) {
        ue_on_session_message(turn, &accept->session, &complete.session);
    }
    if (attach && ue_session_model(ue)->attach_needs_session &&
        complete.session.kind != MESSAGE_SESSION_COMPLETE) {
        return false;
    }
    if (complete.session.kind || needs_complete(ue, mobility)) {
        ue_send(turn, &complete);
    }
    return true;
}

/* TS 24.301 5.5.1.2.6 j. It counts as a failed attach, so that the UE does not repeat it at once.
 */
static void refuse_default_bearer(struct ue_turn *turn, bool emergency)
{
    struct ue *ue = turn->ue;
    const char *reason = "the UE could not take the default bearer";
    outbox_decide(turn->out, "detach", "no default bearer", reason, "TS 24.301 5.5.1.2.6");
    if (ue->for_emergency) {
        ue->attempt.ordinary_way_failed = !emergency;
        ue_emergency_session(ue)->failure = reason;
    }
    ue_fail_requests(turn, SESSION_ORDINARY, reason);
    ue_drop_sessions(turn, ALL_SESSIONS, reason);
    ue_begin(turn, ON_DETACH);
    ue_count_attempt(turn);
}

bool ue_on_accept(struct ue_turn *turn, const struct nas_content *accept)
{
    struct ue *ue = turn->ue;
    const struct mobility_content *mobility = &accept->mobility;
    const bool attach = ue->state == REGISTERED_INITIATED;
    const bool update = ue->state == UPDATE_INITIATED;
    const bool fits = mobility->kind == MESSAGE_UPDATE_ACCEPT
                          ? update
                          : attach || (update && ue->system == SYSTEM_5GS);
    if (!fits) {
        /* The network repeats an accept when it has missed the answer. */
        const bool repeated =
            ue_in(ue, ANY_ATTACHED) && needs_complete(ue, mobility) &&
            (mobility->identity.type != IDENTITY_TEMPORARY ||
             mobility->identity.temporary.tmsi == ue->registration.temporary.tmsi);
        if (repeated) {
            send_complete(turn, accept);
        }
        return repeated;
    }
    ue_stop_guard(turn);
    ue_stop(turn, TIMER_SUCI_KEPT);
    ue_forget_challenge(turn);
    const uint8_t failed_attempts = ue->attempts;
    if (attach) {
        ue->attempts = 0;
    }
    store_accept(turn, mobility);
    if (attach && !ue->emergency_attach) {
        ue_note_emer(ue, EMER_ABSENT);
    }
    ue->attempt.ordinary_way_failed &= !attach;
    ue->attempt.registered |= ue->for_emergency;
    const bool emergency = ue->emergency_attach;
    ue->emergency_attach = ue->periodic_due = ue->update_due = false;
    ue->service_attempts = 0;
    ue_enter_service(turn, attach ? ON_ATTACH_ACCEPTED : ON_UPDATE_ACCEPTED);
    if (!send_complete(turn, accept)) {
        ue->attempts = failed_attempts;
        refuse_default_bearer(turn, emergency);
        return true;
    }
    if (!ue->cs.retrying) {
        ue->attempts = 0;
    }
    if (update && !ue->follow_on) {
        ue_await_release(turn);
    }
    return true;
}

bool ue_on_service_accept(struct ue_turn *turn, const struct mobility_content *accept)
{
    struct ue *ue = turn->ue;
    /* TS 24.301 5.6.1.4.1: only the change of system ends a request for CS fallback. */
    if (ue->state != SERVICE_REQUEST_INITIATED || ue_requests_cs_fallback(ue)) {
        return false;
    }
    ue_stop_guard(turn);
    if (!ue->cs.retrying) {
        ue_stop(turn, TIMER_SHORT_RETRY);
    }
    ue_forget_challenge(turn);
    ue->periodic_due = false;
    ue_match_session_status(turn, accept);
    ue->service_attempts = 0;
    ue_enter_service(turn, ON_SERVICE_ENDED);
    if (ue->service_type == SERVICE_EMERGENCY_FALLBACK) {
        ue_start(turn, TIMER_HANDOVER);
    }
    return true;
}
