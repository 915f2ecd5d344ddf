/* Which sessions the network grants. */
#include "core/monitor/observation.h"

static void on_request(struct network_view *view, const struct observation *seen)
{
    const struct session_seen request = observation_session(seen);
    struct session_seen *other = &view->requested[!request.emergency];
    other->present &= other->transaction != request.transaction;
    if (request.emergency &&
        (view->requested[SESSION_EMERGENCY].present || seen->session->existing)) {
        view->service.sessionless = FACT_DOUBTFUL;
    }
    view->requested[request.emergency] = request;
    view->requested[request.emergency].present = !seen->session->existing;
}

static void on_ordinary_accept(const struct network_view *view, const struct observation *seen)
{
    if (view->emergency_attached == FACT_YES) {
        observation_violates(
            seen, RULE_ORDINARY_SESSION, CLAUSE(seen->system, "6.1.3.1.5", "6.5.1.6", "5.4.5.2.5"),
            "%s grants an ordinary session to an emergency-attached UE", observation_name(seen));
    } else {
        observation_count(seen, RULE_ORDINARY_SESSION,
                          view->emergency_attached == FACT_NO ? FINDING_HELD : FINDING_NO_START);
    }
}

static void on_emergency_accept(struct network_view *view, const struct observation *seen,
                                struct session_seen session)
{
    const struct session_seen first = view->emergency_session;
    const bool unsure = !first.present && view->service.sessionless == FACT_DOUBTFUL;
    view->emergency_session = session;
    view->service.sessionless = FACT_NO;
    if (!first.present || first.id == session.id) {
        observation_count(seen, RULE_SECOND_EMERGENCY_SESSION,
                          view->emergency_attached == FACT_DOUBTFUL || seen->gap ? FINDING_NO_START
                          : unsure ? FINDING_NOT_VISIBLE
                                   : FINDING_HELD);
    } else if (seen->system != SYSTEM_GPRS && !observation_shows_core(seen)) {
        /* EPS and 5GS may release the first one with no word to the UE. */
        observation_count(seen, RULE_SECOND_EMERGENCY_SESSION, FINDING_NOT_VISIBLE);
    } else {
        observation_violates(seen, RULE_SECOND_EMERGENCY_SESSION,
                             CLAUSE(seen->system, "6.1.3.1.5", "6.5.1.6", "6.4.1.7"),
                             "%s grants emergency session %u while session %u is open",
                             observation_name(seen), session.id, first.id);
    }
}

/* The capture lacks the request, so this may be a session of either kind. */
static void on_unasked_accept(struct network_view *view, const struct observation *seen)
{
    if (view->service.sessionless == FACT_YES) {
        view->service.sessionless = FACT_DOUBTFUL;
    }
    if (view->emergency_attached != FACT_NO) {
        observation_count(seen, RULE_ORDINARY_SESSION, FINDING_NO_START);
    }
    if (view->emergency_attached != FACT_NO || view->emergency_session.present) {
        observation_count(seen, RULE_SECOND_EMERGENCY_SESSION, FINDING_NO_START);
    }
}

static void on_answer(struct network_view *view, const struct observation *seen)
{
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct session_seen request = view->requested[kind];
        if (!request.present || request.transaction != seen->session->transaction) {
            continue;
        }
        view->requested[kind].present = false;
        if (kind == SESSION_EMERGENCY) {
            service_on_session_answer(view, seen);
        }
        if (seen->session->kind != MESSAGE_SESSION_ACCEPT) {
            return;
        }
        request.id = seen->system == SYSTEM_EPS ? seen->session->id : request.id;
        granted_add(view, seen, request);
        if (kind == SESSION_EMERGENCY) {
            on_emergency_accept(view, seen, request);
        } else {
            on_ordinary_accept(view, seen);
        }
        return;
    }
    if (!seen->cell && seen->session->kind == MESSAGE_SESSION_ACCEPT && !granted_has(view, seen)) {
        on_unasked_accept(view, seen);
    }
}

void network_on_session_message(struct network_view *view, const struct observation *seen)
{
    const enum message_kind kind = seen->session->kind;
    if (observation_may_end(seen, &view->emergency_session) ||
        (seen->direction == UPLINK && kind == MESSAGE_SESSION_REJECT)) {
        view->emergency_session.present = false;
    }
    if (seen->direction == UPLINK && kind != MESSAGE_NONE) {
        view->service.refusal_ordered =
            seen->watch->forced_reject || seen->watch->ordered ||
            (view->service.refusal_ordered && view->requested[SESSION_EMERGENCY].present);
    }
    granted_on_message(view, seen);
    if (seen->direction == UPLINK && kind == MESSAGE_SESSION_REQUEST) {
        on_request(view, seen);
    } else if (seen->direction == DOWNLINK &&
               (kind == MESSAGE_SESSION_ACCEPT || observation_refuses_session(seen))) {
        on_answer(view, seen);
    }
}
