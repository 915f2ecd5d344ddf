#include "nas/ue/fallback.h"

#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/selection.h"

/* An emergency takes the UE out of UPDATE-NEEDED, since barring does not concern it. */
#define CAN_UPDATE (MAY_UPDATE | BIT(REGISTERED_UPDATE_NEEDED))

void ue_weigh_fallback(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const struct registration *registration = &ue->registration;
    if (ue->attempt.fallback > FALLBACK_WANTED || ue->system != SYSTEM_5GS ||
        !ue_in(ue, CAN_UPDATE | BIT(UPDATE_INITIATED) | BIT(SERVICE_REQUEST_INITIATED))) {
        return;
    }
    const bool offered = registration->features.emergency_fallback &&
                         !registration->features.emergency && !registration->emergency_only &&
                         ue_emergency_session(ue)->state == SESSION_INACTIVE;
    if (offered && ue->attempt.fallback == FALLBACK_NONE) {
        outbox_decide(turn->out, "emergency services fallback", "yes",
                      "the accept offers fallback, and no emergency service in NR",
                      "TS 23.167 table H.1 note 5");
    }
    ue->attempt.fallback =
        offered || ue->attempt.fallback_ordered ? FALLBACK_WANTED : FALLBACK_NONE;
}

bool ue_in_fallback_procedure(const struct ue *ue)
{
    return ue_wants(ue, SESSION_EMERGENCY) &&
           ue->attempt.fallback ==
               (ue->state == UPDATE_INITIATED ? FALLBACK_WANTED : FALLBACK_REQUESTED) &&
           ue_in(ue, BIT(UPDATE_INITIATED) | BIT(SERVICE_REQUEST_INITIATED));
}

/* A suitable one if there is one. NULL if the UE hears none. */
static const struct cell_info *eutra_cell(const struct ue *ue)
{
    const struct cell_info *found = NULL;
    for (uint32_t i = ue->coverage.count; i-- > 0;) {
        const struct cell_info *cell = &ue->coverage.cells[i];
        if (cell->system == SYSTEM_EPS &&
            (!found || ue_cell_suitable(ue, cell) >= ue_cell_suitable(ue, found))) {
            found = cell;
        }
    }
    return found;
}

static void select_eutra(struct ue_turn *turn, bool requested)
{
    struct ue *ue = turn->ue;
    const struct cell_info *cell = eutra_cell(ue);
    if (!cell) {
        return;
    }
    const char *clause = requested ? "TS 24.501 5.6.1.6A" : "TS 24.501 5.5.1.3.5";
    outbox_decide(turn->out, "emergency services fallback", "select E-UTRA",
                  requested ? "the network did not move the UE"
                            : "the update that had to come first has failed",
                  clause);
    outbox_decide(turn->out, "N1 mode", "disabled", "until the emergency is over", clause);
    ue_lose_connection(turn, INTERRUPTED);
    ue_camp(turn, cell);
    ue->n1_disabled = true;
    ue_select_cell(turn);
}

bool ue_pursue_fallback(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    struct emergency_attempt *attempt = &ue->attempt;
    ue_weigh_fallback(turn);
    const bool requested = attempt->fallback == FALLBACK_REQUESTED;
    if (!requested && attempt->fallback != FALLBACK_WANTED) {
        return false;
    }
    if (requested || attempt->ordinary_way_failed || !ue_in(ue, CAN_UPDATE) ||
        ue->system != SYSTEM_5GS) {
        attempt->fallback = FALLBACK_OVER;
        /* After cause #15, cell selection may have taken the UE there already. */
        if (ue->system == SYSTEM_5GS || attempt->ordinary_way_failed) {
            select_eutra(turn, requested);
        }
        if (ue->system != SYSTEM_5GS) {
            *attempt = (struct emergency_attempt){.fallback = FALLBACK_OVER}; /* EPS is untried */
        }
        return false;
    }
    if (!ue_in(ue, IN_SERVICE) || ue_update_needed(ue)) {
        return false;
    }
    attempt->fallback = FALLBACK_REQUESTED;
    ue_request_service(turn, SERVICE_EMERGENCY_FALLBACK);
    return true;
}
