/* The sessions of a context once they are open: their records, their messages and their release. */
#include <string.h>

#include "nas/network/step.h"

void node_fire_session(struct node_turn *turn, enum session_kind kind, enum session_trigger trigger)
{
    struct network_session *session = &turn->context->sessions[kind];
    session->state =
        machine_fire(&network_session_machine, turn->system, session->state, trigger, turn->out);
}

void node_record_session(struct node_turn *turn, enum session_kind kind, uint64_t closed_ms)
{
    const struct bearer *bearer = &turn->context->sessions[kind].bearer;
    const struct bytes apn = {(const uint8_t *)bearer->apn, strlen(bearer->apn) + 1};
    outbox_record(turn->out,
                  &(struct record){.kind = RECORD_SESSION,
                                   .session = {bearer->opened_in, bearer->emergency,
                                               (const char *)outbox_keep(turn->out, apn).data,
                                               bearer->qci, bearer->arp, bearer->address,
                                               bearer->pcscf, bearer->opened_ms, closed_ms}});
}

uint64_t node_tell_gateway(struct node_turn *turn, enum signal_kind signal, enum session_kind kind)
{
    struct session_event event;
    memset(&event, 0, sizeof event);
    event.bearer = turn->context->sessions[kind].bearer;
    event.owner = turn->context->owner;
    return node_tell(turn, signal, NODE_GATEWAY, AS_PAYLOAD(&event));
}

/* With no word to the UE. */
void node_close_session(struct node_turn *turn, enum session_kind kind)
{
    struct context *context = turn->context;
    struct network_session *session = &context->sessions[kind];
    const struct network_session *other = &context->sessions[SESSION_KINDS - 1 - kind];
    const bool established = node_has_session(context, kind);
    if (session->state == SESSION_INACTIVE) {
        return;
    }
    if (established) {
        node_record_session(turn, kind, turn->now);
    }
    if (session->bearer.address) {
        node_tell_gateway(turn, SIGNAL_DELETE_SESSION, kind);
    }
    node_fire_session(turn, kind, established ? ON_SESSION_RELEASED : ON_SESSION_FAILED);
    memset(session, 0, sizeof *session);
    if (other->state != SESSION_ACTIVE_PENDING) {
        node_stop(turn, TIMER_GATEWAY_ANSWER);
        node_stop(turn, TIMER_ACTIVATE);
    }
    if (other->state != SESSION_INACTIVE_PENDING) {
        node_stop(turn, TIMER_DEACTIVATE);
    }
    if (kind == SESSION_EMERGENCY) {
        node_stop(turn, TIMER_AFTER_CALL);
        context->reported_cell = 0;
        context->had_call = false;
    } else if (established && turn->system == SYSTEM_EPS && other->state >= SESSION_ACTIVE) {
        context->emergency_only = true; /* TS 24.301 6.4.4.3 */
    }
}

/* The answer that was awaited will not come on this connection. */
void node_interrupt_sessions(struct node_turn *turn)
{
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (turn->context->sessions[kind].state != SESSION_ACTIVE) {
            node_close_session(turn, kind);
        }
    }
}

static void send_session_message(struct node_turn *turn, enum message_kind kind, uint8_t cause,
                                 uint8_t id, uint8_t transaction)
{
    node_send(turn,
              &(struct nas_content){
                  .session = {.kind = kind, .cause = cause, .id = id, .transaction = transaction}},
              EMER_ABSENT);
}

static void send_release_command(struct node_turn *turn, enum session_kind kind)
{
    const struct network_session *session = &turn->context->sessions[kind];
    send_session_message(turn, MESSAGE_RELEASE_COMMAND, SESSION_CAUSE_REGULAR_RELEASE,
                         session->bearer.id, session->transaction);
    node_start(turn, TIMER_DEACTIVATE);
}

static bool is_last_in_eps(const struct node_turn *turn, enum session_kind kind)
{
    return turn->system == SYSTEM_EPS &&
           turn->context->sessions[SESSION_KINDS - 1 - kind].state != SESSION_ACTIVE;
}

/* `transaction` is that of the UE's request, or 0. */
void node_release_session(struct node_turn *turn, enum session_kind kind, uint8_t transaction)
{
    struct network_session *session = &turn->context->sessions[kind];
    session->release_wanted = false;
    if (is_last_in_eps(turn, kind)) {
        /* TS 23.401 5.4.4.1: the last PDN connection goes with a detach. */
        node_order_detach(turn, CAUSE_NONE, kind == SESSION_ORDINARY);
        return;
    }
    if (turn->system != SYSTEM_GPRS) {
        session->transaction = transaction;
    }
    session->expiries = 0;
    node_fire_session(turn, kind, ON_RELEASE_REQUESTED);
    send_release_command(turn, kind);
}

