#include "core/engine/snapshot.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/link.h"
#include "nas/base/digest.h"
#include "nas/base/random.h"

enum {
    LANES = 4,
    STRIDE = 2 * sizeof(uint64_t),
    /* Every part is padded to this, which aligns it and suits the hash. */
    BLOCK = LANES * STRIDE
};

/* What a world holds beside its nodes. */
struct head {
    uint64_t now;
    struct gateway gateway;
};

static size_t padded(size_t size)
{
    return (size + BLOCK - 1) / BLOCK * BLOCK;
}

/* Room for a part, which stays where it is until the next one is added. */
static uint8_t *extend(struct snapshot *snapshot, size_t size)
{
    const size_t start = snapshot->length;
    snapshot->length += padded(size);
    if (snapshot->length > snapshot->capacity) {
        snapshot->capacity = 2 * snapshot->length;
        snapshot->data = memory_resize(snapshot->data, snapshot->capacity, 1);
    }
    memset(snapshot->data + snapshot->length - BLOCK, 0, BLOCK);
    return snapshot->data + start;
}

static void *add(struct snapshot *snapshot, const void *part, size_t size)
{
    return size ? memcpy(extend(snapshot, size), part, size) : NULL;
}

static void add_fingerprint(struct snapshot *scratch, struct serving_node *node,
                            struct outlook outlook)
{
    uint8_t *room = extend(scratch, serving_node_saved_size(node));
    const size_t size = (size_t)(serving_node_fingerprint(node, outlook, room) - room);
    memset(room + size, 0, padded(size) - size);
    scratch->length = (size_t)(room - scratch->data) + padded(size);
}

/* Returns where the next part starts. */
static const uint8_t *put_back(void *part, const uint8_t *copy, size_t size)
{
    memcpy(part, copy, size);
    return copy + padded(size);
}

void snapshot_take(struct snapshot *snapshot, const struct world *world,
                   struct ue_instance *instance)
{
    const struct head head = {world->now, world->gateway};
    snapshot->length = 0;
    add(snapshot, &head, sizeof head);
    add(snapshot, world->hss, hss_size(1));
    for (uint32_t i = 0; i < world->node_count; i++) {
        struct serving_node *node = world->nodes[i].node;
        serving_node_save(node, extend(snapshot, serving_node_saved_size(node)));
    }
    add(snapshot, instance_handset(instance), sizeof(struct handset));
    add(snapshot, instance_calls(instance), sizeof(struct call_network));
    add(snapshot, instance, instance_size(world));
    for (const struct flight *flight = instance->flights; flight; flight = flight->next) {
        add(snapshot, flight, flight_size(flight));
    }
}

void snapshot_restore(const struct snapshot *snapshot, struct world *world,
                      struct ue_instance *instance)
{
    while (instance->flights) {
        free(link_take(instance));
    }
    struct head head;
    const uint8_t *next = put_back(&head, snapshot->data, sizeof head);
    world->now = head.now;
    world->gateway = head.gateway;
    world->bug[0] = '\0'; /* nothing goes on from a state that has one */
    next = put_back(world->hss, next, hss_size(1));
    for (uint32_t i = 0; i < world->node_count; i++) {
        next += padded((size_t)(serving_node_restore(world->nodes[i].node, next) - next));
    }
    next = put_back(instance_handset(instance), next, sizeof(struct handset));
    next = put_back(instance_calls(instance), next, sizeof(struct call_network));
    const struct packable handset = instance->handset;
    const struct packable calls = instance->calls;
    next = put_back(instance, next, instance_size(world));
    instance->handset = handset;
    instance->calls = calls;
    /* A link that was copied says only that another flight follows. */
    for (struct flight **place = &instance->flights; *place; place = &(*place)->next) {
        *place = flight_copy((const void *)next);
        next += padded(flight_size(*place));
    }
}

