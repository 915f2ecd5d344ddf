#include "nas/network/detach.h"

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/regulation_check.h"
#include "nas/network/send.h"
#include "nas/network/session.h"

void node_send_detach_request(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const bool congested = context->detach_cause == CAUSE_CONGESTION;
    node_send(turn,
              &(struct nas_content){
                  .mobility = {.kind = MESSAGE_DETACH_REQUEST,
                               .cause = context->detach_cause,
                               .reattach = context->reattach,
                               .backoff_ms = congested ? turn->settings->backoff_ms : 0}},
              EMER_ABSENT);
}

void node_begin_detach(struct node_turn *turn)
{
    turn->context->detach_wanted = false;
    turn->request->procedure = PROCEDURE_DETACH;
    node_close_sessions(turn);
    node_fire(turn, ON_DETACH_SENT);
    node_await(turn, AWAIT_DETACH_ACCEPT, node_send_detach_request);
}

void node_on_detach_accept(struct node_turn *turn)
{
    if (node_answered(turn, AWAIT_DETACH_ACCEPT)) {
        node_deregister(turn, ON_DEREGISTERED);
        node_release(turn);
    }
}

void node_on_detach_request(struct node_turn *turn, const struct uplink *message)
{
    const struct context *context = turn->context;
    const struct context *named = message->named ? message->named : context;
    if (!message->verified && named->state == NETWORK_REGISTERED && named->security.active) {
        outbox_decide(turn->out, "message", "discarded", "it cannot be shown to come from the UE",
                      CLAUSE(turn->system, "", "4.4.4.3", "4.4.4.3"));
        return;
    }
    if (!message->content.mobility.switch_off) {
        node_send(turn, &(struct nas_content){.mobility.kind = MESSAGE_DETACH_ACCEPT}, EMER_ABSENT);
    }
    node_abort(turn, "the UE detached");
    if (context->state != NETWORK_DEREGISTERED) {
        turn->context->relocation = RELOCATION_NONE;
        node_deregister(turn, ON_DEREGISTERED);
    }
    node_release(turn);
}

static void end_emergency(struct node_turn *turn)
{
    struct context *context = turn->context;
    const struct subscriber_validity validity = node_validity(turn);
    outbox_decide(turn->out, "stay attached", "no", "the time allowed after the call is over",
                  "TS 23.401 5.4.4.1");
    if (context->emergency_only) {
        node_order_detach(turn, CAUSE_NONE,
                          validity.imsi == VALID && validity.location != INVALID &&
                              validity.service != INVALID);
    } else {
        node_emergency_session(context)->release_wanted = true;
    }
}

void node_on_idle_timer(struct node_turn *turn, enum timer timer)
{
    if (timer == TIMER_PURGE) {
        node_erase(turn);
    } else if (timer == TIMER_AFTER_CALL) {
        end_emergency(turn);
    } else if (timer == TIMER_MOBILE_REACHABLE && !turn->context->emergency_only) {
        node_start(turn, TIMER_IMPLICIT_DETACH);
    } else {
        outbox_decide(turn->out, "detach", "local", "the UE has not been heard from",
                      CLAUSE(turn->system, "4.7.2.2", "5.3.5", "5.3.7"));
        node_deregister(turn, ON_DEREGISTERED);
    }
}
