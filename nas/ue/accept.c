#include "nas/ue/accept.h"

#include <string.h>

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"
#include "nas/ue/session_receive.h"

static void store_identity(struct ue *ue, const struct mobility_content *accept)
{
    struct registration *registration = &ue->registration;
    if (accept->identity.type == IDENTITY_TEMPORARY) {
        registration->has_temporary = true;
        registration->temporary = accept->identity.temporary;
    }
    if (accept->area_count > 0) {
        memset(registration->areas, 0, sizeof registration->areas);
        memcpy(registration->areas, accept->areas, accept->area_count * sizeof *accept->areas);
        registration->area_count = accept->area_count;
    }
    registration->system = ue->system;
    registration->updated = true;
    if (ue_update_needed(ue)) {
        /* An accept that leaves out the current area would have the UE ask again without end. */
        registration->areas[0] = ue->cell.area;
        registration->area_count = 1;
    }
    if (ue->system == SYSTEM_GPRS) {
        registration->temporary.plmn = registration->areas[0].plmn;
        registration->temporary.group = (uint16_t)registration->areas[0].code;
        registration->temporary.code = registration->areas[0].routing_code;
    }
}

static void store_equivalents(struct ue *ue, const struct mobility_content *accept)
{
    struct plmn_list *list = &ue->registration.equivalent_plmns;
    *list = (struct plmn_list){0};
    for (size_t i = 0; i < accept->equivalent_plmn_count; i++) {
        plmn_list_add(list, accept->equivalent_plmns[i]);
    }
}

static void store_accept(struct ue_turn *turn, const struct mobility_content *accept)
{
    struct ue *ue = turn->ue;
    struct registration *registration = &ue->registration;
    store_identity(ue, accept);
    store_equivalents(ue, accept);
    registration->features = accept->features;
    if (accept->periodic_ms || !registration->periodic_ms) {
        registration->periodic_ms =
            accept->periodic_ms
                ? accept->periodic_ms
                : timer_duration(&turn->settings->timers, TIMER_PERIODIC, ue->system);
    }
    registration->emergency_only |= ue->emergency_attach || accept->emergency;
    if (accept->emergency) {
        ue_drop_sessions(turn, BIT(SESSION_ORDINARY),
                         "the UE is registered for emergency services only");
    }
    const bool had_ordinary = ue_has_session(ue, SESSION_ORDINARY);
    ue_match_session_status(turn, accept);
    /* TS 24.008 4.7.5.1.3: left with the emergency context alone, it is emergency-attached. */
    registration->emergency_only |= ue->system == SYSTEM_GPRS && had_ordinary &&
                                    !ue_has_session(ue, SESSION_ORDINARY) &&
                                    ue_has_session(ue, SESSION_EMERGENCY);
    registration->non_allowed = 0;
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
        refuse_default_bearer(turn, emergency);
        return true;
    }
    ue->attempts = 0;
    if (update && !ue->follow_on) {
        ue_await_release(turn);
    }
    return true;
}

bool ue_on_service_accept(struct ue_turn *turn, const struct mobility_content *accept)
{
    struct ue *ue = turn->ue;
    if (ue->state != SERVICE_REQUEST_INITIATED) {
        return false;
    }
    ue_stop_guard(turn);
    ue_stop(turn, TIMER_SHORT_RETRY);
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
