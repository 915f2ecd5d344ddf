#include "nas/network/proof.h"

void node_want_proof(struct node_turn *turn, bool in_use)
{
    if (turn->context->owner.authenticated) {
        turn->request->proof =
            node_has_emergency_session(turn->context) && !in_use ? PROOF_WANTED : PROOF_NEEDED;
    }
}

void node_take_as_proven(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (context->proven_cell && context->relocation == RELOCATION_SENT) {
        context->relocation = RELOCATION_NONE;
        node_stop(turn, TIMER_RELOCATION);
    }
    context->proven_cell = 0;
    context->pagings = 0;
    turn->connection->paged |= node_stop(turn, TIMER_PAGING);
    node_stop(turn, TIMER_MOBILE_REACHABLE);
    node_stop(turn, TIMER_IMPLICIT_DETACH);
}

void node_forget_unproven(struct node_turn *turn)
{
    if (turn->context->proven_cell) {
        node_enter_cell(turn, turn->context->proven_cell - 1U);
        turn->context->proven_cell = 0;
    }
}
