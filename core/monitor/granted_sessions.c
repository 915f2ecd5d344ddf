/*
 * The sessions that the network has granted, and whether it drops one with no word. It may do so
 * while the UE is idle or moves, and then tells by the status IE (TS 24.301 6.4.4.6).
 */
#include <string.h>

#include "core/monitor/observation.h"
#include "nas/system/session_ids.h"

static struct granted_session *find(struct network_view *view, const struct observation *seen)
{
    for (size_t i = 0; i < GRANTED_MAX; i++) {
        struct granted_session *session = &view->granted[i];
        if (session->state != GRANT_NONE &&
            observation_names(seen, session->id, session->transaction)) {
            return session;
        }
    }
    return NULL;
}

bool granted_has(struct network_view *view, const struct observation *seen)
{
    return find(view, seen) != NULL;
}

static void forget(struct granted_session *session)
{
    if (session) {
        *session = (struct granted_session){0};
    }
}

/* From here on the network may have ended any of them rightly, unless `status` lists it. */
void granted_doubt(struct network_view *view, uint16_t status)
{
    for (size_t i = 0; i < GRANTED_MAX; i++) {
        struct granted_session *session = &view->granted[i];
        if (session->state == GRANT_DELETED || session->state == GRANT_OFFERED) {
            forget(session);
        } else if (session->state != GRANT_NONE) {
            session->state = status & session_status_bit(session->id) ? GRANT_HELD : GRANT_DOUBTFUL;
        }
    }
}

void granted_on_deletion(struct network_view *view, uint8_t id)
{
    const bool asked =
        view->requested[SESSION_ORDINARY].present || view->requested[SESSION_EMERGENCY].present;
    for (size_t i = 0; i < GRANTED_MAX; i++) {
        struct granted_session *session = &view->granted[i];
        if (session->state == GRANT_NONE || session->id != id) {
            continue;
        }
        if (asked && session->state != GRANT_OFFERED && !view->barred) {
            session->state = GRANT_DELETED;
        } else {
            forget(session);
        }
    }
}

static void report(struct granted_session *session, const struct observation *seen,
                   const char *evidence)
{
    observation_violates(seen, RULE_SESSION_DROPPED,
                         CLAUSE(seen->system, "6.1.3.4.2", "6.4.4.2", "6.3.3.2"),
                         "session %u has gone with no word to the UE: %s", session->id, evidence);
    forget(session);
}

/* A request for an APN that the UE has already may end the older session (TS 24.301 6.5.1.6). */
void granted_add(struct network_view *view, const struct observation *seen,
                 struct session_seen granted)
{
    /* In GPRS the accept names no APN, so all ordinary sessions count as one. */
    const uint8_t apn =
        seen->session->apn[0] ? (uint8_t)apn_digest(seen->session->apn) : granted.emergency;
    const uint8_t id = granted.id;
    const bool eps = seen->system == SYSTEM_EPS;
    struct granted_session *place = NULL;
    for (size_t i = 0; i < GRANTED_MAX; i++) {
        struct granted_session *other = &view->granted[i];
        const bool same = other->apn == apn;
        if (other->state == GRANT_DELETED && !same) {
            report(other, seen, "the node ended it to make another");
        } else if (other->state == GRANT_HELD && other->id == id && eps && !same) {
            report(other, seen, "its bearer identity is given to another APN");
        } else if (same || other->id == id) {
            forget(other);
        }
        place = place || other->state != GRANT_NONE ? place : other;
    }
    if (place) {
        *place = (struct granted_session){eps ? GRANT_OFFERED : GRANT_HELD, id,
                                          seen->session->transaction, apn};
    }
}

static void on_uplink(struct network_view *view, const struct observation *seen)
{
    struct granted_session *session = find(view, seen);
    if (!session) {
        return;
    }
    switch (seen->session->kind) {
    case MESSAGE_SESSION_COMPLETE:
        session->state = session->state == GRANT_OFFERED ? GRANT_HELD : session->state;
        break;
    case MESSAGE_RELEASE_REQUEST:
        /* With a bearer in its header, the request itself earns #43 (TS 24.301 7.3.2). */
        if (session->state == GRANT_HELD && !seen->session->bearer) {
            session->state = GRANT_ASKED_TO_END;
            session->transaction = seen->session->transaction;
        }
        break;
    case MESSAGE_SESSION_REQUEST:
    case MESSAGE_SESSION_REJECT:
    case MESSAGE_SESSION_STATUS:
    case MESSAGE_MODIFY_REFUSAL:
        forget(session);
        break;
    default:
        break;
    }
}

static void on_denial(struct network_view *view, const struct observation *seen)
{
    const bool ordered = view->service.refusal_ordered || seen->watch->ordered;
    for (size_t i = 0; i < GRANTED_MAX; i++) {
        struct granted_session *session = &view->granted[i];
        if (session->state != GRANT_ASKED_TO_END ||
            session->transaction != seen->session->transaction) {
            continue;
        }
        if (!ordered &&
            seen->session->cause == session_models[seen->system].unknown_session_cause) {
            report(session, seen, "the node does not know it when the UE asks to end it");
        }
        forget(session);
    }
    granted_doubt(view, 0);
}

void granted_on_message(struct network_view *view, const struct observation *seen)
{
    const struct mobility_content *mobility = seen->mobility;
    const enum message_kind kind = seen->session->kind;
    const bool uplink = seen->direction == UPLINK;
    if (observation_ends_all(seen)) {
        memset(view->granted, 0, sizeof view->granted);
    } else if (observation_is_request(seen) || mobility->has_session_status) {
        granted_doubt(view, uplink ? 0 : mobility->session_status);
    }
    if (uplink) {
        on_uplink(view, seen);
    } else if (kind == MESSAGE_RELEASE_REJECT || kind == MESSAGE_SESSION_STATUS) {
        on_denial(view, seen);
    } else if (kind == MESSAGE_RELEASE_COMMAND || kind == MESSAGE_RELEASE_COMPLETE) {
        struct granted_session *session = find(view, seen);
        if (session) {
            observation_count(seen, RULE_SESSION_DROPPED, FINDING_HELD);
        }
        forget(session);
    } else if (observation_refuses_session(seen)) {
        granted_doubt(view, 0);
    }
}
