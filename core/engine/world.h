/*
 * The nodes of a run and the links between them. The world has no script and no clock of its own:
 * whoever drives it sets `now`, gives orders, and takes the events of each instance as they fall
 * due.
 */
#ifndef CORE_ENGINE_WORLD_H
#define CORE_ENGINE_WORLD_H

#include "core/monitor/monitor.h"
#include "core/scenario/scenario.h"
#include "nas/access/radio.h"
#include "nas/base/packing.h"
#include "nas/call/call_network.h"
#include "nas/call/handset.h"
#include "nas/network/gateway.h"
#include "nas/network/inspection.h"

enum {
    HANDSET_WAKES = CALL_WAKE_KEY + 1
};

/* A signal on its way. Its payload and plain octets follow it. */
struct flight {
    struct flight *next;
    uint64_t arrives_ms;
    bool forged; /* corrupted, injected or altered */
    struct forced_reject forced;
    struct signal signal;
    alignas(max_align_t) uint8_t octets[];
};

/* The side of an instance that another program plays. Its nodes here are never stepped. */
struct outside {
    bool is_ue;        /* else it is the network */
    bool judged;       /* the monitors watch it too */
    bool applies_loss; /* to what it sends, so `links.loss` is not applied again */
    bool is_ran_core;  /* it is a network, and speaks S1AP or NGAP */
    bool gone;         /* whatever is sent to it is dropped */
    uint64_t quiet_ms; /* until then it may be about to answer, and the instance is busy */
    void (*take)(void *context, const struct flight *flight);
    /* Gets what an outside UE hears, or puts in what an outside network broadcasts. */
    void (*cover)(void *context, struct coverage *coverage);
    /* Only on S1AP or NGAP. Sees each primitive of a node, and gives its signal a `reference`. */
    uint64_t (*carry)(void *context, const struct access_message *access);
    void *context;
};

/* One UE, with all that the world holds for it alone. */
struct ue_instance {
    struct packable handset; /* see instance_handset */
    struct packable calls;   /* see instance_calls */
    uint32_t index;          /* from 0 */
    uint32_t
        tag; /* what the nodes trace it under: its index, unless its driver sets another at once */
    uint32_t cell; /* where it stands, or NO_CELL */
    const struct settings *settings;
    void *owner;                   /* the context of the hooks */
    const struct outside *outside; /* NULL: both sides are here */
    uint32_t wanted;               /* BIT(kind) of the records that the owner reads */
    bool wants_fields;
    bool intercepts;
    bool leak_reported;
    uint32_t heard_connection; /* the last on which a NAS message got through to the network */
    uint32_t sent_connection;
    uint64_t random;
    uint64_t radio_clear_ms[2]; /* by direction; jitter must not reorder */
    struct flight *flights;     /* the earliest first */
    struct gateway_anchor anchor;
    struct monitor monitor;
    uint64_t call_wake;                        /* of `calls` */
    uint64_t wakes[HANDSET_WAKES + CELLS_MAX]; /* then one a serving node; NO_TIME: none */
    struct radio radios[];                     /* one a serving node */
};

static inline struct handset *instance_handset(struct ue_instance *instance)
{
    return packable_open(&instance->handset);
}

/* What the nodes that carry a call hold of this UE. */
static inline struct call_network *instance_calls(struct ue_instance *instance)
{
    return packable_open(&instance->calls);
}

/* What a link does to one message. All zero: it is delivered. */
struct treatment {
    enum fate fate;
    uint32_t delay_ms;
    uint32_t offset; /* as in struct fault */
    uint8_t mask;
    struct forced_reject forced;
    const struct step *step; /* that armed the fault, if one did */
};

static inline bool instance_is_outside(const struct ue_instance *instance, struct address node)
{
    return instance->outside && instance->outside->is_ue == (node.kind == NODE_UE);
}

static inline bool instance_has_own_ue(const struct ue_instance *instance)
{
    return !instance_is_outside(instance, (struct address){NODE_UE});
}

