#include "nas/ue/initiative.h"

#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/selection.h"
#include "nas/ue/session.h"

static void request_service(struct ue_turn *turn, enum service_type type)
{
    turn->ue->service_type = type;
    ue_begin(turn, ON_SERVICE_REQUEST);
}

/* In normal service, with no update due. */
static void obtain_session(struct ue_turn *turn, struct ue_session *session)
{
    const struct ue *ue = turn->ue;
    if (session->state == SESSION_ACTIVE_PENDING) {
        return; /* its timer keeps running in idle mode */
    }
    if (ue->mode == CONNECTION_IDLE) {
        const bool emergency = session->kind == SESSION_EMERGENCY && ue->system == SYSTEM_5GS;
        request_service(turn, emergency                      ? SERVICE_EMERGENCY
                              : session_established(session) ? SERVICE_DATA
                                                             : SERVICE_SIGNALLING);
    } else if (session->state == SESSION_INACTIVE) {
        ue_request_session(turn, session);
    } else if (session->state == SESSION_ACTIVE) {
        session->status = REQUEST_MET;
    }
}

/* Why no emergency attach may be tried in the cell, or NULL if one may. */
static const char *emergency_attach_ban(const struct ue_turn *turn, const struct cell_info *cell)
{
    const struct restrictions *told = &turn->ue->restrictions;
    if (ue_has_quirk(turn, QUIRK_IGNORE_EMER)) {
        return NULL;
    }
    if (!rule_sets[turn->settings->rules].emer_with_reject) {
        return cell->emergency_support ? NULL : "the cell does not broadcast emergency support";
    }
    const bool refused = told->emer == EMER_NO && told->emer_system == cell->system &&
                         plmn_equal(told->emer_plmn, cell->area.plmn);
    return refused ? "the network's reject came with emer = N" : NULL;
}

static bool may_try(const struct ue_turn *turn, const struct cell_info *cell)
{
    const struct ue *ue = turn->ue;
    return !((ue->attempt.cells_tried | ue->restrictions.barred_cells) & BIT(cell->index)) &&
           !emergency_attach_ban(turn, cell);
}

/* TS 24.301 5.5.1.2.5B and its like let the UE give up once the ordinary way has failed. */
static bool may_go_on(const struct ue_turn *turn)
{
    return !turn->ue->attempt.ordinary_way_failed || turn->settings->emergency_attach_after_failure;
}

static const struct cell_info *cell_for_emergency_attach(const struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    if (!may_go_on(turn)) {
        return NULL;
    }
    if (may_try(turn, &ue->cell)) {
        return &ue->cell;
    }
    for (uint32_t i = 0; turn->settings->try_other_plmn && i < ue->coverage.count; i++) {
        if (may_try(turn, &ue->coverage.cells[i])) {
            return &ue->coverage.cells[i];
        }
    }
    return NULL;
}

static const char *permission_clause(const struct ue_turn *turn)
{
    return rule_sets[turn->settings->rules].emer_with_reject
               ? "Annex C item 1"
               : CLAUSE(turn->ue->system, "4.7.3", "5.5.1.1", "5.5.1.2.1");
}

static void attach_for_emergency(struct ue_turn *turn, const struct cell_info *cell)
{
    struct ue *ue = turn->ue;
    const bool told = ue->restrictions.emer == EMER_YES && cell == &ue->cell;
    const char *reason = !rule_sets[turn->settings->rules].emer_with_reject
                             ? "the cell broadcasts emergency support"
                         : told ? "the network's reject came with emer = Y"
                                : "this network has not said emer = N";
    outbox_decide(turn->out, "emergency attach", "yes", reason, permission_clause(turn));
    ue_detach_locally(turn, "the UE detached to attach for an emergency");
    ue_camp(turn, cell);
    for (uint32_t i = 0; i < ue->coverage.count; i++) {
        const struct cell_info *heard = &ue->coverage.cells[i];
        if (heard->system == ue->system && plmn_equal(heard->area.plmn, ue->cell.area.plmn)) {
            ue->attempt.cells_tried |= BIT(heard->index);
        }
    }
    ue_begin(turn, ON_EMERGENCY_ATTACH);
}

/* Starts a normal attach or an update without waiting for a retry timer. False if it may not. */
static bool register_for_emergency(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const bool attached = ue_in(ue, ANY_ATTACHED);
    if (attached ? ue->attempt.ordinary_way_failed : ue->attempt.attached_normally) {
        return false;
    }
    /* TS 24.301 5.5.1.2.6 m: while T3346 runs, no normal attach follows a failed emergency one. */
    const bool backing_off = ue_runs(ue, TIMER_BACKOFF) && ue->attempt.cells_tried;
    if (backing_off || !ue_cell_suitable(ue, &ue->cell)) {
        return false;
    }
    if (ue->state == DEREGISTERED_NO_IMSI) {
        ue_fire(turn, ON_USIM_VALID);
    }
    if (!ue_in(ue, MAY_ATTACH | MAY_UPDATE)) {
        ue_fire(turn, ON_SUITABLE_CELL);
    }
    ue->attempt.attached_normally |= !attached;
    ue_begin(turn, attached ? ON_UPDATE : ON_ATTACH);
    return true;
}

