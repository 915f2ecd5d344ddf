#include "nas/network/admission.h"

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/deregistration.h"
#include "nas/network/regulation_check.h"
#include "nas/network/relocation_state.h"
#include "nas/network/send.h"
#include "nas/network/service_area.h"

/* Why the subscriber store is not asked, or NULL if it is. */
static const char *reason_to_skip(const struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (!turn->cell->allowed) {
        return "the cell is not allowed, whatever the subscription";
    }
    if (!context->owner.authenticated) {
        return "the UE is not authenticated";
    }
    const bool tried = node_rules(turn)->emergency_location_update ||
                       (context->relocated && turn->settings->check_after_relocation);
    return context->emergency_only && !tried ? "the UE is attached for an emergency only" : NULL;
}

bool node_update_location(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (turn->request->procedure != PROCEDURE_ATTACH && !context->relocated) {
        return true;
    }
    const char *skip = reason_to_skip(turn);
    if (skip) {
        const char *annex = context->relocated ? "Annex C item 5" : "Annex C item 4";
        outbox_decide(turn->out, "location update", "skipped", skip,
                      context->emergency_only && !node_rules(turn)->emergency_location_update
                          ? annex
                          : "TS 23.401 5.3.2.1");
        return true;
    }
    node_confirm_relocation(turn);
    const struct subscriber_data question = {.imsi = context->owner.imsi};
    turn->request->reference =
        node_tell(turn, SIGNAL_UPDATE_LOCATION_REQUEST, NODE_HSS, AS_PAYLOAD(&question));
    node_await(turn, AWAIT_LOCATION, NULL);
    return false;
}

bool node_on_location_answer(struct node_turn *turn, const struct signal *answer)
{
    if (!node_core_answered(turn, AWAIT_LOCATION, answer)) {
        return false;
    }
    const struct subscriber_validity validity = PAYLOAD(struct subscriber_data, answer)->validity;
    turn->context->validity = validity;
    turn->request->location_update =
        validity_is_barred(validity) ? OUTCOME_FAILED : OUTCOME_SUCCEEDED;
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "location update", outcome_names[turn->request->location_update],
                      node_describe_validity(turn, validity), "TS 23.401 5.3.2.1");
    }
    return true;
}

static bool refuse(struct node_turn *turn, uint8_t cause, const char *reason)
{
    outbox_decide(turn->out, "request", "rejected", reason,
                  node_reject_clause(turn, turn->request->procedure));
    node_reject(turn, cause, NULL);
    return false;
}

/* Whether the node has what the request asks for. No emergency needs a slice or an allowed area. */
static bool can_serve(struct node_turn *turn, bool emergency)
{
    const struct request *request = turn->request;
    const enum service_type type = request->service_type;
    if (request->procedure != PROCEDURE_SERVICE) {
        return turn->system != SYSTEM_5GS || emergency || turn->settings->slices.count > 0 ||
               refuse(turn, CAUSE_NO_SLICES, "there is no slice that the UE may use");
    }
    if (type == SERVICE_CS_FALLBACK_EMERGENCY
            ? !turn->settings->cs
            : type == SERVICE_CS_FALLBACK && !turn->context->cs_attached) {
        return refuse(turn, CAUSE_NO_CS_DOMAIN, "the UE has no CS domain to fall back to");
    }
    return type > SERVICE_DATA || request->emergency || !node_restricts_area(turn) ||
           refuse(turn, CAUSE_RESTRICTED_SERVICE_AREA, "the UE is in a non-allowed area");
}

bool node_admit(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct subscriber_validity validity = node_validity(turn);
    const bool emergency = context->emergency_only || node_has_emergency_session(context);
    if (context->emergency_only || validity_is_barred(validity)) {
        const bool spared =
            context->withdrawn && turn->cell->allowed && node_has_emergency_session(context);
        if (spared || (node_admits(turn, validity) && emergency)) {
            node_restrict(turn);
            return can_serve(turn, true);
        }
    } else if (emergency || turn->request->location_update != OUTCOME_FAILED) {
        return can_serve(turn, emergency);
    }
    node_reject(turn, node_refusal_cause(turn), NULL);
    return false;
}

/* TS 24.301 5.5.2.1: a withdrawn subscription takes only the ordinary sessions from a caller. */
void node_on_subscriber_data(struct node_turn *turn, const struct subscriber_data *data)
{
    struct context *context = turn->context;
    context->refused_imsi = (struct digits){0};
    if (context->state == NETWORK_DEREGISTERED || !context->owner.authenticated) {
        return;
    }
    context->validity = data->validity;
    if (context->withdrawn) {
        context->withdrawn = context->detach_wanted = context->detach_waits = false;
    }
    if (!validity_is_barred(data->validity)) {
        return;
    }
    if (node_has_emergency_session(context) && node_admits(turn, node_validity(turn))) {
        node_restrict(turn);
    } else {
        node_order_detach(turn, node_refusal_cause(turn), false);
        node_spare_emergency(turn);
        context->withdrawn = context->detach_waits;
    }
}
