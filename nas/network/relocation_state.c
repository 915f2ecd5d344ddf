#include "nas/network/relocation_state.h"

#include "nas/network/deregistration.h"
#include "nas/network/send.h"
#include "nas/network/session.h"

void node_answer_peer(struct node_turn *turn, enum signal_kind kind, bool accepted)
{
    const struct relocation_response answer = {turn->context->peer_tmsi, accepted};
    node_tell_peer(turn, kind, turn->context->peer_cell, AS_PAYLOAD(&answer));
}

void node_confirm_relocation(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!context->relocated) {
        return;
    }
    if (context->relocation == RELOCATION_EXPECTED) {
        node_stop(turn, TIMER_RELOCATION);
        node_fire(turn, ON_REGISTERED);
        node_answer_peer(turn, SIGNAL_RELOCATION_COMPLETE, true);
    } else if (context->relocation == RELOCATION_FETCHED) {
        node_answer_peer(turn, SIGNAL_CONTEXT_ACKNOWLEDGE, true);
    } else {
        return;
    }
    context->relocation = RELOCATION_NONE;
    context->peer_tmsi = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (session_is_established(&context->sessions[i])) {
            node_tell_gateway(turn, SIGNAL_MODIFY_SESSION, &context->sessions[i]);
        }
    }
}

void node_cancel_relocation(struct node_turn *turn)
{
    if (turn->context->relocated) {
        node_answer_peer(turn, SIGNAL_CONTEXT_ACKNOWLEDGE, false);
    }
    node_fire(turn, ON_REFUSED);
    node_erase(turn);
}
