#include "nas/network/session_policy.h"

#include "nas/network/regulation_check.h"
#include "nas/network/session.h"

static const char *reject_clause(const struct node_turn *turn)
{
    return CLAUSE(turn->system, "6.1.3.1.3", "6.5.1.4.1", "6.4.1.4.1");
}

struct session_verdict node_refuse_session(struct node_turn *turn, uint8_t cause,
                                           const char *reason, const char *clause)
{
    outbox_decide(turn->out, "session", "rejected", reason, clause ? clause : reject_clause(turn));
    return (struct session_verdict){.refused = true, .cause = cause};
}

static struct session_verdict hand_back(struct node_turn *turn, uint8_t cause, const char *reason,
                                        const char *clause)
{
    struct session_verdict verdict = node_refuse_session(turn, cause, reason, clause);
    verdict.handed_back = node_model(turn)->is_transported;
    return verdict;
}

const char *node_session_apn(const struct node_turn *turn, const struct session_request *request)
{
    return request->emergency ? turn->settings->sessions[SESSION_EMERGENCY].apn
           : request->apn[0]  ? request->apn
                              : turn->settings->sessions[SESSION_ORDINARY].apn;
}

struct network_session *node_same_session(struct node_turn *turn,
                                          const struct session_request *request)
{
    if (request->emergency) {
        return node_emergency_session(turn->context);
    }
    const uint32_t apn = apn_digest(node_session_apn(turn, request));
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        const struct session_data *data = &session->data;
        if (session->state != SESSION_INACTIVE && !data->emergency &&
            (node_model(turn)->apn_names_session
                 ? apn_digest(data->apn) == apn && (data->pdn_type & request->pdn_type)
                 : data->id == request->id)) {
            return session;
        }
    }
    return NULL;
}

static bool serves_apn(const struct network_settings *settings, uint32_t apn)
{
    bool served = !settings->other_apns.limited ||
                  apn == apn_digest(settings->sessions[SESSION_ORDINARY].apn);
    for (uint32_t i = 0; i < settings->other_apns.count; i++) {
        served |= apn == apn_digest(settings->other_apns.items[i]);
    }
    return served;
}

static struct session_verdict judge_ordinary(struct node_turn *turn,
                                             const struct session_request *request)
{
    const struct network_settings *settings = turn->settings;
    const uint32_t apn = apn_digest(node_session_apn(turn, request));
    if (!settings->sessions[SESSION_ORDINARY].apn[0]) {
        return node_refuse_session(turn, SESSION_CAUSE_NOT_SUPPORTED,
                                   "the node is not set up for this kind of session", NULL);
    }
    if (turn->context->emergency_only && !node_has_quirk(turn, QUIRK_ALLOW_ORDINARY_SESSION)) {
        const char *reason = "the UE is attached for emergency services only";
        const char *clause = CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "5.4.5.2.5");
        return settings->hand_back_ordinary && node_model(turn)->is_transported
                   ? hand_back(turn, CAUSE_PAYLOAD_NOT_FORWARDED, reason, clause)
                   : node_refuse_session(turn, SESSION_CAUSE_UNSPECIFIED, reason, clause);
    }
    if (request->slice && !slice_list_has(&settings->slices, request->slice)) {
        return hand_back(turn, CAUSE_PAYLOAD_NOT_FORWARDED, "its S-NSSAI is not an allowed one",
                         "TS 24.501 5.4.5.2.5");
    }
    if (apn == apn_digest(settings->sessions[SESSION_EMERGENCY].apn) &&
        apn != apn_digest(settings->sessions[SESSION_ORDINARY].apn)) {
        return node_refuse_session(turn, SESSION_CAUSE_NOT_SUBSCRIBED,
                                   "the emergency APN is for emergency requests alone",
                                   "TS 23.401 4.3.12.9");
    }
    if (!serves_apn(settings, apn)) {
        return node_refuse_session(turn, SESSION_CAUSE_UNKNOWN_APN,
                                   "the node does not know the APN", NULL);
    }
    return (struct session_verdict){0};
}

static struct session_verdict judge_emergency(struct node_turn *turn)
{
    if (!cell_serves_emergency(turn->cell) ||
        node_has_quirk(turn, QUIRK_REFUSE_EMERGENCY_SESSION)) {
        return node_refuse_session(turn, SESSION_CAUSE_NOT_SUPPORTED,
                                   "the node is not set up for this kind of session", NULL);
    }
    /* The regulation may have changed since the attach. */
    if (turn->context->emergency_only && turn->request->procedure == PROCEDURE_NONE &&
        !node_admits(turn, node_validity(turn))) {
        return node_refuse_session(turn, SESSION_CAUSE_UNSPECIFIED,
                                   "the regulation does not admit the UE", NULL);
    }
    return (struct session_verdict){0};
}

