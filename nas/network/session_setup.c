#include "nas/network/session_setup.h"

#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/regulation_check.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_accept.h"
#include "nas/system/session_ids.h"

static enum session_kind kind_of(const struct session_request *request)
{
    return request->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
}

struct session_request node_session_request(const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    const struct forced_reject *forced = &message->forced;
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

/* The session that the UE has already for what it asks, or NULL. */
static struct network_session *find_same(struct context *context,
                                         const struct session_request *request)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &context->sessions[i];
        if (session->state != SESSION_INACTIVE && session->data.emergency == request->emergency) {
            return session;
        }
    }
    return NULL;
}

static void replace(struct node_turn *turn, struct network_session *old, const char *clause)
{
    outbox_decide(turn->out, "session", "replaced", "the UE asks anew for one that it has", clause);
    const bool emergency_only = turn->context->emergency_only;
    node_close_session(turn, old);
    turn->context->emergency_only = emergency_only;
}

/* Ends the sessions that stand in the way of the new one, or returns the cause that refuses it. */
static uint8_t make_room(struct node_turn *turn, const struct session_request *request)
{
    const struct session_model *model = node_model(turn);
    const char *clause = CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "6.4.1.7");
    struct network_session *old = find_same(turn->context, request);
    if (old && request->emergency && node_has_quirk(turn, QUIRK_ALLOW_SECOND_EMERGENCY_SESSION)) {
        memset(old, 0, sizeof *old);
    } else if (old && model->second == SECOND_REPLACES_SAME_ID && request->id != old->data.id) {
        return refused(turn, SESSION_CAUSE_UNSPECIFIED, "the UE has such a session already",
                       clause);
    } else if (old && model->second == SECOND_EMERGENCY_IS_REFUSED && request->emergency &&
               !turn->settings->replace_emergency_session) {
        return refused(turn, SESSION_CAUSE_ONE_CONNECTION_ONLY,
                       "the UE has an emergency session already", clause);
    } else if (old) {
        replace(turn, old, clause);
    }
    old = model->network_assigns_id ? NULL : node_session_with_id(turn->context, request->id);
    if (old) {
        replace(turn, old, clause);
    }
    return CAUSE_NONE;
}

/* Returns the cause that refuses the request, or CAUSE_NONE. */
static uint8_t examine(struct node_turn *turn, const struct session_request *request)
{
    struct context *context = turn->context;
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
        turn->request->procedure == PROCEDURE_NONE && !node_admits(turn, node_validity(turn))) {
        return refused(turn, SESSION_CAUSE_UNSPECIFIED, "the regulation does not admit the UE",
                       clause);
    }
    const struct network_session *same = find_same(context, request);
    if (request->existing && !(same && session_is_established(same))) {
        return refused(turn, SESSION_CAUSE_DOES_NOT_EXIST, "there is no such session to move",
                       clause);
    }
    return make_room(turn, request);
}

static bool inside_attach(const struct node_turn *turn)
{
    return turn->request->session.present && turn->request->awaited != AWAIT_COMPLETE;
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
    if (inside_attach(turn)) {
        node_reject(turn, CAUSE_SESSION_FAILURE, &reject.session);
    } else {
        node_send(turn, &reject, EMER_ABSENT);
    }
}

/* The emergency session leaves the lowest identity to an ordinary one. */
static uint8_t free_identity(struct context *context, bool emergency, uint8_t except)
{
    uint8_t id = FIRST_SESSION_ID + emergency;
    while (id == except || node_session_with_id(context, id)) {
        id++;
    }
    return id;
}

