#include "nas/ue/restrictions.h"

#include <string.h>

static bool area_forbidden(const struct restrictions *restrictions, const struct cell_info *cell)
{
    for (uint32_t i = 0; i < restrictions->area_count; i++) {
        const struct forbidden_area *entry = &restrictions->areas[i];
        /* In GPRS it is the location area that is forbidden, with all its routing areas. */
        if (entry->system == cell->system && entry->area.code == cell->area.code &&
            plmn_equal(entry->area.plmn, cell->area.plmn)) {
            return true;
        }
    }
    return false;
}

bool ue_cell_suitable(const struct ue *ue, const struct cell_info *cell)
{
    /* TS 24.301 5.5.3.2.4: the forbidden lists do not apply to a UE with an emergency session. */
    if (ue->registration.emergency_only || ue_has_session(ue, SESSION_EMERGENCY)) {
        return true;
    }
    const struct restrictions *restrictions = &ue->restrictions;
    return ue_usim_valid(ue) && !plmn_list_has(&restrictions->plmns, cell->area.plmn) &&
           !plmn_list_has(&restrictions->ps_plmns, cell->area.plmn) &&
           !area_forbidden(restrictions, cell) &&
           !(restrictions->closed_cells & BIT(cell->index)) &&
           !(restrictions->disabled_systems & BIT(cell->system));
}

/* Starts it unless it runs, with the scenario's value or else a random one. */
static void start_once(struct ue_turn *turn, enum timer timer, uint32_t least_ms, uint32_t most_ms)
{
    if (!ue_runs(turn->ue, timer)) {
        const uint32_t set_ms = timer_duration(&turn->settings->timers, timer, turn->ue->system);
        ue_start_for(turn, timer,
                     set_ms ? set_ms
                            : (uint32_t)random_between(&turn->ue->random, least_ms, most_ms));
    }
}

/* TS 24.301 5.3.7a and 5.3.7b */
static void limit_duration(struct ue_turn *turn, bool unprotected, bool under_t3245)
{
    if (unprotected) {
        start_once(turn, TIMER_UNPROTECTED_REJECT, 30 * MINUTE, HOUR);
    }
    if (under_t3245 && turn->settings->use_t3245) {
        start_once(turn, TIMER_FORBIDDEN_PLMNS, 12 * HOUR, 24 * HOUR);
    }
}

static void remove_area(struct restrictions *restrictions, uint32_t place)
{
    struct forbidden_area *areas = restrictions->areas;
    restrictions->area_count--;
    memmove(areas + place, areas + place + 1, (restrictions->area_count - place) * sizeof *areas);
    memset(areas + restrictions->area_count, 0, sizeof *areas);
}

void ue_forbid_area(struct ue_turn *turn, bool for_roaming, bool unprotected)
{
    struct ue *ue = turn->ue;
    struct restrictions *restrictions = &ue->restrictions;
    if (!area_forbidden(restrictions, &ue->cell)) {
        if (restrictions->area_count == FORBIDDEN_AREAS_MAX) {
            remove_area(restrictions, 0);
        }
        struct forbidden_area *entry = &restrictions->areas[restrictions->area_count++];
        entry->area = ue->cell.area;
        entry->system = (uint8_t)ue->system;
        entry->unprotected = unprotected;
    }
    outbox_decide(turn->out, "forbidden list",
                  for_roaming ? "areas for roaming" : "areas for regional provision of service",
                  "the current area is added", CLAUSE(ue->system, "4.4.1", "5.3.2", "5.3.13"));
    if (!ue_runs(ue, TIMER_FORBIDDEN_AREAS)) {
        ue_start(turn, TIMER_FORBIDDEN_AREAS);
    }
    limit_duration(turn, unprotected, false);
}

void ue_forbid_plmn(struct ue_turn *turn, struct plmn_list *list, bool unprotected)
{
    struct ue *ue = turn->ue;
    if (!plmn_list_has(list, ue->cell.area.plmn)) {
        plmn_list_add(list, ue->cell.area.plmn);
    }
    if (unprotected) {
        ue->restrictions.unprotected_plmn = ue->cell.area.plmn;
    }
    outbox_decide(turn->out, "forbidden list",
                  list == &ue->restrictions.plmns ? "PLMNs" : "PLMNs for GPRS service",
                  "the current PLMN is added", "TS 23.122 3.1");
    limit_duration(turn, unprotected, true);
}

