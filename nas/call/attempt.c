/* One attempt at a call: the choice of its domain, its start, and its failure. */
#include "nas/call/dial_string.h"
#include "nas/call/domain.h"
#include "nas/call/handset_turn.h"
#include "nas/call/urn.h"

enum {
    /* T303 of TS 24.008 table 11.3; a tunnel gets as long. */
    SET_UP_MS = 30 * SECOND
};

static const struct cell_info *other_system_cell(const struct handset_turn *turn)
{
    const struct coverage *coverage = turn->nas.coverage;
    for (uint32_t i = 0; turn->nas.cell && i < coverage->count; i++) {
        const struct cell_info *cell = &coverage->cells[i];
        if (cell->system != turn->nas.cell->system && cell->emergency_support) {
            return cell;
        }
    }
    return NULL;
}

static bool in_limited_service(const struct handset_turn *turn)
{
    return !turn->nas.usim_valid || turn->nas.emergency_attached || turn->nas.registered_limited ||
           turn->nas.deregistered_limited;
}

static struct domain_facts gather_facts(const struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    const struct cell_info *cell = turn->nas.cell;
    const bool limited = in_limited_service(turn);
    return (struct domain_facts){
        .rules = turn->ue_settings->rules,
        .voice_domain = turn->settings->voice_domain,
        .failed = call->failed_domains,
        .camped = cell != NULL,
        .limited_service = limited,
        .limited_service_support = cell && cell->emergency_support,
        .cs_available =
            cs_cell(turn) && (call->emergency || dial_string_read(call->dialled).number[0]),
        /* 5GS has no combined attach. */
        .cs_attached = turn->ue_settings->combined
                           ? turn->nas.cs_attached
                           : cell && cell->cs && cell->system != SYSTEM_5GS && !limited &&
                                 turn->settings->cs_attach,
        .ps_attached = turn->nas.normal_service,
        .features = turn->nas.features,
        .other_system = !call->reselected && other_system_cell(turn),
        .wlan_available = turn->settings->wlan_available && turn->settings->sip,
        .credentials = turn->nas.usim_valid,
    };
}

static void start_ps(struct handset_turn *turn)
{
    struct call *call = &turn->handset->call;
    call->unregistered |=
        turn->nas.registered_limited &&
        !rule_sets[turn->ue_settings->rules].limited_service_registers[call->system];
    call->holds_nas = true;
    call_fire(turn, ON_PS_SELECTED);
    handset_order_nas(turn,
                      call->emergency ? ORDER_OPEN_EMERGENCY_SESSION : ORDER_OPEN_ORDINARY_SESSION);
}

/* NAS is shown the other cell as the strongest; the domain is selected again once it is there. */
static void reselect(struct handset_turn *turn, const struct cell_info *cell)
{
    struct coverage coverage = *turn->nas.coverage;
    const ptrdiff_t place = cell - turn->nas.coverage->cells;
    coverage.cells[place] = coverage.cells[0];
    coverage.cells[0] = *cell;
    coverage.moved = true;
    turn->handset->call.reselected = true;
    outbox_decide(turn->out, "other system", system_names[cell->system],
                  "the accept offers no emergency service, and a cell of that system does",
                  "TS 23.167 table H.1 note 4");
    attempt_release_nas(turn);
    handset_tell_nas(turn, &(struct event){.kind = EVENT_COVERAGE, .coverage = &coverage});
}

static struct domain_choice choose(const struct handset_turn *turn,
                                   const struct domain_facts *facts)
{
    const struct call *call = &turn->handset->call;
    if (!call->emergency) {
        return select_ordinary_domain(facts);
    }
    const struct domain_choice choice = select_emergency_domain(facts);
    if (!choice.found && call->may_repeat && emergency_ps_way(facts) != PS_UNAVAILABLE) {
        return (struct domain_choice){true, DOMAIN_PS,
                                      "nothing else is left, so PS is tried once more",
                                      IMS_CLAUSE(call->system, ".1")};
    }
    return choice;
}

static void start(struct handset_turn *turn, enum domain domain, const struct domain_facts *facts)
{
    struct call *call = &turn->handset->call;
    const uint32_t limit_ms = handset_timer_default(turn, TIMER_CALL_ACCESS);
    if (domain == DOMAIN_PS && call->may_repeat) {
        call->may_repeat = false;
        call->repeated = true;
    }
    call->attempts++;
    call->domain = domain;
    call->system = turn->nas.system;
    call->registered = false;
    handset_start_timer(turn, TIMER_CALL_ACCESS,
                        domain == DOMAIN_PS || limit_ms < SET_UP_MS ? limit_ms : SET_UP_MS);
    if (call->emergency && domain != DOMAIN_CS && facts->credentials && turn->settings->sip) {
        handset_start_timer(turn, TIMER_EMERG_REG, handset_timer_default(turn, TIMER_EMERG_REG));
    }
    if (domain == DOMAIN_PS) {
        start_ps(turn);
        return;
    }
    call_fire(turn, domain == DOMAIN_CS ? ON_CS_SELECTED : ON_WLAN_SELECTED);
    if (domain == DOMAIN_CS && turn->nas.cs_attached && turn->nas.system == SYSTEM_EPS) {
        attempt_release_nas(turn);
        call->holds_nas = true;
        handset_order_nas(turn, call->emergency && !call->ordinary_in_cs
                                    ? ORDER_CS_FALLBACK_EMERGENCY
                                    : ORDER_CS_FALLBACK);
        attempt_follow_cs_fallback(turn);
        return;
    }
    if (domain == DOMAIN_CS) {
        cs_set_up(turn, facts->limited_service);
    } else {
        tunnel_open(turn);
    }
    attempt_release_nas(turn);
}

