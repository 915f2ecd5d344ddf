#include "core/engine/message.h"

#include "core/decode/pdu.h"
#include "nas/location/lpp_describe.h"

static void take_names(struct message_record *message, struct nas_names names)
{
    message->protocol = names.protocol;
    message->name = names.name;
    message->inner_name = names.inner_name;
}

static enum system system_of(const struct network_plan *plan, const struct signal *signal)
{
    const enum system from = plan->cells[signal->from.cell].system;
    const enum system to = plan->cells[signal->to.cell].system;
    if (signal->from.kind != NODE_SERVING) {
        return to;
    }
    return signal->to.kind == NODE_SERVING && from != to ? SYSTEM_EPS : from;
}

struct record message_record(const struct world *world, const struct ue_instance *instance,
                             const struct signal *signal)
{
    struct record record = {.kind = RECORD_MESSAGE,
                            .ue = instance->index + 1,
                            .time_ms = world->now,
                            .node = world_node_name(world, signal->from)};
    struct message_record *message = &record.message;
    message->source = record.node;
    message->target = world_node_name(world, signal->to);
    message->system = system_of(&instance->settings->plan, signal);
    message->direction = signal->to.kind == NODE_UE ? DOWNLINK : UPLINK;
    message->protocol = PROTOCOL_CORE;
    if (signal->kind == SIGNAL_NAS) {
        message->pdu = signal->payload;
        message->plain = signal->plain;
        take_names(message, nas_name(message->system, message->direction, signal->plain));
    } else if (signal->kind == SIGNAL_SIP) {
        message->pdu = message->plain = signal->payload;
        message->protocol = PROTOCOL_SIP;
        message->name = call_signal_name(signal);
    } else if (signal->kind == SIGNAL_CALL) {
        message->name = call_signal_name(signal);
    } else {
        message->name = event_name(message->system, signal->kind);
        message->inner_name =
            signal->kind == SIGNAL_SUPL_POS ? lpp_name(location_lpp_of(signal)) : NULL;
    }
    return record;
}

static void describe_nas(const struct signal *signal, const struct message_record *message,
                         struct fields *fields)
{
    nas_describe(message->system, message->direction, signal->plain, fields);
    fields_add_text(fields, "emer", emer_name(signal->radio.emer));
    struct envelope envelope;
    if (signal->payload.length > signal->plain.length &&
        security_envelope(message->system, signal->payload, &envelope)) {
        pdu_add_security_header(&envelope, fields);
    }
}

void message_describe(const struct signal *signal, struct message_record *message,
                      struct fields *fields)
{
    fields_clear(fields);
    message->fields = fields;
    if (signal->kind == SIGNAL_NAS && signal->plain.length == 0) {
        message_read_without_keys(message, fields);
    } else if (signal->kind == SIGNAL_NAS) {
        describe_nas(signal, message, fields);
    } else if (signal->kind == SIGNAL_SIP || signal->kind == SIGNAL_CALL) {
        call_signal_describe(signal, fields);
    } else if (signal_is_of_location(signal->kind)) {
        location_describe(signal, fields);
    } else {
        event_describe(signal, fields);
    }
}

void message_read_without_keys(struct message_record *message, struct fields *fields)
{
    struct nas_names names;
    pdu_describe(message->system, message->direction, message->pdu, &names, fields);
    take_names(message, names);
    message->fields = fields;
    struct envelope envelope;
    if (!security_envelope(message->system, message->pdu, &envelope)) {
        message->plain = message->pdu;
    } else if (!fields_find(fields, "ciphered")) {
        message->plain = envelope.body;
    }
}
