/*
 * Whom the network let in or refused. The regulations are restated here from TS 23.401 4.3.12.1,
 * so that a fault in the network's own table cannot hide.
 */
#include "core/monitor/observation.h"
#include "nas/system/causes.h"

static enum fact admits(enum regulation regulation, const struct network_view *view)
{
    switch (regulation) {
    case REGULATION_NORMAL:
        if (view->authenticated == FACT_NO || (view->barred && !view->procedure.located)) {
            return FACT_NO;
        }
        return view->procedure.located && !view->barred ? view->authenticated : FACT_DOUBTFUL;
    case REGULATION_VALID_IMSI_LIMITED:
        /* The store may withdraw an IMSI after it has passed the challenge. */
        return view->withdrawn && view->authenticated == FACT_YES ? FACT_DOUBTFUL
                                                                  : view->authenticated;
    case REGULATION_IMSI_REQUIRED:
        return view->has_imsi;
    default:
        return FACT_YES;
    }
}

struct ruling {
    enum fact admitted;
    enum regulation regulation;
};

/* A regulation may change in mid-procedure; then only what all of them say is sure. */
static struct ruling rule_on(const struct network_view *view)
{
    struct ruling ruling = {FACT_DOUBTFUL, REGULATION_COUNT};
    for (enum regulation regulation = 0; regulation < REGULATION_COUNT; regulation++) {
        if (view->procedure.regulations & BIT(regulation)) {
            const enum fact fact = admits(regulation, view);
            const bool agreed = ruling.regulation == REGULATION_COUNT || fact == ruling.admitted;
            ruling = (struct ruling){agreed ? fact : FACT_DOUBTFUL, regulation};
        }
    }
    return ruling;
}

static const char *regulation_clause(enum regulation regulation)
{
    static const char *const clauses[REGULATION_COUNT] = {
        [REGULATION_NORMAL] = "Annex C rows 1 to 3",
        [REGULATION_VALID_IMSI_LIMITED] = "Annex C rows 4 to 6",
        [REGULATION_ALL_EMCALLS] = "Annex C rows 7 to 9",
        [REGULATION_IMSI_REQUIRED] = "TS 23.401 4.3.12.1"};
    return clauses[regulation];
}

static const char *who(const struct network_view *view)
{
    return view->has_imsi == FACT_NO         ? "a UE with no IMSI"
           : view->authenticated == FACT_NO  ? "an unauthenticated UE"
           : view->barred                    ? "a barred subscriber"
           : view->authenticated == FACT_YES ? "an authenticated UE"
                                             : "a UE";
}

static enum finding why_doubtful(const struct network_view *view)
{
    return view->procedure.regulations ? FINDING_NOT_VISIBLE : FINDING_NO_REGULATION;
}

static void judge_emergency_admission(const struct network_view *view,
                                      const struct observation *seen)
{
    const struct ruling ruling = rule_on(view);
    if (ruling.admitted == FACT_NO) {
        observation_violates(seen, RULE_ADMITTED_BEYOND_REGULATION,
                             regulation_clause(ruling.regulation),
                             "%s to %s, whom regulation %s does not admit", observation_name(seen),
                             who(view), regulation_names[ruling.regulation]);
    } else {
        observation_count(seen, RULE_ADMITTED_BEYOND_REGULATION,
                          ruling.admitted == FACT_YES ? FINDING_HELD : why_doubtful(view));
    }
}

/* No regulation gives normal service to a UE that it cannot authenticate. */
static void judge_normal_admission(const struct network_view *view, const struct observation *seen)
{
    if (view->has_imsi == FACT_NO ||
        (view->authenticated == FACT_NO && view->procedure.challenged)) {
        observation_violates(seen, RULE_ADMITTED_BEYOND_REGULATION, "TS 23.401 4.3.12.1",
                             "%s gives normal service to %s", observation_name(seen), who(view));
    } else {
        observation_count(seen, RULE_ADMITTED_BEYOND_REGULATION,
                          view->authenticated == FACT_YES ? FINDING_HELD : FINDING_NOT_VISIBLE);
    }
}