void attempt_follow_cs_fallback(struct handset_turn *turn)
{
    if (turn->handset->call.dialog || turn->nas.cs_fallback_runs) {
        return;
    }
    if (cs_cell(turn)) {
        cs_set_up(turn, in_limited_service(turn));
        attempt_release_nas(turn);
    } else {
        attempt_failed(turn, "the CS domain was lost during CS fallback");
    }
}

void attempt_next(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    struct call *call = &handset->call;
    struct domain_facts facts = gather_facts(turn);
    struct domain_choice choice = choose(turn, &facts);
    if (call->emergency && choice.found && choice.domain == DOMAIN_PS &&
        emergency_ps_way(&facts) == PS_IN_OTHER_SYSTEM) {
        reselect(turn, other_system_cell(turn));
        facts = gather_facts(turn);
        choice = choose(turn, &facts);
    }
    /* Only where CS has priority does the outcome of an attach or update not matter. */
    if (turn->nas.busy && !(call->emergency && choice.found && choice.domain == DOMAIN_CS &&
                            rule_sets[facts.rules].cs_first)) {
        if (!timer_running(&turn->handset->timers, TIMER_CALL_ACCESS)) {
            handset_start_timer(turn, TIMER_CALL_ACCESS,
                                handset_timer_default(turn, TIMER_CALL_ACCESS));
        }
        return;
    }
    outbox_decide(turn->out, "domain", choice.found ? domain_names[choice.domain] : "none",
                  choice.reason, choice.clause);
    if (choice.found) {
        start(turn, choice.domain, &facts);
    } else {
        call_end(turn, call->failure ? call->failure : choice.reason);
    }
}

void attempt_release_nas(struct handset_turn *turn)
{
    if (turn->handset->call.holds_nas) {
        turn->handset->call.holds_nas = false;
        handset_order_nas(turn, ORDER_CALL_ENDED);
    }
}

void attempt_abandon(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    struct call *call = &handset->call;
    timer_stop(&handset->timers, TIMER_CALL_ACCESS, turn->out);
    timer_stop(&handset->timers, TIMER_EMERG_REG, turn->out);
    timer_stop(&handset->timers, TIMER_EMERG_REQUEST, turn->out);
    if (call->state == CALL_REGISTERING) {
        registration_stop(turn, call_session_kind(call));
    } else if (call->domain != DOMAIN_CS) {
        sip_hang_up(&turn->sip, sip_find(&handset->sip, call->dialog));
    } else if (call->dialog) {
        cs_disconnect(turn);
    }
    call->dialog = 0;
}

void attempt_failed(struct handset_turn *turn, const char *reason)
{
    struct call *call = &turn->handset->call;
    attempt_abandon(turn);
    call->failure = reason;
    call->failed_domains |= (uint8_t)BIT(call->domain);
    outbox_decide(turn->out, "call attempt", "failed", reason, "TS 22.101 10.1.2");
    call_fire(turn, ON_ATTEMPT_FAILED);
    if (!call->emergency) {
        call_end(turn, reason);
    }
}

void attempt_allow_repeat(struct handset_turn *turn, bool worth_it)
{
    struct call *call = &turn->handset->call;
    call->may_repeat = worth_it && call->domain == DOMAIN_PS && !call->repeated &&
                       turn->settings->repeat_refused_call;
}

/* The network gives up a call that nobody answers. This is for when its word is lost. */
void attempt_wait_for_answer(struct handset_turn *turn)
{
    const uint64_t ms = (uint64_t)handset_timer_default(turn, TIMER_NO_ANSWER) +
                        handset_timer_default(turn, TIMER_SIP_TRANSACTION);
    handset_start_timer(turn, TIMER_CALL_ACCESS, ms < UINT32_MAX ? (uint32_t)ms : UINT32_MAX);
}

/* TS 24.229 5.1.6.1: emerg-reg has expired with no session yet. With no other domain, it waits on.
 */
void attempt_on_slow_access(struct handset_turn *turn)
{
    struct domain_facts facts = gather_facts(turn);
    facts.failed |= (uint8_t)BIT(turn->handset->call.domain);
    if (select_emergency_domain(&facts).found) {
        attempt_failed(turn, "there was no session when emerg-reg expired");
    }
}
