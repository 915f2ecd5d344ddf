#include "core/live/shared_network.h"

#include <stdlib.h>
#include <string.h>
#include <sys/queue.h>

#include "core/base/memory.h"
#include "core/engine/link.h"
#include "nas/network/registry.h"

enum {
    /* The ePDG makes two addresses of each tag, in a /9. */
    TAG_COUNT = (1 << 22) - 1,
    BUCKET_COUNT = 4096
};

/* A tag that is in use, by a UE that is present or by one that has departed. */
struct tagged_ue {
    LIST_ENTRY(tagged_ue) in_bucket;
    TAILQ_ENTRY(tagged_ue) in_departed;
    struct shared_network *network;
    struct ue_instance *instance; /* ours once it has departed */
    ev_timer *timer;              /* the driver's, and then `own_timer` */
    ev_timer own_timer;
    uint32_t weight; /* its part of `departed_weight` */
};

struct shared_network {
    struct scenario scenario; /* a copy, whose count of UEs grows */
    struct world *world;
    struct ev_loop *loop;
    struct pace pace;
    uint32_t next_tag;
    uint32_t present;
    uint32_t departed_weight;
    struct ue_instance *blank; /* instance_new cannot be called in the middle of an event */
    uint8_t *saved_nodes;      /* during a forecast, as is `saved_world` */
    struct world saved_world;
    TAILQ_HEAD(, tagged_ue) departed; /* the first to leave comes first */
    LIST_HEAD(, tagged_ue) buckets[BUCKET_COUNT];
};

static const struct outside departed_ue = {.is_ue = true, .gone = true};

static struct tagged_ue *find_ue(const struct shared_network *network, uint32_t tag)
{
    struct tagged_ue *ue = LIST_FIRST(&network->buckets[tag % BUCKET_COUNT]);
    while (ue && ue->instance->tag != tag) {
        ue = LIST_NEXT(ue, in_bucket);
    }
    return ue;
}

static struct tagged_ue *add_ue(struct shared_network *network, struct ue_instance *instance)
{
    struct tagged_ue *ue = memory_new(1, sizeof *ue);
    ue->network = network;
    ue->instance = instance;
    LIST_INSERT_HEAD(&network->buckets[instance->tag % BUCKET_COUNT], ue, in_bucket);
    return ue;
}

static void forget(struct shared_network *network, struct tagged_ue *ue)
{
    ev_timer_stop(network->loop, &ue->own_timer);
    instance_leave(network->world, ue->instance);
    instance_free(ue->instance);
    network->departed_weight -= ue->weight;
    LIST_REMOVE(ue, in_bucket);
    TAILQ_REMOVE(&network->departed, ue, in_departed);
    free(ue);
}

/* Its contexts, or 1 if all that it has left is a signal on its way. */
static uint32_t weight_of(const struct world *world, const struct ue_instance *instance)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->node_count; i++) {
        for (uint32_t at = 0; registry_next_of_ue(world->nodes[i].node, instance->tag, &at);) {
            count++;
        }
    }
    return count ? count : instance->flights != NULL;
}

/* Forgets a departed UE of which nothing is left. Returns whether it is still there. */
static bool reweigh(struct shared_network *network, struct tagged_ue *ue)
{
    network->departed_weight -= ue->weight;
    ue->weight = weight_of(network->world, ue->instance);
    network->departed_weight += ue->weight;
    if (ue->weight == 0) {
        forget(network, ue);
        return false;
    }
    return true;
}

static void take_due_events(struct world *world, struct ue_instance *instance)
{
    while (instance_next(world, instance) <= world->now) {
        instance_advance(world, instance);
    }
}

static void on_departed_due(struct ev_loop *loop, ev_timer *timer, int events)
{
    (void)events;
    struct tagged_ue *ue = timer->data;
    struct shared_network *network = ue->network;
    network->world->now = pace_now(network->pace);
    take_due_events(network->world, ue->instance);
    if (reweigh(network, ue)) {
        pace_wake(network->pace, loop, timer, instance_next(network->world, ue->instance));
    }
}

static void attend_soon(const struct tagged_ue *ue)
{
    pace_wake(ue->network->pace, ue->network->loop, ue->timer, 0);
}

static struct ue_instance *ownerless_copy(const struct world *world,
                                          const struct ue_instance *instance)
{
    struct ue_instance *copy = memory_new(1, instance_size(world));
    memcpy(copy, instance, instance_size(world));
    copy->owner = NULL;
    copy->outside = &departed_ue;
    copy->wanted = 0;
    copy->wants_fields = copy->intercepts = false;
    copy->handset = (struct packable){instance->handset.packer}; /* an outside UE's is not used */
    copy->calls = (struct packable){instance->calls.packer}; /* they point into the owner's steps */
    copy->call_wake = NO_TIME;
    for (struct flight **place = &copy->flights; *place; place = &(*place)->next) {
        *place = flight_copy(*place);
    }
    return copy;
}

static void list_as_departed(struct shared_network *network, struct tagged_ue *ue)
{
    ue->timer = &ue->own_timer;
    ev_init(ue->timer, on_departed_due);
    ue->timer->data = ue;
    TAILQ_INSERT_TAIL(&network->departed, ue, in_departed);
}

static struct ue_instance *reach(void *context, uint32_t tag)
{
    struct shared_network *network = context;
    struct tagged_ue *ue = find_ue(network, tag);
    if (!ue) {
        /* A context comes back from a connection that could not prove its claim to it. */
        network->blank->tag = tag;
        ue = add_ue(network, ownerless_copy(network->world, network->blank));
        list_as_departed(network, ue);
    }
    attend_soon(ue);
    return ue->instance;
}

