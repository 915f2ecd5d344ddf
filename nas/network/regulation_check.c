#include "nas/network/regulation_check.h"

#include "nas/network/session.h"

struct subscriber_validity node_validity(const struct node_turn *turn)
{
    struct subscriber_validity validity = turn->context->validity;
    if (!turn->cell->allowed) {
        validity.location = INVALID;
    }
    return validity;
}

static bool row_admits(const struct node_turn *turn, const struct regulation_row *row)
{
    return regulation_admits(row, node_has_imsi(turn->context)) ||
           node_has_quirk(turn, QUIRK_ADMIT_EVERYONE);
}

const char *node_describe_validity(const struct node_turn *turn,
                                   struct subscriber_validity validity)
{
    static const char *const words[] = {"not checked", "valid", "invalid"};
    return outbox_format(turn->out, "regulation %s; IMSI %s, location %s, service %s",
                         regulation_names[turn->settings->regulation],
                         node_has_imsi(turn->context) ? words[validity.imsi] : "not given",
                         words[validity.location], words[validity.service]);
}

bool node_admits(struct node_turn *turn, struct subscriber_validity validity)
{
    const struct regulation_row *row = regulation_find(turn->settings->regulation, validity);
    const bool admitted = row_admits(turn, row);
    turn->request->annex_c_row = row && turn->request->procedure ? row->number : 0;
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "emergency service", admitted ? "admitted" : "refused",
                      node_describe_validity(turn, validity),
                      row ? row->clause : "TS 23.401 4.3.12.1");
    }
    return admitted;
}

bool node_lenient(const struct node_turn *turn)
{
    const struct context *context = turn->context;
    const bool emergency =
        context->emergency_only || node_has_emergency_session(context) ||
        (turn->request->procedure != PROCEDURE_ATTACH && turn->request->emergency);
    return emergency && turn->request->proof != PROOF_NEEDED &&
           row_admits(turn, regulation_find(turn->settings->regulation,
                                            (struct subscriber_validity){.imsi = INVALID}));
}

/*
 * Whether the accept tells the UE which sessions are gone: TS 24.008 4.7.5.1.3, TS 24.301 5.5.3.2.4
 * and 4.4.4.3, TS 24.501 5.5.1.3.4 and 5.6.1.4.1. Otherwise each is released by signalling.
 */
static bool releases_locally(const struct node_turn *turn)
{
    const struct request *request = turn->request;
    const bool fgs = turn->system == SYSTEM_5GS;
    if (request->procedure == PROCEDURE_UPDATE) {
        return request->from_idle || fgs;
    }
    return request->procedure == PROCEDURE_SERVICE && turn->system != SYSTEM_GPRS &&
           (!request->verified || (fgs && request->authentication != OUTCOME_FAILED));
}

void node_restrict(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (turn->system == SYSTEM_5GS && !context->emergency_only) {
        context->configuration.wanted |= BIT(CONFIGURE_SERVICES); /* unless an accept comes first */
    }
    context->emergency_only = true;
    const bool told = releases_locally(turn) && node_has_emergency_session(context);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &context->sessions[i];
        if (!session->data.emergency && told) {
            node_close_session(turn, session);
        } else if (!session->data.emergency && session_is_established(session)) {
            session->release_wanted = true;
        }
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
    if (context->validity.imsi == INVALID || (request->proof && request->imsi_refused)) {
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
    if (context->validity.location == INVALID) {
        return CAUSE_AREA_NOT_ALLOWED;
    }
    if (context->validity.service == INVALID) {
        return CAUSE_NO_SUITABLE_CELLS;
    }
    if (request->location_update == OUTCOME_FAILED) {
        return fgs ? CAUSE_PROTOCOL_ERROR : CAUSE_NETWORK_FAILURE;
    }
    /* No cause is fixed for an emergency attach that is not supported (TS 24.301 5.5.1.1). */
    return attach ? CAUSE_PROTOCOL_ERROR : CAUSE_IMPLICITLY_DETACHED;
}

enum emer node_emer(struct node_turn *turn)
{
    bool yes = plan_broadcast(turn->plan, turn->context->cell).emergency_support;
    if (!node_rules(turn)->emer_with_reject) {
        return yes ? EMER_YES : EMER_NO;
    }
    const struct context *context = turn->context;
    const struct subscriber_validity validity = node_validity(turn);
    const struct regulation_row *row = regulation_find(turn->settings->regulation, validity);
    /* A subscriber store that did not answer is no reason for an N, which the UE would keep. */
    const bool unanswered =
        turn->request->authentication == OUTCOME_FAILED && !turn->request->imsi_refused;
    const bool judged = turn->request->procedure != PROCEDURE_NONE && !unanswered &&
                        (validity_is_barred(context->validity) || turn->request->annex_c_row ||
                         (context->owner.authenticated && validity_is_barred(validity)));
    if (judged && row) {
        yes = cell_serves_emergency(turn->cell) && row->admission != ADMIT_NOBODY;
    }
    if (outbox_wants(turn->out, RECORD_DECISION)) {
        outbox_decide(turn->out, "emer", yes ? "Y" : "N",
                      cell_serves_emergency(turn->cell) ? node_describe_validity(turn, validity)
                                                        : "the node has no emergency service",
                      judged && row ? row->clause : "Annex C item 1");
    }
    return yes ? EMER_YES : EMER_NO;
}
