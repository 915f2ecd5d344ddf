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
    struct nas_content content;
    bool readable = passage != PASSAGE_FORGED;
    if (readable && signal->kind == SIGNAL_NAS) {
        readable = signal->plain.length > 0 &&
                   nas_read(seen.system, seen.direction, signal->plain, &content) == READ_OK;
        seen.mobility = &content.mobility;
        seen.session = &content.session;
    }
    if (side == NODE_UE) {
        if (!readable) {
            ue_view_lose_track(&monitor->ue);
            monitor->ue.misled |= passage == PASSAGE_FORGED;
        } else if (seen.mobility) {
            ue_view_on_message(&monitor->ue, &seen);
        } else {
            ue_view_on_signal(&monitor->ue, &seen);
        }
    } else if (!readable) {
        network_lose_track(&monitor->network);
        monitor->network.misled |= passage == PASSAGE_FORGED;
    } else if (seen.mobility) {
        network_on_message(&monitor->network, &seen);
    } else {
        network_on_signal(&monitor->network, &seen, sent);
    }
}

void monitor_order(struct monitor *monitor, const struct order *order)
{
    if (order->kind == ORDER_POWER_OFF || order->kind == ORDER_REMOVE_USIM) {
        monitor->ue.refusing_cell = 0;
        monitor->ue.connected = false;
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
