#include "nas/ue/combined.h"

#include "nas/ue/abort.h"

bool ue_wants_cs(const struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    return turn->settings->combined && ue->system != SYSTEM_5GS && !ue->emergency_attach &&
           !ue->registration.emergency_only && !ue->cs.stay_detached && !ue->cs.usim_invalid &&
           !plmn_equal(ue->cs.refused_plmn, ue->cell.area.plmn);
}

void ue_leave_cs(struct ue_turn *turn, uint8_t cause, const char *reason, const char *clause)
{
    struct ue *ue = turn->ue;
    ue->cs.attached = false;
    ue->cs.usim_invalid |= cause == CAUSE_IMSI_UNKNOWN;
    if (cause == CAUSE_NO_CS_DOMAIN && ue->system == SYSTEM_EPS) {
        ue->cs.refused_plmn = ue->cell.area.plmn;
    }
    outbox_decide(turn->out, "CS domain", "not attached", reason, clause);
}

void ue_on_cs_result(struct ue_turn *turn, const struct mobility_content *accept)
{
    struct ue *ue = turn->ue;
    ue->cs.attached = ue->cs.requested && accept->combined;
    ue->cs.retrying = false;
    if (ue->cs.attached) {
        outbox_decide(turn->out, "CS domain", "attached", "the result is a combined one",
                      CLAUSE(ue->system, "4.7.3.2.3.1", "5.5.1.3.4.2", ""));
    } else if (ue->cs.requested) {
        ue_leave_cs(turn, accept->cause, "the accept is for packet service only",
                    CLAUSE(ue->system, "4.7.3.2.3.2", "5.5.1.3.4.3", ""));
        ue->cs.retrying = ue_wants_cs(turn);
    }
    if (ue->cs.retrying) {
        if (accept->cause == CAUSE_CONGESTION) {
            ue->attempts = ATTEMPTS_MAX;
        }
        ue_count_attempt(turn);
    }
}
