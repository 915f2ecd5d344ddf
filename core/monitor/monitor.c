/* Reads each signal once, and hands it to the view of the side that sent or received it. */
#include "core/monitor/observation.h"
#include "nas/location/message.h"

static struct observation observe(const struct watch *watch, const struct signal *signal)
{
    const bool from_network = signal->from.kind == NODE_SERVING;
    const uint32_t index = from_network ? signal->from.cell : signal->to.cell;
    const struct cell *cell =
        watch->plan && index < watch->plan->cell_count ? &watch->plan->cells[index] : NULL;
    return (struct observation){.watch = watch,
                                .signal = signal,
                                .cell = cell,
                                .system = cell ? cell->system : watch->system,
                                .direction = signal->to.kind == NODE_SERVING ? UPLINK : DOWNLINK};
}

/* Whether the peer can carry on after the message, though the rest of it cannot be read. */
static bool is_accept_or_complete(const struct nas_content *content)
{
    switch (content->mobility.kind ? content->mobility.kind : content->session.kind) {
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_UPDATE_ACCEPT:
    case MESSAGE_ATTACH_COMPLETE:
    case MESSAGE_UPDATE_COMPLETE:
    case MESSAGE_SESSION_ACCEPT:
    case MESSAGE_SESSION_COMPLETE:
        return true;
    default:
        return false;
    }
}

/* Of a forged message, what arrived counts and not what was sent. False if it cannot be read. */
static bool read_message(struct observation *seen, struct nas_reading *reading)
{
    const struct signal *signal = seen->signal;
    struct bytes plain = signal->plain;
    struct envelope envelope;
    if (seen->system != SYSTEM_GPRS &&
        security_envelope(seen->system, signal->payload, &envelope)) {
        seen->protection = envelope.header != HEADER_PLAIN ? FACT_YES
                           : seen->watch->hides_protection ? FACT_DOUBTFUL
                                                           : FACT_NO;
        plain = seen->forged && !security_is_ciphered(envelope.header) ? envelope.body : plain;
    } else if (seen->forged) {
        plain = signal->payload;
    }
    if (seen->watch->stripped_protection) {
        seen->protection = FACT_YES;
    }
    if (plain.length == 0) {
        return false;
    }
    struct nas_content *content = &reading->content;
    const enum read_result result = nas_read(seen->system, seen->direction, plain, content);
    reading->system = seen->system;
    reading->direction = seen->direction;
    reading->plain = plain;
    reading->result = result;
    seen->mobility = &content->mobility;
    seen->session = &content->session;
    seen->flawed = result == READ_INVALID_MANDATORY && is_accept_or_complete(content);
    return result == READ_OK || seen->flawed;
}

static void show_ue_view(struct ue_view *view, const struct observation *seen, bool readable)
{
    if (!readable || seen->forged || seen->flawed) {
        ue_view_lose_track(view, seen);
        view->misled |= seen->forged;
    } else if (seen->mobility) {
        ue_view_on_message(view, seen);
    } else {
        ue_view_on_signal(view, seen);
    }
}

static void show_network_view(struct monitor *monitor, const struct observation *seen,
                              bool readable, bool sent)
{
    if (!readable) {
        proof_lose_track(&monitor->proof);
    } else if (seen->mobility) {
        proof_on_message(&monitor->proof, seen);
    } else if (seen->signal->kind == SIGNAL_VECTOR_ANSWER) {
        proof_on_vector(&monitor->proof, &PAYLOAD(struct vector_answer, seen->signal)->vector);
    }
    if (!readable || seen->forged) {
        network_lose_track(&monitor->network);
        monitor->network.misled |= seen->forged;
    } else if (seen->mobility) {
        network_on_message(&monitor->network, seen);
    } else {
        network_on_signal(&monitor->network, seen, sent);
    }
}

/* Only an audit says why it does not know, so a simulated UE's state is spared it. */
static void note_gap(struct monitor *monitor, struct observation *seen, bool readable)
{
    if (!seen->watch->tally) {
        return;
    }
    if (!readable) {
        monitor->network.gap =
            (uint8_t)(seen->watch->unread ? seen->watch->unread : FINDING_MALFORMED);
    } else if (seen->mobility && seen->mobility->kind == MESSAGE_ATTACH_REQUEST) {
        monitor->network.gap = 0;
    }
    seen->gap = monitor->network.gap;
}

void monitor_signal(struct monitor *monitor, const struct watch *watch, const struct signal *signal,
                    enum passage passage)
{
    const bool sent = passage == PASSAGE_SENT;
    const enum node_kind side = sent ? signal->from.kind : signal->to.kind;
    if ((side != NODE_UE && side != NODE_SERVING) || signal->kind == SIGNAL_SIP ||
        signal->kind == SIGNAL_CALL || signal_is_of_location(signal->kind)) {
        return;
    }
    struct observation seen = observe(watch, signal);
    struct nas_reading own;
    seen.forged = passage == PASSAGE_FORGED;
    const bool readable = signal->kind == SIGNAL_NAS
                              ? read_message(&seen, watch->reading ? watch->reading : &own)
                              : !seen.forged;
    note_gap(monitor, &seen, readable);
    if (side == NODE_SERVING) {
        show_network_view(monitor, &seen, readable, sent);
        return;
    }
    if (sent && readable && seen.mobility) {
        proof_on_own_response(&monitor->proof, &seen);
    }
    show_ue_view(&monitor->ue, &seen, readable);
}

bool monitor_sees_order(const struct monitor *monitor, const struct watch *watch,
                        const struct signal *signal)
{
    const struct network_view *view = &monitor->network;
    if (signal->kind != SIGNAL_NAS || signal->from.kind != NODE_SERVING ||
        !(view->service.end_ordered || view->service.refusal_ordered ||
          view->procedure.ordered_reject || view->procedure.fallback ||
          (view->requested[SESSION_EMERGENCY].present && view->service.promised == FACT_YES))) {
        return false;
    }
    struct observation seen = observe(watch, signal);
    struct nas_reading reading;
    return read_message(&seen, &reading) && service_follows_order(view, &seen);
}

void monitor_order(struct monitor *monitor, const struct order *order)
{
    if (order->kind == ORDER_POWER_OFF || order->kind == ORDER_REMOVE_USIM) {
        monitor->ue.refusing_cell = 0;
        monitor->ue.connected = false;
    } else if (order->kind == ORDER_NETWORK_DETACH ||
               order->kind == ORDER_NETWORK_CLOSE_EMERGENCY_SESSION) {
        monitor->network.service.end_ordered = true;
    }
}

void monitor_ue_idle(struct monitor *monitor)
{
    monitor->ue.connected = false;
}

void monitor_leftover(const struct watch *watch, uint32_t cell)
{
    const struct observation seen = observe(watch, &(struct signal){.from = {NODE_SERVING, cell}});
    observation_violates(&seen, RULE_CONTEXT_LEFT_BEHIND,
                         CLAUSE(seen.system, "4.7.2.2", "5.3.5", "5.3.7"),
                         "the node still holds a context after all its timers have run out");
}
