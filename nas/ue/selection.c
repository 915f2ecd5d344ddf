#include "nas/ue/selection.h"

#include <string.h>

#include "nas/ue/connection.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"

const struct cell_info *ue_heard_cell(const struct ue *ue, uint32_t index)
{
    for (uint32_t i = 0; i < ue->coverage.count; i++) {
        if (ue->coverage.cells[i].index == index) {
            return &ue->coverage.cells[i];
        }
    }
    return NULL;
}

/* Neither barring nor back-off holds up a UE with an emergency session (TS 24.301 5.5.3.2.6). */
static bool barred(const struct ue *ue)
{
    const bool exempt = ue_in(ue, ANY_ATTACHED) && ue_in_emergency(ue);
    return ue->cell.access_barred && !exempt;
}

static bool backing_off(const struct ue *ue)
{
    return ue_runs(ue, TIMER_SHORT_RETRY) || ue_runs(ue, TIMER_LONG_RETRY) || ue_attach_held(ue) ||
           (ue_runs(ue, TIMER_BACKOFF) && !ue_has_session(ue, SESSION_EMERGENCY));
}

bool ue_must_wait(const struct ue *ue)
{
    return barred(ue) || backing_off(ue);
}

static void keep_eps_integrity(struct ue *ue)
{
    struct eps_integrity *kept = &ue->registration.eps_integrity;
    kept->held = true;
    kept->ksi = ue->security.ksi;
    kept->algorithm = ue->security.integrity;
    kept->count = ue->security.count[UPLINK] - 1;
    memcpy(kept->key, ue->security.integrity_key, KEY_SIZE);
}

void ue_camp(struct ue_turn *turn, const struct cell_info *cell)
{
    struct ue *ue = turn->ue;
    ue->camped = cell != NULL;
    if (!cell) {
        return;
    }
    if (cell->system != ue->system || !area_equal(cell->area, ue->cell.area)) {
        ue->attempts = 0;
        ue_stop(turn, TIMER_SHORT_RETRY);
        ue_stop(turn, TIMER_LONG_RETRY);
    }
    if (!plmn_equal(cell->area.plmn, ue->cell.area.plmn) &&
        !plmn_list_has(&ue->registration.equivalent_plmns, cell->area.plmn)) {
        ue_stop(turn, TIMER_BACKOFF);
        ue->long_retry_ms = 0;
    }
    if (!plmn_equal(cell->area.plmn, ue->cell.area.plmn)) {
        ue_stop(turn, TIMER_SERVICE_RETRY);
    }
    if (cell->system != ue->system) {
        if (ue_in(ue, ue_mobility_machine.never_entered[cell->system])) {
            ue_fire(turn, ON_SUITABLE_CELL); /* the new system has no such substate */
        }
        ue_carry_sessions(turn, cell->system);
        if (ue->system == SYSTEM_EPS && ue->security.active) {
            keep_eps_integrity(ue);
        }
        /* No mapped security context is derived: the new system makes its own. */
        ue->security = (struct security_context){0};
        ue->challenge = (struct challenge){0};
        ue->secured = false;
        ue->system = cell->system;
        ue->n1_disabled &= cell->system != SYSTEM_5GS;
    }
    ue->cell = *cell;
}

/* A suitable cell before an acceptable one (TS 23.122 3.5); among equals, `current` stays. */
static const struct cell_info *best_cell(const struct ue *ue, const struct cell_info *current)
{
    const struct cell_info *best = NULL;
    unsigned best_rank = 0;
    for (uint32_t i = 0; i < ue->coverage.count; i++) {
        const struct cell_info *cell = &ue->coverage.cells[i];
        const unsigned rank = 1U + 2U * ue_cell_suitable(ue, cell) + (cell == current);
        if (rank > best_rank && !(ue->restrictions.barred_cells & BIT(cell->index))) {
            best = cell;
            best_rank = rank;
        }
    }
    return best;
}

static bool same_cell(const struct ue *ue, const struct cell_info *cell)
{
    return ue->camped && cell && cell->index == ue->cell.index;
}

static bool interworks(enum system a, enum system b)
{
    return a == b || a == SYSTEM_EPS || b == SYSTEM_EPS;
}