/* TS 24.501 5.6.1.7: a UE that was not moved to E-UTRA looks for it itself. */
static void finish_fallback(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    ue->awaiting_fallback = false;
    for (uint32_t i = 0; ue->system == SYSTEM_5GS && i < ue->coverage.count; i++) {
        if (ue->coverage.cells[i].system == SYSTEM_EPS) {
            outbox_decide(turn->out, "emergency services fallback", "select E-UTRA",
                          "the network did not move the UE", "TS 24.501 5.6.1.7");
            ue_lose_connection(turn, INTERRUPTED);
            ue_camp(turn, &ue->coverage.cells[i]);
            ue->attempt.ordinary_way_failed = false;
            ue_select_cell(turn);
        }
    }
}

static void give_up(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const char *failure = ue_emergency_session(ue)->failure;
    const char *forbidden = emergency_attach_ban(turn, &ue->cell);
    if (forbidden && !ue->attempt.cells_tried) {
        outbox_decide(turn->out, "emergency attach", "no", forbidden, permission_clause(turn));
        failure = forbidden;
    }
    ue_fail_requests(turn, SESSION_EMERGENCY, failure ? failure : "no network is left to try");
}

static void pursue_emergency(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->awaiting_fallback) {
        finish_fallback(turn);
    }
    if (!ue->camped) {
        ue_fail_requests(turn, SESSION_EMERGENCY, "there is no cell");
        return;
    }
    const bool ordinary_way = !ue->attempt.ordinary_way_failed;
    if (ordinary_way && ue->state == REGISTERED_NORMAL_SERVICE && !ue_update_needed(ue)) {
        if (ue->attempt.fallback && ue->system == SYSTEM_5GS) {
            ue->attempt.fallback = false;
            ue->awaiting_fallback = true;
            request_service(turn, SERVICE_EMERGENCY_FALLBACK);
        } else {
            obtain_session(turn, ue_emergency_session(ue));
        }
        return;
    }
    /* TS 23.401 4.3.12.1: a UE in normal service attaches normally. */
    if (ordinary_way &&
        ue_in(ue, BIT(DEREGISTERED_NORMAL_SERVICE) | BIT(REGISTERED_NORMAL_SERVICE)) &&
        register_for_emergency(turn)) {
        return;
    }
    const struct cell_info *cell = cell_for_emergency_attach(turn);
    if (cell) {
        attach_for_emergency(turn, cell);
    } else if (!may_go_on(turn) || !register_for_emergency(turn)) {
        give_up(turn);
    }
}

static void pursue_ordinary(struct ue_turn *turn, struct ue_session *session)
{
    struct ue *ue = turn->ue;
    const bool idle = ue->mode == CONNECTION_IDLE;
    const char *refusal = NULL;
    if (ue->state != REGISTERED_NORMAL_SERVICE) {
        refusal = "the UE has no normal service";
    } else if (ue->registration.emergency_only && !ue_has_quirk(turn, QUIRK_ORDINARY_SESSION)) {
        refusal = "the UE is attached for emergency services only";
    } else if (idle && (ue->cell.access_barred || ue_runs(ue, TIMER_BACKOFF))) {
        refusal = "access is barred, or T3346 is running";
    } else if (!session_established(session) && ue_runs(ue, TIMER_SESSION_BACKOFF)) {
        refusal = "T3396 is running";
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
        if (ue_session_model(ue)->attach_needs_session && session->kind == SESSION_EMERGENCY &&
            !ue_has_session(ue, SESSION_ORDINARY)) {
            /* TS 24.301 6.5.2.1: the last PDN connection goes with a detach. */
            ue_begin(turn, ON_DETACH);
        } else if (ue->mode == CONNECTION_IDLE) {
            request_service(turn, SERVICE_SIGNALLING);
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
    if (ue->state == REGISTERED_NORMAL_SERVICE && !ue_update_needed(ue)) {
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
    }
}

static void restore_connection(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->state == REGISTERED_NORMAL_SERVICE && ue->mode == CONNECTION_IDLE) {
        if (ue->paged) {
            request_service(turn, SERVICE_PAGING_RESPONSE);
        } else if (ue->in_call && ue_session_status(ue)) {
            request_service(turn, SERVICE_DATA);
        }
    }
    ue->paged = false;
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
        if (!emergency) {
            return;
        }
        /* TS 24.301 5.3.1.2.1: an emergency does not wait for the release. */
        ue_disconnect(turn, INTERRUPTED);
    }
    if (ue->recovery_due) {
        ue_lift_restrictions(turn, TIMER_UNPROTECTED_REJECT);
    }
    if (!ue_runs(ue, TIMER_PLMN_SEARCH)) {
        ue_select_cell(turn);
    }
    if (detach(turn)) {
        return;
    }
    if (emergency) {
        pursue_emergency(turn);
    }
    keep_registered(turn);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->kind == SESSION_ORDINARY && session->status == REQUEST_PENDING &&
            !ue_in(ue, IN_A_PROCEDURE)) {
            pursue_ordinary(turn, session);
        }
    }
    if (ue->state == REGISTERED_NORMAL_SERVICE) {
        close_sessions(turn);
    }
    restore_connection(turn);
}
