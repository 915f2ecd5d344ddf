#include "core/engine/link.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/engine/forgery.h"
#include "core/engine/message.h"
#include "nas/base/random.h"

static bool has_octets(const struct signal *signal)
{
    return signal->kind == SIGNAL_NAS || signal->kind == SIGNAL_SIP;
}

static bool on_radio(const struct signal *signal)
{
    return signal->from.kind == NODE_UE || signal->to.kind == NODE_UE;
}

bool link_is_up(const struct ue_instance *instance, const struct signal *signal)
{
    if (instance_is_outside(instance, signal->to) && instance->outside->gone) {
        return false;
    }
    if ((signal->kind == SIGNAL_SIP || signal->kind == SIGNAL_CALL) &&
        call_signal_over_wlan(signal)) {
        return true;
    }
    /* It is the radio network that notices a loss, and tells the core. */
    return instance->cell != NO_CELL || signal->kind == SIGNAL_CONNECTION_LOST;
}

static struct bytes keep(uint8_t *room, struct bytes octets)
{
    return (struct bytes){octets.length ? memcpy(room, octets.data, octets.length) : room,
                          octets.length};
}

static struct flight *launch(struct ue_instance *instance, const struct signal *signal,
                             uint64_t arrives_ms)
{
    struct flight *flight =
        memory_resize(NULL, 1, sizeof *flight + signal->payload.length + signal->plain.length);
    flight->arrives_ms = arrives_ms;
    flight->forged = false;
    flight->forced = (struct forced_reject){0};
    flight->signal = *signal;
    flight->signal.keys = NULL;
    flight->signal.payload = keep(flight->octets, signal->payload);
    flight->signal.plain = keep(flight->octets + signal->payload.length, signal->plain);
    struct flight **place = &instance->flights;
    while (*place && (*place)->arrives_ms <= arrives_ms) {
        place = &(*place)->next;
    }
    flight->next = *place;
    *place = flight;
    return flight;
}

struct flight *flight_copy(const struct flight *flight)
{
    const size_t size = flight_size(flight);
    struct flight *copy = memcpy(memory_resize(NULL, 1, size), flight, size);
    flight_point_at_octets(copy);
    return copy;
}

struct flight *link_take(struct ue_instance *instance)
{
    struct flight *flight = instance->flights;
    instance->flights = flight->next;
    return flight;
}

static uint64_t arrival_time(const struct world *world, struct ue_instance *instance,
                             const struct signal *signal)
{
    const struct link_settings *links = &instance->settings->links;
    if (instance_is_outside(instance, signal->from)) {
        return world->now;
    }
    if (!on_radio(signal)) {
        return world->now + links->core_ms;
    }
    const uint64_t earliest = world->now + links->radio_ms;
    if (links->jitter_ms == 0) {
        return earliest;
    }
    uint64_t *clear = &instance->radio_clear_ms[signal->to.kind == NODE_UE ? DOWNLINK : UPLINK];
    const uint64_t jittered = earliest + random_between(&instance->random, 0, links->jitter_ms);
    *clear = jittered > *clear ? jittered : *clear;
    return *clear;
}

/* A UE may believe in a session that the network has given up. An outside network is not known. */
static bool lacks_bearer(const struct world *world, const struct ue_instance *instance,
                         const struct signal *signal)
{
    if (signal->kind != SIGNAL_SIP || signal->from.kind != NODE_UE || instance->outside ||
        call_signal_over_wlan(signal)) {
        return false;
    }
    for (uint32_t i = 0; i < world->node_count; i++) {
        if (instance_served(world, instance, i).has_bearer) {
            return false;
        }
    }
    return true;
}

static bool is_lost(struct ue_instance *instance, const struct signal *signal)
{
    const bool drawn =
        instance_is_outside(instance, signal->from) && instance->outside->applies_loss;
    const uint32_t loss = drawn ? 0 : instance->settings->links.loss;
    return on_radio(signal) && (!link_is_up(instance, signal) ||
                                (loss > 0 && has_octets(signal) &&
                                 random_between(&instance->random, 1, SHARE_WHOLE) <= loss));
}

/* A seeded offset spares the security header, so that the message itself is hit. */
static void corrupt(struct ue_instance *instance, struct flight *flight,
                    const struct treatment *treatment)
{
    const size_t length = flight->signal.payload.length;
    const size_t body = flight->signal.plain.length;
    size_t offset = treatment->offset < length ? treatment->offset : length - 1;
    if (treatment->offset == ANY_OFFSET) {
        offset = random_between(&instance->random, body && body < length ? length - body : 0,
                                length - 1);
    }
    flight->octets[offset] ^= treatment->mask
                                  ? treatment->mask
                                  : (uint8_t)random_between(&instance->random, 1, UINT8_MAX);
    flight->forged = true;
}

static struct treatment choose_treatment(struct world *world, struct ue_instance *instance,
                                         const struct signal *signal, const struct record *record)
{
    struct treatment treatment = {0};
    if (is_lost(instance, signal) || lacks_bearer(world, instance, signal)) {
        treatment.fate = FATE_DROPPED;
    } else if (instance->intercepts) {
        treatment = world->hooks.intercept(instance->owner, record);
    }
    /* A structured event has no octets to flip; its carrier's checksum would discard it. */
    if (treatment.fate == FATE_CORRUPTED && !has_octets(signal)) {
        treatment.fate = FATE_DROPPED;
    }
    return treatment;
}

