/* Follows attach, update and service request from the network's side, and gathers the facts. */
#include <string.h>

#include "core/monitor/observation.h"
#include "nas/base/digest.h"
#include "nas/system/causes.h"

void network_lose_track(struct network_view *view)
{
    *view = (struct network_view){.connection = view->connection,
                                  .misled = view->misled,
                                  .gap = view->gap,
                                  .service.end_ordered = view->service.end_ordered};
}

static uint8_t node_of(const struct observation *seen)
{
    const struct network_plan *plan = seen->watch->plan;
    return seen->cell ? (uint8_t)plan_node_of(plan, (uint32_t)(seen->cell - plan->cells)) : 0;
}

/* The node may decide in any step, so every regulation that a step ran under counts. */
static void note_regulation(struct network_view *view, const struct observation *seen)
{
    const enum regulation *regulation =
        seen->cell ? &seen->cell->network.regulation : seen->watch->regulation;
    if (seen->watch->any_regulation) {
        view->procedure.regulations = BIT(REGULATION_COUNT) - 1;
    } else if (regulation) {
        view->procedure.regulations |= (uint8_t)BIT(*regulation);
    }
}

/* False for a signal of a connection that a later one has replaced. */
static bool follow_connection(struct network_view *view, const struct observation *seen)
{
    const uint32_t connection = seen->signal->radio.connection;
    if (connection != ANY_CONNECTION && connection < view->connection) {
        return false;
    }
    if (connection > view->connection) {
        view->connection = connection;
        view->request_digest = 0;
        view->procedure = (struct procedure_seen){0};
        view->misled = false;
        view->service.in_call = FACT_DOUBTFUL;
    }
    return true;
}

static uint32_t digest_of(struct bytes octets)
{
    return (uint32_t)digest_words(octets) | 1;
}

/* A change of subscription that the store announces is no location update. */
static void on_subscriber_data(struct network_view *view, const struct signal *signal)
{
    const struct subscriber_validity validity = PAYLOAD(struct subscriber_data, signal)->validity;
    view->barred =
        validity.imsi == INVALID || validity.location == INVALID || validity.service == INVALID;
    view->service.subscription_changed |= signal->kind == SIGNAL_SUBSCRIBER_DATA;
    view->withdrawn = validity.imsi == INVALID;
    view->procedure.located |= !view->barred && signal->kind == SIGNAL_UPDATE_LOCATION_ANSWER;
}

static void blame_for_no_fallback(const struct observation *seen)
{
    observation_violates(seen, RULE_FALLBACK_NOT_PERFORMED, "TS 23.502 4.13.4.2",
                         "SERVICE ACCEPT answers a request for emergency services fallback, and "
                         "the UE is not moved to E-UTRA");
}

static void on_release(struct procedure_seen *procedure, const struct observation *seen)
{
    const bool redirected = seen->signal->payload.length > 0;
    if (procedure->fallback == FALLBACK_ACCEPTED && !redirected) {
        blame_for_no_fallback(seen);
    } else if (procedure->fallback != NO_FALLBACK_ASKED) {
        observation_count(seen, RULE_FALLBACK_NOT_PERFORMED, FINDING_HELD);
    }
    procedure->fallback = NO_FALLBACK_ASKED;
}