/* Member by member, since a signal has pointers and padding. */
static void add_flight(struct snapshot *scratch, const struct flight *flight, uint64_t now)
{
    const struct signal *signal = &flight->signal;
    const struct forced_reject *forced = &flight->forced;
    const uint64_t times[] = {flight->arrives_ms - now, reference_age(signal->reference, now)};
    const uint32_t numbers[] = {signal->radio.connection,
                                signal->radio.s_tmsi,
                                signal->radio.bearers,
                                forced->backoff_ms,
                                (uint32_t)signal->payload.length,
                                (uint32_t)signal->plain.length};
    const uint8_t flags[] = {flight->forged,
                             (uint8_t)signal->kind,
                             (uint8_t)signal->from.kind,
                             (uint8_t)signal->from.cell,
                             (uint8_t)signal->to.kind,
                             (uint8_t)signal->to.cell,
                             (uint8_t)signal->radio.emer,
                             signal->radio.emergency,
                             signal->radio.in_call,
                             forced->cause,
                             forced->session,
                             forced->unprotected};
    add(scratch, times, sizeof times);
    add(scratch, numbers, sizeof numbers);
    add(scratch, flags, sizeof flags);
    event_forget_clock(signal->kind,
                       add(scratch, flight->octets, flight_size(flight) - sizeof *flight));
}

/* The wakes are left out: those that matter follow from the timers. */
static void add_instance(struct snapshot *scratch, struct ue_instance *instance,
                         struct outlook outlook)
{
    struct ue_instance *copy = add(scratch, instance, offsetof(struct ue_instance, call_wake));
    copy->handset = copy->calls = (struct packable){0};
    copy->owner = NULL;
    copy->flights = NULL;
    copy->intercepts = false;
    copy->heard_connection = copy->sent_connection = 0; /* only the trace depends on them */
    for (enum direction direction = UPLINK; direction <= DOWNLINK; direction++) {
        copy->radio_clear_ms[direction] = time_until(instance->radio_clear_ms[direction], outlook);
    }
    handset_forget_clock(add(scratch, instance_handset(instance), sizeof(struct handset)), outlook);
    call_network_forget_clock(add(scratch, instance_calls(instance), sizeof(struct call_network)),
                              outlook);
}

/* One multiplication takes in two words, since both halves of the product are kept. */
static uint64_t mix(uint64_t lane, const uint8_t *octets)
{
    uint64_t words[2];
    memcpy(words, octets, STRIDE);
#ifdef __SIZEOF_INT128__
    __extension__ typedef unsigned __int128 wide;
    const wide product = (wide)(words[0] ^ UINT64_C(0x9e3779b97f4a7c15)) * (words[1] ^ lane);
    return (uint64_t)product ^ (uint64_t)(product >> 64);
#else
    return digest_word(digest_word(lane, words[0]), words[1]);
#endif
}

/* The lanes do not wait for each other. A small start could be cancelled by a word of the state. */
static uint64_t hash_blocks(const uint8_t *blocks, size_t length)
{
    uint64_t hash = length;
    uint64_t lanes[LANES];
    for (size_t i = 0; i < LANES; i++) {
        lanes[i] = random_next(&hash);
    }
    for (const uint8_t *block = blocks; block < blocks + length; block += BLOCK) {
#pragma GCC unroll 4
        for (size_t i = 0; i < LANES; i++) {
            lanes[i] = mix(lanes[i], block + i * STRIDE);
        }
    }
    for (size_t i = 0; i < LANES; i++) {
        hash ^= lanes[i];
        hash = random_next(&hash);
    }
    return hash;
}

uint64_t world_hash(const struct world *world, struct ue_instance *instance, uint64_t horizon,
                    struct bytes extra, struct snapshot *scratch)
{
    const struct outlook outlook = {world->now, horizon};
    scratch->length = 0;
    add(scratch, extra.data, extra.length);
    add(scratch, &world->gateway, sizeof world->gateway);
    add(scratch, world->hss, hss_size(1));
    for (uint32_t i = 0; i < world->node_count; i++) {
        add_fingerprint(scratch, world->nodes[i].node, outlook);
    }
    add(scratch, instance->radios, world->node_count * sizeof *instance->radios);
    add_instance(scratch, instance, outlook);
    for (const struct flight *flight = instance->flights; flight; flight = flight->next) {
        add_flight(scratch, flight, world->now);
    }
    return hash_blocks(scratch->data, scratch->length);
}
