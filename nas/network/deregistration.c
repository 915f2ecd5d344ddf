#include "nas/network/deregistration.h"

#include <string.h>

#include "nas/network/regulation_check.h"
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
    /* A UE keeps its keys over a detach, but not those of an emergency attach (TS 24.301 annex C).
     */
    const bool keyed = context->owner.authenticated && !context->emergency_only && temporary.tmsi &&
                       trigger == ON_DEREGISTERED;
    const struct security_context keys = keyed ? context->security : (struct security_context){0};
    node_erase(turn);
    if (imsi.text[0]) {
        context->security = keys;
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
    if (context->state != NETWORK_REGISTERED && turn->request->procedure == PROCEDURE_NONE) {
        return;
    }
    context->detach_wanted = true;
    context->detach_waits = false;
    if (!context->withdrawn) {
        context->detach_cause = cause;
        context->reattach = reattach;
    }
    if (turn->system == SYSTEM_5GS) {
        node_spare_emergency(turn);
    }
}

void node_spare_emergency(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!context->detach_waits && node_emergency_session(context) &&
        !node_has_quirk(turn, QUIRK_DETACH_IN_EMERGENCY)) {
        outbox_decide(turn->out, "detach", "after the emergency",
                      "the UE has an emergency session, and loses only the others",
                      CLAUSE(turn->system, "4.7.4", "5.5.2.1", "5.5.2.1"));
        context->detach_waits = true;
        node_restrict(turn);
    }
}

bool node_detach_is_due(struct context *context)
{
    return context->detach_wanted && !(context->detach_waits && node_emergency_session(context));
}