void network_on_signal(struct network_view *view, const struct observation *seen, bool sent)
{
    const struct signal *signal = seen->signal;
    if (signal->from.kind == NODE_UE && !follow_connection(view, seen)) {
        return;
    }
    note_regulation(view, seen);
    view->emergency_mentioned |= signal->radio.emergency;
    const bool current = signal->radio.connection == view->connection;
    if (signal->kind == SIGNAL_VECTOR_ANSWER) {
        const struct aka_outcome *expected =
            &PAYLOAD(struct vector_answer, signal)->vector.expected;
        view->procedure.expected_response =
            digest_of((struct bytes){expected->res, expected->res_length});
    } else if (signal->kind == SIGNAL_UPDATE_LOCATION_REQUEST && current) {
        judge_location_update(view, seen);
    } else if (signal->kind == SIGNAL_UPDATE_LOCATION_ANSWER ||
               signal->kind == SIGNAL_SUBSCRIBER_DATA) {
        on_subscriber_data(view, signal);
    } else if (signal->kind == SIGNAL_DELETE_SESSION) {
        const struct session_data *session = &PAYLOAD(struct session_event, signal)->session;
        view->service.just_ended |= session->emergency && view->emergency_session.present;
        view->emergency_session.present &= !session->emergency;
        granted_on_deletion(view, session->id);
    } else if (signal->kind == SIGNAL_USER_PLANE) {
        view->service.in_call = signal->radio.in_call ? FACT_YES : FACT_NO;
    } else if (signal->kind == SIGNAL_HANDOVER_REQUIRED || signal->kind == SIGNAL_HANDOVER_NOTIFY) {
        granted_doubt(view, 0);
    } else if (signal->kind == SIGNAL_CONNECTION_RELEASE && sent && current) {
        on_release(&view->procedure, seen);
    }
}

static void begin_attach(struct network_view *view, const struct mobility_content *request)
{
    const enum identity_type identity = request->identity.type;
    const bool equipment = identity == IDENTITY_IMEI || identity == IDENTITY_IMEISV;
    view->procedure.emergency = request->emergency;
    view->has_imsi = equipment ? FACT_NO : identity == IDENTITY_IMSI ? FACT_YES : FACT_DOUBTFUL;
    /* A UE that has keys may be taken on them, with no challenge. */
    view->authenticated = equipment || request->ksi == KSI_NONE ? FACT_NO : FACT_DOUBTFUL;
    view->emergency_attached = FACT_DOUBTFUL;
    view->emergency_mentioned = false;
    view->service =
        (struct service_seen){.sessionless = FACT_YES, .end_ordered = view->service.end_ordered};
    view->requested[SESSION_ORDINARY].present = view->requested[SESSION_EMERGENCY].present = false;
}

static void on_request(struct network_view *view, const struct observation *seen)
{
    const struct mobility_content *request = seen->mobility;
    const uint32_t digest = digest_of(seen->signal->plain);
    const bool repeated = digest == view->request_digest && !view->rejected;
    if (repeated && (view->procedure.request != MESSAGE_NONE ||
                     seen->signal->radio.connection != ANY_CONNECTION)) {
        return;
    }
    view->request_digest = digest;
    view->rejected = false;
    view->procedure = (struct procedure_seen){
        .request = (uint8_t)request->kind,
        .fallback = request->service_type == SERVICE_EMERGENCY_FALLBACK ? FALLBACK_ASKED
                                                                        : NO_FALLBACK_ASKED};
    if (request->kind == MESSAGE_ATTACH_REQUEST) {
        begin_attach(view, request);
    }
    view->urgent = observation_mentions_emergency(seen);
    view->service.in_call = FACT_DOUBTFUL;
    /* With no connection numbers, this may be the request that has been accepted already. */
    if (repeated) {
        view->has_imsi = view->authenticated = FACT_DOUBTFUL;
    }
}

static void on_identity_response(struct network_view *view, const struct identity *identity)
{
    if (identity->type == IDENTITY_IMSI && view->has_imsi != FACT_YES) {
        view->has_imsi = view->procedure.imsi_asked ? FACT_YES : FACT_DOUBTFUL;
    }
    view->procedure.imsi_asked = false;
}

static void on_authentication_answer(struct network_view *view,
                                     const struct mobility_content *answer)
{
    struct procedure_seen *procedure = &view->procedure;
    if (answer->kind == MESSAGE_AUTHENTICATION_FAILURE) {
        procedure->answer_refused = true;
        return;
    }
    procedure->answered = true;
    procedure->answer_refused |=
        procedure->expected_response && digest_of(answer->res) != procedure->expected_response;
    procedure->keys_in_use |= procedure->expected_response && !procedure->answer_refused;
    view->authenticated = procedure->keys_in_use ? FACT_YES : FACT_DOUBTFUL;
}

