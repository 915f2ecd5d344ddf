/* Who is served: the location update, and the regulation table applied to what it told. */
#include "nas/network/step.h"

/* In this cell. */
struct standing node_standing(const struct node_turn *turn)
{
    struct standing standing = turn->context->standing;
    if (!turn->cell->allowed) {
        standing.location = INVALID;
    }
    return standing;
}

static bool is_barred(struct standing standing)
{
    return standing.imsi == INVALID || standing.location == INVALID || standing.service == INVALID;
}

static bool row_admits(const struct node_turn *turn, const struct regulation_row *row)
{
    return regulation_admits(row, node_has_imsi(turn->context)) ||
           node_has_quirk(turn, QUIRK_ADMIT_EVERYONE);
}

static const char *describe(const struct node_turn *turn, struct standing standing)
{
    static const char *const words[] = {"not checked", "valid", "invalid"};
    return outbox_format(turn->out, "regulation %s; IMSI %s, location %s, service %s",
                         regulation_names[turn->settings->regulation],
                         node_has_imsi(turn->context) ? words[standing.imsi] : "not given",
                         words[standing.location], words[standing.service]);
}

/* Consults the table for emergency service, and records the row. */
bool node_admits(struct node_turn *turn, struct standing standing)
{
    const struct regulation_row *row = regulation_find(turn->settings->regulation, standing);
    const bool admitted = row_admits(turn, row);
    turn->request->annex_c_row = row && turn->request->procedure ? row->number : 0;
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "emergency service", admitted ? "admitted" : "refused",
                      describe(turn, standing), row ? row->clause : "TS 23.401 4.3.12.1");
    }
    return admitted;
}

/* Whether this request may go on without authentication. */
bool node_lenient(const struct node_turn *turn)
{
    const struct context *context = turn->context;
    const bool emergency =
        context->emergency_only || node_has_session(context, SESSION_EMERGENCY) ||
        (turn->request->procedure != PROCEDURE_ATTACH && turn->request->emergency);
    return emergency && row_admits(turn, regulation_find(turn->settings->regulation,
                                                         (struct standing){.imsi = INVALID}));
}

/* From here on the UE has emergency service only. */
void node_restrict(struct node_turn *turn)
{
    struct context *context = turn->context;
    context->emergency_only = true;
    if (turn->request->procedure == PROCEDURE_UPDATE &&
        node_has_session(context, SESSION_EMERGENCY)) {
        node_close_session(turn, SESSION_ORDINARY); /* the accept's status IE tells the UE */
    } else if (node_has_session(context, SESSION_ORDINARY)) {
        context->sessions[SESSION_ORDINARY].release_wanted = true;
    }
}

uint8_t node_refusal_cause(const struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct request *request = turn->request;
    const bool attach = request->procedure == PROCEDURE_ATTACH;
    const bool fgs = turn->system == SYSTEM_5GS; /* it has neither #8 nor #17 */
    if (attach && !node_has_imsi(context)) {
        return !context->emergency_only                       ? CAUSE_PROTOCOL_ERROR
               : node_has_quirk(turn, QUIRK_WRONG_IMEI_CAUSE) ? CAUSE_ILLEGAL_UE
                                                              : CAUSE_IMEI_NOT_ACCEPTED;
    }
    if (context->standing.imsi == INVALID) {
        return fgs ? CAUSE_ILLEGAL_UE : CAUSE_PS_AND_CS_NOT_ALLOWED;
    }
    if (request->authentication == OUTCOME_FAILED && !request->imsi_refused) {
        return fgs ? CAUSE_PROTOCOL_ERROR : CAUSE_NETWORK_FAILURE;
    }
    if (!attach && !context->owner.authenticated) {
        return CAUSE_UNKNOWN_IDENTITY;
    }
    if (!turn->cell->allowed) {
        return turn->settings->area_cause;
    }
    if (context->standing.location == INVALID) {
        return CAUSE_AREA_NOT_ALLOWED;
    }
    if (context->standing.service == INVALID) {
        return CAUSE_NO_SUITABLE_CELLS;
    }
    if (request->location_update == OUTCOME_FAILED) {
        return fgs ? CAUSE_PROTOCOL_ERROR : CAUSE_NETWORK_FAILURE;
    }
    /* No cause is fixed for an emergency attach that is not supported (TS 24.301 5.5.1.1). */
    return attach ? CAUSE_PROTOCOL_ERROR : CAUSE_IMPLICITLY_DETACHED;
}

