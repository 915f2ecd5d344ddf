/* What the simulator, but no other node, may see of a serving node and do to it. */
#ifndef NAS_NETWORK_INSPECTION_H
#define NAS_NETWORK_INSPECTION_H

#include "nas/network/serving_node.h"
#include "nas/node/timer_set.h"
#include "nas/security/protection.h"

/* What a node holds for the UE that is traced as `ue`, over all its contexts. */
struct served_ue {
    bool known;
    bool busy;           /* a request awaits its answer */
    bool has_bearer;     /* the gateway has given an address to a session */
    uint64_t next_timer; /* or NO_TIME */
    /* The rest is of the context that is connected, or else of one that is registered: */
    uint32_t tmsi;
    uint32_t emergency_address;        /* 0: it has no emergency session */
    struct security_context *security; /* NULL if the UE is not known; lasts until the next event */
};

struct served_ue serving_node_inspect(struct serving_node *node, uint32_t ue);

/* Adds what the node knows of that UE's sessions. `access` is all zero before the first node. */
void serving_node_share(struct serving_node *node, uint32_t ue, struct ip_access *access);

/* Drops that UE's contexts and connections, and tells nobody. */
void serving_node_forget(struct serving_node *node, uint32_t ue);

/* Stores that UE's contexts in less room, until they are next needed. */
void serving_node_pack(struct serving_node *node, uint32_t ue);

/* A node as a value. It is restored from its own copy, which returns where that ends. */
size_t serving_node_saved_size(struct serving_node *node);
void serving_node_save(struct serving_node *node, uint8_t *copy);
const uint8_t *serving_node_restore(struct serving_node *node, const uint8_t *copy);

/*
 * Writes octets that are the same for any node that would do the same at another time. They take
 * no more than a saved copy, in room that is aligned for any struct. Returns where they end.
 */
uint8_t *serving_node_fingerprint(struct serving_node *node, struct outlook outlook, uint8_t *room);

#endif