/* Null integrity is for an emergency with no shared key (TS 33.401 15.2.2). */
static void judge_null_integrity(const struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    const struct mobility_content *command = seen->mobility;
    const char *clause = CLAUSE(seen->system, "", "5.4.3.2", "5.4.2.2");
    const bool attach = procedure->request == MESSAGE_ATTACH_REQUEST;
    /* A capture does not tell why a connection was set up. */
    const bool ordinary = attach ? !procedure->emergency
                                 : observation_shows_core(seen) &&
                                       view->emergency_attached == FACT_NO &&
                                       !view->emergency_mentioned;
    const bool names_keys =
        command->ciphering != ALGORITHM_NULL ||
        (procedure->answered && command->ksi != 0 && command->ksi == procedure->challenge_ksi);
    if (ordinary) {
        observation_violates(seen, RULE_NULL_INTEGRITY, clause,
                             "SECURITY MODE COMMAND selects null integrity outside an emergency");
    } else if (procedure->keys_in_use || names_keys) {
        observation_violates(
            seen, RULE_NULL_INTEGRITY, clause,
            "SECURITY MODE COMMAND selects null integrity for an authenticated UE");
    } else if (procedure->request == MESSAGE_NONE) {
        observation_count(seen, RULE_NULL_INTEGRITY, FINDING_NO_START);
    } else {
        const bool sure = !procedure->answered && (attach || view->emergency_attached == FACT_YES);
        observation_count(seen, RULE_NULL_INTEGRITY, sure ? FINDING_HELD : FINDING_NOT_VISIBLE);
    }
}

static void on_security_mode_command(struct network_view *view, const struct observation *seen)
{
    const struct mobility_content *command = seen->mobility;
    if (command->integrity != ALGORITHM_NULL) {
        observation_count(seen, RULE_NULL_INTEGRITY, FINDING_HELD);
        view->has_imsi = view->authenticated = FACT_YES;
        return;
    }
    judge_null_integrity(view, seen);
    if (!view->procedure.answered && command->ciphering == ALGORITHM_NULL) {
        view->authenticated = FACT_NO;
    }
}

static void on_accept(struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    /* The answer to the challenge may have escaped the capture. */
    if (procedure->challenged && !procedure->answered && !procedure->answer_refused &&
        view->authenticated == FACT_NO) {
        view->authenticated = FACT_DOUBTFUL;
    }
    /* With no request open, an accept after a known attach is a retransmission. */
    if (procedure->request != MESSAGE_NONE || view->emergency_attached == FACT_DOUBTFUL) {
        judge_accept(view, seen);
    }
    if (procedure->request == MESSAGE_ATTACH_REQUEST) {
        view->emergency_attached = procedure->emergency ? FACT_YES : FACT_NO;
    }
    view->procedure = (struct procedure_seen){0};
}

/* TS 24.501 5.6.1.4.1: it is the move to E-UTRA that completes this request. */
static void on_service_accept(struct network_view *view, const struct observation *seen)
{
    const struct network_plan *plan = seen->watch->plan;
    uint32_t target = 0;
    bool owed = false;
    if (view->procedure.fallback && seen->watch->hides_fallback) {
        observation_count(seen, RULE_FALLBACK_NOT_PERFORMED, FINDING_NOT_VISIBLE);
    } else if (view->procedure.fallback && seen->watch->ordered) {
        observation_count(seen, RULE_FALLBACK_NOT_PERFORMED, FINDING_ORDERED);
    } else if (view->procedure.fallback &&
               (!seen->cell || plan_fallback_cell(plan, seen->signal->from.cell, &target))) {
        owed = seen->watch->moves_after_accept;
        if (!owed) {
            blame_for_no_fallback(seen);
        }
    }
    view->procedure =
        (struct procedure_seen){.fallback = owed ? FALLBACK_ACCEPTED : NO_FALLBACK_ASKED};
}

