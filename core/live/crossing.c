#include "core/live/crossing.h"

#include "core/engine/link.h"
#include "nas/system/transport.h"

struct notice crossing_notice(const struct flight *flight)
{
    const struct signal *signal = &flight->signal;
    struct notice notice = {.kind = NOTICE_SIGNAL,
                            .cell = signal->to.cell + 1,
                            .signal = signal->kind,
                            .radio = signal->radio,
                            .wlan = call_signal_over_wlan(signal),
                            .forged = flight->forged};
    if (signal->kind == SIGNAL_NAS || signal->kind == SIGNAL_SIP) {
        notice.octets = signal->payload;
    } else if (signal->kind == SIGNAL_CALL) {
        call_event_read(signal, &notice.call, NULL);
    } else if (signal->payload.length > 0) {
        notice.target = PAYLOAD(struct target_cell, signal)->index + 1;
    }
    return notice;
}

/* Opens it as its receiver is about to, with a copy of the keys. Empty if it stays ciphered. */
static struct bytes decipher(const struct world *world, const struct station *station,
                             const struct signal *signal, struct opened_pdu *opened)
{
    const uint32_t cell = signal->to.cell;
    const bool uplink = signal->from.kind == NODE_UE;
    struct security_context keys =
        uplink ? *serving_link_security(station_link(station, world->node_of_cell[cell]))
               : station->handset.ue.security;
    const char *flaw =
        transport_open(station->settings->plan.cells[cell].system, uplink ? UPLINK : DOWNLINK,
                       &keys, false, signal->payload, opened);
    return flaw ? (struct bytes){0} : opened->plain;
}

static enum node_kind network_node(const struct notice *notice)
{
    if (notice->signal == SIGNAL_CALL) {
        return notice->call.type < TUNNEL_REQUEST ? NODE_MSC : NODE_EPDG;
    }
    return notice->signal == SIGNAL_SIP ? NODE_PCSCF : NODE_SERVING;
}

void crossing_receive(struct world *world, struct station *station, const struct notice *notice,
                      uint32_t cell)
{
    const struct address ue = {NODE_UE, cell};
    const struct address node = {network_node(notice), cell};
    const bool uplink = station->outside->is_ue;
    struct signal signal = {.kind = notice->signal,
                            .from = uplink ? ue : node,
                            .to = uplink ? node : ue,
                            .radio = notice->radio,
                            .reference = notice->wlan || node.kind == NODE_EPDG ? OVER_WLAN : 0,
                            .payload = notice->octets};
    struct target_cell target;
    struct opened_pdu opened;
    if (notice->forged) {
        link_forge(world, station, &signal);
        return;
    }
    if (notice->signal == SIGNAL_NAS) {
        signal.plain = decipher(world, station, &signal, &opened);
    } else if (notice->signal == SIGNAL_CALL) {
        signal.payload = AS_PAYLOAD(&notice->call);
    } else if (notice->target) {
        const uint32_t index = notice->target - 1;
        target = (struct target_cell){index, station->settings->plan.cells[index].id};
        signal.payload = AS_PAYLOAD(&target);
    }
    link_send(world, station, &signal);
}
