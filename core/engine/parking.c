#include "core/engine/parking.h"

#include <stdlib.h>
#include <string.h>

#include "core/engine/link.h"
#include "nas/base/packing.h"

enum {
    CACHE_LINE = 64,
    USUAL_SIZE = 1024,
    SLACK = 256 /* spares a block most moves as it grows */
};

struct parked {
    uint32_t room;
    uint32_t flight_count;
    struct player player;
    char octets[]; /* flights, hits, faults, instance */
};

static void add_packed(struct text *scratch, const void *value, size_t size)
{
    const size_t start = scratch->length;
    const size_t length = pack(text_extend(scratch, PACKED_MAX(size)), value, size);
    scratch->length = start + length;
}

/* How many of its octets, in whole units, a flight keeps as their difference from a model. */
static size_t modelled_size(const struct flight *flight)
{
    const size_t length = flight->signal.payload.length;
    return flight->signal.kind == SIGNAL_SIP && length < SIP_TEXT_SIZE
               ? length / PACKING_UNIT * PACKING_UNIT
               : 0;
}

/* SIP texts of one length differ in a few digits from UE to UE. The first is the model. */
static void toggle_model(struct parking *parking, const struct flight *flight, uint8_t *text)
{
    const size_t length = flight->signal.payload.length;
    const size_t size = modelled_size(flight);
    if (!parking->models) {
        parking->models = memory_new(SIP_TEXT_SIZE, sizeof *parking->models);
    }
    if (!parking->models[length]) {
        parking->models[length] = memcpy(memory_resize(NULL, 1, size), text, size);
    }
    const uint8_t *model = parking->models[length];
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t words[2];
        memcpy(&words[0], text + at, sizeof(uint64_t));
        memcpy(&words[1], model + at, sizeof(uint64_t));
        words[0] ^= words[1];
        memcpy(text + at, &words[0], sizeof(uint64_t));
    }
}

/* The flight's struct, the octets that have no model, and the packed difference. Spoils its text.
 */
static void add_flight(struct parking *parking, struct flight *flight)
{
    struct text *scratch = &parking->scratch;
    const size_t modelled = modelled_size(flight);
    const size_t rest = flight_size(flight) - sizeof *flight - modelled;
    text_add_span(scratch, (const char *)flight, sizeof *flight);
    text_add_span(scratch, (const char *)flight->octets + modelled, rest);
    if (modelled > 0) {
        toggle_model(parking, flight, flight->octets);
        add_packed(scratch, flight->octets, modelled);
    }
}

static struct flight *take_flight(struct parking *parking, const char **next)
{
    struct flight head;
    memcpy(&head, *next, sizeof head);
    const size_t modelled = modelled_size(&head);
    const size_t rest = flight_size(&head) - sizeof head - modelled;
    struct flight *flight = memcpy(memory_resize(NULL, 1, flight_size(&head)), &head, sizeof head);
    memcpy(flight->octets + modelled, *next + sizeof head, rest);
    *next += sizeof head + rest;
    if (modelled > 0) {
        *next += unpack(flight->octets, modelled, *next);
        toggle_model(parking, flight, flight->octets);
    }
    flight->signal.payload.data = flight->octets;
    flight->signal.plain.data = flight->octets + flight->signal.payload.length;
    return flight;
}

struct parked *parking_enter(struct parking *parking, struct player *player, struct parked *old)
{
    struct text *scratch = &parking->scratch;
    struct ue_instance *instance = player->instance;
    const struct matches *matches = &player->matches;
    text_clear(scratch);
    for (struct flight *flight = instance->flights; flight; flight = flight->next) {
        add_flight(parking, flight);
    }
    text_add_span(scratch, (const char *)matches->hits, matches->hit_count * sizeof *matches->hits);
    text_add_span(scratch, (const char *)player->faults,
                  player->fault_count * sizeof *player->faults);
    text_add_span(scratch, (const char *)player->call_row,
                  player->call_row ? sizeof *player->call_row : 0);
    add_packed(scratch, instance, instance_size(player->playback->world));
    const struct world *world = player->playback->world;
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_pack(world->nodes[i].node, instance->tag);
    }

    struct parked *parked = old;
    if (!old || old->room < scratch->length) {
        free(old);
        parked = memory_resize(NULL, 1, sizeof *parked + scratch->length + SLACK);
        parked->room = (uint32_t)(scratch->length + SLACK);
    }
    parked->player = *player;
    parked->flight_count = 0;
    memcpy(parked->octets, scratch->data, scratch->length);
    for (; instance->flights; parked->flight_count++) {
        free(link_take(instance));
    }
    free(parking->spare);
    parking->spare = instance;
    player->instance = NULL;
    player_free(player);
    return parked;
}

void parking_prefetch(const struct parked *parked)
{
    for (size_t at = 0; parked && at < USUAL_SIZE; at += CACHE_LINE) {
        __builtin_prefetch((const char *)parked + at);
    }
}

/* Copies an array out of the block, and moves on past it. */
static void *take_array(const char **next, size_t size)
{
    void *array = size ? memcpy(memory_resize(NULL, 1, size), *next, size) : NULL;
    *next += size;
    return array;
}

struct player *parking_leave(struct parking *parking, const struct parked *parked)
{
    struct player *player = memory_resize(NULL, 1, sizeof *player);
    *player = parked->player;
    const char *next = parked->octets;
    struct flight *flights = NULL;
    struct flight **place = &flights;
    for (uint32_t i = 0; i < parked->flight_count; i++) {
        *place = take_flight(parking, &next);
        place = &(*place)->next;
    }
    player->matches.hits = take_array(&next, player->matches.hit_count * sizeof(struct hit));
    player->faults = take_array(&next, player->fault_count * sizeof *player->faults);
    player->call_row = take_array(&next, player->call_row ? sizeof *player->call_row : 0);

    const size_t size = instance_size(player->playback->world);
    struct ue_instance *instance = parking->spare ? parking->spare : memory_resize(NULL, 1, size);
    parking->spare = NULL;
    unpack(instance, size, next);
    instance->owner = player;
    instance->flights = flights;
    player->instance = instance;
    return player;
}

void parking_free(struct parking *parking)
{
    text_free(&parking->scratch);
    free(parking->spare);
    for (size_t i = 0; parking->models && i < SIP_TEXT_SIZE; i++) {
        free(parking->models[i]);
    }
    free(parking->models);
}
