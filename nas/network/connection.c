/* The network's end of the signalling connection: sending, release, paging and supervision. */
#include "nas/network/step.h"
#include "nas/system/transport.h"

enum {
    PAGINGS_MAX = 3,
    /* Stands for the radio network's watch on a UE that vanishes in a call. */
    LONGEST_CALL = 24 * HOUR,
    REACHABLE_MARGIN = 4 * MINUTE
};

void node_enter_cell(struct node_turn *turn, uint32_t cell)
{
    turn->link->cell = cell;
    turn->cell = &turn->plan->cells[cell];
    turn->settings = &turn->cell->network;
    turn->system = turn->cell->system;
}

struct signal node_signal(const struct node_turn *turn, enum signal_kind kind, enum node_kind to)
{
    return (struct signal){.kind = kind,
                           .from = {NODE_SERVING, turn->link->cell},
                           .to = {to, turn->link->cell},
                           .radio.connection = turn->link->connection,
                           .reference = turn->now + 1};
}

/* Returns the reference that an answer will bear. */
uint64_t node_tell(struct node_turn *turn, enum signal_kind kind, enum node_kind to,
                   struct bytes payload)
{
    struct signal signal = node_signal(turn, kind, to);
    signal.payload = payload;
    outbox_send(turn->out, &signal);
    return signal.reference;
}

void node_send(struct node_turn *turn, const struct nas_content *content, enum emer emer)
{
    struct signal signal = node_signal(turn, SIGNAL_NAS, NODE_UE);
    signal.radio.emer = emer;
    const enum security_header header = content->mobility.kind == MESSAGE_SECURITY_MODE_COMMAND
                                            ? HEADER_INTEGRITY_NEW_CONTEXT
                                        : turn->link->secured ? HEADER_CIPHERED
                                                              : HEADER_PLAIN;
    transport_send(turn->system, content, &turn->context->security, header, signal, turn->out);
}

void node_on_connection_gone(struct node_turn *turn)
{
    struct link *link = turn->link;
    link->connected = link->secured = link->in_call = false;
    if (turn->context->in_use) {
        node_stop(turn, TIMER_INACTIVITY);
        node_abort(turn, "the signalling connection was lost");
        node_interrupt_sessions(turn);
    }
}

void node_release(struct node_turn *turn, struct bytes redirection)
{
    if (turn->link->connected) {
        node_tell(turn, SIGNAL_CONNECTION_RELEASE, NODE_UE, redirection);
        node_on_connection_gone(turn);
    }
}

/* False if the signal belongs to a connection that is over. */
bool node_take_connection(struct node_turn *turn, const struct signal *signal, bool *opened)
{
    struct link *link = turn->link;
    struct context *context = turn->context;
    const uint32_t number = signal->radio.connection;
    const bool handed_over = context->custody == CUSTODY_AWAITED;
    const bool current = number == ANY_CONNECTION || number == link->connection;
    if (number != ANY_CONNECTION && !handed_over &&
        (number < link->connection || (current && !link->connected))) {
        if (signal->kind == SIGNAL_NAS) {
            outbox_decide(turn->out, "message", "lost", "its signalling connection is gone",
                          CLAUSE(turn->system, "4.7.1.9", "5.3.1.2", "5.3.1.3"));
        }
        if (current && signal->kind != SIGNAL_CONNECTION_LOST) {
            /* The UE has missed the release. */
            node_tell(turn, SIGNAL_CONNECTION_RELEASE, NODE_UE, (struct bytes){0});
        }
        return false;
    }
    if (!current && link->connected) {
        node_on_connection_gone(turn);
    }
    *opened = !link->connected && !handed_over;
    link->connected = true;
    if (number != ANY_CONNECTION) {
        link->connection = number;
        link->in_call = signal->radio.in_call;
    }
    node_enter_cell(turn, signal->to.cell);
    if (handed_over) {
        node_take_custody(turn);
    }
    node_stop(turn, TIMER_MOBILE_REACHABLE);
    node_stop(turn, TIMER_IMPLICIT_DETACH);
    node_stop(turn, TIMER_PAGING);
    node_stop(turn, TIMER_INACTIVITY);
    context->pagings = 0;
    return true;
}

