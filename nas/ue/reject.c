#include "nas/ue/reject.h"

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/combined.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/reject_rules.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"

static bool at_home(const struct ue_turn *turn)
{
    const struct usim_settings *usim = &turn->settings->usim;
    const struct plmn plmn = turn->ue->cell.area.plmn;
    return plmn_equal(plmn, plmn_of_imsi(&turn->ue->usim.imsi, usim->mnc_length)) ||
           plmn_list_has(&usim->equivalent_home_plmns, plmn);
}

/* TS 24.301 5.5.1.2.5: after an unprotected reject, T3346 gets a random value. */
static void back_off(struct ue_turn *turn, const struct downlink *reject)
{
    ue_start_for(turn, TIMER_BACKOFF,
                 reject->integrity_checked
                     ? reject->content.mobility.backoff_ms
                     : (uint32_t)random_between(&turn->ue->random, 15 * MINUTE, 30 * MINUTE));
}

static void restrict_access(struct ue_turn *turn, uint32_t effects, const struct downlink *reject)
{
    struct ue *ue = turn->ue;
    struct restrictions *restrictions = &ue->restrictions;
    const bool unprotected = !reject->integrity_checked;
    if (effects & USIM_INVALID) {
        ue_invalidate_usim(turn, unprotected);
    }
    if (effects & (FORBID_PLMN | FORBID_PLMN_FOR_PS)) {
        ue_forbid_plmn(turn, effects & FORBID_PLMN ? &restrictions->plmns : &restrictions->ps_plmns,
                       unprotected);
    }
    if (effects & (FORBID_AREA_REGIONALLY | FORBID_AREA_FOR_ROAMING)) {
        ue_forbid_area(turn, effects & FORBID_AREA_FOR_ROAMING, unprotected);
    }
    if (effects & NON_ALLOWED_AREA) {
        ue->registration.non_allowed |= ue_current_area_bit(ue);
        ue->update_due = true;
    }
    if (effects & LEAVE_CS) {
        ue_leave_cs(turn, CAUSE_NONE, "the CS domain is not available", "TS 24.301 5.6.1.5");
    }
    if (effects & CLOSE_CELL) {
        restrictions->closed_cells |= BIT(ue->cell.index);
    }
    if (effects & DISABLE_SYSTEM) {
        restrictions->disabled_systems |= BIT(ue->system);
        ue_start(turn, TIMER_SYSTEM_DISABLED);
    }
    if (effects & BACK_OFF) {
        back_off(turn, reject);
    }
    if (effects & RETRY_LATER) {
        ue_start_long_retry(turn);
    }
}

/* The rule, changed for an unprotected reject at home and for the UE's own choices. */
static struct reject_rule adapt(struct ue_turn *turn, struct reject_rule rule,
                                const struct downlink *reject)
{
    const uint32_t plmn_effects = FORBID_PLMN | FORBID_PLMN_FOR_PS;
    if ((rule.effects & plmn_effects) && !reject->integrity_checked && at_home(turn)) {
        outbox_decide(turn->out, "forbid the PLMN", "no",
                      "an unprotected reject from the home PLMN forbids only the area",
                      CLAUSE(turn->ue->system, "4.1.1.6A", "5.3.7b", "5.3.20.2"));
        rule.effects = (rule.effects & ~plmn_effects) | FORBID_AREA_FOR_ROAMING;
        rule.next = DEREGISTERED_LIMITED_SERVICE;
    }
    if ((rule.effects & MAY_SEARCH) && turn->settings->search_after_roaming_reject) {
        rule.next = DEREGISTERED_PLMN_SEARCH;
    }
    return rule;
}

static void enter(struct ue_turn *turn, enum refusal refusal, const struct reject_rule *rule)
{
    struct ue *ue = turn->ue;
    struct outbox *out = turn->out;
    if (outbox_wants(out, RECORD_TRANSITION) || outbox_wants(out, RECORD_DECISION)) {
        const char *clause = refusal_rows[refusal].clause[ue->system];
        const char *event = outbox_format(out, "%s #%d", refusal_rows[refusal].event, rule->cause);
        outbox_decide(out, event, ue_mobility_machine.state_names[rule->next][ue->system],
                      rule->meaning, clause);
        machine_record(&ue_mobility_machine, ue->system, ue->state, rule->next, event, clause, out);
    }
    ue->state = rule->next;
}

/* False if the cause has no rule here, which makes it an abnormal case. */
static bool apply_rule(struct ue_turn *turn, enum refusal refusal, const struct downlink *reject)
{
    struct ue *ue = turn->ue;
    const struct mobility_content *message = &reject->content.mobility;
    const struct reject_rule *row = reject_rule_find(ue->system, refusal, message->cause);
    const bool no_backoff = message->backoff_ms == 0 || message->backoff_ms == TIMER_DEACTIVATED;
    if (!row || ((row->effects & BACK_OFF) && no_backoff)) {
        return false;
    }
    const struct reject_rule rule = adapt(turn, *row, reject);
    ue_stop_guard(turn);
    ue_note_failure(turn, rule.meaning);
    ue->attempts = ue->service_attempts = 0;
    enter(turn, refusal, &rule);
    if (!ue_in(ue, ANY_ATTACHED)) {
        ue_end_registration(turn, rule.meaning);
    } else if (rule.effects & FORGET_SESSIONS) {
        ue_drop_sessions(turn, ALL_SESSIONS, rule.meaning);
    } else if (ue_in(ue, BIT(REGISTERED_LIMITED_SERVICE) | BIT(REGISTERED_PLMN_SEARCH))) {
        /* The reject covers the emergency session too, so it is released locally. */
        ue_drop_session(turn, ue_emergency_session(ue), rule.meaning);
        if (ue->registration.emergency_only) {
            ue_fire(turn, ON_LOCAL_DETACH);
            ue_end_registration(turn, rule.meaning);
        }
    } else if ((rule.effects & BACK_OFF) && ue_has_session(ue, SESSION_EMERGENCY)) {
        ue_start(turn, TIMER_SHORT_RETRY); /* it may retry while T3346 runs */
    }
    if (rule.effects & FORGET_IDENTITIES) {
        ue_forget_identities(turn);
    }
    if (rule.effects & FORGET_EQUIVALENTS) {
        ue->registration.equivalent_plmns = (struct plmn_list){0};
    }
    if (rule.effects & NOT_UPDATED) {
        ue->registration.updated = false;
    }
    restrict_access(turn, rule.effects, reject);
    if (rule.next == DEREGISTERED_PLMN_SEARCH || rule.next == REGISTERED_PLMN_SEARCH) {
        ue_start(turn, TIMER_PLMN_SEARCH);
    }
    return true;
}

