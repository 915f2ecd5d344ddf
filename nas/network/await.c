#include "nas/network/await.h"

enum timer awaited_timer(enum awaited awaited)
{
    switch (awaited) {
    case AWAIT_IMSI:
    case AWAIT_IMEI:
        return TIMER_IDENTITY;
    case AWAIT_RESPONSE:
    case AWAIT_SECURITY_MODE:
        return TIMER_AUTHENTICATION;
    case AWAIT_ESM_INFORMATION:
        return TIMER_ESM_INFORMATION;
    case AWAIT_COMPLETE:
        return TIMER_ACCEPT;
    case AWAIT_DETACH_ACCEPT:
        return TIMER_NETWORK_DETACH;
    default:
        return TIMER_CORE_ANSWER;
    }
}

void node_await(struct node_turn *turn, enum awaited awaited, void (*ask)(struct node_turn *turn))
{
    turn->request->awaited = awaited;
    turn->request->expiries = 0;
    if (ask && awaited != AWAIT_DETACH_ACCEPT) {
        node_fire(turn, ON_COMMON_PROCEDURE);
    }
    if (ask) {
        ask(turn);
    }
    node_start(turn, awaited_timer(awaited));
}

void node_ignore(struct node_turn *turn)
{
    outbox_decide(turn->out, "message", "ignored", "it does not fit the protocol state",
                  CLAUSE(turn->system, "8.4", "7.4", "7.4"));
}

bool node_answered(struct node_turn *turn, enum awaited awaited)
{
    if (turn->request->awaited != awaited) {
        node_ignore(turn);
        return false;
    }
    node_stop(turn, awaited_timer(awaited));
    turn->request->awaited = AWAIT_NOTHING;
    return true;
}

bool node_core_answered(struct node_turn *turn, enum awaited awaited, const struct signal *answer)
{
    return turn->request->awaited == awaited && answer->reference == turn->request->reference &&
           node_answered(turn, awaited);
}
