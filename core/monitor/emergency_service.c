/* Whether the network keeps its word to a caller: lets it in, gives it the session, and keeps it.
 */
#include "core/monitor/observation.h"
#include "nas/system/causes.h"

enum {
    PDU_SESSION_ID_LAST = 15,
    SESSION_CAUSE_DNN_NOT_IN_SLICE = 70,
    CAUSE_DNN_NOT_IN_SLICE = 91
};

static bool is_withdrawal(uint8_t cause)
{
    return cause == CAUSE_ILLEGAL_UE || cause == CAUSE_PS_NOT_ALLOWED ||
           cause == CAUSE_PS_AND_CS_NOT_ALLOWED ||
           (cause >= CAUSE_PLMN_NOT_ALLOWED && cause <= CAUSE_NO_SUITABLE_CELLS);
}

/* An idle emergency session may be ended for inactivity (TS 23.401 5.4.4.1), but with no cause. */
static void judge_detach(const struct network_view *view, const struct observation *seen)
{
    const uint8_t cause = seen->mobility->cause;
    const char *clause = CLAUSE(seen->system, "4.7.4", "5.5.2.1", "5.5.2.1");
    if (!view->emergency_session.present && !view->service.just_ended) {
        if (view->emergency_attached == FACT_DOUBTFUL || seen->gap) {
            observation_count(seen, RULE_EMERGENCY_ENDED_BY_DETACH, FINDING_NO_START);
        }
    } else if (view->service.end_ordered || seen->watch->ordered) {
        observation_count(seen, RULE_EMERGENCY_ENDED_BY_DETACH, FINDING_ORDERED);
    } else if (is_withdrawal(cause)) {
        observation_violates(seen, RULE_EMERGENCY_ENDED_BY_DETACH, clause,
                             "%s with #%u to a UE that has an emergency session",
                             observation_name(seen), cause);
    } else if (view->service.in_call == FACT_YES) {
        observation_violates(seen, RULE_EMERGENCY_ENDED_BY_DETACH, clause,
                             "%s ends an emergency call", observation_name(seen));
    } else {
        observation_count(seen, RULE_EMERGENCY_ENDED_BY_DETACH,
                          view->service.in_call == FACT_NO ? FINDING_HELD : FINDING_NOT_VISIBLE);
    }
}

static void judge_congestion(const struct observation *seen, bool congested, bool ordered,
                             const char *clause)
{
    if (!congested) {
        observation_count(seen, RULE_EMERGENCY_CONGESTION, FINDING_HELD);
    } else if (ordered || seen->watch->ordered) {
        observation_count(seen, RULE_EMERGENCY_CONGESTION, FINDING_ORDERED);
    } else {
        observation_violates(seen, RULE_EMERGENCY_CONGESTION, clause,
                             "%s turns an emergency away for congestion", observation_name(seen));
    }
}

static void on_mobility_answer(const struct network_view *view, const struct observation *seen)
{
    const bool congested = seen->mobility->cause == CAUSE_CONGESTION;
    if (view->urgent && view->procedure.request != MESSAGE_NONE) {
        judge_congestion(seen, congested, view->procedure.ordered_reject,
                         CLAUSE(seen->system, "4.1.1.7", "5.3.9", "5.3.9"));
    } else if (congested && view->procedure.request == MESSAGE_NONE && !view->rejected) {
        observation_count(seen, RULE_EMERGENCY_CONGESTION, FINDING_NO_START);
    }
}

static void on_accept(struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    const bool attach = procedure->request == MESSAGE_ATTACH_REQUEST;
    if (attach || procedure->request == MESSAGE_UPDATE_REQUEST) {
        const bool limited = attach ? procedure->emergency : view->emergency_attached == FACT_YES;
        view->service.promised = limited || seen->mobility->features.emergency ? FACT_YES : FACT_NO;
        view->service.regulations = procedure->regulations;
        if (view->service.promised == FACT_NO && seen->watch->passed_over) {
            view->service.promised = FACT_DOUBTFUL;
            view->gap = FINDING_MALFORMED;
        }
    }
}

void service_on_downlink(struct network_view *view, const struct observation *seen)
{
    switch (seen->mobility->kind) {
    case MESSAGE_DETACH_REQUEST:
        if (!seen->mobility->cs_only) {
            judge_detach(view, seen);
        }
        view->service.end_ordered = false;
        break;
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_UPDATE_ACCEPT:
        on_accept(view, seen);
        __attribute__((fallthrough));
    case MESSAGE_SERVICE_ACCEPT:
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
        on_mobility_answer(view, seen);
        break;
    default:
        break;
    }
}

