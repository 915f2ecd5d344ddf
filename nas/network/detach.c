/* How a context ends: detach by either side, by timer, and the purge. */
#include <string.h>

#include "nas/network/step.h"

/* Tells nobody. */
void node_erase(struct node_turn *turn)
{
    timer_stop_all(&turn->context->timers, turn->out);
    memset(turn->context, 0, sizeof *turn->context);
    turn->link->secured = false;
}

static enum validity if_invalid(enum validity fact)
{
    return fact == INVALID ? INVALID : VALIDITY_UNKNOWN;
}

/* Until the purge, the node keeps whose temporary identity it was, and why they were refused. */
void node_deregister(struct node_turn *turn, enum network_trigger trigger)
{
    struct context *context = turn->context;
    /* Sessions belong to the old node until the new one acknowledges (TS 23.401 5.3.3.1). */
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (context->custody == CUSTODY_OWN || context->custody == CUSTODY_OFFERED) {
            node_close_session(turn, kind);
        }
    }
    node_fire(turn, trigger);
    struct digits refused_imsi = context->refused_imsi;
    struct standing refused = context->refused;
    if (context->standing.location != VALIDITY_UNKNOWN) {
        const struct standing *facts = &context->standing;
        refused_imsi = context->owner.imsi;
        refused = (struct standing){VALID, facts->location, if_invalid(facts->service)};
        if (facts->service != INVALID) {
            refused.location = if_invalid(facts->location);
        }
    }
    const struct digits imsi = context->owner.authenticated ? context->owner.imsi : refused_imsi;
    const struct temporary_id temporary =
        context->owner.authenticated ? context->temporary : (struct temporary_id){0};
    node_erase(turn);
    if (imsi.text[0]) {
        context->in_use = true;
        context->owner.imsi = imsi;
        context->temporary = temporary;
        context->refused_imsi = refused_imsi;
        context->refused = refused;
        node_start(turn, TIMER_PURGE);
    }
}

void node_order_detach(struct node_turn *turn, uint8_t cause, bool reattach)
{
    struct context *context = turn->context;
    if (context->state == NETWORK_REGISTERED || turn->request->procedure != PROCEDURE_NONE) {
        context->detach_wanted = true;
        context->detach_cause = cause;
        context->reattach = reattach;
    }
}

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
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        node_close_session(turn, kind);
    }
    node_fire(turn, ON_DETACH_SENT);
    node_await(turn, AWAIT_DETACH_ACCEPT);
}

void node_on_detach_accept(struct node_turn *turn)
{
    if (node_answered(turn, AWAIT_DETACH_ACCEPT)) {
        node_deregister(turn, ON_DEREGISTERED);
        node_release(turn, (struct bytes){0});
    }
}

void node_on_detach_request(struct node_turn *turn, const struct uplink *message)
{
    const struct context *context = turn->context;
    if (!message->verified && context->state == NETWORK_REGISTERED && context->security.active) {
        outbox_decide(turn->out, "message", "discarded", "it cannot be shown to come from the UE",
                      CLAUSE(turn->system, "", "4.4.4.3", "4.4.4.3"));
        return;
    }
    if (!message->content.mobility.switch_off) {
        node_send(turn, &(struct nas_content){.mobility.kind = MESSAGE_DETACH_ACCEPT}, EMER_ABSENT);
    }
    node_abort(turn, "the UE detached");
    if (context->state != NETWORK_DEREGISTERED) {
        turn->context->custody = CUSTODY_OWN;
        node_deregister(turn, ON_DEREGISTERED);
    }
    node_release(turn, (struct bytes){0});
}

static void end_emergency(struct node_turn *turn)
{
    struct context *context = turn->context;
    const struct standing standing = node_standing(turn);
    outbox_decide(turn->out, "stay attached", "no", "the time allowed after the call is over",
                  "TS 23.401 5.4.4.1");
    if (context->emergency_only) {
        node_order_detach(turn, CAUSE_NONE,
                          standing.imsi == VALID && standing.location != INVALID &&
                              standing.service != INVALID);
    } else {
        context->sessions[SESSION_EMERGENCY].release_wanted = true;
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