void judge_accept(const struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    if (procedure->request == MESSAGE_UPDATE_REQUEST) {
        if (view->emergency_attached == FACT_YES) {
            judge_emergency_admission(view, seen);
        }
    } else if (procedure->request != MESSAGE_ATTACH_REQUEST) {
        observation_count(seen, RULE_ADMITTED_BEYOND_REGULATION, FINDING_NO_START);
    } else if (!procedure->emergency) {
        judge_normal_admission(view, seen);
    } else {
        judge_emergency_admission(view, seen);
        if (seen->system == SYSTEM_5GS && !seen->mobility->emergency) {
            observation_violates(seen, RULE_EMERGENCY_AS_NORMAL, "TS 24.501 9.11.3.6",
                                 "REGISTRATION ACCEPT answers an emergency registration, but says "
                                 "\"not registered for emergency services\"");
        } else {
            observation_count(seen, RULE_EMERGENCY_AS_NORMAL,
                              seen->system == SYSTEM_5GS ? FINDING_HELD : FINDING_NOT_VISIBLE);
        }
    }
}

/* These speak of a subscriber, and a UE that gave only its IMEI has named none. */
static bool blames_subscriber(uint8_t cause)
{
    return cause == CAUSE_ILLEGAL_UE || cause == CAUSE_PS_NOT_ALLOWED ||
           cause == CAUSE_PS_AND_CS_NOT_ALLOWED || cause == CAUSE_UNKNOWN_IDENTITY;
}

/* What a node says when it does not know that an IMEI may stand in the request. */
static bool blames_request(uint8_t cause)
{
    return cause == CAUSE_SEMANTICALLY_INCORRECT || cause == CAUSE_PROTOCOL_ERROR;
}

/* Whether the refusal is for who the UE is. Congestion, failure and a stolen handset are not. */
static bool refuses_subscription(const struct network_view *view, const struct observation *seen)
{
    const uint8_t cause = seen->mobility->cause;
    return seen->mobility->kind == MESSAGE_AUTHENTICATION_REJECT || blames_subscriber(cause) ||
           cause == CAUSE_IMEI_NOT_ACCEPTED ||
           (cause >= CAUSE_PLMN_NOT_ALLOWED && cause <= CAUSE_NO_SUITABLE_CELLS) ||
           cause == CAUSE_NOT_IN_CSG || cause == CAUSE_N1_NOT_ALLOWED ||
           cause == CAUSE_SERVICE_OPTION_NOT_AUTHORIZED ||
           cause == CAUSE_SERVING_NETWORK_NOT_AUTHORIZED ||
           (blames_request(cause) && view->has_imsi == FACT_NO);
}

static void judge_imei_cause(const struct observation *seen)
{
    const uint8_t cause = seen->mobility->cause;
    if (blames_subscriber(cause) || blames_request(cause)) {
        observation_violates(
            seen, RULE_WRONG_IMEI_CAUSE,
            CLAUSE(seen->system, "4.7.3.1.4a", "5.5.1.2.5A", "5.5.1.2.6"),
            "%s with #%u to a UE that gave only its IMEI; the cause for that is #5",
            observation_name(seen), cause);
    } else {
        observation_count(seen, RULE_WRONG_IMEI_CAUSE, FINDING_HELD);
    }
}

void judge_reject(const struct network_view *view, const struct observation *seen)
{
    const struct procedure_seen *procedure = &view->procedure;
    if (procedure->request == MESSAGE_NONE && !view->rejected) {
        observation_count(seen, RULE_REFUSED_DESPITE_REGULATION, FINDING_NO_START);
    }
    if (procedure->request != MESSAGE_ATTACH_REQUEST || !procedure->emergency ||
        procedure->ordered_reject) {
        return;
    }
    if (view->has_imsi == FACT_NO) {
        judge_imei_cause(seen);
    }
    const struct ruling ruling = rule_on(view);
    if (!refuses_subscription(view, seen) || ruling.admitted == FACT_NO ||
        (seen->cell && !cell_serves_emergency(seen->cell))) {
        observation_count(seen, RULE_REFUSED_DESPITE_REGULATION, FINDING_HELD);
    } else if (ruling.admitted == FACT_DOUBTFUL) {
        observation_count(seen, RULE_REFUSED_DESPITE_REGULATION, why_doubtful(view));
    } else {
        observation_violates(
            seen, RULE_REFUSED_DESPITE_REGULATION, regulation_clause(ruling.regulation),
            "%s ends the emergency attach of %s, whom regulation %s admits", observation_name(seen),
            who(view), regulation_names[ruling.regulation]);
    }
}

void judge_location_update(const struct network_view *view, const struct observation *seen)
{
    if (view->procedure.request == MESSAGE_ATTACH_REQUEST && view->procedure.emergency &&
        seen->watch->plan && seen->watch->plan->rules == RULES_ANNEX_C) {
        observation_violates(seen, RULE_EMERGENCY_AS_NORMAL, "Annex C item 4",
                             "the node makes a location update in an emergency attach");
    }
}