struct world_hooks {
    /* `arrives_ms` is when an undelayed message reaches its target, and else the record's time. */
    void (*record)(void *owner, const struct record *record, uint64_t arrives_ms);
    /* Asked of every message while the instance `intercepts`. The record has no fields. */
    struct treatment (*intercept)(void *owner, const struct record *message);
    /* A step could not do to a message what it says. May be NULL. */
    void (*fail)(void *owner, const struct step *step, const char *reason);
    /*
     * The instance with another tag, which an event of this one has had an effect on; NULL if it
     * has left. It is to be attended to at the present time. May be NULL itself.
     */
    struct ue_instance *(*reach)(void *context, uint32_t tag);
    /* If not NULL, the P-CSCF is outside, and this takes the SIP that has crossed the radio to it.
     */
    void (*send_sip)(void *context, struct ue_instance *instance, struct bytes text);
    void *context;
};

struct world {
    const struct scenario *scenario;
    struct world_hooks hooks;
    uint64_t now;
    uint32_t wanted_of_others; /* BIT(kind) of the records that an event may owe to another UE */
    char bug[192];             /* the first fault in emsim that a node has reported; empty: none */

    uint32_t node_count;
    uint8_t node_of_cell[CELLS_MAX];
    struct serving_place {
        struct serving_node *node;
        uint32_t cell; /* its first */
        char name[NODE_NAME_SIZE];
    } nodes[CELLS_MAX];
    struct hss *hss;
    struct gateway gateway;
    uint8_t *kinds;                /* enum ue_kind of each UE */
    struct packer *handset_packer; /* these two outlast a saved copy of the world */
    struct packer *calls_packer;

    struct outbox *outbox; /* these two are scratch space, but for the outbox's shelf */
    struct fields *fields;
};

/* The scenario must outlive it. */
struct world *world_new(const struct scenario *scenario, struct world_hooks hooks);
void world_free(struct world *world);

/* The scenario's count of UEs has grown from `known`. Those keep their subscriptions. */
void world_add_subscribers(struct world *world, uint32_t known);

/* A switched-off UE in the first cell. Only an outside one may be past the scenario's count. */
struct ue_instance *instance_new(struct world *world, uint32_t index, void *owner);
void instance_free(struct ue_instance *instance);

/* With its radios. A copy shares the handset, the call nodes and the flights. */
static inline size_t instance_size(const struct world *world)
{
    return sizeof(struct ue_instance) + world->node_count * sizeof(struct radio);
}

/* What the serving node at this place in the world's `nodes` holds for the UE. */
static inline struct served_ue instance_served(const struct world *world,
                                               const struct ue_instance *instance, uint32_t node)
{
    return serving_node_inspect(world->nodes[node].node, instance->tag);
}

/* The UE leaves the run: the serving nodes drop what they hold for it. */
void instance_leave(struct world *world, const struct ue_instance *instance);

/* The security context that the UE or a serving node has now. NULL if it has none, or is outside.
 */
struct security_context *instance_keys(const struct world *world, struct ue_instance *instance,
                                       struct address node);

/* When its next signal or wake is due, or NO_TIME. */
uint64_t instance_next(const struct world *world, const struct ue_instance *instance);

/* Takes that event, at `world->now`. At one instant, signals come before timers. */
void instance_advance(struct world *world, struct ue_instance *instance);

/* A request on either side awaits its answer, or a call is being set up. */
bool instance_busy(const struct world *world, struct ue_instance *instance);

void instance_order(struct world *world, struct ue_instance *instance, const struct order *order);
void instance_move(struct world *world, struct ue_instance *instance, uint32_t cell);
void instance_change(struct world *world, struct ue_instance *instance,
                     const struct change *change);

/* Reports, once, each context of this UE that no timer would ever remove. */
void instance_check_leaks(struct world *world, struct ue_instance *instance);

/* Hands a record to the owner, as this UE's and of this moment. */
void instance_record(struct world *world, struct ue_instance *instance, struct record *record,
                     uint64_t arrives_ms);

/* Whether a step of the scenario made the network send this. Ask before the next. */
bool instance_obeys(struct world *world, struct ue_instance *instance, const struct signal *signal);

/* Shows the monitors a signal as it is sent. */
void instance_watch(struct world *world, struct ue_instance *instance, const struct signal *signal);

const char *world_node_name(const struct world *world, struct address address);

/* Independent streams of random numbers, all fixed by the scenario's seed. */
enum random_stream {
    STREAM_HANDSET,
    STREAM_RADIO,
    STREAM_SERVING_NODE,
    STREAM_HSS,
    STREAM_MIX,
    STREAM_ARRIVAL
};

uint64_t world_seed(const struct world *world, enum random_stream stream, uint32_t index);

#endif
