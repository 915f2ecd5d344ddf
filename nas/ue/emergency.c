#include "nas/ue/emergency.h"

#include "nas/ue/abort.h"
#include "nas/ue/fallback.h"
#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/selection.h"
#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"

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
           !cell->emergency_barred && !emergency_attach_ban(turn, cell);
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
               : CLAUSE(turn->ue->system, "4.7.3", "5.5.1.1", "5.5.1.1");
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
    if (backing_off || ue_attach_held(ue) || !ue_cell_suitable(ue, &ue->cell)) {
        return false;
    }
    if (!ue_in(ue, MAY_ATTACH | MAY_UPDATE)) {
        ue_fire(turn, ON_SUITABLE_CELL);
    }
    ue->attempt.attached_normally |= !attached;
    ue_begin(turn, attached ? ON_UPDATE : ON_ATTACH);
    return true;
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

void ue_begin_emergency(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->state == DEREGISTERED_INITIATED && ue->system == SYSTEM_5GS) {
        outbox_decide(turn->out, "detach", "aborted", "an emergency does not wait for its end",
                      "TS 24.501 5.5.2.1");
        ue_detach_locally(turn, "the UE detached");
    } else if (ue->state == IMSI_DETACH_INITIATED) {
        outbox_decide(turn->out, "detach", "aborted", "an emergency does not wait for its end",
                      CLAUSE(ue->system, "4.1.3.1.3.8", "5.2.3.2.8", ""));
        ue_abort(turn, INTERRUPTED, "the UE detached");
    }
    ue_weigh_fallback(turn);
}

static void note_barring(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const char *reason = "the cell bars even emergencies";
    outbox_decide(turn->out, "access", "barred", reason,
                  CLAUSE(ue->system, "4.7.13.5", "5.6.1.6", "4.5.4.1"));
    ue->attempt.ordinary_way_failed = ue->attempt.attached_normally = true;
    ue_emergency_session(ue)->failure = reason;
}

/* TS 23.501 5.16.4.1: a UE that has registered in order to call goes by the accept that it got. */
static bool accept_rules_it_out(struct ue *ue)
{
    return ue->attempt.registered && !ue->registration.features.emergency &&
           !ue->registration.emergency_only && ue_emergency_session(ue)->state == SESSION_INACTIVE;
}

bool ue_pursue_emergency(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (!ue->camped) {
        ue_fail_requests(turn, SESSION_EMERGENCY, "there is no cell");
        return false;
    }
    if (ue->cell.emergency_barred && ue->mode == CONNECTION_IDLE) {
        note_barring(turn);
    }
    if (ue_pursue_fallback(turn)) {
        return false;
    }
    if (!ue->attempt.ordinary_way_failed && ue_in(ue, IN_SERVICE) && !ue_update_needed(ue)) {
        if (!accept_rules_it_out(ue)) {
            return true;
        }
        ue_fail_setup(turn, ue_emergency_session(ue), "the accept offers no emergency service");
    }
    /* TS 23.401 4.3.12.1: a UE in normal service attaches normally. */
    const bool normal_service = ue_in(ue, BIT(DEREGISTERED_NORMAL_SERVICE) | IN_SERVICE) ||
                                ue->attempt.fallback == FALLBACK_WANTED;
    if (!ue->attempt.ordinary_way_failed && normal_service && register_for_emergency(turn)) {
        return false;
    }
    const struct cell_info *cell = cell_for_emergency_attach(turn);
    if (cell) {
        attach_for_emergency(turn, cell);
    } else if (!may_go_on(turn) || !register_for_emergency(turn)) {
        give_up(turn);
    }
    return false;
}