void ue_invalidate_usim(struct ue_turn *turn, bool unprotected)
{
    struct usim *usim = &turn->ue->usim;
    if (!ue_usim_valid(turn->ue)) {
        return;
    }
    usim->invalid = true;
    usim->invalid_unprotected =
        unprotected && usim->unprotected_rejects < turn->settings->unprotected_reject_limit;
    if (usim->invalid_unprotected) {
        usim->unprotected_rejects++;
    }
    outbox_decide(turn->out, "USIM", "invalid",
                  usim->invalid_unprotected
                      ? "until T3247 expires, since the reject had no integrity protection"
                      : "until switch-off or removal",
                  CLAUSE(turn->ue->system, "4.1.1.6A", "5.3.7b", "5.3.20.2"));
    limit_duration(turn, usim->invalid_unprotected, true);
}

static void undo_unprotected_rejects(struct ue *ue)
{
    struct restrictions *restrictions = &ue->restrictions;
    for (uint32_t i = restrictions->area_count; i-- > 0;) {
        if (restrictions->areas[i].unprotected) {
            remove_area(restrictions, i);
        }
    }
    plmn_list_remove(&restrictions->plmns, restrictions->unprotected_plmn);
    plmn_list_remove(&restrictions->ps_plmns, restrictions->unprotected_plmn);
    restrictions->unprotected_plmn = (struct plmn){0};
    if (ue->usim.invalid_unprotected) {
        ue->usim.invalid = ue->usim.invalid_unprotected = false;
    }
}

void ue_lift_restrictions(struct ue_turn *turn, enum timer expired)
{
    struct ue *ue = turn->ue;
    struct restrictions *restrictions = &ue->restrictions;
    switch (expired) {
    case TIMER_UNPROTECTED_REJECT:
        /* TS 24.301 5.3.7b: the recovery waits until the emergency is over. */
        ue->recovery_due = ue_in_emergency(ue);
        if (!ue->recovery_due) {
            undo_unprotected_rejects(ue);
        }
        break;
    case TIMER_FORBIDDEN_PLMNS:
        restrictions->plmns = restrictions->ps_plmns = (struct plmn_list){0};
        ue->usim.invalid = ue->usim.invalid_unprotected = false;
        break;
    case TIMER_FORBIDDEN_AREAS:
        while (restrictions->area_count > 0) {
            remove_area(restrictions, 0);
        }
        break;
    case TIMER_CELL_BARRED:
        restrictions->barred_cells = 0;
        break;
    case TIMER_SYSTEM_DISABLED:
        restrictions->disabled_systems = 0;
        break;
    default:
        break;
    }
}

void ue_end_backoff(struct ue_turn *turn)
{
    ue_stop(turn, TIMER_BACKOFF);
    ue_stop(turn, TIMER_SESSION_BACKOFF);
}

void ue_reset_restrictions(struct ue_turn *turn)
{
    static const enum timer timers[] = {TIMER_SHORT_RETRY,        TIMER_LONG_RETRY,
                                        TIMER_UNPROTECTED_REJECT, TIMER_FORBIDDEN_AREAS,
                                        TIMER_PLMN_SEARCH,        TIMER_SYSTEM_DISABLED};
    struct ue *ue = turn->ue;
    for (size_t i = 0; i < COUNT_OF(timers); i++) {
        ue_stop(turn, timers[i]);
    }
    undo_unprotected_rejects(ue);
    const struct plmn_list on_card = ue->restrictions.plmns;
    memset(&ue->restrictions, 0, sizeof ue->restrictions);
    ue->restrictions.plmns = on_card;
    ue->usim.invalid = ue->recovery_due = false;
    ue->usim.unprotected_rejects = ue->attempts = 0;
}

void ue_note_emer(struct ue *ue, enum emer emer)
{
    ue->restrictions.emer = emer;
    ue->restrictions.emer_plmn = ue->cell.area.plmn;
    ue->restrictions.emer_system = (uint16_t)ue->system;
}