static void fail_step(struct world *world, struct ue_instance *instance, const struct step *step,
                      struct text *why)
{
    if (world->hooks.fail) {
        world->hooks.fail(instance->owner, step, text_string(why));
    }
    text_free(why);
}

/* Records what is really sent. The sender's monitor sees what the sender wrote. */
static void send_forged(struct world *world, struct ue_instance *instance,
                        const struct signal *signal, const struct signal *original)
{
    const uint64_t arrives_ms = arrival_time(world, instance, signal);
    launch(instance, signal, arrives_ms)->forged = true;
    if (instance->wanted & BIT(RECORD_MESSAGE)) {
        struct record record = message_record(world, instance, signal);
        message_describe(signal, &record.message, world->fields);
        if (original && original->plain.length > 0) {
            fields_add_hex(world->fields, "original", original->plain);
        }
        record.message.fate = original ? FATE_ALTERED : FATE_INJECTED;
        instance_record(world, instance, &record, arrives_ms);
    }
}

/* False if the alteration cannot be made, which fails its step. */
static bool send_altered(struct world *world, struct ue_instance *instance,
                         const struct signal *signal, const struct step *step)
{
    struct forgery forgery;
    struct text why = {0};
    if (!forgery_alter(world, instance, signal, &step->fault, &forgery, &why)) {
        fail_step(world, instance, step, &why);
        return false;
    }
    send_forged(world, instance, &forgery.signal, signal);
    instance_watch(world, instance, signal);
    return true;
}

void link_send(struct world *world, struct ue_instance *instance, const struct signal *signal)
{
    const bool recorded = instance->wanted & BIT(RECORD_MESSAGE);
    struct record record;
    if (recorded || instance->intercepts) {
        record = message_record(world, instance, signal);
    }
    const struct treatment treatment = choose_treatment(world, instance, signal, &record);
    enum fate fate = treatment.fate;
    if (signal->kind == SIGNAL_NAS && signal->from.kind == NODE_UE) {
        instance->sent_connection = signal->radio.connection;
        if (fate != FATE_DROPPED) {
            instance->heard_connection = signal->radio.connection;
        }
    }
    if (fate == FATE_ALTERED) {
        if (send_altered(world, instance, signal, treatment.step)) {
            return;
        }
        fate = FATE_DELIVERED;
    }
    const uint64_t arrives_ms = arrival_time(world, instance, signal);
    struct flight *flight = NULL;
    for (int copies = fate == FATE_DUPLICATED ? 2 : fate != FATE_DROPPED; copies > 0; copies--) {
        flight = launch(instance, signal, arrives_ms + treatment.delay_ms);
        flight->forced = treatment.forced;
    }
    if (flight && fate == FATE_CORRUPTED) {
        corrupt(instance, flight, &treatment);
    }
    record.message.ordered = recorded && instance_obeys(world, instance, signal);
    if (recorded && instance->wants_fields) {
        message_describe(signal, &record.message, world->fields);
        if (record.message.ordered) {
            fields_add_flag(world->fields, "ordered", true);
        }
        if (flight && flight->forged) {
            fields_add_hex(world->fields, "received", flight->signal.payload);
        }
    }
    if (recorded && fate == FATE_DUPLICATED) {
        instance_record(world, instance, &record, arrives_ms);
    }
    if (recorded) {
        record.message.fate = fate;
        const bool on_time = fate != FATE_DROPPED && fate != FATE_DELAYED;
        instance_record(world, instance, &record, on_time ? arrives_ms : world->now);
    }
    instance_watch(world, instance, signal);
}

void link_inject(struct world *world, struct ue_instance *instance, const struct step *step)
{
    const struct injection *injection = &step->injection;
    const struct cell_info *camped = ue_status(&instance_handset(instance)->ue).cell;
    const uint32_t cell = camped ? camped->index : instance->cell != NO_CELL ? instance->cell : 0;
    const bool uplink = injection->direction == UPLINK;
    const enum node_kind node = injection->sip ? NODE_PCSCF : NODE_SERVING;
    const struct signal signal = {.kind = injection->sip ? SIGNAL_SIP : SIGNAL_NAS,
                                  .from = {uplink ? NODE_UE : node, cell},
                                  .to = {uplink ? node : NODE_UE, cell},
                                  .reference =
                                      injection->sip && instance->cell == NO_CELL ? OVER_WLAN : 0,
                                  .radio.connection = ANY_CONNECTION,
                                  .payload = injection->octets};
    struct forgery forgery;
    struct text why = {0};
    if (!injection->protected) {
        link_forge(world, instance, &signal);
    } else if (forgery_protect(world, instance, &signal, &forgery, &why)) {
        link_forge(world, instance, &forgery.signal);
    } else {
        fail_step(world, instance, step, &why);
    }
}

void link_forge(struct world *world, struct ue_instance *instance, const struct signal *signal)
{
    send_forged(world, instance, signal, NULL);
}
