/* The SGSN, MME or AMF. */
#ifndef NAS_NETWORK_SERVING_NODE_H
#define NAS_NETWORK_SERVING_NODE_H

#include "nas/network/plan.h"
#include "nas/node/outbox.h"
#include "nas/security/protection.h"

/*
 * A node is what its UEs share, and one link for each. The caller keeps the links, so it can keep
 * each with the rest of its UE. Both are blocks with no pointer in them, zero-filled at first.
 */
struct serving_node;
struct link;

extern const size_t serving_node_size;
extern const size_t serving_link_size;

void serving_node_init(struct serving_node *node, uint64_t seed);

/* `link` is the one that the event names. Wakes have its number as their key. */
void serving_node_step(struct serving_node *node, struct link *link,
                       const struct network_plan *plan, const struct event *event, uint64_t now,
                       struct outbox *out);

/* A request on the link awaits its answer. */
bool serving_link_busy(const struct link *link);

/* What the node would check the next message on the link with. */
const struct security_context *serving_link_security(const struct link *link);

/* When the link's first timer expires, or NO_TIME. */
uint64_t serving_link_next_timer(const struct link *link);

/* The gateway has given an address to one of the link's sessions. */
bool serving_link_has_bearer(const struct link *link);

/* The address of the link's emergency session, or 0 if it has none. */
uint32_t serving_link_emergency_address(const struct link *link);

/* These make a copy equal to that of any other which would do the same at another time. */
void serving_node_forget_clock(struct serving_node *copy, uint64_t now);
void serving_link_forget_clock(struct link *copy, uint64_t now);

/* Whether a context would be left if nothing more came and all timers ran out. */
bool serving_node_would_leak(struct serving_node *node, const struct link *link,
                             const struct network_plan *plan, struct outbox *scratch);

#endif
