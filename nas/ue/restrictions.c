#include "nas/ue/restrictions.h"
#include "nas/ue/session_hold.h"

#include <string.h>

/* Its place in the list, or the length of the list. */
static uint32_t find_area(const struct restrictions *restrictions, enum system system,
                          struct area area)
{
    uint32_t place = 0;
    for (; place < restrictions->area_count; place++) {
        const struct forbidden_area *entry = &restrictions->areas[place];
        /* In GPRS it is the location area that is forbidden, with all its routing areas. */
        if (entry->system == system && entry->area.code == area.code &&
            plmn_equal(entry->area.plmn, area.plmn)) {
            break;
        }
    }
    return place;
}

static bool area_forbidden(const struct restrictions *restrictions, const struct cell_info *cell)
{
    return find_area(restrictions, cell->system, cell->area) < restrictions->area_count;
}

static bool plmn_forbidden(const struct restrictions *restrictions, struct plmn plmn)
{
    return plmn_list_has(&restrictions->plmns.list, plmn) ||
           plmn_list_has(&restrictions->ps_plmns.list, plmn);
}

bool ue_cell_suitable(const struct ue *ue, const struct cell_info *cell)
{
    /* TS 24.301 5.5.3.2.4: the forbidden lists do not apply to a UE with an emergency session. */
    if (ue->registration.emergency_only || ue_has_session(ue, SESSION_EMERGENCY)) {
        return true;
    }
    const struct restrictions *restrictions = &ue->restrictions;
    return ue_usim_valid(ue) && !ue->limited_service &&
           !plmn_forbidden(restrictions, cell->area.plmn) &&
           !(ue->n1_disabled && cell->system == SYSTEM_5GS) &&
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

/* Keeps those at the places in `kept`, and their marks. */
static void keep_plmns(struct forbidden_plmns *plmns, uint32_t kept)
{
    struct forbidden_plmns rest = {0};
    for (size_t i = 0; i < plmns->list.count; i++) {
        if (kept & BIT(i)) {
            rest.unprotected |= (uint16_t)((plmns->unprotected >> i & 1U) << rest.list.count);
            plmn_list_add(&rest.list, plmns->list.items[i]);
        }
    }
    *plmns = rest;
}

static void remove_plmn(struct forbidden_plmns *plmns, struct plmn plmn)
{
    for (size_t i = 0; i < plmns->list.count; i++) {
        if (plmn_equal(plmns->list.items[i], plmn)) {
            keep_plmns(plmns, ~BIT(i));
        }
    }
}

void ue_forbid_plmn(struct ue_turn *turn, struct forbidden_plmns *plmns, bool unprotected)
{
    struct ue *ue = turn->ue;
    /* An unprotected reject does not shorten a ban that stands already. */
    if (!unprotected || !plmn_list_has(&plmns->list, ue->cell.area.plmn)) {
        remove_plmn(plmns, ue->cell.area.plmn);
        if (plmns->list.count == PLMN_LIST_MAX) {
            keep_plmns(plmns, ~BIT(0));
        }
        plmns->unprotected |= (uint16_t)(unprotected << plmns->list.count);
        plmn_list_add(&plmns->list, ue->cell.area.plmn);
    }
    outbox_decide(turn->out, "forbidden list",
                  plmns == &ue->restrictions.plmns ? "PLMNs" : "PLMNs for GPRS service",
                  "the current PLMN is added", "TS 23.122 3.1");
    limit_duration(turn, unprotected, true);
}

void ue_unforbid(struct ue_turn *turn, const struct mobility_content *message)
{
    struct ue *ue = turn->ue;
    struct restrictions *restrictions = &ue->restrictions;
    if (ue->registration.emergency_only) {
        return;
    }
    bool removed = plmn_forbidden(restrictions, ue->cell.area.plmn);
    if (removed) {
        remove_plmn(&restrictions->plmns, ue->cell.area.plmn);
        remove_plmn(&restrictions->ps_plmns, ue->cell.area.plmn);
    }
    for (size_t i = 0; i < message->area_count; i++) {
        const uint32_t place = find_area(restrictions, ue->system, message->areas[i]);
        if (place < restrictions->area_count) {
            remove_area(restrictions, place);
            removed = true;
        }
    }
    if (removed) {
        outbox_decide(turn->out, "forbidden list", "entry removed",
                      "the network has registered the UE there for normal service",
                      CLAUSE(ue->system, "4.7.5.1.3", "5.3.2", "5.3.13"));
    }
}

void ue_drop_forbidden_equivalents(struct ue *ue)
{
    struct plmn_list *list = &ue->registration.equivalent_plmns;
    for (size_t i = list->count; i-- > 0;) {
        if (plmn_forbidden(&ue->restrictions, list->items[i])) {
            plmn_list_remove(list, list->items[i]);
        }
    }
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
    keep_plmns(&restrictions->plmns, ~(uint32_t)restrictions->plmns.unprotected);
    keep_plmns(&restrictions->ps_plmns, ~(uint32_t)restrictions->ps_plmns.unprotected);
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
        restrictions->plmns = restrictions->ps_plmns = (struct forbidden_plmns){0};
        ue->usim.invalid = ue->cs.usim_invalid = ue->usim.invalid_unprotected = false;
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
    ue_lift_holds(turn, false);
}

void ue_reset_restrictions(struct ue_turn *turn)
{
    static const enum timer timers[] = {
        TIMER_SHORT_RETRY, TIMER_LONG_RETRY,      TIMER_UNPROTECTED_REJECT, TIMER_FORBIDDEN_AREAS,
        TIMER_PLMN_SEARCH, TIMER_SYSTEM_DISABLED, TIMER_SERVICE_RETRY};
    struct ue *ue = turn->ue;
    for (size_t i = 0; i < COUNT_OF(timers); i++) {
        ue_stop(turn, timers[i]);
    }
    undo_unprotected_rejects(ue);
    const struct forbidden_plmns on_card = ue->restrictions.plmns;
    memset(&ue->restrictions, 0, sizeof ue->restrictions);
    ue->restrictions.plmns = on_card;
    memset(&ue->cs, 0, sizeof ue->cs);
    ue->usim.invalid = ue->recovery_due = false;
    ue->usim.unprotected_rejects = ue->attempts = 0;
}

void ue_note_emer(struct ue *ue, enum emer emer)
{
    ue->restrictions.emer = emer;
    ue->restrictions.emer_plmn = ue->cell.area.plmn;
    ue->restrictions.emer_system = (uint16_t)ue->system;
}
