#include "nas/network/deregistration.h"

#include <string.h>

#include "nas/network/session.h"

void node_erase(struct node_turn *turn)
{
    timer_stop_all(&turn->context->timers, turn->out);
    const struct context_place place = turn->context->place;
    const uint32_t cell = turn->context->cell;
    memset(turn->context, 0, sizeof *turn->context);
    turn->context->place = place;
    turn->context->cell = cell;
    turn->connection->secured = false;
}

static enum validity if_invalid(enum validity fact)
{
    return fact == INVALID ? INVALID : VALIDITY_UNKNOWN;
}

void node_deregister(struct node_turn *turn, enum network_trigger trigger)
{
    struct context *context = turn->context;
    /* Sessions belong to the old node until the new one acknowledges (TS 23.401 5.3.3.1). */
    if (context->relocation == RELOCATION_NONE || context->relocation == RELOCATION_SENT) {
        node_close_sessions(turn);
    }
    node_fire(turn, trigger);
    struct digits refused_imsi = context->refused_imsi;
    struct subscriber_validity refused = context->refused;
    if (context->validity.location != VALIDITY_UNKNOWN) {
        const struct subscriber_validity *facts = &context->validity;
        refused_imsi = context->owner.imsi;
        refused = (struct subscriber_validity){VALID, facts->location, if_invalid(facts->service)};
        if (facts->service != INVALID) {
            refused.location = if_invalid(facts->location);
        }
    }
    const struct digits imsi = context->owner.authenticated ? context->owner.imsi : refused_imsi;
    const struct temporary_id temporary =
        context->owner.authenticated ? context->temporary : (struct temporary_id){0};
    node_erase(turn);
    if (imsi.text[0]) {
        context->in_use = context->remnant = true;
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
