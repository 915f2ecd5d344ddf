#include "nas/network/session.h"

#include <string.h>

#include "nas/network/send.h"
#include "nas/system/session_ids.h"

struct network_session *node_emergency_session(struct context *context)
{
    const size_t place = context_emergency_place(context);
    return place < SESSIONS_MAX ? &context->sessions[place] : NULL;
}

struct network_session *node_session_with_id(struct context *context, uint8_t id)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (context->sessions[i].state != SESSION_INACTIVE && context->sessions[i].data.id == id) {
            return &context->sessions[i];
        }
    }
    return NULL;
}

uint16_t node_session_status(const struct context *context)
{
    uint16_t status = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (session_is_established(&context->sessions[i])) {
            status |= session_status_bit(context->sessions[i].data.id);
        }
    }
    return status;
}

uint16_t node_status_ie(const struct node_turn *turn)
{
    uint16_t status = node_session_status(turn->context);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const uint8_t id = turn->context->sessions[i].data.voice.id;
        if (id && node_model(turn)->dedicated == DEDICATED_BEARER) {
            status |= session_status_bit(id);
        }
    }
    return status;
}

uint8_t node_free_bearer_id(const struct context *context, uint8_t first)
{
    uint32_t taken = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct session_data *data = &context->sessions[i].data;
        taken |= BIT(data->ids.bearer) | BIT(data->voice.id);
    }
    uint8_t id = session_id_is_valid(SYSTEM_EPS, first) ? first : FIRST_SESSION_ID;
    while (taken & BIT(id)) {
        id = id == LAST_SESSION_ID ? FIRST_SESSION_ID : id + 1;
    }
    return id;
}

void node_adopt_session(struct node_turn *turn, struct network_session *session,
                        const struct session_data *data)
{
    session->data = *data;
    session->data.id = session_id_in(turn->system, data->ids);
    if (node_model(turn)->named_by_transaction) {
        session->transaction = data->gprs_transaction;
    }
    if (node_model(turn)->dedicated == DEDICATED_NONE) {
        session->data.voice = (struct dedicated_bearer){0};
    }
    node_fire_session(turn, session, ON_SESSION_TRANSFERRED);
}

void node_fire_session(struct node_turn *turn, struct network_session *session,
                       enum session_trigger trigger)
{
    session->state =
        machine_fire(&network_session_machine, turn->system, session->state, trigger, turn->out);
}

void node_start_session_timer(struct node_turn *turn, const struct network_session *session,
                              enum timer timer)
{
    timer_start_id(&turn->context->timers, (struct timer_id){timer, session->data.id}, turn->system,
                   node_duration(turn, timer), turn->now, turn->out);
}

void node_stop_session_timer(struct node_turn *turn, const struct network_session *session,
                             enum timer timer)
{
    timer_stop_id(&turn->context->timers, (struct timer_id){timer, session->data.id}, turn->out);
}

struct timer_id node_voice_timer(const struct node_turn *turn,
                                 const struct network_session *session)
{
    const bool own_messages = node_model(turn)->dedicated == DEDICATED_BEARER;
    return (struct timer_id){own_messages && session->change == FLOW_CREATE   ? TIMER_ACTIVATE
                             : own_messages && session->change == FLOW_DELETE ? TIMER_DEACTIVATE
                                                                              : TIMER_MODIFY,
                             session->data.id | VOICE_TIMER};
}

void node_end_voice_change(struct node_turn *turn, struct network_session *session)
{
    timer_stop_id(&turn->context->timers, node_voice_timer(turn, session), turn->out);
    session->change = FLOW_UNCHANGED;
    session->change_transaction = 0;
    session->change_kbps = 0;
}

void node_record_session(struct node_turn *turn, const struct network_session *session,
                         uint64_t closed_ms)
{
    const struct session_data *data = &session->data;
    const struct bytes apn = {(const uint8_t *)data->apn, strlen(data->apn) + 1};
    outbox_record(
        turn->out,
        &(struct record){
            .kind = RECORD_SESSION,
            .session = {data->opened_in, data->emergency,
                        (const char *)outbox_keep(turn->out, apn).data, data->qci, data->arp,
                        data->pdn_type & PDN_IPV4 ? data->address : 0, data->pcscf, data->opened_ms,
                        closed_ms, ipv6_of_interface(data->pdn_type & PDN_IPV6 ? data->address : 0),
                        data->pcscf_ipv6}});
}

uint64_t node_tell_gateway(struct node_turn *turn, enum signal_kind signal,
                           const struct network_session *session)
{
    struct session_event event;
    memset(&event, 0, sizeof event);
    event.session = session->data;
    event.owner = turn->context->owner;
    event.moves = session->moves;
    return node_tell(turn, signal, NODE_GATEWAY, AS_PAYLOAD(&event));
}

void node_forget_session(struct node_turn *turn, struct network_session *session)
{
    node_stop_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    node_stop_session_timer(turn, session, TIMER_ACTIVATE);
    node_stop_session_timer(turn, session, TIMER_DEACTIVATE);
    node_end_voice_change(turn, session);
    memset(session, 0, sizeof *session);
}

void node_close_session(struct node_turn *turn, struct network_session *session)
{
    if (!session || session->state == SESSION_INACTIVE) {
        return;
    }
    struct context *context = turn->context;
    const bool established = session_is_established(session);
    const bool emergency = session->data.emergency;
    if (established) {
        node_record_session(turn, session, turn->now);
    }
    if (session->data.address) {
        node_tell_gateway(turn, SIGNAL_DELETE_SESSION, session);
    }
    node_fire_session(turn, session, established ? ON_SESSION_RELEASED : ON_SESSION_FAILED);
    node_forget_session(turn, session);
    if (emergency) {
        node_stop(turn, TIMER_AFTER_CALL);
        context->reported_cell = 0;
        context->had_call = false;
    } else if (established && node_model(turn)->attach_needs_session &&
               node_has_emergency_session(context) &&
               node_session_status(context) ==
                   session_status_bit(node_emergency_session(context)->data.id)) {
        context->emergency_only = true; /* only the emergency one is left (TS 24.301 6.4.4.3) */
    }
}

void node_close_sessions(struct node_turn *turn)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        node_close_session(turn, &turn->context->sessions[i]);
    }
}

void node_let_sessions_move(struct node_turn *turn)
{
    struct network_session *session = node_emergency_session(turn->context);
    if (session) {
        session->moves = true;
    }
}

void node_interrupt_sessions(struct node_turn *turn)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session->state != SESSION_ACTIVE) {
            node_close_session(turn, session);
        } else if (session->change || session->change_transaction) {
            node_end_voice_change(turn, session);
        }
    }
}

void node_match_session_status(struct node_turn *turn)
{
    const struct request *request = turn->request;
    const bool believed = request->has_session_status &&
                          (request->verified || request->authentication == OUTCOME_SUCCEEDED);
    for (size_t i = 0; believed && i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session_is_established(session) &&
            !(request->session_status & session_status_bit(session->data.id))) {
            node_close_session(turn, session);
        } else if (node_model(turn)->dedicated == DEDICATED_BEARER &&
                   !(request->session_status & session_status_bit(session->data.voice.id))) {
            node_end_voice_change(turn, session);
            session->data.voice = (struct dedicated_bearer){0};
        }
    }
}
