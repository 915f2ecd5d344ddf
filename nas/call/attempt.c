/* One attempt at a call: the choice of its domain, its start, and its failure. */
#include <string.h>

#include "nas/call/dial_string.h"
#include "nas/call/domain.h"
#include "nas/call/handset_turn.h"
#include "nas/call/urn.h"

enum {
    /* T303 of TS 24.008 table 11.3; a tunnel gets as long. */
    SET_UP_MS = 30 * SECOND,
    CAUSE_NORMAL_CLEARING = 16
};

/* The serving cell if it has a CS domain, else another that is heard. */
static const struct cell_info *cs_cell(const struct handset_turn *turn)
{
    const struct coverage *coverage = turn->nas.coverage;
    if (!turn->nas.cell || turn->nas.cell->cs) {
        return turn->nas.cell;
    }
    for (uint32_t i = 0; i < coverage->count; i++) {
        if (coverage->cells[i].cs) {
            return &coverage->cells[i];
        }
    }
    return NULL;
}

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
        .cs_attached =
            cell && cell->cs && cell->system != SYSTEM_5GS && !limited && turn->settings->cs_attach,
        .ps_attached = turn->nas.normal_service,
        .features = turn->nas.features,
        .other_system = !call->reselected && other_system_cell(turn),
        .wlan_available = turn->settings->wlan_available && turn->settings->sip,
        .credentials = turn->nas.usim_valid,
    };
}

static void send_to_msc(struct handset_turn *turn, const struct call_event *event)
{
    call_send_event((struct call_path){NODE_UE, NODE_MSC, turn->handset->call.cs_cell}, event,
                    (struct bytes){0}, turn->out);
}

static void start_cs(struct handset_turn *turn, const struct cell_info *cell, bool limited_service)
{
    struct call *call = &turn->handset->call;
    struct call_event setup = {CS_SETUP, ++turn->handset->agent.dialog};
    memcpy(setup.number, dial_string_read(call->dialled).number, DIALLED_SIZE);
    if (call->emergency) {
        const char *reason = "the service has a CS category, or is the general one";
        if (call->ordinary_in_cs && (!setup.number[0] || limited_service)) {
            call->ordinary_in_cs = false;
            reason = "no ordinary call can be made to a dialled number";
        } else if (call->ordinary_in_cs) {
            reason = "no CS category is known for it, so the dialled number is called";
        }
        outbox_decide(turn->out, "CS set-up", call->ordinary_in_cs ? "ordinary" : "emergency",
                      reason, call->redirected ? "TS 23.167 7.1.2" : "TS 24.301 5.3.7");
    }
    if (!call->ordinary_in_cs) {
        setup =
            (struct call_event){CS_EMERGENCY_SETUP, setup.dialog, .categories = call->categories};
    }
    call->cs_cell = (uint8_t)cell->index;
    call->system = cell->system;
    call_fire(turn, ON_CS_SELECTED);
    send_to_msc(turn, &setup);
}

static void start_ps(struct handset_turn *turn, bool fallback)
{
    struct call *call = &turn->handset->call;
    call->unregistered |=
        turn->nas.registered_limited &&
        !rule_sets[turn->ue_settings->rules].limited_service_registers[call->system];
    call->holds_nas = true;
    call_fire(turn, ON_PS_SELECTED);
    if (fallback) {
        outbox_decide(turn->out, "emergency services fallback", "yes",
                      "the accept offers fallback, and no emergency service in NR",
                      "TS 23.167 table H.1 note 5");
        handset_order_nas(turn, ORDER_EMERGENCY_FALLBACK);
    } else {
        handset_order_nas(turn, call->emergency ? ORDER_OPEN_EMERGENCY_SESSION
                                                : ORDER_OPEN_ORDINARY_SESSION);
    }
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
    if (domain == DOMAIN_PS) {
        start_ps(turn, call->emergency && emergency_ps_way(facts) == PS_BY_FALLBACK);
        return;
    }
    if (domain == DOMAIN_CS) {
        start_cs(turn, cs_cell(turn), facts->limited_service);
    } else {
        call_fire(turn, ON_WLAN_SELECTED);
        tunnel_open(turn);
    }
    attempt_release_nas(turn);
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
        if (!timer_running(&turn->timers, TIMER_CALL_ACCESS)) {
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
    const struct call *call = &handset->call;
    const enum session_kind kind = call_session_kind(call);
    timer_stop(&turn->timers, TIMER_CALL_ACCESS, turn->out);
    if (call->state == CALL_REGISTERING || call->state == CALL_INVITING) {
        agent_stop(turn);
    } else if (call->state >= CALL_CS_SETUP && call->domain == DOMAIN_CS && turn->nas.cell) {
        send_to_msc(turn, &(struct call_event){CS_DISCONNECT, handset->agent.dialog,
                                               .cause = CAUSE_NORMAL_CLEARING});
    } else if (call->state == CALL_ANSWERED && call->domain != DOMAIN_CS && turn->settings->sip &&
               handset->bindings[kind].address) {
        agent_request(turn, SIP_BYE, kind);
    }
}

static void note_failure(struct handset_turn *turn, const char *reason)
{
    struct call *call = &turn->handset->call;
    call->failure = reason;
    call->failed_domains |= (uint8_t)BIT(call->domain);
    outbox_decide(turn->out, "call attempt", "failed", reason, "TS 22.101 10.1.2");
    call_fire(turn, ON_ATTEMPT_FAILED);
    if (!call->emergency) {
        call_end(turn, reason);
    }
}

void attempt_failed(struct handset_turn *turn, const char *reason)
{
    attempt_abandon(turn);
    note_failure(turn, reason);
}

void attempt_allow_repeat(struct handset_turn *turn, bool worth_it)
{
    struct call *call = &turn->handset->call;
    call->may_repeat = worth_it && call->domain == DOMAIN_PS && !call->repeated &&
                       turn->settings->repeat_refused_call;
}

void attempt_on_cs_event(struct handset_turn *turn, const struct call_event *event)
{
    struct handset *handset = turn->handset;
    if (handset->call.state != CALL_CS_SETUP || event->dialog != handset->agent.dialog) {
        return;
    }
    if (event->type == CS_CONNECT) {
        call_answered(turn, event->psap, NULL);
    } else if (event->type == CS_RELEASE_COMPLETE) {
        timer_stop(&turn->timers, TIMER_CALL_ACCESS, turn->out);
        note_failure(turn, "the MSC refused the call");
    }
}
