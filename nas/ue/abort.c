#include "nas/ue/abort.h"

#include "nas/ue/guard.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/reject_rules.h"
#include "nas/ue/session.h"

void ue_note_failure(struct ue_turn *turn, const char *reason)
{
    struct ue *ue = turn->ue;
    if (ue->for_emergency && ue_in(ue, IN_A_PROCEDURE) && ue_wants(ue, SESSION_EMERGENCY)) {
        ue->attempt.ordinary_way_failed |= !ue->emergency_attach;
        ue_emergency_session(ue)->failure = reason;
    }
    ue_fail_requests(turn, SESSION_ORDINARY, reason);
}

bool ue_count_attempt(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->attempts < ATTEMPTS_MAX) {
        ue->attempts++;
    }
    const bool last = ue->attempts == ATTEMPTS_MAX;
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "retry", last ? "long wait" : "short wait",
                      outbox_format(turn->out, "the attempt counter is %d", ue->attempts),
                      ue->state == REGISTERED_INITIATED
                          ? CLAUSE(ue->system, "4.7.3.1.5", "5.5.1.2.6", "5.5.1.2.7")
                          : CLAUSE(ue->system, "4.7.5.1.5", "5.5.3.2.6", "5.5.1.3.7"));
    }
    if (last) {
        ue_start_long_retry(turn);
    } else {
        ue_start(turn, TIMER_SHORT_RETRY);
    }
    return last;
}

static void abort_attach(struct ue_turn *turn, enum interruption how, const char *reason)
{
    struct ue *ue = turn->ue;
    const bool emergency = ue->emergency_attach;
    outbox_record(turn->out, &(struct record){.kind = RECORD_ATTACH,
                                              .attach = {ue->system, emergency,
                                                         attach_identity_name(ue->attach_identity),
                                                         .result = ATTACH_ABORTED}});
    if (emergency && how == INTERRUPTED) {
        ue->attempt.cells_tried = 0;
    } else if (emergency) {
        outbox_decide(turn->out, "retry", "no",
                      "a failed emergency attach is not counted, and NAS does not repeat it",
                      refusal_rows[REFUSAL_EMERGENCY_ATTACH].clause[ue->system]);
    } else if (how == INTERRUPTED) {
        ue->attempt.attached_normally = false;
    } else if (ue->for_emergency) {
        /* Only 5GS waits before the next normal attach. */
        const bool wait = ue->system == SYSTEM_5GS;
        outbox_decide(turn->out, "retry", wait ? "short wait" : "no",
                      "an attach for an emergency is not counted",
                      CLAUSE(ue->system, "4.7.3.1.5", "5.5.1.2.6", "5.5.1.2.7"));
        if (wait) {
            ue_start(turn, TIMER_SHORT_RETRY);
        }
    } else if (ue_count_attempt(turn)) {
        ue_forget_identities(turn);
        ue->registration.equivalent_plmns = (struct plmn_list){0};
    }
    ue_fire(turn, emergency ? ON_EMERGENCY_ATTACH_FAILED : ON_ATTACH_FAILED);
    ue_end_registration(turn, reason);
}

static void abort_update(struct ue_turn *turn, enum interruption how)
{
    struct ue *ue = turn->ue;
    const bool last = how == FAILED_ATTEMPT && !ue->for_emergency && ue_count_attempt(turn);
    if (last) {
        ue->registration.equivalent_plmns = (struct plmn_list){0};
    }
    if (how == INTERRUPTED || last || ue_update_needed(ue)) {
        ue->registration.updated = false;
    }
    if (ue->registration.updated) {
        ue_enter_service(turn, ON_UPDATE_FAILED_IN_AREA);
    } else {
        ue_fire(turn, ON_UPDATE_FAILED);
    }
    if (how == INTERRUPTED) {
        /* TS 24.301 5.5.3.2.6 e: the update starts again at once in the new area. */
        ue_fire(turn, ON_SUITABLE_CELL);
    }
}

/* TS 24.301 5.6.1.6: after a failure, a session that was to be closed is released locally. */
static void abort_service_request(struct ue_turn *turn, enum interruption how, const char *reason)
{
    struct ue *ue = turn->ue;
    ue_enter_service(turn, ON_SERVICE_ENDED);
    if (how == INTERRUPTED) {
        return;
    }
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->close_wanted) {
            ue_drop_session(turn, session, reason);
        } else if (session->status == REQUEST_MET && ue->in_call) {
            session->status = REQUEST_FAILED;
            session->failure = reason;
        }
    }
    ue->in_call &= ue_wants(ue, SESSION_EMERGENCY);
}

void ue_abort(struct ue_turn *turn, enum interruption how, const char *reason)
{
    if (!ue_in(turn->ue, IN_A_PROCEDURE)) {
        return;
    }
    ue_stop_guard(turn);
    if (how == FAILED_ATTEMPT) {
        ue_note_failure(turn, reason);
    }
    switch (turn->ue->state) {
    case REGISTERED_INITIATED:
        abort_attach(turn, how, reason);
        break;
    case UPDATE_INITIATED:
        abort_update(turn, how);
        break;
    case SERVICE_REQUEST_INITIATED:
        abort_service_request(turn, how, reason);
        break;
    case IMSI_DETACH_INITIATED:
        ue_fire(turn, ON_CS_DETACHED);
        break;
    default:
        ue_fire(turn, ON_DETACHED);
        ue_end_registration(turn, "the UE detached");
        break;
    }
}
