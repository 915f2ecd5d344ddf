#include "nas/ue/cs_fallback.h"

#include "nas/ue/procedure.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/selection.h"

/* TS 24.301 5.6.1.6: a UE that the network has not moved looks for such a cell itself. */
static void select_cs_cell(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    for (uint32_t i = 0; ue->system == SYSTEM_EPS && i < ue->coverage.count; i++) {
        const struct cell_info *cell = &ue->coverage.cells[i];
        if (cell->system == SYSTEM_GPRS && cell->cs) {
            outbox_decide(turn->out, "CS fallback", "select GERAN or UTRAN",
                          "the network did not move the UE", "TS 24.301 5.6.1.6");
            ue_lose_connection(turn, INTERRUPTED);
            ue_camp(turn, cell);
            ue_select_cell(turn);
        }
    }
}

void ue_pursue_cs_fallback(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    /* Neither barring nor T3346 holds up an emergency (TS 24.301 5.6.1.6 a and m). */
    const bool held_up = ue_cs_emergency(ue) ? ue->cell.emergency_barred
                                             : ue->cell.access_barred || ue_runs(ue, TIMER_BACKOFF);
    if (ue->cs.fallback == FALLBACK_WANTED && ue->system == SYSTEM_EPS && ue->cs.attached &&
        ue_in(ue, IN_SERVICE) && !ue_update_needed(ue) && !held_up) {
        ue->cs.fallback = FALLBACK_REQUESTED;
        ue_request_service(turn, ue->cs.fallback_type);
    } else {
        ue->cs.fallback = FALLBACK_NONE;
        select_cs_cell(turn);
    }
}
