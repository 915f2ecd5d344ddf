/*
 * What the UE asks for and agrees to. A message that reached it may still have been discarded, so
 * the facts come from what it sent wherever they can.
 */
#include "core/monitor/observation.h"
#include "nas/system/causes.h"
#include "nas/system/session_ids.h"

void ue_view_lose_track(struct ue_view *view, const struct observation *seen)
{
    /* It may have been the ESM INFORMATION RESPONSE. */
    struct tally *tally = seen->watch->tally;
    if (view->apn_withheld && seen->gap && tally) {
        tally->cases[RULE_APN_IN_EMERGENCY_REQUEST][view->apn_withheld]--;
        tally->cases[RULE_APN_IN_EMERGENCY_REQUEST][seen->gap]++;
        view->apn_withheld = (uint8_t)seen->gap;
    }
    if (seen->mobility && seen->mobility->kind == MESSAGE_ATTACH_REQUEST && !seen->forged) {
        view->emergency_attached = FACT_DOUBTFUL;
        view->attaching = false;
    }
    if (seen->flawed && !seen->cell &&
        (view->requested.present || view->emergency_session.present)) {
        view->session_doubt = FINDING_MALFORMED;
    }
    view->requested.present = view->emergency_session.present = false;
    view->refusing_cell = 0;
    view->null_commanded = false;
}

static bool is_current(const struct ue_view *view, const struct signal *signal)
{
    return signal->radio.connection == ANY_CONNECTION ||
           (view->connected && signal->radio.connection == view->connection);
}

void ue_view_on_signal(struct ue_view *view, const struct observation *seen)
{
    const enum signal_kind kind = seen->signal->kind;
    const uint16_t bearers = seen->signal->radio.bearers;
    if (bearers && !(bearers & session_status_bit(view->emergency_session.id))) {
        view->emergency_session.present = false;
    }
    if ((kind == SIGNAL_CONNECTION_RELEASE || kind == SIGNAL_CONNECTION_LOST ||
         kind == SIGNAL_HANDOVER_COMMAND) &&
        is_current(view, seen->signal)) {
        view->connected = false;
    }
}

static void judge_permission(const struct ue_view *view, const struct observation *seen)
{
    const struct network_plan *plan = seen->watch->plan;
    if (plan->rules == RULES_REL_19) {
        if (!plan_broadcast(plan, seen->signal->to.cell).emergency_support) {
            observation_violates(
                seen, RULE_ATTACH_WITHOUT_SUPPORT,
                CLAUSE(seen->system, "4.7.3", "5.5.1.1", "5.5.1.1"),
                "emergency attach in a cell that does not broadcast support for it");
        }
    } else if (view->refusing_cell) {
        const struct cell *refusing = &plan->cells[view->refusing_cell - 1];
        if (refusing->system == seen->system &&
            plmn_equal(refusing->network.plmn, seen->cell->network.plmn)) {
            observation_violates(seen, RULE_ATTACH_WITHOUT_SUPPORT, "Annex C item 1",
                                 "emergency attach in a network whose reject came with emer = N");
        }
    }
}

static void on_attach_request(struct ue_view *view, const struct observation *seen)
{
    const bool emergency = seen->mobility->emergency;
    const bool resent = view->attaching && view->emergency_attached == FACT_YES;
    if (emergency && seen->cell && !resent) {
        judge_permission(view, seen);
    }
    view->attaching = true;
    view->session_doubt = 0;
    view->requested.present = false;
    view->emergency_attached = emergency ? FACT_YES : FACT_NO;
    view->emergency_mentioned = view->null_commanded = false;
}

static void judge_security_mode_answer(const struct ue_view *view, const struct observation *seen)
{
    if (view->emergency_mentioned || seen->mobility->kind == MESSAGE_SECURITY_MODE_REJECT) {
        observation_count(seen, RULE_NULL_INTEGRITY, FINDING_HELD);
    } else if (view->attaching) {
        observation_violates(seen, RULE_NULL_INTEGRITY,
                             CLAUSE(seen->system, "", "5.4.3.3", "5.4.2.3"),
                             "SECURITY MODE COMPLETE accepts null integrity outside an emergency");
    } else {
        observation_count(seen, RULE_NULL_INTEGRITY, FINDING_NOT_VISIBLE);
    }
}

