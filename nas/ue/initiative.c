#include "nas/ue/initiative.h"

#include "nas/ue/combined.h"
#include "nas/ue/connection.h"
#include "nas/ue/cs_fallback.h"
#include "nas/ue/emergency.h"
#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/selection.h"
#include "nas/ue/session.h"
#include "nas/ue/session_orders.h"

/* In normal service, with no update due. */
static void obtain_session(struct ue_turn *turn, struct ue_session *session)
{
    const struct ue *ue = turn->ue;
    if (session->state == SESSION_ACTIVE_PENDING) {
        return; /* its timer keeps running in idle mode */
    }
    if (ue->mode == CONNECTION_IDLE) {
        const bool emergency = session->kind == SESSION_EMERGENCY && ue->system == SYSTEM_5GS;
        ue_request_service(turn, emergency                      ? SERVICE_EMERGENCY
                                 : session_established(session) ? SERVICE_DATA
                                                                : SERVICE_SIGNALLING);
    } else if (session->state == SESSION_INACTIVE && ue_make_room(turn, session)) {
        ue_request_session(turn, session);
    } else if (session->state == SESSION_ACTIVE) {
        session->status = REQUEST_MET;
    }
}

/* TS 24.301 5.6.1.6 c, TS 24.501 5.3.5.2: only paging and emergencies may ask for a connection. */
static bool service_held_back(const struct ue *ue)
{
    return ue->state == REGISTERED_NON_ALLOWED_SERVICE ||
           (ue_runs(ue, TIMER_SERVICE_RETRY) && !ue_has_session(ue, SESSION_EMERGENCY));
}

static void pursue_ordinary(struct ue_turn *turn, struct ue_session *session)
{
    struct ue *ue = turn->ue;
    const bool idle = ue->mode == CONNECTION_IDLE;
    const char *refusal = NULL;
    if (ue->state == REGISTERED_NON_ALLOWED_SERVICE) {
        refusal = "the UE is in a non-allowed area";
    } else if (!ue_in(ue, IN_SERVICE)) {
        refusal = "the UE has no normal service";
    } else if (ue->registration.emergency_only && !ue_has_quirk(turn, QUIRK_ORDINARY_SESSION)) {
        refusal = "the UE is attached for emergency services only";
    } else if (idle && (ue->cell.access_barred || ue_runs(ue, TIMER_BACKOFF))) {
        refusal = "access is barred, or T3346 is running";
    } else if (idle && service_held_back(ue)) {
        refusal = "five service requests went unanswered";
    } else {
        refusal = ue_session_ban(turn, session);
    }
    if (refusal) {
        ue_fail_request(turn, session, refusal);
    } else {
        obtain_session(turn, session);
    }
}

static void close_sessions(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (!session->close_wanted || session->state != SESSION_ACTIVE ||
            ue_in(ue, IN_A_PROCEDURE)) {
            continue;
        }
        if (session->kind == SESSION_ORDINARY && service_held_back(ue) &&
            (ue->mode == CONNECTION_IDLE || ue->state == REGISTERED_NON_ALLOWED_SERVICE)) {
            continue;
        }
        if (ue_session_model(ue)->attach_needs_session && session->kind == SESSION_EMERGENCY &&
            !ue_has_session(ue, SESSION_ORDINARY)) {
            /* TS 24.301 6.5.2.1: the last PDN connection goes with a detach. */
            ue_begin(turn, ON_DETACH);
        } else if (ue->mode == CONNECTION_IDLE) {
            ue_request_service(turn, SERVICE_SIGNALLING);
        } else {
            ue_request_release(turn, session);
        }
    }
}

/* False if no detach is due. */
static bool detach(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const bool in_use = ue->in_call || ue_wants(ue, SESSION_EMERGENCY);
    if (!ue->detach_wanted || (in_use && !ue->stay_detached)) {
        return false;
    }
    ue->detach_wanted = false;
    if (ue_in(ue, IN_SERVICE) && !ue_update_needed(ue)) {
        ue_begin(turn, ON_DETACH);
    } else if (ue_in(ue, ANY_ATTACHED)) {
        ue_detach_locally(turn, "the UE detached");
        ue_select_cell(turn);
    }
    return ue->state == DEREGISTERED_INITIATED;
}

