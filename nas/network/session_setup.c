/* Opening a PDP context, PDN connection or PDU session, from the node's own settings. */
#include <string.h>

#include "nas/network/step.h"

static enum session_kind kind_of(const struct session_request *request)
{
    return request->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
}

struct session_request node_session_request(const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    const struct forced_reject *forced = &message->signal->forced;
    return (struct session_request){.forced = forced->session || !message->content.mobility.kind
                                                  ? *forced
                                                  : (struct forced_reject){0},
                                    .present = content->kind == MESSAGE_SESSION_REQUEST,
                                    .emergency = content->emergency,
                                    .existing = content->existing,
                                    .wants_pcscf = content->wants_pcscf,
                                    .id = content->id,
                                    .transaction = content->transaction};
}

static uint8_t refused(struct node_turn *turn, uint8_t cause, const char *reason,
                       const char *clause)
{
    outbox_decide(turn->out, "session", "rejected", reason, clause);
    return cause;
}

/* Makes room for a second session of a kind, or returns the cause that refuses it. */
static uint8_t make_room(struct node_turn *turn, const struct session_request *request)
{
    const enum session_kind kind = kind_of(request);
    struct network_session *old = &turn->context->sessions[kind];
    const char *clause = CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "6.4.1.7");
    if (request->emergency && node_has_quirk(turn, QUIRK_ALLOW_SECOND_EMERGENCY_SESSION)) {
        old->state = SESSION_INACTIVE;
        return CAUSE_NONE;
    }
    if (turn->system == SYSTEM_GPRS && request->id != old->bearer.id) {
        return refused(turn, SESSION_CAUSE_UNSPECIFIED, "the UE has such a session already",
                       clause);
    }
    if (turn->system == SYSTEM_EPS && request->emergency &&
        !turn->settings->replace_emergency_session) {
        return refused(turn, SESSION_CAUSE_ONE_CONNECTION_ONLY,
                       "the UE has an emergency session already", clause);
    }
    outbox_decide(turn->out, "session", "replaced", "the UE asks anew for one that it has", clause);
    const bool emergency_only = turn->context->emergency_only;
    node_close_session(turn, kind);
    turn->context->emergency_only = emergency_only;
    return CAUSE_NONE;
}

/* Returns the cause that refuses the request, or CAUSE_NONE. */
static uint8_t examine(struct node_turn *turn, const struct session_request *request)
{
    const struct context *context = turn->context;
    const enum session_kind kind = kind_of(request);
    const char *clause = CLAUSE(turn->system, "6.1.3.1.3", "6.5.1.4.1", "6.4.1.4.1");
    if (request->forced.cause) {
        return refused(turn, request->forced.cause, "the scenario orders it", clause);
    }
    if (request->emergency ? !cell_serves_emergency(turn->cell)
                           : !turn->settings->sessions[kind].apn[0]) {
        return refused(turn, SESSION_CAUSE_NOT_SUPPORTED,
                       "the node is not set up for this kind of session", clause);
    }
    if (!request->emergency && context->emergency_only &&
        !node_has_quirk(turn, QUIRK_ALLOW_ORDINARY_SESSION)) {
        return refused(turn, SESSION_CAUSE_UNSPECIFIED,
                       "the UE is attached for emergency services only",
                       CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "5.4.5.2.5"));
    }
    /* The regulation may have changed since the attach. */
    if (request->emergency && context->emergency_only &&
        turn->request->procedure == PROCEDURE_NONE && !node_admits(turn, node_standing(turn))) {
        return refused(turn, SESSION_CAUSE_UNSPECIFIED, "the regulation does not admit the UE",
                       clause);
    }
    if (request->existing && !node_has_session(context, kind)) {
        return refused(turn, SESSION_CAUSE_DOES_NOT_EXIST, "there is no such session to move",
                       clause);
    }
    return context->sessions[kind].state == SESSION_INACTIVE ? CAUSE_NONE
                                                             : make_room(turn, request);
}

/* Inside an EPS attach, the session's failure is the attach's (TS 24.301 5.5.1.2.5). */
static void send_reject(struct node_turn *turn, const struct session_request *request,
                        uint8_t cause)
{
    struct nas_content reject = {.session = {.kind = MESSAGE_SESSION_REJECT,
                                             .cause = cause,
                                             .id = request->id,
                                             .transaction = request->transaction}};
    if (cause == SESSION_CAUSE_NO_RESOURCES && !request->emergency) {
        reject.session.backoff_ms =
            request->forced.backoff_ms ? request->forced.backoff_ms : turn->settings->backoff_ms;
    }
    if (turn->request->session.present && turn->request->awaited != AWAIT_COMPLETE) {
        node_reject(turn, CAUSE_SESSION_FAILURE, &reject.session);
    } else {
        node_send(turn, &reject, EMER_ABSENT);
    }
}