static void judge_apn(struct ue_view *view, const struct observation *seen)
{
    const struct session_content *request = seen->session;
    struct tally *tally = seen->watch->tally;
    if (request->kind != MESSAGE_SESSION_REQUEST && tally) {
        tally->cases[RULE_APN_IN_EMERGENCY_REQUEST]
                    [view->apn_held ? FINDING_HELD : view->apn_withheld]--;
    }
    view->apn_held =
        !seen->cell && !request->apn[0] && !request->withholds && !seen->watch->passed_over;
    view->apn_withheld = request->withholds && !request->apn[0] ? FINDING_MISSING : 0;
    if (request->apn[0]) {
        observation_violates(seen, RULE_APN_IN_EMERGENCY_REQUEST,
                             CLAUSE(seen->system, "6.1.3.1.1", "6.5.1.2", "6.4.1.2"),
                             "the request for an emergency session names the %s \"%s\"",
                             seen->system == SYSTEM_5GS ? "DNN" : "APN", request->apn);
    } else {
        observation_count(seen, RULE_APN_IN_EMERGENCY_REQUEST,
                          view->apn_withheld         ? FINDING_MISSING
                          : seen->watch->passed_over ? FINDING_MALFORMED
                                                     : FINDING_HELD);
    }
}

/* Whether the UE is known to have had no emergency session when it asked for one. */
static enum finding find_no_second(const struct ue_view *view, const struct observation *seen)
{
    if (view->emergency_attached == FACT_DOUBTFUL || seen->gap) {
        return FINDING_NO_START;
    }
    const bool unanswered =
        view->requested.present && view->requested.transaction != seen->session->transaction;
    const bool unconfirmed = view->emergency_session.present && seen->system == SYSTEM_EPS;
    return unanswered || unconfirmed ? FINDING_MISSING : (enum finding)view->session_doubt;
}

static void on_emergency_request(struct ue_view *view, const struct observation *seen)
{
    const struct session_content *request = seen->session;
    judge_apn(view, seen);
    if (request->existing) {
        return;
    }
    /* Outside EPS, a UE that asks again under the same identity has missed the accept. */
    const struct session_seen held = view->emergency_session;
    if (held.present &&
        (seen->system == SYSTEM_EPS ? view->session_confirmed : request->id != held.id)) {
        observation_violates(seen, RULE_SECOND_EMERGENCY_SESSION,
                             CLAUSE(seen->system, "6.1.3.1", "6.5.1.1", "6.4.1.2"),
                             "the UE asks for an emergency session while it holds session %u",
                             held.id);
    } else {
        observation_count(seen, RULE_SECOND_EMERGENCY_SESSION, find_no_second(view, seen));
    }
    view->session_doubt = 0;
    view->requested = observation_session(seen);
    view->emergency_session.present = false;
}

static void on_ordinary_request(const struct ue_view *view, const struct observation *seen)
{
    /* Outside EPS the request type is an optional IE. */
    if (seen->system != SYSTEM_EPS && seen->watch->passed_over) {
        observation_count(seen, RULE_ORDINARY_SESSION, FINDING_MALFORMED);
    } else if (view->emergency_attached == FACT_YES) {
        observation_violates(seen, RULE_ORDINARY_SESSION,
                             CLAUSE(seen->system, "6.1.3.1", "6.5.1.1", "6.4.1.2"),
                             "the UE asks for an ordinary session under an emergency attach");
    } else {
        observation_count(seen, RULE_ORDINARY_SESSION,
                          view->emergency_attached == FACT_NO ? FINDING_HELD : FINDING_NO_START);
    }
}