/* What needed the UE is done without it. */
void node_on_paging_expiry(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (context->pagings < PAGINGS_MAX) {
        return;
    }
    context->pagings = 0;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (context->sessions[kind].release_wanted) {
            node_close_session(turn, kind);
        }
    }
    if (context->detach_wanted || (turn->system == SYSTEM_EPS && !node_session_status(context))) {
        node_deregister(turn, ON_DEREGISTERED);
    }
}

/* In EPS the ordinary PDN connection of a restricted UE stays until the emergency one is there. */
static bool release_due(const struct node_turn *turn, enum session_kind kind)
{
    const struct context *context = turn->context;
    const bool keeps_attached = turn->system == SYSTEM_EPS && kind == SESSION_ORDINARY &&
                                context->emergency_only &&
                                !node_has_session(context, SESSION_EMERGENCY);
    return context->sessions[kind].release_wanted &&
           context->sessions[kind].state == SESSION_ACTIVE && !keeps_attached;
}

static void do_what_is_due(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!context->detach_wanted && !release_due(turn, SESSION_ORDINARY) &&
        !release_due(turn, SESSION_EMERGENCY)) {
        return;
    }
    if (!turn->link->connected) {
        if (!node_runs(turn, TIMER_PAGING)) {
            context->pagings++;
            node_tell(turn, SIGNAL_PAGING, NODE_UE, (struct bytes){0});
            node_start(turn, TIMER_PAGING);
        }
        return;
    }
    if (!turn->link->secured && turn->system != SYSTEM_GPRS) {
        return;
    }
    for (enum session_kind kind = 0; kind < SESSION_KINDS && !context->detach_wanted; kind++) {
        if (release_due(turn, kind)) {
            node_release_session(turn, kind, 0);
        }
    }
    if (context->detach_wanted) {
        node_begin_detach(turn);
    }
}

static void watch_emergency_session(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!node_has_session(context, SESSION_EMERGENCY) || context->custody != CUSTODY_OWN) {
        return;
    }
    if (context->reported_cell != turn->link->cell + 1) {
        const struct location_report report = {cell_area(turn->cell), turn->cell->id,
                                               context->sessions[SESSION_EMERGENCY].bearer.address};
        context->reported_cell = turn->link->cell + 1;
        node_tell(turn, SIGNAL_LOCATION_REPORT, NODE_PCSCF, AS_PAYLOAD(&report));
    }
    if (turn->link->in_call) {
        node_stop(turn, TIMER_AFTER_CALL);
    } else if (context->had_call && turn->settings->stay_attached_ms) {
        node_start_for(turn, TIMER_AFTER_CALL, turn->settings->stay_attached_ms);
    }
    context->had_call = turn->link->in_call;
}

static bool is_busy(const struct node_turn *turn)
{
    return turn->request->procedure != PROCEDURE_NONE || node_runs(turn, TIMER_GATEWAY_ANSWER) ||
           node_runs(turn, TIMER_ACTIVATE) || node_runs(turn, TIMER_DEACTIVATE);
}

/* Every context is under some timer, so none is kept for ever. */
static void supervise(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (is_busy(turn)) {
        node_stop(turn, TIMER_INACTIVITY);
    } else if (turn->link->connected) {
        if (!node_runs(turn, TIMER_INACTIVITY)) {
            node_start_for(turn, TIMER_INACTIVITY,
                           turn->link->in_call ? LONGEST_CALL
                                               : node_duration(turn, TIMER_INACTIVITY));
        }
    } else if (context->state == NETWORK_REGISTERED && !node_runs(turn, TIMER_MOBILE_REACHABLE) &&
               !node_runs(turn, TIMER_IMPLICIT_DETACH)) {
        /* TS 24.301 5.3.5: for an emergency-attached UE it equals the periodic timer. */
        const uint32_t set_ms = node_duration(turn, TIMER_MOBILE_REACHABLE);
        const uint32_t usual_ms =
            node_duration(turn, TIMER_PERIODIC) + (context->emergency_only ? 0 : REACHABLE_MARGIN);
        node_start_for(turn, TIMER_MOBILE_REACHABLE, set_ms ? set_ms : usual_ms);
    }
}

/* Ends every step. */
void node_attend(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (context->state == NETWORK_REGISTERED && turn->request->procedure == PROCEDURE_NONE) {
        do_what_is_due(turn);
    }
    if (context->in_use) {
        watch_emergency_session(turn);
        supervise(turn);
    } else {
        node_release(turn, (struct bytes){0});
    }
}