/* NULL if it was refused. */
static struct network_session *open_session(struct node_turn *turn,
                                            const struct session_request *request)
{
    struct context *context = turn->context;
    /* Under this quirk the UE keeps the first one, and with it that identity. */
    const struct network_session *first = node_has_quirk(turn, QUIRK_ALLOW_SECOND_EMERGENCY_SESSION)
                                              ? node_emergency_session(context)
                                              : NULL;
    const uint8_t taken = first ? first->data.id : 0;
    uint8_t cause = examine(turn, request);
    struct network_session *session = context->sessions;
    while (session < context->sessions + SESSIONS_MAX && session->state != SESSION_INACTIVE) {
        session++;
    }
    if (cause == CAUSE_NONE && session == context->sessions + SESSIONS_MAX) {
        cause = refused(turn, SESSION_CAUSE_NO_RESOURCES,
                        "the UE has as many sessions as the node holds",
                        CLAUSE(turn->system, "6.1.3.1.3", "6.5.1.4.1", "6.4.1.4.1"));
    }
    if (cause != CAUSE_NONE) {
        send_reject(turn, request, cause);
        return NULL;
    }
    const struct session_settings *settings = &turn->settings->sessions[kind_of(request)];
    session->transaction = request->transaction;
    session->wants_pcscf = request->wants_pcscf;
    session->data.id = node_model(turn)->network_assigns_id
                           ? free_identity(context, request->emergency, taken)
                           : request->id;
    session->data.emergency = request->emergency;
    session->data.qci = settings->qci;
    session->data.arp = settings->arp;
    memcpy(session->data.apn, settings->apn, APN_SIZE);
    if (request->emergency) {
        outbox_decide(turn->out, "session", "emergency settings",
                      "APN, QoS and ARP come from the node, not from the subscription",
                      "TS 23.401 4.3.12.4");
    }
    node_fire_session(turn, session, ON_SESSION_REQUESTED);
    session->reference = node_tell_gateway(turn, SIGNAL_CREATE_SESSION_REQUEST, session);
    node_start_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    return session;
}

bool node_open_attach_session(struct node_turn *turn)
{
    const struct session_request request = turn->request->session;
    const struct network_session *session = request.present ? open_session(turn, &request) : NULL;
    if (session) {
        turn->request->session.id = session->data.id;
    }
    return !request.present;
}

void node_on_session_request(struct node_turn *turn, const struct uplink *message)
{
    const struct session_request request = node_session_request(message);
    struct network_session *same = find_same(turn->context, &request);
    /* TS 24.301 6.5.1.6 a: the same request again gets the same answer. */
    const bool repeated = same && same->state != SESSION_INACTIVE_PENDING &&
                          same->transaction == request.transaction &&
                          (node_model(turn)->network_assigns_id || same->data.id == request.id);
    if (!repeated) {
        open_session(turn, &request);
    } else if (!same->reference) {
        /* The first request may have gone to another node. */
        same->wants_pcscf = request.wants_pcscf;
        node_send_session_accept(turn, same);
    }
}

bool node_on_gateway_answer(struct node_turn *turn, const struct signal *answer)
{
    const struct session_data *given = &PAYLOAD(struct session_event, answer)->session;
    struct network_session *session = node_session_with_id(turn->context, given->id);
    if (!session || session->reference != answer->reference) {
        return false;
    }
    session->reference = 0;
    session->data.address = given->address;
    session->data.pcscf = given->pcscf;
    node_stop_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    if (inside_attach(turn)) {
        return true;
    }
    node_send_session_accept(turn, session);
    if (node_model(turn)->accept_is_confirmed) {
        node_start_session_timer(turn, session, TIMER_ACTIVATE);
    } else {
        node_activate_session(turn, session);
    }
    return false;
}

void node_on_gateway_timer(struct node_turn *turn, struct network_session *session)
{
    const struct session_request request = {
        .emergency = session->data.emergency,
        .id = node_model(turn)->network_assigns_id ? 0 : session->data.id,
        .transaction = session->transaction};
    node_close_session(turn, session);
    send_reject(turn, &request,
                refused(turn, SESSION_CAUSE_NETWORK_FAILURE, "the gateway did not answer",
                        CLAUSE(turn->system, "6.1.3.1.3", "6.5.1.4.1", "6.4.1.4.1")));
}

void node_on_activation_timer(struct node_turn *turn, struct network_session *session)
{
    if (++session->expiries < EXPIRIES_MAX) {
        node_send_session_accept(turn, session);
        node_start_session_timer(turn, session, TIMER_ACTIVATE);
    } else {
        node_close_session(turn, session);
    }
}
