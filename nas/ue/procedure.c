/*
 * The procedures that the UE starts: attach, update, service request and detach. Each is a request
 * under a guard timer. This file starts them, and ends them when no answer comes.
 */
#include "nas/ue/step.h"

struct procedure {
    enum message_kind request;
    enum timer guard;
    uint32_t resent_in; /* BIT(system); elsewhere the first expiry ends it */
};

static const struct procedure procedures[UE_STATE_COUNT] = {
    [REGISTERED_INITIATED] = {MESSAGE_ATTACH_REQUEST, TIMER_ATTACH, BIT(SYSTEM_GPRS)},
    [UPDATE_INITIATED] = {MESSAGE_UPDATE_REQUEST, TIMER_UPDATE, BIT(SYSTEM_GPRS)},
    [SERVICE_REQUEST_INITIATED] = {MESSAGE_SERVICE_REQUEST, TIMER_SERVICE, 0},
    [DEREGISTERED_INITIATED] = {MESSAGE_DETACH_REQUEST, TIMER_DETACH, BIT(SYSTEM_COUNT) - 1},
};

void ue_start_guard(struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    if (ue->state == SERVICE_REQUEST_INITIATED && ue->service_type == SERVICE_EMERGENCY_FALLBACK &&
        !turn->settings->timers.ms[TIMER_SERVICE]) {
        ue_start_for(turn, TIMER_SERVICE, 5 * SECOND); /* TS 24.501 table 10.2.1 */
    } else if (ue_in(ue, IN_A_PROCEDURE)) {
        ue_start(turn, procedures[ue->state].guard);
    }
}

void ue_stop_guard(struct ue_turn *turn)
{
    if (ue_in(turn->ue, IN_A_PROCEDURE)) {
        ue_stop(turn, procedures[turn->ue->state].guard);
    }
}

static enum session_kind session_in_attach(const struct ue *ue)
{
    return ue->emergency_attach ? SESSION_EMERGENCY : SESSION_ORDINARY;
}

void ue_compose_request(struct ue_turn *turn, struct nas_content *content)
{
    struct ue *ue = turn->ue;
    const bool attach = ue->state == REGISTERED_INITIATED;
    const bool update = ue->state == UPDATE_INITIATED;
    *content =
        (struct nas_content){.mobility = {.kind = procedures[ue->state].request,
                                          .ksi = ue_key_set(ue),
                                          .emergency = ue->emergency_attach,
                                          .periodic = update && !ue_update_needed(ue),
                                          .follow_on = ue->follow_on,
                                          .service_type = ue->service_type,
                                          .capability = turn->settings->capability,
                                          .has_session_status = !attach && ue->system != SYSTEM_5GS,
                                          .session_status = ue_session_status(ue)}};
    ue_identify(turn, attach ? ue->attach_identity : IDENTITY_TEMPORARY, &content->mobility);
    /* TS 24.301 8.2.4.4 and 8.2.29.8: a list of one area says which the UE last visited. */
    const struct registration *registration = &ue->registration;
    if (ue->system == SYSTEM_EPS && registration->system == SYSTEM_EPS &&
        registration->area_count == 1) {
        content->mobility.areas[0] = registration->areas[0];
        content->mobility.area_count = 1;
    }
    if (attach && ue->system == SYSTEM_EPS) {
        ue_compose_session_request(turn, session_in_attach(ue), &content->session);
    }
}

static void send_request(struct ue_turn *turn)
{
    struct nas_content request;
    ue_compose_request(turn, &request);
    ue_send(turn, &request);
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
        /* With no security mode command to tell it, a GPRS UE goes by this attach's challenge. */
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
    ue_connect(turn);
    ue_fire(turn, trigger);
    if (attach && ue->system == SYSTEM_EPS) {
        ue_prepare_session(turn, session_in_attach(ue));
    }
    send_request(turn);
}

void ue_on_guard_expiry(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if ((procedures[ue->state].resent_in & BIT(ue->system)) && ++ue->expiries < ATTEMPTS_MAX) {
        send_request(turn);
        return;
    }
    ue_abort(turn, FAILED_ATTEMPT, "the network did not answer");
    ue_disconnect(turn, FAILED_ATTEMPT);
}

/* Tells the request that the procedure under way was serving. */
void ue_note_failure(struct ue_turn *turn, const char *reason)
{
    struct ue *ue = turn->ue;
    if (ue->for_emergency && ue_in(ue, IN_A_PROCEDURE) && ue_wants(ue, SESSION_EMERGENCY)) {
        ue->attempt.ordinary_way_failed |= !ue->emergency_attach;
        ue->sessions[SESSION_EMERGENCY].failure = reason;
    }
    ue_fail_request(turn, SESSION_ORDINARY, reason);
}

/* Returns whether it was the last attempt before the long wait. */
static bool count_attempt(struct ue_turn *turn)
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
    ue_start(turn, last ? TIMER_LONG_RETRY : TIMER_SHORT_RETRY);
    if (last) {
        ue->registration.equivalent_plmns = (struct plmn_list){0};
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
    } else if (count_attempt(turn)) {
        ue_forget_identities(turn);
    }
    ue_fire(turn, emergency ? ON_EMERGENCY_ATTACH_FAILED : ON_ATTACH_FAILED);
    ue_end_registration(turn, reason);
}

static void abort_update(struct ue_turn *turn, enum interruption how)
{
    struct ue *ue = turn->ue;
    const bool last = how == FAILED_ATTEMPT && !ue->for_emergency && count_attempt(turn);
    if (how == INTERRUPTED || last || ue_update_needed(ue)) {
        ue->registration.updated = false;
    }
    ue_fire(turn, ue->registration.updated ? ON_UPDATE_FAILED_IN_AREA : ON_UPDATE_FAILED);
    if (how == INTERRUPTED) {
        /* It starts again at once, as if for the first time. */
        ue_fire(turn, ON_SUITABLE_CELL);
    }
}

/* What needed the connection cannot have it. */
static void abort_service_request(struct ue_turn *turn, enum interruption how, const char *reason)
{
    struct ue *ue = turn->ue;
    ue_fire(turn, ON_SERVICE_ENDED);
    for (enum session_kind kind = 0; how == FAILED_ATTEMPT && kind < SESSION_KINDS; kind++) {
        struct ue_session *session = &ue->sessions[kind];
        if (session->close_wanted) {
            ue_drop_session(turn, kind, reason);
        } else if (session->status == REQUEST_MET && ue->in_call) {
            session->status = REQUEST_FAILED;
            session->failure = reason;
        }
    }
    ue->in_call &= how == INTERRUPTED || ue_wants(ue, SESSION_EMERGENCY);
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
    default:
        ue_fire(turn, ON_DETACHED);
        ue_end_registration(turn, "the UE detached");
        break;
    }
}
