/* A node's connections and contexts, and how it finds them. */
#ifndef NAS_NETWORK_REGISTRY_H
#define NAS_NETWORK_REGISTRY_H

#include "nas/base/packing.h"
#include "nas/base/pool.h"
#include "nas/network/context.h"

struct serving_node {
    struct node_counters {
        uint64_t salt;
        uint64_t second;
        uint32_t attaches; /* in `second` */
        uint32_t identities_given;
    } counters;
    struct pool contexts; /* of struct packable */
    struct pool connections;
    struct packer packer;
};

enum context_key {
    KEY_TMSI,
    KEY_PREVIOUS_TMSI,
    /* Anybody can send an IMSI or an IMEI, so an IMSI finds only a context that has proved it, and
     * an IMEI only one that has proved nothing. */
    KEY_IMSI,
    KEY_IMEI,
    KEY_UE,
    CONTEXT_KEYS
};

void registry_init(struct serving_node *node, allocator *resize);

/* Returns the handle of a context that is all zero. */
uint32_t registry_add_context(struct serving_node *node);
void registry_remove_context(struct serving_node *node, uint32_t handle);

/* Frees the memory of every context, and leaves the handles and keys. */
void registry_free_contexts(struct serving_node *node);

/* Stores it in less room, until it is next asked for. */
void registry_pack_context(struct serving_node *node, uint32_t handle);

/* These two return NULL if the handle is not in use. A context stays until it is packed. */
struct context *registry_context(struct serving_node *node, uint32_t handle);

static inline struct connection *registry_connection(struct serving_node *node, uint32_t handle)
{
    return pool_item(&node->connections, handle);
}

/* These return a handle, or 0. They leave out the context `except`. */
uint32_t registry_find_connection(struct serving_node *node, uint64_t id);
uint32_t registry_find_tmsi(struct serving_node *node, uint32_t tmsi, uint32_t except);
uint32_t registry_find_imsi(struct serving_node *node, const struct digits *imsi, uint32_t except);
uint32_t registry_find_imei(struct serving_node *node, const struct digits *imei, uint32_t except);

/* Each context that is traced under `ue`, in turn. Start `cursor` from 0. */
uint32_t registry_next_of_ue(struct serving_node *node, uint32_t ue, uint32_t *cursor);

/* Makes the context's identities find it as they are now, or removes it if it is not in use. */
void registry_update(struct serving_node *node, uint32_t handle);

#endif