void node_on_deactivation_timer(struct node_turn *turn)
{
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct network_session *session = &turn->context->sessions[kind];
        if (session->state != SESSION_INACTIVE_PENDING) {
            continue;
        }
        if (++session->expiries < EXPIRIES_MAX) {
            send_release_command(turn, kind);
        } else {
            node_close_session(turn, kind);
        }
    }
}

static void on_release_request(struct node_turn *turn, enum session_kind kind,
                               const struct uplink *message)
{
    const struct session_content *request = &message->content.session;
    const uint8_t forced = message->signal->forced.cause;
    if (turn->system == SYSTEM_GPRS) {
        node_close_session(turn, kind);
        send_session_message(turn, MESSAGE_RELEASE_COMPLETE, CAUSE_NONE, 0, request->transaction);
    } else if (forced || is_last_in_eps(turn, kind)) {
        send_session_message(turn, MESSAGE_RELEASE_REJECT,
                             forced ? forced : SESSION_CAUSE_LAST_CONNECTION,
                             turn->system == SYSTEM_EPS ? 0 : request->id, request->transaction);
    } else if (turn->context->sessions[kind].state == SESSION_ACTIVE) {
        node_release_session(turn, kind, request->transaction);
    }
}

static bool addresses(const struct node_turn *turn, enum session_kind kind,
                      const struct session_content *message)
{
    const struct network_session *session = &turn->context->sessions[kind];
    return session->state != SESSION_INACTIVE &&
           (turn->system == SYSTEM_GPRS ? message->transaction == session->transaction
                                        : message->id == session->bearer.id);
}

/* TS 24.008 8.3.2, TS 24.301 and 24.501 7.3 */
static void on_stray(struct node_turn *turn, const struct session_content *message)
{
    outbox_decide(turn->out, "message", "ignored", "it belongs to no session of this UE",
                  CLAUSE(turn->system, "8.3.2", "7.3", "7.3"));
    if (message->kind == MESSAGE_RELEASE_REQUEST) {
        send_session_message(
            turn, turn->system == SYSTEM_GPRS ? MESSAGE_SESSION_STATUS : MESSAGE_RELEASE_REJECT,
            unknown_session_cause(turn->system), turn->system == SYSTEM_EPS ? 0 : message->id,
            message->transaction);
    }
}

/* TS 24.501 6.5.3: the UE no longer knows the request that this session answered. */
static bool refuses_accept(const struct node_turn *turn, enum session_kind kind,
                           const struct session_content *message)
{
    return turn->system == SYSTEM_5GS && message->kind == MESSAGE_SESSION_STATUS &&
           message->cause == SESSION_CAUSE_TRANSACTION_MISMATCH &&
           message->transaction == turn->context->sessions[kind].transaction;
}

void node_on_session_message(struct node_turn *turn, const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    const struct request *request = turn->request;
    /* A UE that has had its accept may go on, though its answer to that was lost. */
    const bool attached = request->procedure == PROCEDURE_NONE
                              ? turn->context->state == NETWORK_REGISTERED
                              : request->awaited == AWAIT_COMPLETE;
    const enum session_kind kind =
        addresses(turn, SESSION_EMERGENCY, content) ? SESSION_EMERGENCY : SESSION_ORDINARY;
    if (!attached) {
        outbox_decide(turn->out, "message", "ignored", "it does not fit the protocol state",
                      CLAUSE(turn->system, "8.4", "7.4", "7.4"));
    } else if (content->kind == MESSAGE_SESSION_REQUEST) {
        node_on_session_request(turn, message);
    } else if (!addresses(turn, kind, content)) {
        on_stray(turn, content);
    } else if (content->kind == MESSAGE_SESSION_COMPLETE) {
        node_activate_session(turn, kind);
    } else if (content->kind == MESSAGE_RELEASE_REQUEST) {
        on_release_request(turn, kind, message);
    } else if (content->cause == unknown_session_cause(turn->system) ||
               refuses_accept(turn, kind, content) ||
               turn->context->sessions[kind].state ==
                   (content->kind == MESSAGE_SESSION_REJECT     ? SESSION_ACTIVE_PENDING
                    : content->kind == MESSAGE_RELEASE_COMPLETE ? SESSION_INACTIVE_PENDING
                                                                : SESSION_INACTIVE)) {
        node_close_session(turn, kind);
    }
}

uint16_t node_session_status(const struct context *context)
{
    uint16_t status = 0;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (node_has_session(context, kind)) {
            status |= session_status_bit(context->sessions[kind].bearer.id);
        }
    }
    return status;
}

void node_match_session_status(struct node_turn *turn, const struct mobility_content *request)
{
    const bool believed = turn->request->verified && request->has_session_status;
    for (enum session_kind kind = 0; believed && kind < SESSION_KINDS; kind++) {
        const uint16_t bit = session_status_bit(turn->context->sessions[kind].bearer.id);
        if (node_has_session(turn->context, kind) && !(request->session_status & bit)) {
            node_close_session(turn, kind);
        }
    }
}