/* A session that is returned in DL NAS TRANSPORT has a 5GMM cause in place of its own. */
static bool is_congestion(const struct observation *seen)
{
    const uint8_t cause = seen->session->cause ? seen->session->cause : seen->mobility->cause;
    const bool full =
        cause == SESSION_CAUSE_SLICE_AND_DNN_CONGESTED || cause == SESSION_CAUSE_SLICE_CONGESTED;
    if (!seen->session->cause) {
        return full || cause == CAUSE_CONGESTION;
    }
    return (full || cause == SESSION_CAUSE_NO_RESOURCES) && seen->session->has_backoff;
}

/* Whether it is the network's choice, and no fault in the request or in the network. */
static bool is_refusal(const struct observation *seen)
{
    const uint8_t cause = seen->session->cause;
    const uint8_t id = seen->session->id;
    if (!cause) {
        return seen->mobility->cause == CAUSE_DNN_NOT_IN_SLICE ||
               (seen->mobility->cause == CAUSE_PAYLOAD_NOT_FORWARDED && id >= 1 &&
                id <= PDU_SESSION_ID_LAST) ||
               seen->mobility->cause == CAUSE_RESTRICTED_SERVICE_AREA;
    }
    return cause == SESSION_CAUSE_BARRED || cause == SESSION_CAUSE_DNN_NOT_IN_SLICE ||
           (cause >= SESSION_CAUSE_UNKNOWN_APN && cause <= SESSION_CAUSE_NOT_SUBSCRIBED &&
            cause != SESSION_CAUSE_UNKNOWN_TYPE);
}

/* Whether the scenario has taken back what the accept promised. */
static bool terms_changed(const struct network_view *view, const struct observation *seen)
{
    return seen->cell &&
           (!cell_serves_emergency(seen->cell) || view->service.subscription_changed ||
            (!seen->watch->any_regulation &&
             view->service.regulations != BIT(seen->cell->network.regulation)));
}

void service_on_session_answer(const struct network_view *view, const struct observation *seen)
{
    const struct service_seen *service = &view->service;
    const bool ordered = service->refusal_ordered || view->procedure.ordered_reject;
    const bool accepted = seen->session->kind == MESSAGE_SESSION_ACCEPT;
    judge_congestion(seen, !accepted && is_congestion(seen), ordered,
                     CLAUSE(seen->system, "6.1.3.1.3", "6.5.1.4", "6.4.1.4"));
    enum finding finding = FINDING_HELD;
    if (accepted || !is_refusal(seen) || seen->mobility->kind == MESSAGE_ATTACH_REJECT ||
        service->promised == FACT_NO || view->emergency_session.present) {
        finding = FINDING_HELD;
    } else if (ordered || seen->watch->ordered || terms_changed(view, seen)) {
        finding = FINDING_ORDERED;
    } else if (service->promised == FACT_DOUBTFUL) {
        finding = FINDING_NO_START;
    } else if (service->sessionless != FACT_YES) {
        finding = FINDING_NOT_VISIBLE;
    } else {
        observation_violates(seen, RULE_EMERGENCY_SESSION_REFUSED,
                             seen->system == SYSTEM_5GS ? "TS 23.501 5.16.4.1"
                                                        : "TS 23.401 4.3.12.1",
                             "the emergency session is refused with #%u to a UE that was %s",
                             seen->session->cause ? seen->session->cause : seen->mobility->cause,
                             view->emergency_attached == FACT_YES ? "admitted for an emergency"
                                                                  : "told of emergency support");
        return;
    }
    observation_count(seen, RULE_EMERGENCY_SESSION_REFUSED, finding);
}

bool service_follows_order(const struct network_view *view, const struct observation *seen)
{
    const struct mobility_content *mobility = seen->mobility;
    const struct session_seen request = view->requested[SESSION_EMERGENCY];
    if (mobility->kind == MESSAGE_DETACH_REQUEST) {
        return view->service.end_ordered;
    }
    if (mobility->kind == MESSAGE_SERVICE_ACCEPT) {
        uint32_t target = 0;
        return view->procedure.fallback &&
               !plan_fallback_cell(seen->watch->plan, seen->signal->from.cell, &target);
    }
    if (observation_refuses_session(seen) && request.present &&
        request.transaction == seen->session->transaction) {
        return view->service.refusal_ordered || view->procedure.ordered_reject ||
               terms_changed(view, seen);
    }
    return (mobility->cause == CAUSE_CONGESTION && view->procedure.ordered_reject) ||
           (seen->session->kind == MESSAGE_RELEASE_REJECT && view->service.refusal_ordered);
}
