#include "core/engine/parking.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "core/engine/link.h"

/* An instance is cut into grains. A mask stands before each 64, and has a bit for those kept. */
struct grain {
    uint64_t halves[2];
};

enum {
    GRAIN = INSTANCE_SIZE_UNIT,
    GROUP = CHAR_BIT * sizeof(uint64_t) * GRAIN,
    CACHE_LINE = 64,
    USUAL_SIZE = 1536,
    SLACK = 128 /* spares a block most moves as it grows */
};

_Static_assert(GRAIN % alignof(max_align_t) == 0, "a flight is read where it lies");
_Static_assert(GRAIN == sizeof(struct grain), "a station is a whole number of grains");

struct parked {
    uint32_t room;
    uint32_t flight_count;
    struct player player;
    alignas(max_align_t) char octets[]; /* flights, hits, faults, instance */
};

static size_t padded(size_t size)
{
    return (size + GRAIN - 1) / GRAIN * GRAIN;
}

/* Returns the end of what it wrote. `size` is a whole number of grains. */
static char *squeeze(char *next, const char *octets, size_t size)
{
    for (const char *end = octets + size; octets < end;) {
        const char *group_end = end - octets < GROUP ? end : octets + GROUP;
        char *mask_place = next;
        uint64_t mask = 0;
        next += sizeof mask;
        for (uint64_t bit = 1; octets < group_end; octets += GRAIN, bit <<= 1) {
            struct grain grain;
            memcpy(&grain, octets, GRAIN);
            if (grain.halves[0] | grain.halves[1]) {
                memcpy(next, &grain, GRAIN);
                next += GRAIN;
                mask |= bit;
            }
        }
        memcpy(mask_place, &mask, sizeof mask);
    }
    return next;
}

static void expand(char *octets, size_t size, const char *next)
{
    memset(octets, 0, size);
    for (size_t group = 0; group < size; group += GROUP) {
        uint64_t mask;
        memcpy(&mask, next, sizeof mask);
        for (next += sizeof mask; mask; mask &= mask - 1, next += GRAIN) {
            memcpy(octets + group + (size_t)__builtin_ctzll(mask) * GRAIN, next, GRAIN);
        }
    }
}

static void add_instance(struct text *scratch, const struct ue_instance *instance, size_t size)
{
    char *room = text_extend(scratch, size + (size / GROUP + 1) * sizeof(uint64_t));
    scratch->length = (size_t)(squeeze(room, (const char *)instance, size) - scratch->data);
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
    expand((char *)instance, size, next);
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
