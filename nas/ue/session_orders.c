#include "nas/ue/session_orders.h"

#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"

static const char *limit_clause(const struct ue *ue)
{
    return CLAUSE(ue->system, "6.1.3.1", "6.5.1.4A", "6.4.1.5");
}

/* The default APN has one spelling in the UE: the empty one. */
static const char *spelling_of(const struct ue_turn *turn, const char *apn)
{
    return apn && apn_digest(apn) != apn_digest(turn->settings->apn) ? apn : "";
}

static void begin_emergency_attempt(struct ue_turn *turn, struct ue_session *session)
{
    struct ue *ue = turn->ue;
    ue->attempt = (struct emergency_attempt){0};
    ue->detach_wanted = false;
    session->moving = false;
    if (session->state == SESSION_ACTIVE && ue_has_quirk(turn, QUIRK_SECOND_EMERGENCY_SESSION)) {
        session->state = SESSION_INACTIVE;
    } else if (session->state == SESSION_ACTIVE) {
        outbox_decide(turn->out, "new emergency session", "no", "the UE has one already",
                      CLAUSE(ue->system, "6.1.3.1", "6.5.1.1", "6.4.1.2"));
    }
}

void ue_open_session(struct ue_turn *turn, enum session_kind kind, const char *apn,
                     enum pdn_type type)
{
    struct ue *ue = turn->ue;
    struct ue_session *session = ue_place_session(ue, kind, spelling_of(turn, apn), type);
    if (!session) {
        outbox_decide(turn->out, "ordinary session", "failed", "the UE has no room for another",
                      limit_clause(ue));
        return;
    }
    if (kind == SESSION_EMERGENCY && !session_wanted(session)) {
        begin_emergency_attempt(turn, session);
    }
    session->status = REQUEST_PENDING;
    session->failure = NULL;
    session->close_wanted = false;
    session->expiries = 0;
}

void ue_close_sessions(struct ue_turn *turn, enum session_kind kind, const char *apn)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &turn->ue->sessions[i];
        if (session->kind == kind &&
            (!apn || ue_session_has_apn(session, spelling_of(turn, apn)))) {
            session->status = REQUEST_NONE;
            session->close_wanted = session->state != SESSION_INACTIVE;
        }
    }
}

static bool is_full(const struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    const unsigned count = ue_session_count(ue);
    return count >= turn->settings->max_sessions ||
           (ue->session_limit && count >= ue->session_limit &&
            plmn_equal(ue->limiting_plmn, ue->cell.area.plmn));
}

const char *ue_session_ban(const struct ue_turn *turn, const struct ue_session *session)
{
    if (session->state != SESSION_INACTIVE) {
        return NULL;
    }
    return is_full(turn) ? "the UE has as many sessions as it may"
                         : ue_session_held(turn->ue, session->apn, ue_asked_type(turn, session));
}

/* It is tried once, and awaited until its timer first expires: the call matters more. */
bool ue_make_room(struct ue_turn *turn, const struct ue_session *session)
{
    struct ue *ue = turn->ue;
    if (session->kind != SESSION_EMERGENCY || !is_full(turn)) {
        return true;
    }
    struct ue_session *last = NULL;
    unsigned active = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *other = &ue->sessions[i];
        if (other->state == SESSION_INACTIVE_PENDING) {
            return other->expiries > 0;
        }
        active += other->state == SESSION_ACTIVE;
        last = other->state == SESSION_ACTIVE ? other : last;
    }
    if (ue->attempt.made_room || active <= ue_session_model(ue)->attach_needs_session) {
        return true;
    }
    outbox_decide(turn->out, "ordinary session", "released",
                  "it makes room for the emergency session", limit_clause(ue));
    ue->attempt.made_room = true;
    ue_request_release(turn, last);
    return false;
}
