#include "core/ran/wire.h"

#include <stdio.h>
#include <string.h>

enum {
    QUOTED_OCTETS = 16
};

void wire_attach(struct wire *wire, struct association *association)
{
    const struct socket_address own = address_towards(association_peer(association));
    wire->association = association;
    wire->local_address = address_ipv4(&own) ? address_ipv4(&own) : 0x7f000001;
}

void wire_begin(struct ran_message *message, enum ran_kind kind, const struct ran_ids *ids)
{
    ran_message_clear(message);
    message->kind = kind;
    if (ids) {
        message->ids = *ids;
        message->present =
            (kind == RAN_INITIAL_UE_MESSAGE ? 0 : BIT(RAN_CORE_ID)) | BIT(RAN_STATION_ID);
    }
}

void wire_set_cause(const struct wire *wire, struct ran_message *message, enum ran_reason reason)
{
    message->present |= BIT(RAN_CAUSE);
    message->cause = ran_cause_for(wire->system, reason);
}

/* The steps do not see these rows: they are about NAS, which has its own. */
static void trace(struct wire *wire, uint32_t ue, enum direction direction, struct bytes pdu,
                  const struct ran_message *message, const char *remark)
{
    struct playback *playback = wire->playback;
    if (!wire_is_traced(wire)) {
        return;
    }
    struct world *world = playback->world;
    const char *station = wire->system == SYSTEM_5GS ? "gnb" : "enb";
    const char *core = world_node_name(world, (struct address){NODE_SERVING, wire->cell});
    struct record record = {
        .kind = RECORD_MESSAGE,
        .ue = ue,
        .time_ms = world->now,
        .message = {.source = direction == UPLINK ? station : core,
                    .target = direction == UPLINK ? core : station,
                    .system = wire->system,
                    .direction = direction,
                    .protocol = wire->system == SYSTEM_5GS ? PROTOCOL_NGAP : PROTOCOL_S1AP,
                    .name = ran_name(wire->system, message->kind),
                    .pdu = pdu,
                    .plain = pdu}};
    record.node = record.message.source;
    if (playback->sink.fields) {
        fields_clear(world->fields);
        ran_describe(wire->system, message, world->fields);
        fields_add_text(world->fields, "remark", remark);
        record.message.fields = world->fields;
    }
    playback->sink.take(playback->sink.context, ++playback->seq, &record);
}

void wire_send(struct wire *wire, uint32_t ue, struct ran_message *message)
{
    uint8_t room[RAN_PDU_MAX];
    if (!wire->association) {
        return;
    }
    if (wire->unreported.count > 0 && ran_is_response(wire->system, message->kind)) {
        message->present |= BIT(RAN_DIAGNOSTICS); /* 10.3.4.2 */
        message->diagnostics = wire->unreported;
    }
    const struct bytes pdu = {room, ran_encode(wire->system, message, room)};
    if (pdu.length == 0) {
        char reason[WIRE_COMPLAINT_SIZE];
        snprintf(
            reason, sizeof reason,
            "%s cannot be written: a value is out of its range, or it is longer than %d octets",
            ran_name(wire->system, message->kind), RAN_PDU_MAX);
        judge_fail(&wire->playback->judge, NULL, reason);
        return;
    }
    trace(wire, ue, wire->plays_core ? DOWNLINK : UPLINK, pdu, message, NULL);
    association_send(wire->association, ran_is_about_ue(message->kind) ? (ue ? ue : 1) : 0, pdu);
}

void wire_send_cause(struct wire *wire, uint32_t ue, enum ran_kind kind, const struct ran_ids *ids,
                     enum ran_reason reason)
{
    struct ran_message message;
    wire_begin(&message, kind, ids);
    wire_set_cause(wire, &message, reason);
    wire_send(wire, ue, &message);
}

