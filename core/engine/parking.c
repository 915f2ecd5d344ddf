#include "core/engine/parking.h"

#include <stdlib.h>
#include <string.h>

#include "core/engine/link.h"
#include "nas/base/packing.h"

enum {
    ALIGNMENT = alignof(max_align_t), /* a flight is read where it lies */
    CACHE_LINE = 64,
    USUAL_SIZE = 1024,
    SLACK = 64 /* spares a block most moves as it grows */
};

struct parked {
    uint32_t room;
    uint32_t flight_count;
    struct player player;
    alignas(max_align_t) char octets[]; /* flights, hits, faults, instance */
};

static size_t padded(size_t size)
{
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static void add_instance(struct text *scratch, const struct ue_instance *instance, size_t size)
{
    const size_t start = scratch->length;
    const size_t length = pack(text_extend(scratch, PACKED_MAX(size)), instance, size);
    scratch->length = start + length;
}

struct parked *parking_enter(struct parking *parking, struct player *player, struct parked *old)
{
    struct text *scratch = &parking->scratch;
    struct ue_instance *instance = player->instance;
    const struct matches *matches = &player->matches;
    text_clear(scratch);
    for (const struct flight *flight = instance->flights; flight; flight = flight->next) {
        memcpy(text_extend(scratch, padded(flight_size(flight))), flight, flight_size(flight));
    }
    text_add_span(scratch, (const char *)matches->hits, matches->hit_count * sizeof *matches->hits);
    text_add_span(scratch, (const char *)player->faults,
                  player->fault_count * sizeof *player->faults);
    add_instance(scratch, instance, instance_size(player->playback->world));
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
        *place = flight_copy((const void *)next);
        next += padded(flight_size(*place));
        place = &(*place)->next;
    }
    player->matches.hits = take_array(&next, player->matches.hit_count * sizeof(struct hit));
    player->faults = take_array(&next, player->fault_count * sizeof *player->faults);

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
}
