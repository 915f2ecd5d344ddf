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

void node_record_session(struct node_turn *turn, const struct network_session *session,
                         uint64_t closed_ms)
{
    const struct session_data *data = &session->data;
    const struct bytes apn = {(const uint8_t *)data->apn, strlen(data->apn) + 1};
    outbox_record(turn->out,
                  &(struct record){.kind = RECORD_SESSION,
                                   .session = {data->opened_in, data->emergency,
                                               (const char *)outbox_keep(turn->out, apn).data,
                                               data->qci, data->arp, data->address, data->pcscf,
                                               data->opened_ms, closed_ms}});
}

uint64_t node_tell_gateway(struct node_turn *turn, enum signal_kind signal,
                           const struct network_session *session)
{
    struct session_event event;
    memset(&event, 0, sizeof event);
    event.session = session->data;
    event.owner = turn->context->owner;
    return node_tell(turn, signal, NODE_GATEWAY, AS_PAYLOAD(&event));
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
    node_stop_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    node_stop_session_timer(turn, session, TIMER_ACTIVATE);
    node_stop_session_timer(turn, session, TIMER_DEACTIVATE);
    memset(session, 0, sizeof *session);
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

void node_interrupt_sessions(struct node_turn *turn)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (turn->context->sessions[i].state != SESSION_ACTIVE) {
            node_close_session(turn, &turn->context->sessions[i]);
        }
    }
}

void node_match_session_status(struct node_turn *turn, const struct mobility_content *request)
{
    const bool believed = turn->request->verified && request->has_session_status;
    for (size_t i = 0; believed && i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session_is_established(session) &&
            !(request->session_status & session_status_bit(session->data.id))) {
            node_close_session(turn, session);
        }
    }
}