/*
 * GPRS has no security mode command to show that a response was right. A wrong one would have got
 * AUTHENTICATION AND CIPHERING REJECT (TS 24.008 4.7.7.5), and no cause about the place.
 */
static void infer_authentication(struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    const uint8_t cause = seen->mobility->cause;
    if (seen->system == SYSTEM_GPRS && !observation_shows_core(seen) && procedure->answered &&
        !procedure->answer_refused && cause >= CAUSE_PLMN_NOT_ALLOWED &&
        cause <= CAUSE_NO_SUITABLE_CELLS) {
        view->authenticated = FACT_YES;
    }
}

static void on_uplink(struct network_view *view, const struct observation *seen)
{
    switch (seen->mobility->kind) {
    case MESSAGE_ATTACH_REQUEST:
    case MESSAGE_UPDATE_REQUEST:
    case MESSAGE_SERVICE_REQUEST:
    case MESSAGE_EXTENDED_SERVICE_REQUEST:
        on_request(view, seen);
        break;
    case MESSAGE_IDENTITY_RESPONSE:
        on_identity_response(view, &seen->mobility->identity);
        break;
    case MESSAGE_AUTHENTICATION_RESPONSE:
    case MESSAGE_AUTHENTICATION_FAILURE:
        on_authentication_answer(view, seen->mobility);
        break;
    default:
        break;
    }
    view->procedure.ordered_reject |= seen->watch->forced_reject;
    view->emergency_mentioned |= observation_mentions_emergency(seen);
    note_regulation(view, seen);
}

static void on_downlink(struct network_view *view, const struct observation *seen)
{
    note_regulation(view, seen);
    service_on_downlink(view, seen);
    switch (seen->mobility->kind) {
    case MESSAGE_IDENTITY_REQUEST:
        view->procedure.imsi_asked = seen->mobility->identity.type == IDENTITY_IMSI;
        break;
    case MESSAGE_AUTHENTICATION_REQUEST:
        view->has_imsi = FACT_YES;
        view->procedure.challenged = true;
        view->procedure.challenge_ksi = seen->mobility->ksi;
        break;
    case MESSAGE_SECURITY_MODE_COMMAND:
        on_security_mode_command(view, seen);
        break;
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_UPDATE_ACCEPT:
        on_accept(view, seen);
        break;
    case MESSAGE_SERVICE_ACCEPT:
        on_service_accept(view, seen);
        break;
    case MESSAGE_AUTHENTICATION_REJECT:
        view->authenticated = FACT_NO;
        __attribute__((fallthrough));
    case MESSAGE_ATTACH_REJECT:
        infer_authentication(view, seen);
        judge_reject(view, seen);
        __attribute__((fallthrough));
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
        view->procedure = (struct procedure_seen){0};
        view->rejected = true;
        break;
    default:
        break;
    }
}

void network_on_message(struct network_view *view, const struct observation *seen)
{
    if (!follow_connection(view, seen)) {
        return;
    }
    /* Where connections have no numbers, only a new attach clears the air. */
    if (seen->signal->radio.connection == ANY_CONNECTION &&
        seen->mobility->kind == MESSAGE_ATTACH_REQUEST) {
        view->misled = false;
    }
    if (view->misled) {
        return;
    }
    /* A new node may not have been given the session. */
    const uint8_t node = node_of(seen);
    view->emergency_session.present &= node == view->node;
    if (node != view->node) {
        memset(view->granted, 0, sizeof view->granted);
        view->service.sessionless = FACT_DOUBTFUL;
    }
    view->node = node;
    if (seen->direction == UPLINK) {
        on_uplink(view, seen);
    } else {
        on_downlink(view, seen);
    }
    network_on_session_message(view, seen);
    view->service.just_ended = false;
}