static bool is_protocol_error(uint8_t cause)
{
    return (cause >= CAUSE_SEMANTICALLY_INCORRECT && cause <= CAUSE_UNKNOWN_MESSAGE) ||
           cause == CAUSE_UNKNOWN_IE || cause == CAUSE_PROTOCOL_ERROR;
}

/* TS 24.008 4.7.1.9 a and d: GPRS has T3340 only for the causes that send the UE away. */
static bool awaits_release(const struct ue *ue, uint8_t cause)
{
    const uint32_t causes =
        BIT(3) | BIT(6) | BIT(7) | BIT(8) | BIT(11) | BIT(12) | BIT(13) | BIT(15) | BIT(25);
    return ue->system != SYSTEM_GPRS || (cause <= CAUSE_NOT_IN_CSG && (causes & BIT(cause)));
}

bool ue_on_reject(struct ue_turn *turn, const struct downlink *reject)
{
    struct ue *ue = turn->ue;
    const struct mobility_content *message = &reject->content.mobility;
    enum refusal refusal = REFUSAL_ATTACH;
    if (message->kind == MESSAGE_SERVICE_REJECT && ue->state == SERVICE_REQUEST_INITIATED) {
        refusal = REFUSAL_SERVICE;
    } else if (ue->state == UPDATE_INITIATED &&
               message->kind ==
                   (ue->system == SYSTEM_5GS ? MESSAGE_ATTACH_REJECT : MESSAGE_UPDATE_REJECT)) {
        refusal = REFUSAL_UPDATE;
    } else if (message->kind != MESSAGE_ATTACH_REJECT || ue->state != REGISTERED_INITIATED) {
        /* After AUTHENTICATION REJECT, the attach is over and its reject only brings `emer`. */
        return message->kind == MESSAGE_ATTACH_REJECT && ue_in(ue, ANY_DEREGISTERED);
    }
    ue_forget_challenge(turn);
    ue_stop(turn, TIMER_SUCI_KEPT);
    ue_hold_attach(turn, reject);
    if (refusal == REFUSAL_ATTACH || (refusal == REFUSAL_UPDATE && ue->system == SYSTEM_GPRS)) {
        /* TS 24.008 4.7.2.7, TS 24.301 5.3.6, TS 24.501 5.3.8 */
        const bool trusted = reject->integrity_checked ||
                             (ue->system == SYSTEM_GPRS &&
                              (ue->emergency_attach || ue->registration.emergency_only));
        ue_store_long_retry(ue, trusted ? message->retry_ms : 0);
    }
    if (!(ue->emergency_attach && apply_rule(turn, REFUSAL_EMERGENCY_ATTACH, reject)) &&
        !apply_rule(turn, refusal, reject)) {
        if (is_protocol_error(message->cause) && refusal != REFUSAL_SERVICE && !ue->for_emergency) {
            ue->attempts = ATTEMPTS_MAX;
        }
        ue_abort(turn, FAILED_ATTEMPT, "the network rejected the request");
    }
    if (awaits_release(ue, message->cause)) {
        ue_await_release(turn);
    }
    return true;
}

bool ue_on_network_detach(struct ue_turn *turn, const struct downlink *request)
{
    struct ue *ue = turn->ue;
    const struct mobility_content *message = &request->content.mobility;
    const bool reattach = message->reattach;
    ue_send_bare(turn, MESSAGE_DETACH_ACCEPT, CAUSE_NONE);
    if (message->cs_only ||
        (ue->system != SYSTEM_5GS && !reattach && message->cause == CAUSE_IMSI_UNKNOWN)) {
        ue_leave_cs(turn, message->cs_only ? CAUSE_NONE : message->cause,
                    "the network's detach concerns the CS domain alone",
                    refusal_rows[REFUSAL_DETACH].clause[ue->system]);
        return true;
    }
    if (ue_in(ue, ANY_ATTACHED | IN_A_PROCEDURE) &&
        (reattach || !apply_rule(turn, REFUSAL_DETACH, request))) {
        ue_stop_guard(turn);
        ue_fire(turn, ON_NETWORK_DETACH);
        ue_end_registration(turn, "the network detached the UE");
        if (reattach) {
            ue_end_backoff(turn);
        } else {
            /* TS 24.301 5.5.2.3.4 */
            ue_forget_identities(turn);
            ue_start_long_retry(turn);
        }
    }
    ue_await_release(turn);
    return true;
}
