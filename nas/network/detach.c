#include "nas/network/detach.h"

#include <string.h>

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
    if (turn->request->procedure == PROCEDURE_CS_DETACH) {
        node_send(
            turn,
            &(struct nas_content){.mobility = {.kind = MESSAGE_DETACH_REQUEST, .cs_only = true}},
            EMER_ABSENT);
        return;
    }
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

/* The UE stays attached for packet service (TS 24.008 4.7.4.2.1, TS 24.301 5.5.2.3.1). */
void node_begin_cs_detach(struct node_turn *turn)
{
    turn->context->cs_detach_wanted = turn->context->cs_attached = false;
    turn->request->procedure = PROCEDURE_CS_DETACH;
    node_await(turn, AWAIT_DETACH_ACCEPT, node_send_detach_request);
}

void node_on_detach_accept(struct node_turn *turn)
{
    if (!node_answered(turn, AWAIT_DETACH_ACCEPT)) {
        return;
    }
    if (turn->request->procedure == PROCEDURE_CS_DETACH) {
        memset(turn->request, 0, sizeof *turn->request);
    } else {
        node_deregister(turn, ON_DEREGISTERED);
        node_release(turn);
    }
}

void node_on_detach_request(struct node_turn *turn, const struct uplink *message)
{
    const struct context *context = turn->context;
    const struct context *named = message->named ? message->named : context;
    const bool registered = named->state == NETWORK_REGISTERED || named->proven_cell ||
                            node_has_emergency_session(named);
    if (!message->verified && registered && named->security.active && !named->remnant) {
        outbox_decide(turn->out, "message", "discarded", "it cannot be shown to come from the UE",
                      CLAUSE(turn->system, "", "4.4.4.3", "4.4.4.3"));
        return;
    }
    if (!message->content.mobility.switch_off) {
        node_send(turn, &(struct nas_content){.mobility.kind = MESSAGE_DETACH_ACCEPT}, EMER_ABSENT);
    }
    if (message->content.mobility.cs_only) { /* TS 24.008 4.7.4.1.3, TS 24.301 5.5.2.2.3 */
        turn->context->cs_attached = false;
        return;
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
    }
    if (!context->emergency_only || context->detach_waits) {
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
