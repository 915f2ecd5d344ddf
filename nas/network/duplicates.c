#include "nas/network/duplicates.h"

#include "nas/network/accept_reject.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"

void node_supersede(struct node_turn *turn, uint32_t handle)
{
    struct context *context = turn->context;
    struct node_turn old = *turn;
    old.abandons = false;
    node_enter(&old, handle);
    node_abort(&old, "the UE has a newer context");
    if (!old.context->remnant) {
        node_deregister(&old, ON_DEREGISTERED);
    }
    if (digits_equal(&old.context->refused_imsi, &context->owner.imsi)) {
        context->refused_imsi = old.context->refused_imsi;
        context->refused = old.context->refused;
    }
    node_erase(&old);
    node_release(&old);
    node_leave(&old);
    turn->out->ue = context->place.ue;
}

static bool is_new_here(const struct node_turn *turn)
{
    return turn->request->procedure == PROCEDURE_ATTACH || turn->context->relocated;
}

bool node_claim_imsi(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!context->owner.authenticated || !is_new_here(turn)) {
        return true;
    }
    for (uint32_t old;
         (old = registry_find_imsi(turn->node, &context->owner.imsi, turn->handle));) {
        node_supersede(turn, old);
    }
    if (turn->request->procedure == PROCEDURE_ATTACH && context->emergency_only &&
        digits_equal(&context->refused_imsi, &context->owner.imsi)) {
        context->validity = context->refused;
    }
    return true;
}

bool node_claim_imei(struct node_turn *turn)
{
    if (turn->settings->repeated_imei == REPEATED_IMEI_KEEP || !is_new_here(turn)) {
        return true;
    }
    const struct digits *imei = &turn->context->owner.imei;
    for (uint32_t old; (old = registry_find_imei(turn->node, imei, turn->handle));) {
        outbox_decide(turn->out, "repeated IMEI", "replaced",
                      "an unauthenticated context has this IMEI", "TS 23.401 4.3.12.1");
        node_supersede(turn, old);
    }
    return true;
}
