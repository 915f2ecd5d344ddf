#include "nas/network/turn.h"

void node_enter_cell(struct node_turn *turn, uint32_t cell)
{
    turn->context->cell = cell;
    turn->cell = &turn->plan->cells[cell];
    turn->settings = &turn->cell->network;
    turn->system = turn->cell->system;
}

void node_enter(struct node_turn *turn, uint32_t handle)
{
    struct context *context = registry_context(turn->node, handle);
    struct connection *connection = registry_connection(turn->node, context->place.connection);
    turn->handle = handle;
    turn->context = context;
    turn->request = &context->request;
    turn->idle = (struct connection){0};
    turn->connection = connection ? connection : &turn->idle;
    turn->out->ue = context->place.ue;
    node_enter_cell(turn, context->cell);
}

void node_enter_new(struct node_turn *turn, uint32_t ue, uint32_t cell)
{
    const uint32_t handle = registry_add_context(turn->node);
    struct context *context = registry_context(turn->node, handle);
    context->place = (struct context_place){.ue = ue, .proven_ue = ue};
    context->cell = cell;
    node_enter(turn, handle);
}

void node_leave(struct node_turn *turn)
{
    struct context *context = turn->context;
    struct context_place *place = &context->place;
    if (place->connection && !turn->connection->open) {
        pool_remove(&turn->node->connections, place->connection);
        place->connection = 0;
    }
    if (!place->connection && place->ue != place->proven_ue) {
        turn->out->ue = place->ue = place->proven_ue;
        context->timers.wake_at = 0;
    }
    timer_ask_wake(&context->timers, 0, turn->out);
    const uint32_t ue = place->ue;
    const uint32_t cell = context->cell;
    registry_update(turn->node, turn->handle);
    if (turn->abandons) {
        turn->abandons = false;
        node_enter_new(turn, ue, cell);
        turn->context->in_use = turn->context->abandoned = true;
        registry_update(turn->node, turn->handle);
    }
}
