#include "nas/ue/accept.h"

#include <string.h>

#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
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

/* A forbidden PLMN stays in the list only during an emergency (TS 24.301 5.5.1.2.4). */
static void store_equivalents(struct ue *ue, const struct mobility_content *accept)
{
    struct plmn_list *list = &ue->registration.equivalent_plmns;
    *list = (struct plmn_list){0};
    for (size_t i = 0; i < accept->equivalent_plmn_count; i++) {
        const struct plmn plmn = accept->equivalent_plmns[i];
        if (ue_in_emergency(ue) || (!plmn_list_has(&ue->restrictions.plmns, plmn) &&
                                    !plmn_list_has(&ue->restrictions.ps_plmns, plmn))) {
            plmn_list_add(list, plmn);
        }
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
    ue_match_session_status(turn, accept);
    turn->notice = (struct ue_notice){true, outbox_keep(turn->out, accept->emergency_numbers),
                                      outbox_keep(turn->out, accept->extended_emergency_numbers)};
}

static void send_complete(struct ue_turn *turn, const struct nas_content *accept)
{
    const bool attach = accept->mobility.kind == MESSAGE_ATTACH_ACCEPT;
    struct nas_content complete = {.mobility.kind =
                                       attach ? MESSAGE_ATTACH_COMPLETE : MESSAGE_UPDATE_COMPLETE};
    if (accept->session.kind != MESSAGE_NONE) {
        ue_on_session_message(turn, &accept->session, &complete.session);
    }
    if (accept->mobility.identity.type == IDENTITY_TEMPORARY || complete.session.kind) {
        ue_send(turn, &complete);
    }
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
        const bool repeated = ue_in(ue, ANY_ATTACHED) &&
                              mobility->identity.type == IDENTITY_TEMPORARY &&
                              mobility->identity.temporary.tmsi == ue->registration.temporary.tmsi;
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
    ue->attempts = 0;
    ue->emergency_attach = ue->periodic_due = false;
    ue_fire(turn, attach ? ON_ATTACH_ACCEPTED : ON_UPDATE_ACCEPTED);
    send_complete(turn, accept);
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
    ue_fire(turn, ON_SERVICE_ENDED);
    if (ue->awaiting_fallback) {
        ue_start(turn, TIMER_HANDOVER);
    }
    return true;
}
