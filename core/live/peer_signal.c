#include "core/live/peer_signal.h"

#include "core/engine/link.h"
#include "nas/system/exchange.h"

struct notice peer_signal_notice(const struct flight *flight)
{
    const struct signal *signal = &flight->signal;
    struct notice notice = {.kind = NOTICE_SIGNAL,
                            .cell = signal->to.cell + 1,
                            .signal = signal->kind,
                            .radio = signal->radio,
                            .carrier = signal->reference,
                            .wlan = call_signal_over_wlan(signal),
                            .forged = flight->forged};
    if (signal->kind == SIGNAL_NAS || signal->kind == SIGNAL_SIP) {
        notice.octets = signal->payload;
    } else if (signal->kind == SIGNAL_CALL) {
        call_event_read(signal, &notice.call);
    } else if (signal_is_supl(signal->kind)) {
        notice.supl = *location_message_of(signal);
        notice.octets = location_lpp_of(signal);
    } else if (signal->payload.length > 0) {
        notice.target = PAYLOAD(struct target_cell, signal)->index + 1;
    }
    return notice;
}

/*
 * Opens it as its receiver is about to, with a copy of the keys. `plain` is left empty if it stays
 * ciphered. With `wants_keys`, a verified signal gets `keys`, so that a fault can protect it anew.
 */
static void decipher(const struct world *world, struct ue_instance *instance, struct signal *signal,
                     struct opened_pdu *opened, struct security_context *keys, bool wants_keys)
{
    const enum system system = instance->settings->plan.cells[signal->to.cell].system;
    const enum direction direction = signal->from.kind == NODE_UE ? UPLINK : DOWNLINK;
    const struct security_context *held = instance_keys(world, instance, signal->to);
    *keys = held ? *held : (struct security_context){0};
    if (nas_open(system, direction, keys, false, signal->payload, opened)) {
        return;
    }
    signal->plain = opened->plain;
    if (!wants_keys) {
        return;
    }
    if (direction == DOWNLINK && opened->envelope.header == HEADER_INTEGRITY_NEW_CONTEXT) {
        ue_commanded_keys(&instance_handset(instance)->ue, system, opened->plain, keys);
        opened->verified = security_unprotect(keys, system, direction, &opened->envelope,
                                              signal->payload, opened->deciphered) == SECURITY_OK;
    }
    if (opened->verified) {
        /* Under null integrity, a repeated message leaves the count where it was. */
        const uint32_t span = opened->envelope.header == HEADER_SERVICE_REQUEST ? 32 : 256;
        const uint32_t last = keys->count[direction] - 1;
        keys->count[direction] = (last - (last - opened->envelope.sequence) % span) & NAS_COUNT_MAX;
        signal->keys = keys;
    }
}

static enum node_kind network_node(const struct notice *notice)
{
    if (notice->signal == SIGNAL_CALL) {
        return notice->call.type < TUNNEL_REQUEST ? NODE_MSC : NODE_EPDG;
    }
    if (signal_is_supl(notice->signal)) {
        return NODE_SLP;
    }
    return notice->signal == SIGNAL_SIP ? NODE_PCSCF : NODE_SERVING;
}

void peer_signal_receive(struct world *world, struct ue_instance *instance,
                         const struct notice *notice, uint32_t cell)
{
    const struct address ue = {NODE_UE, cell};
    const struct address node = {network_node(notice), cell};
    const bool uplink = instance->outside->is_ue;
    struct signal signal = {.kind = notice->signal,
                            .from = uplink ? ue : node,
                            .to = uplink ? node : ue,
                            .radio = notice->radio,
                            .reference = notice->wlan || node.kind == NODE_EPDG ? OVER_WLAN : 0,
                            .payload = notice->octets};
    struct target_cell target;
    alignas(max_align_t) uint8_t supl[sizeof notice->supl + NAS_MESSAGE_MAX];
    struct opened_pdu opened;
    struct security_context keys;
    if (notice->signal == SIGNAL_NAS) {
        decipher(world, instance, &signal, &opened, &keys, instance->intercepts || notice->forged);
    } else if (node.kind == NODE_SLP) {
        signal.payload = location_payload(&notice->supl, notice->octets, supl);
    }
    if (notice->forged) {
        signal.plain = signal.keys ? signal.plain : (struct bytes){0};
        link_forge(world, instance, &signal);
        return;
    }
    if (notice->signal == SIGNAL_CALL) {
        signal.payload = AS_PAYLOAD(&notice->call);
    } else if (notice->target) {
        const uint32_t index = notice->target - 1;
        target = (struct target_cell){index, instance->settings->plan.cells[index].id};
        signal.payload = AS_PAYLOAD(&target);
    }
    link_send(world, instance, &signal);
}