static void keep_registered(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue_must_wait(ue)) {
        return;
    }
    if (ue_in(ue, MAY_ATTACH) && !ue->stay_detached) {
        ue_begin(turn, ON_ATTACH);
    } else if (ue_in(ue, MAY_UPDATE) && (ue_update_needed(ue) || ue->periodic_due)) {
        ue_begin(turn, ON_UPDATE);
    } else if (ue_in(ue, MAY_UPDATE) && ue->update_due && !ue_in_emergency(ue)) {
        /* TS 24.501 5.4.4.3: this update waits for the end of the emergency and the connection. */
        if (ue->mode == CONNECTION_IDLE) {
            ue_begin(turn, ON_UPDATE);
        } else if (!ue->in_call) {
            ue_await_release(turn);
        }
    }
}

/* TS 24.301 5.5.2.2.1 and 5.5.3.3.2. A request for an emergency session goes first. */
static void follow_cs_wish(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (!ue_in(ue, IN_SERVICE) || ue_must_wait(ue) || ue_wants(ue, SESSION_EMERGENCY)) {
        return;
    }
    if (ue->cs.attached && ue->cs.stay_detached) {
        ue_leave_cs(turn, CAUSE_NONE, "the user asked for it",
                    CLAUSE(ue->system, "4.7.4.1.1", "5.5.2.2.1", ""));
        ue_begin(turn, ON_CS_DETACH);
    } else if (!ue->cs.attached && ue_wants_cs(turn)) {
        ue_begin(turn, ON_UPDATE);
    }
}

static void restore_connection(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue_in(ue, IN_SERVICE) && ue->mode == CONNECTION_IDLE) {
        if (ue->paged) {
            ue_request_service(turn, SERVICE_PAGING_RESPONSE);
        } else if (ue->in_call && ue->system == SYSTEM_5GS &&
                   ue_has_session(ue, SESSION_EMERGENCY)) {
            ue_request_service(turn, SERVICE_EMERGENCY); /* TS 24.501 5.6.1.2.1 */
        } else if (ue->in_call && ue_session_status(ue) && !service_held_back(ue)) {
            ue_request_service(turn, SERVICE_DATA);
        }
    }
    ue->paged = false;
}

/* What an emergency has held up or set aside. */
static void leave_emergency(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->recovery_due) {
        ue_lift_restrictions(turn, TIMER_UNPROTECTED_REJECT);
    }
    ue_drop_forbidden_equivalents(ue);
    ue->n1_disabled = false;
}

void ue_take_initiative(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->state == UE_NULL) {
        ue_fail_requests(turn, SESSION_EMERGENCY, "the handset is switched off");
        ue_fail_requests(turn, SESSION_ORDINARY, "the handset is switched off");
        return;
    }
    const bool emergency = ue_wants(ue, SESSION_EMERGENCY);
    if (ue_in(ue, IN_A_PROCEDURE) || ue_runs(ue, TIMER_HANDOVER)) {
        return;
    }
    if (ue_runs(ue, TIMER_RELEASE_WAIT)) {
        if (!emergency && ue->cs.fallback == FALLBACK_NONE) {
            return;
        }
        /* TS 24.301 5.3.1.2.1: an emergency does not wait for the release. */
        ue_disconnect(turn, INTERRUPTED);
    }
    if (!ue_in_emergency(ue)) {
        leave_emergency(turn);
    }
    if (!ue_runs(ue, TIMER_PLMN_SEARCH)) {
        ue_select_cell(turn);
    }
    if (detach(turn)) {
        return;
    }
    if (ue->cs.fallback != FALLBACK_NONE) {
        ue_pursue_cs_fallback(turn);
    }
    if (ue_in(ue, IN_A_PROCEDURE)) {
        return;
    }
    if (emergency && ue_pursue_emergency(turn)) {
        obtain_session(turn, ue_emergency_session(ue));
    }
    keep_registered(turn);
    follow_cs_wish(turn);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->kind == SESSION_ORDINARY && session->status == REQUEST_PENDING &&
            !ue_in(ue, IN_A_PROCEDURE)) {
            pursue_ordinary(turn, session);
        }
    }
    if (ue_in(ue, IN_SERVICE)) {
        close_sessions(turn);
    }
    restore_connection(turn);
}