static struct session_verdict judge_type(struct node_turn *turn,
                                         const struct session_request *request)
{
    const char *clause = CLAUSE(turn->system, "6.1.3.1.1", "6.2.2", "6.4.1.3");
    const enum session_kind kind = request->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
    const uint8_t offered = turn->settings->sessions[kind].pdn_type;
    /* In 5GS a request need not say, and then gets what there is. */
    const enum pdn_type asked = request->pdn_type       ? request->pdn_type
                                : offered == PDN_SINGLE ? PDN_IPV4
                                                        : offered;
    if (asked == PDN_OTHER) {
        return node_refuse_session(turn, SESSION_CAUSE_UNKNOWN_TYPE, "the gateway has only IP",
                                   NULL);
    }
    if (offered == PDN_SINGLE && asked == PDN_IPV4V6) {
        return (struct session_verdict){.pdn_type = PDN_IPV4,
                                        .cause = node_model(turn)->single_address_cause};
    }
    const enum pdn_type given = offered == PDN_SINGLE ? asked : asked & offered;
    const uint8_t cause = offered == PDN_IPV4 ? SESSION_CAUSE_IPV4_ONLY : SESSION_CAUSE_IPV6_ONLY;
    if (!given) {
        return node_refuse_session(turn, cause, "the gateway has only the other IP version",
                                   clause);
    }
    return (struct session_verdict){.pdn_type = given,
                                    .cause = given == asked ? CAUSE_NONE : cause};
}

/* The cause that refuses a second session for what `old` serves, or CAUSE_NONE. */
static uint8_t second_session_cause(const struct node_turn *turn,
                                    const struct session_request *request,
                                    const struct network_session *old)
{
    const struct session_model *model = node_model(turn);
    const bool same_id = !model->network_assigns_id && request->id == old->data.id;
    if (request->existing || same_id || model->second == SECOND_REPLACES ||
        old->state == SESSION_INACTIVE_PENDING) {
        return CAUSE_NONE;
    }
    /* A UE that repeats its very request has lost the session. Any other may still be using it. */
    const bool repeats = !request->emergency && old->data.named == (request->apn[0] != '\0');
    if (model->second == SECOND_REPLACES_SAME_ID) {
        return repeats ? CAUSE_NONE : SESSION_CAUSE_UNSPECIFIED;
    }
    return repeats || (request->emergency && turn->settings->replace_emergency_session)
               ? CAUSE_NONE
               : SESSION_CAUSE_ONE_CONNECTION_ONLY;
}

/* Those that would stand beside the new one. */
static unsigned other_ordinary_sessions(const struct node_turn *turn,
                                        const struct session_request *request,
                                        const struct network_session *replaced)
{
    unsigned count = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct network_session *session = &turn->context->sessions[i];
        count += session->state != SESSION_INACTIVE && !session->data.emergency &&
                 session != replaced && session->data.id != request->id;
    }
    return count;
}

struct session_verdict node_judge_session(struct node_turn *turn,
                                          const struct session_request *request)
{
    if (request->forced.cause) {
        return node_refuse_session(turn, request->forced.cause, "the scenario orders it", NULL);
    }
    struct session_verdict verdict =
        request->emergency ? judge_emergency(turn) : judge_ordinary(turn, request);
    verdict = verdict.refused ? verdict : judge_type(turn, request);
    if (verdict.refused) {
        return verdict;
    }
    struct network_session *old = verdict.replaced = node_same_session(turn, request);
    /* Of an emergency session, the gateway may know when the node does not. */
    if (request->existing && !request->emergency && !(old && session_is_established(old))) {
        return node_refuse_session(turn, SESSION_CAUSE_DOES_NOT_EXIST,
                                   "there is no such session to move", NULL);
    }
    const bool allows_second =
        request->emergency && node_has_quirk(turn, QUIRK_ALLOW_SECOND_EMERGENCY_SESSION);
    const uint8_t cause = old && !allows_second ? second_session_cause(turn, request, old) : 0;
    if (cause) {
        return node_refuse_session(turn, cause,
                                   request->emergency ? "the UE has an emergency session already"
                                                      : "the UE has such a session already",
                                   CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "6.4.1.7"));
    }
    if (!request->emergency &&
        other_ordinary_sessions(turn, request, old) >= turn->settings->max_sessions) {
        return hand_back(turn, SESSION_CAUSE_MAXIMUM_REACHED,
                         "the UE has as many sessions as the node allows",
                         CLAUSE(turn->system, "6.1.3.0", "6.5.0", "5.4.5.2.4"));
    }
    return verdict;
}
