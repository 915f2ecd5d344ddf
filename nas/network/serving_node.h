/* The SGSN, MME or AMF. */
#ifndef NAS_NETWORK_SERVING_NODE_H
#define NAS_NETWORK_SERVING_NODE_H

#include "nas/network/plan.h"
#include "nas/node/outbox.h"
#include "nas/security/protection.h"

/*
 * One block of serving_node_size() octets with no pointer in it, zero-filled before
 * serving_node_init. It has room for one context a link, and touches only those that are used. Its
 * wakes have the link as their key.
 */
struct serving_node;

size_t serving_node_size(uint32_t links);
void serving_node_init(struct serving_node *node, uint32_t links, uint64_t seed);

void serving_node_step(struct serving_node *node, const struct network_plan *plan,
                       const struct event *event, uint64_t now, struct outbox *out);

/* A request on that link awaits its answer. */
bool serving_node_busy(const struct serving_node *node, uint32_t link);

/* What the node would check the next message on that link with. */
const struct security_context *serving_node_security(const struct serving_node *node,
                                                     uint32_t link);

/* When the first timer of that link expires, or NO_TIME. */
uint64_t serving_node_next_timer(const struct serving_node *node, uint32_t link);

/* The address of the link's emergency session, or 0 if it has none. */
uint32_t serving_node_emergency_address(const struct serving_node *node, uint32_t link);

/* Makes a copy equal to that of any node which would do the same at another time. */
void serving_node_forget_clock(struct serving_node *copy, uint64_t now);

/*
 * Whether a context would be left if nothing more came and all timers ran out. The node stays as it
 * is, and `scratch` is overwritten.
 */
bool serving_node_would_leak(struct serving_node *node, const struct network_plan *plan,
                             uint32_t link, struct outbox *scratch);

#endif
