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

bool link_is_up(const struct station *station, const struct signal *signal)
{
    if (station_is_outside(station, signal->to) && station->outside->gone) {
        return false;
    }
    if ((signal->kind == SIGNAL_SIP || signal->kind == SIGNAL_CALL) &&
        call_signal_over_wlan(signal)) {
        return true;
    }
    /* It is the radio network that notices a loss, and tells the core. */
    return station->cell != NO_CELL || signal->kind == SIGNAL_CONNECTION_LOST;
}

static struct bytes keep(uint8_t *room, struct bytes octets)
{
    return (struct bytes){octets.length ? memcpy(room, octets.data, octets.length) : room,
                          octets.length};
}

static struct flight *launch(struct station *station, const struct signal *signal,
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
    struct flight **place = &station->flights;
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
    copy->signal.payload.data = copy->octets;
    copy->signal.plain.data = copy->octets + copy->signal.payload.length;
    return copy;
}

struct flight *link_take(struct station *station)
{
    struct flight *flight = station->flights;
    station->flights = flight->next;
    return flight;
}

static uint64_t arrival_time(const struct world *world, struct station *station,
                             const struct signal *signal)
{
    const struct link_settings *links = &station->settings->links;
    if (station_is_outside(station, signal->from)) {
        return world->now;
    }
    if (!on_radio(signal)) {
        return world->now + links->core_ms;
    }
    const uint64_t earliest = world->now + links->radio_ms;
    if (links->jitter_ms == 0) {
        return earliest;
    }
    uint64_t *clear = &station->radio_clear_ms[signal->to.kind == NODE_UE ? DOWNLINK : UPLINK];
    const uint64_t jittered = earliest + random_between(&station->random, 0, links->jitter_ms);
    *clear = jittered > *clear ? jittered : *clear;
    return *clear;
}

/* A UE may believe in a session that the network has given up. An outside network is not known. */
static bool lacks_bearer(const struct world *world, const struct station *station,
                         const struct signal *signal)
{
    if (signal->kind != SIGNAL_SIP || signal->from.kind != NODE_UE || station->outside ||
        call_signal_over_wlan(signal)) {
        return false;
    }
    for (uint32_t i = 0; i < world->node_count; i++) {
        if (station_served(world, station, i).has_bearer) {
            return false;
        }
    }
    return true;
}

static bool is_lost(struct station *station, const struct signal *signal)
{
    const bool drawn = station_is_outside(station, signal->from) && station->outside->applies_loss;
    const uint32_t loss = drawn ? 0 : station->settings->links.loss;
    return on_radio(signal) && (!link_is_up(station, signal) ||
                                (loss > 0 && has_octets(signal) &&
                                 random_between(&station->random, 1, SHARE_WHOLE) <= loss));
}

/* A seeded offset spares the security header, so that the message itself is hit. */
static void corrupt(struct station *station, struct flight *flight,
                    const struct treatment *treatment)
{
    const size_t length = flight->signal.payload.length;
    const size_t body = flight->signal.plain.length;
    size_t offset = treatment->offset < length ? treatment->offset : length - 1;
    if (treatment->offset == ANY_OFFSET) {
        offset =
            random_between(&station->random, body && body < length ? length - body : 0, length - 1);
    }
    flight->octets[offset] ^=
        treatment->mask ? treatment->mask : (uint8_t)random_between(&station->random, 1, UINT8_MAX);
    flight->forged = true;
}

static struct treatment choose_treatment(struct world *world, struct station *station,
                                         const struct signal *signal, const struct record *record)
{
    struct treatment treatment = {0};
    if (is_lost(station, signal) || lacks_bearer(world, station, signal)) {
        treatment.fate = FATE_DROPPED;
    } else if (station->intercepts) {
        treatment = world->hooks.intercept(station->owner, record);
    }
    /* A structured event has no octets to flip; its carrier's checksum would discard it. */
    if (treatment.fate == FATE_CORRUPTED && !has_octets(signal)) {
        treatment.fate = FATE_DROPPED;
    }
    return treatment;
}

static void fail_step(struct world *world, struct station *station, const struct step *step,
                      struct text *why)
{
    if (world->hooks.fail) {
        world->hooks.fail(station->owner, step, text_string(why));
    }
    text_free(why);
}