static void enter_substate(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const bool attached = ue_in(ue, ANY_ATTACHED);
    if (!attached && !ue_usim_valid(ue)) {
        if (ue->state != DEREGISTERED_NO_IMSI) {
            ue_fire(turn, ON_NO_USIM);
        }
        return;
    }
    if (ue->state == DEREGISTERED_NO_IMSI) {
        ue_fire(turn, ON_USIM_VALID);
    }
    const bool registration_due = attached ? ue_update_needed(ue) : !ue->stay_detached;
    const uint32_t attempting =
        BIT(DEREGISTERED_ATTEMPTING_TO_ATTACH) | BIT(REGISTERED_ATTEMPTING_TO_UPDATE);
    if (!ue->camped) {
        ue_fire(turn, ON_NO_CELL);
    } else if (!ue_cell_suitable(ue, &ue->cell)) {
        ue_fire(turn, ON_ACCEPTABLE_CELL);
    } else if (registration_due && barred(ue)) {
        ue_fire(turn, ON_ACCESS_BARRED);
    } else if (registration_due && backing_off(ue)) {
        ue_fire(turn, ON_WAITING_TO_RETRY);
    } else if (attached && !registration_due) {
        ue_enter_service(turn, ON_SUITABLE_CELL);
    } else if (!registration_due || !ue_in(ue, attempting)) {
        ue_fire(turn, ON_SUITABLE_CELL);
    }
}

void ue_select_cell(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const struct cell_info *best =
        best_cell(ue, ue->camped ? ue_heard_cell(ue, ue->cell.index) : NULL);
    if (!same_cell(ue, best)) {
        ue_lose_connection(turn, INTERRUPTED);
        ue_camp(turn, best);
    }
    if (ue_in(ue, ANY_ATTACHED) && !interworks(ue->registration.system, ue->system)) {
        ue_detach_locally(turn, "a registration cannot move between GPRS and 5GS");
        ue_forget_identities(turn);
    } else if (ue_in(ue, ANY_ATTACHED) && ue->registration.system == SYSTEM_5GS &&
               ue->system == SYSTEM_EPS && !ue_session_status(ue)) {
        outbox_decide(turn->out, "detach", "local",
                      "no PDU session moves to EPS, so it attaches there", "TS 24.501 5.1.4.2");
        ue_detach_locally(turn, "the UE left 5GS");
    }
    enter_substate(turn);
}

void ue_on_coverage(struct ue_turn *turn, const struct coverage *coverage)
{
    struct ue *ue = turn->ue;
    ue->coverage = *coverage;
    if (ue->state == UE_NULL || (!coverage->moved && ue_runs(ue, TIMER_HANDOVER))) {
        return;
    }
    const struct cell_info *current = ue->camped ? ue_heard_cell(ue, ue->cell.index) : NULL;
    const struct cell_info *next = current && !coverage->moved ? current : best_cell(ue, NULL);
    if (same_cell(ue, next) && !ue_runs(ue, TIMER_HANDOVER)) {
        ue_camp(turn, next);
        return;
    }
    ue_stop(turn, TIMER_PLMN_SEARCH);
    if (next && ue->in_call && ue->mode == CONNECTION_CONNECTED && ue_in(ue, IN_SERVICE) &&
        !ue_runs(ue, TIMER_HANDOVER) && interworks(ue->system, next->system)) {
        const struct target_cell target = {next->index, next->id};
        ue_signal(turn, SIGNAL_HANDOVER_REQUIRED, AS_PAYLOAD(&target));
        ue_start(turn, TIMER_HANDOVER);
        return;
    }
    ue_lose_connection(turn, next ? INTERRUPTED : FAILED_ATTEMPT);
    ue_camp(turn, next);
}

void ue_on_handover_command(struct ue_turn *turn, const struct target_cell *target,
                            const struct mobility_content *bearers)
{
    const struct cell_info *cell = ue_heard_cell(turn->ue, target->index);
    if (cell && ue_stop(turn, TIMER_HANDOVER)) {
        ue_interrupt_sessions(turn, false);
        ue_match_session_status(turn, bearers);
        ue_camp(turn, cell);
        ue_signal(turn, SIGNAL_HANDOVER_NOTIFY, (struct bytes){0});
    }
}