static void remark_on_flaw(const struct wire *wire, struct arrival *arrival)
{
    const struct ran_diagnostics *found = &arrival->reading.diagnostics;
    const char *name = ran_name(wire->system, arrival->message.kind);
    char *text = arrival->remark;
    char start[2 * QUOTED_OCTETS + 1];
    size_t worst = 0;
    while (worst + 1 < found->count && found->ies[worst].criticality != CRITICALITY_REJECT) {
        worst++;
    }
    arrival->fails_run = arrival->reading.flaw > RAN_FLAW_UNKNOWN_PROCEDURE;
    const bool cut = arrival->pdu.length > QUOTED_OCTETS;
    switch (arrival->reading.flaw) {
    case RAN_FLAW_TRANSFER_SYNTAX:
        hex_encode((struct bytes){arrival->pdu.data, cut ? QUOTED_OCTETS : arrival->pdu.length},
                   start);
        snprintf(text, WIRE_COMPLAINT_SIZE, "sent rubbish: %s%s is no %s message", start,
                 cut ? "..." : "", wire->system == SYSTEM_5GS ? "NGAP" : "S1AP");
        break;
    case RAN_FLAW_REPEATED_IE:
        snprintf(text, WIRE_COMPLAINT_SIZE, "sent rubbish: %s has an IE twice", name);
        break;
    case RAN_FLAW_REJECTED_IE:
        snprintf(text, WIRE_COMPLAINT_SIZE,
                 found->ies[worst].missing
                     ? "sent rubbish: %s lacks its mandatory IE %u"
                     : "sent %s with IE %u, which emsim does not know and may not ignore",
                 name, found->ies[worst].id);
        break;
    case RAN_FLAW_UNKNOWN_PROCEDURE:
        snprintf(text, WIRE_COMPLAINT_SIZE,
                 arrival->message.kind == RAN_UNKNOWN ? "emsim does not know procedure %u"
                                                      : "procedure %u is too long to be read",
                 found->procedure);
        break;
    case RAN_FLAW_NOTIFY:
        snprintf(text, WIRE_COMPLAINT_SIZE, "emsim does not know IE %u", found->ies[0].id);
        break;
    case RAN_SOUND:
        if (arrival->reading.lacks_ie) {
            snprintf(text, WIRE_COMPLAINT_SIZE,
                     "it lacks its mandatory IE %u, which is marked ignore",
                     arrival->reading.lacking_id);
        }
        break;
    }
}

void arrival_remark(struct arrival *arrival, const char *remark)
{
    snprintf(arrival->remark, sizeof arrival->remark, "%s", remark);
}

void wire_refuse(const struct wire *wire, struct arrival *arrival, enum ran_reason reason,
                 const char *fault)
{
    arrival->usable = false;
    arrival->refused = true;
    arrival->refusal = reason;
    arrival->fails_run = reason != REASON_UNKNOWN_CORE_ID && reason != REASON_UNKNOWN_STATION_ID;
    snprintf(arrival->remark, sizeof arrival->remark, "sent %s %s",
             ran_name(wire->system, arrival->message.kind), fault);
}

void wire_read(const struct wire *wire, struct bytes pdu, struct arrival *arrival)
{
    arrival->pdu = pdu;
    arrival->remark[0] = '\0';
    arrival->refused = false;
    arrival->usable = ran_decode(wire->system, pdu, &arrival->message, &arrival->reading);
    remark_on_flaw(wire, arrival);
    if (arrival->reading.flaw != RAN_FLAW_TRANSFER_SYNTAX &&
        !ran_is_sent_by(arrival->message.kind, !wire->plays_core)) {
        wire_refuse(wire, arrival, REASON_SEMANTIC_ERROR,
                    wire->plays_core ? "as if it were the core" : "as if it were the base station");
    }
}

bool wire_take(struct wire *wire, uint32_t ue, struct arrival *arrival)
{
    const struct ran_message *message = &arrival->message;
    const struct ran_reading *reading = &arrival->reading;
    struct ran_message answer;
    trace(wire, ue, wire->plays_core ? UPLINK : DOWNLINK, arrival->pdu, message,
          arrival->remark[0] ? arrival->remark : NULL);
    wire->unreported.count = 0;
    if (arrival->refused
            ? ran_answer_error(wire->system, message, reading, arrival->refusal, &answer)
            : ran_answer_flaw(wire->system, message, reading, &answer)) {
        wire_send(wire, ue, &answer);
    } else if (reading->flaw == RAN_FLAW_NOTIFY) {
        wire->unreported = reading->diagnostics;
    }
    return arrival->usable;
}

void wire_acknowledge_reset(struct wire *wire, const struct ran_message *reset)
{
    struct ran_message answer = *reset;
    answer.kind = RAN_RESET_ACKNOWLEDGE;
    answer.present = 0;
    wire_send(wire, NO_UE, &answer);
}

/* A list that is too long to keep stands for all. */
bool reset_covers(const struct ran_message *reset, struct ran_ids ids)
{
    for (const struct ran_ids *item = reset->resets; item < reset->resets + reset->reset_count;
         item++) {
        if (item->has_station ? item->station == ids.station
                              : item->has_core && ids.has_core && item->core == ids.core) {
            return true;
        }
    }
    return reset->reset_count == 0 || reset->shortened;
}