static void open_session(struct node_turn *turn, const struct session_request *request)
{
    const uint8_t cause = examine(turn, request);
    if (cause != CAUSE_NONE) {
        send_reject(turn, request, cause);
        return;
    }
    const enum session_kind kind = kind_of(request);
    const struct session_settings *settings = &turn->settings->sessions[kind];
    struct network_session *session = &turn->context->sessions[kind];
    /* Only under a quirk is the usual bearer identity still taken. */
    const uint8_t usual = (uint8_t)(FIRST_SESSION_ID + kind);
    const uint8_t bearer_id = session->bearer.id == usual ? usual + 1 : usual;
    memset(session, 0, sizeof *session);
    session->transaction = request->transaction;
    session->wants_pcscf = request->wants_pcscf;
    session->bearer.id = turn->system == SYSTEM_EPS ? bearer_id : request->id;
    session->bearer.emergency = request->emergency;
    session->bearer.qci = settings->qci;
    session->bearer.arp = settings->arp;
    memcpy(session->bearer.apn, settings->apn, APN_SIZE);
    if (request->emergency) {
        outbox_decide(turn->out, "session", "emergency settings",
                      "APN, QoS and ARP come from the node, not from the subscription",
                      "TS 23.401 4.3.12.4");
    }
    node_fire_session(turn, kind, ON_SESSION_REQUESTED);
    session->reference = node_tell_gateway(turn, SIGNAL_CREATE_SESSION_REQUEST, kind);
    node_start(turn, TIMER_GATEWAY_ANSWER);
}

bool node_open_attach_session(struct node_turn *turn)
{
    const struct session_request request = turn->request->session;
    if (request.present) {
        open_session(turn, &request);
    }
    return !request.present;
}

void node_compose_session_accept(const struct node_turn *turn, enum session_kind kind,
                                 struct session_content *accept)
{
    const struct network_session *session = &turn->context->sessions[kind];
    const struct bearer *bearer = &session->bearer;
    *accept = (struct session_content){.kind = MESSAGE_SESSION_ACCEPT,
                                       .id = bearer->id,
                                       .transaction = session->transaction,
                                       .emergency = kind == SESSION_EMERGENCY,
                                       .qci = bearer->qci,
                                       .address = bearer->address,
                                       .pcscf = session->wants_pcscf ? bearer->pcscf : 0};
    memcpy(accept->apn, bearer->apn, APN_SIZE);
}

static void send_accept(struct node_turn *turn, enum session_kind kind)
{
    struct nas_content accept = {0};
    node_compose_session_accept(turn, kind, &accept.session);
    node_send(turn, &accept, EMER_ABSENT);
}

void node_on_session_request(struct node_turn *turn, const struct uplink *message)
{
    const struct session_request request = node_session_request(message);
    const enum session_kind kind = kind_of(&request);
    struct network_session *session = &turn->context->sessions[kind];
    /* TS 24.301 6.5.1.6 a: the same request again gets the same answer. */
    const bool repeated =
        (session->state == SESSION_ACTIVE_PENDING || session->state == SESSION_ACTIVE) &&
        session->transaction == request.transaction &&
        (turn->system == SYSTEM_EPS || session->bearer.id == request.id);
    if (!repeated) {
        open_session(turn, &request);
    } else if (!session->reference) {
        /* The first request may have gone to another node. */
        session->wants_pcscf = request.wants_pcscf;
        send_accept(turn, kind);
    }
}

/* Whether any session waits for the gateway, or else for the UE to take its bearer. */
static bool any_pending(const struct context *context, bool at_gateway)
{
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        const struct network_session *session = &context->sessions[kind];
        if (session->state == SESSION_ACTIVE_PENDING && (session->reference != 0) == at_gateway) {
            return true;
        }
    }
    return false;
}

void node_activate_session(struct node_turn *turn, enum session_kind kind)
{
    struct network_session *session = &turn->context->sessions[kind];
    if (session->state != SESSION_ACTIVE_PENDING || session->reference) {
        return;
    }
    session->bearer.opened_ms = turn->now;
    session->bearer.opened_in = turn->system;
    session->expiries = 0;
    node_fire_session(turn, kind, ON_SESSION_ACCEPTED);
    node_record_session(turn, kind, NO_TIME);
    if (!any_pending(turn->context, false)) {
        node_stop(turn, TIMER_ACTIVATE);
    }
}

void node_on_gateway_answer(struct node_turn *turn, const struct signal *answer)
{
    const struct bearer *given = &PAYLOAD(struct session_event, answer)->bearer;
    const enum session_kind kind = given->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
    struct network_session *session = &turn->context->sessions[kind];
    if (session->reference != answer->reference) {
        return;
    }
    session->reference = 0;
    session->bearer.address = given->address;
    session->bearer.pcscf = given->pcscf;
    if (!any_pending(turn->context, true)) {
        node_stop(turn, TIMER_GATEWAY_ANSWER);
    }
    if (turn->request->session.present && turn->request->awaited != AWAIT_COMPLETE) {
        node_proceed(turn);
        return;
    }
    send_accept(turn, kind);
    if (turn->system == SYSTEM_EPS) {
        node_start(turn, TIMER_ACTIVATE);
    } else {
        node_activate_session(turn, kind);
    }
}

void node_on_setup_timer(struct node_turn *turn, enum timer timer)
{
    const bool at_gateway = timer == TIMER_GATEWAY_ANSWER;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct network_session *session = &turn->context->sessions[kind];
        if (session->state != SESSION_ACTIVE_PENDING || (session->reference != 0) != at_gateway) {
            continue;
        }
        if (!at_gateway && ++session->expiries < EXPIRIES_MAX) {
            send_accept(turn, kind);
            node_start(turn, TIMER_ACTIVATE);
            continue;
        }
        const struct session_request request = {
            .emergency = kind == SESSION_EMERGENCY,
            .id = turn->system == SYSTEM_EPS ? 0 : session->bearer.id,
            .transaction = session->transaction};
        node_close_session(turn, kind);
        if (at_gateway) {
            send_reject(turn, &request,
                        refused(turn, SESSION_CAUSE_NETWORK_FAILURE, "the gateway did not answer",
                                CLAUSE(turn->system, "6.1.3.1.3", "6.5.1.4.1", "6.4.1.4.1")));
        }
    }
}