/* What a reject tells the UE; under rel-19, what the cell broadcasts. */
enum emer node_emer(struct node_turn *turn)
{
    bool yes = plan_broadcast(turn->plan, turn->link->cell).emergency_support;
    if (!node_rules(turn)->emer_with_reject) {
        return yes ? EMER_YES : EMER_NO;
    }
    const struct context *context = turn->context;
    const struct standing standing = node_standing(turn);
    const struct regulation_row *row = regulation_find(turn->settings->regulation, standing);
    /* A silent store says nothing against the subscriber, and the UE would keep an N for good. */
    const bool unanswered =
        turn->request->authentication == OUTCOME_FAILED && !turn->request->imsi_refused;
    const bool judged = turn->request->procedure != PROCEDURE_NONE && !unanswered &&
                        (is_barred(context->standing) || turn->request->annex_c_row ||
                         (context->owner.authenticated && is_barred(standing)));
    if (judged && row) {
        yes = cell_serves_emergency(turn->cell) && row->admission != ADMIT_NOBODY;
    }
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "emer", yes ? "Y" : "N",
                      cell_serves_emergency(turn->cell) ? describe(turn, standing)
                                                        : "the node has no emergency service",
                      judged && row ? row->clause : "Annex C item 1");
    }
    return yes ? EMER_YES : EMER_NO;
}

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
    node_take_custody(turn);
    const struct subscriber_data question = {.imsi = context->owner.imsi};
    turn->request->reference =
        node_tell(turn, SIGNAL_UPDATE_LOCATION_REQUEST, NODE_HSS, AS_PAYLOAD(&question));
    node_await(turn, AWAIT_LOCATION);
    return false;
}

void node_on_location_answer(struct node_turn *turn, const struct signal *answer)
{
    if (!node_core_answered(turn, AWAIT_LOCATION, answer)) {
        return;
    }
    const struct standing standing = PAYLOAD(struct subscriber_data, answer)->standing;
    turn->context->standing = standing;
    turn->request->location_update = is_barred(standing) ? OUTCOME_FAILED : OUTCOME_SUCCEEDED;
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "location update", outcome_names[turn->request->location_update],
                      describe(turn, standing), "TS 23.401 5.3.2.1");
    }
    node_proceed(turn);
}

bool node_admit(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct standing standing = node_standing(turn);
    const bool emergency = context->emergency_only || node_has_session(context, SESSION_EMERGENCY);
    if (context->emergency_only || is_barred(standing)) {
        if (node_admits(turn, standing) && emergency) {
            node_restrict(turn);
            return true;
        }
    } else if (emergency || turn->request->location_update != OUTCOME_FAILED) {
        return true;
    }
    node_reject(turn, node_refusal_cause(turn), NULL);
    return false;
}

/* TS 24.301 5.5.2.1: a withdrawn subscription takes only the ordinary sessions from a caller. */
void node_on_subscriber_data(struct node_turn *turn, const struct subscriber_data *data)
{
    struct context *context = turn->context;
    if (!context->in_use || !digits_equal(&data->imsi, &context->owner.imsi)) {
        return;
    }
    context->refused_imsi = (struct digits){0};
    if (context->state == NETWORK_DEREGISTERED || !context->owner.authenticated) {
        return;
    }
    context->standing = data->standing;
    if (!is_barred(data->standing)) {
        return;
    }
    if (node_has_session(context, SESSION_EMERGENCY) && node_admits(turn, node_standing(turn))) {
        node_restrict(turn);
    } else {
        node_order_detach(turn, node_refusal_cause(turn), false);
    }
}