struct shared_network *shared_network_new(const struct scenario *scenario, struct ev_loop *loop)
{
    struct shared_network *network = memory_new(1, sizeof *network);
    network->scenario = *scenario;
    network->loop = loop;
    network->pace = pace_start(1, 0);
    network->world = world_new(&network->scenario, player_hooks);
    network->world->hooks.reach = reach;
    network->world->hooks.context = network;
    network->blank = instance_new(network->world, 0, NULL);
    TAILQ_INIT(&network->departed);
    return network;
}

/* Those who left first are forgotten, until the rest are within the limit. */
static void limit_departed(struct shared_network *network)
{
    if (network->departed_weight <= DEPARTED_CONTEXTS_MAX) {
        return;
    }
    /* A UE that has come back has left an old weight behind. */
    for (struct tagged_ue *ue = TAILQ_FIRST(&network->departed), *next; ue; ue = next) {
        next = TAILQ_NEXT(ue, in_departed);
        reweigh(network, ue);
    }
    for (struct tagged_ue *ue = TAILQ_FIRST(&network->departed), *next;
         ue && network->departed_weight > DEPARTED_CONTEXTS_MAX; ue = next) {
        next = TAILQ_NEXT(ue, in_departed);
        forget(network, ue);
    }
}

void shared_network_free(struct shared_network *network)
{
    for (struct tagged_ue *ue = TAILQ_FIRST(&network->departed), *next; ue; ue = next) {
        next = TAILQ_NEXT(ue, in_departed);
        ev_timer_stop(network->loop, &ue->own_timer);
        instance_free(ue->instance);
        free(ue);
    }
    instance_free(network->blank);
    world_free(network->world);
    free(network);
}

struct world *shared_network_world(const struct shared_network *network)
{
    return network->world;
}

struct pace shared_network_pace(const struct shared_network *network)
{
    return network->pace;
}

bool shared_network_set_speed(struct shared_network *network, uint32_t speed)
{
    const struct pace wanted = pace_start(speed, pace_now(network->pace) + 1);
    if (wanted.speed != network->pace.speed && network->present == 0) {
        network->pace = wanted;
        for (const struct tagged_ue *ue = TAILQ_FIRST(&network->departed); ue;
             ue = TAILQ_NEXT(ue, in_departed)) {
            attend_soon(ue);
        }
    }
    return wanted.speed == network->pace.speed;
}

void shared_network_provision(struct shared_network *network, uint32_t subscribers)
{
    const uint32_t known = network->scenario.ue_count;
    if (subscribers > known) {
        network->scenario.ue_count = subscribers;
        world_add_subscribers(network->world, known);
    }
}

void shared_network_join(struct shared_network *network, struct ue_instance *instance,
                         ev_timer *timer)
{
    do {
        instance->tag = network->next_tag;
        network->next_tag = (network->next_tag + 1) % TAG_COUNT;
    } while (find_ue(network, instance->tag));
    add_ue(network, instance)->timer = timer;
    network->present++;
}

static void lose_radio(struct world *world, struct ue_instance *instance)
{
    const bool intercepts = instance->intercepts;
    instance->intercepts = false; /* no fault may keep this from the node */
    for (uint32_t i = 0; i < world->node_count; i++) {
        const struct radio *radio = &instance->radios[i];
        if (radio->connected) {
            link_send(world, instance,
                      &(struct signal){.kind = SIGNAL_CONNECTION_LOST,
                                       .from = {NODE_UE, radio->cell},
                                       .to = {NODE_SERVING, radio->cell}});
        }
    }
    instance->intercepts = intercepts;
}

void shared_network_depart(struct shared_network *network, struct ue_instance *instance)
{
    struct world *world = network->world;
    world->now = pace_now(network->pace);
    take_due_events(world, instance);
    lose_radio(world, instance);
    take_due_events(world, instance);
    struct tagged_ue *ue = find_ue(network, instance->tag);
    ue->instance = ownerless_copy(world, instance);
    network->present--;
    list_as_departed(network, ue);
    if (reweigh(network, ue)) {
        attend_soon(ue);
        limit_departed(network);
    }
}

void shared_network_begin_forecast(struct shared_network *network)
{
    struct world *world = network->world;
    const size_t subscribers_size = hss_size(network->scenario.ue_count);
    size_t size = 0;
    for (uint32_t i = 0; i < world->node_count; i++) {
        size += serving_node_saved_size(world->nodes[i].node);
    }
    uint8_t *end = network->saved_nodes = memory_resize(NULL, 1, size);
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_save(world->nodes[i].node, end);
        end += serving_node_saved_size(world->nodes[i].node);
    }
    network->saved_world = *world;
    world->hss = memcpy(memory_resize(NULL, 1, subscribers_size), world->hss, subscribers_size);
    world->hooks.reach = NULL;
}

void shared_network_end_forecast(struct shared_network *network)
{
    struct world *world = network->world;
    const uint8_t *next = network->saved_nodes;
    for (uint32_t i = 0; i < world->node_count; i++) {
        next = serving_node_restore(world->nodes[i].node, next);
    }
    free(network->saved_nodes);
    free(world->hss);
    memcpy(network->saved_world.bug, world->bug, sizeof world->bug);
    *world = network->saved_world;
}