static void on_sent(struct ue_view *view, const struct observation *seen)
{
    const enum message_kind kind = seen->mobility->kind;
    if (seen->signal->radio.connection != view->connection) {
        view->connection = seen->signal->radio.connection;
        view->attaching = view->misled = view->requested.present = false;
    }
    view->connected = !seen->mobility->switch_off;
    if (kind == MESSAGE_ATTACH_REQUEST) {
        on_attach_request(view, seen);
    } else if (kind == MESSAGE_UPDATE_REQUEST || kind == MESSAGE_SERVICE_REQUEST) {
        /* Sessions can go with the connection, and only the status IE says which did not. */
        if (view->emergency_session.present && !seen->mobility->has_session_status && !seen->cell) {
            view->session_doubt = FINDING_NOT_VISIBLE;
        }
        view->emergency_session.present &= seen->mobility->has_session_status;
        view->attaching = false;
    } else if (kind == MESSAGE_ATTACH_COMPLETE) {
        view->attaching = false;
    }
    view->emergency_mentioned |= observation_mentions_emergency(seen);
    if (view->null_commanded &&
        (kind == MESSAGE_SECURITY_MODE_COMPLETE || kind == MESSAGE_SECURITY_MODE_REJECT)) {
        judge_security_mode_answer(view, seen);
        view->null_commanded = false;
    }
    if (seen->session->kind == MESSAGE_SESSION_COMPLETE) {
        view->session_confirmed |= seen->session->id == view->emergency_session.id;
    } else if (seen->session->kind == MESSAGE_SESSION_REQUEST && seen->session->emergency) {
        on_emergency_request(view, seen);
    } else if (seen->session->kind == MESSAGE_ESM_INFORMATION_RESPONSE &&
               (view->apn_withheld || view->apn_held)) {
        judge_apn(view, seen);
    } else if (seen->session->kind == MESSAGE_SESSION_REQUEST) {
        view->apn_withheld = 0;
        view->apn_held = false;
        view->requested.present &= view->requested.transaction != seen->session->transaction;
        on_ordinary_request(view, seen);
    }
}

/* An unprotected reject may be discarded (TS 24.301 4.4.4.2), but not by a UE without keys. */
static bool surely_believed(const struct ue_view *view, const struct observation *seen)
{
    const bool protected = seen->signal->payload.length > seen->signal->plain.length;
    return is_current(view, seen->signal) && !view->misled &&
           (protected || (view->attaching && seen->mobility->cause != CAUSE_NOT_IN_CSG));
}

/* Two nodes that hold one context can use a NAS COUNT twice, and the UE discards the second. */
static bool note_sequence_is_fresh(struct ue_view *view, const struct observation *seen)
{
    struct envelope envelope;
    if (!security_envelope(seen->system, seen->signal->payload, &envelope) ||
        envelope.header == HEADER_PLAIN) {
        return true;
    }
    const bool fresh = envelope.sequence > view->sequence;
    view->sequence = envelope.sequence;
    return fresh;
}

static void on_arrived(struct ue_view *view, const struct observation *seen)
{
    const bool fresh = note_sequence_is_fresh(view, seen);
    const struct signal *signal = seen->signal;
    const enum message_kind kind = seen->mobility->kind;
    if (signal->radio.emer == EMER_NO && seen->cell && fresh && surely_believed(view, seen)) {
        view->refusing_cell = (uint8_t)(signal->from.cell + 1);
    } else if (signal->radio.emer != EMER_ABSENT || kind == MESSAGE_ATTACH_ACCEPT) {
        view->refusing_cell = 0;
    }
    if (!is_current(view, signal) || view->misled) {
        return;
    }
    if (kind == MESSAGE_SECURITY_MODE_COMMAND) {
        view->null_commanded = seen->mobility->integrity == ALGORITHM_NULL;
    } else if (kind == MESSAGE_ATTACH_REJECT ||
               (kind == MESSAGE_AUTHENTICATION_REJECT && !seen->cell)) {
        view->attaching = false;
    }
    if (seen->session->kind == MESSAGE_SESSION_ACCEPT && view->requested.present &&
        view->requested.transaction == seen->session->transaction) {
        view->emergency_session = view->requested;
        if (seen->system == SYSTEM_EPS) {
            view->emergency_session.id = seen->session->id;
        }
        view->requested.present = view->session_confirmed = false;
    }
}

void ue_view_on_message(struct ue_view *view, const struct observation *seen)
{
    if (observation_may_end(seen, &view->emergency_session)) {
        view->emergency_session.present = false;
    }
    if (seen->session->kind == MESSAGE_RELEASE_COMMAND) {
        view->session_doubt = 0;
    } else if (observation_refuses_session(seen) && !seen->cell) {
        view->requested.present &= view->requested.transaction != seen->session->transaction;
    }
    if (seen->direction == UPLINK) {
        on_sent(view, seen);
    } else {
        on_arrived(view, seen);
    }
}