/* Records what is really sent. The sender's monitor sees what the sender wrote. */
static void send_forged(struct world *world, struct station *station, const struct signal *signal,
                        const struct signal *original)
{
    const uint64_t arrives_ms = arrival_time(world, station, signal);
    launch(station, signal, arrives_ms)->forged = true;
    if (station->wanted & BIT(RECORD_MESSAGE)) {
        struct record record = message_record(world, station, signal);
        message_describe(signal, &record.message, world->fields);
        if (original) {
            fields_add_hex(world->fields, "original", original->plain);
        }
        record.message.fate = original ? FATE_ALTERED : FATE_INJECTED;
        station_record(world, station, &record, arrives_ms);
    }
}

/* False if the alteration cannot be made, which fails its step. */
static bool send_altered(struct world *world, struct station *station, const struct signal *signal,
                         const struct step *step)
{
    struct forgery forgery;
    struct text why = {0};
    if (!forgery_alter(world, station, signal, &step->fault, &forgery, &why)) {
        fail_step(world, station, step, &why);
        return false;
    }
    send_forged(world, station, &forgery.signal, signal);
    station_watch(world, station, signal);
    return true;
}

void link_send(struct world *world, struct station *station, const struct signal *signal)
{
    const bool recorded = station->wanted & BIT(RECORD_MESSAGE);
    struct record record;
    if (recorded || station->intercepts) {
        record = message_record(world, station, signal);
    }
    const struct treatment treatment = choose_treatment(world, station, signal, &record);
    enum fate fate = treatment.fate;
    if (signal->kind == SIGNAL_NAS && signal->from.kind == NODE_UE) {
        station->sent_connection = signal->radio.connection;
        if (fate != FATE_DROPPED) {
            station->heard_connection = signal->radio.connection;
        }
    }
    if (fate == FATE_ALTERED) {
        if (send_altered(world, station, signal, treatment.step)) {
            return;
        }
        fate = FATE_DELIVERED;
    }
    const uint64_t arrives_ms = arrival_time(world, station, signal);
    struct flight *flight = NULL;
    for (int copies = fate == FATE_DUPLICATED ? 2 : fate != FATE_DROPPED; copies > 0; copies--) {
        flight = launch(station, signal, arrives_ms + treatment.delay_ms);
        flight->forced = treatment.forced;
    }
    if (flight && fate == FATE_CORRUPTED) {
        corrupt(station, flight, &treatment);
    }
    if (recorded && station->wants_fields) {
        message_describe(signal, &record.message, world->fields);
        if (flight && flight->forged) {
            fields_add_hex(world->fields, "received", flight->signal.payload);
        }
    }
    if (recorded && fate == FATE_DUPLICATED) {
        station_record(world, station, &record, arrives_ms);
    }
    if (recorded) {
        record.message.fate = fate;
        const bool on_time = fate != FATE_DROPPED && fate != FATE_DELAYED;
        station_record(world, station, &record, on_time ? arrives_ms : world->now);
    }
    station_watch(world, station, signal);
}

void link_inject(struct world *world, struct station *station, const struct step *step)
{
    const struct injection *injection = &step->injection;
    const struct cell_info *camped = ue_status(&station->handset.ue).cell;
    const uint32_t cell = camped ? camped->index : station->cell != NO_CELL ? station->cell : 0;
    const bool uplink = injection->direction == UPLINK;
    const struct signal signal = {.kind = SIGNAL_NAS,
                                  .from = {uplink ? NODE_UE : NODE_SERVING, cell},
                                  .to = {uplink ? NODE_SERVING : NODE_UE, cell},
                                  .radio.connection = ANY_CONNECTION,
                                  .payload = injection->octets};
    struct forgery forgery;
    struct text why = {0};
    if (!injection->protected) {
        link_forge(world, station, &signal);
    } else if (forgery_protect(world, station, &signal, &forgery, &why)) {
        link_forge(world, station, &forgery.signal);
    } else {
        fail_step(world, station, step, &why);
    }
}

void link_forge(struct world *world, struct station *station, const struct signal *signal)
{
    send_forged(world, station, signal, NULL);
}
