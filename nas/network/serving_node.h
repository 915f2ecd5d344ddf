/* The SGSN, MME or AMF. */
#ifndef NAS_NETWORK_SERVING_NODE_H
#define NAS_NETWORK_SERVING_NODE_H

#include "nas/base/pool.h"
#include "nas/network/plan.h"
#include "nas/node/outbox.h"

/* It owns its connections and contexts. */
struct serving_node;

struct serving_node *serving_node_new(uint64_t seed, allocator *resize);
void serving_node_free(struct serving_node *node);

/*
 * Takes a primitive from the access, a signal from the core, an order or a wake. An order and a
 * wake concern the contexts that are traced under `event->ue`. Each output is marked with the UE of
 * the context that it comes from, which may be another. A wake adds to those asked for before.
 */
void serving_node_handle(struct serving_node *node, const struct network_plan *plan,
                         const struct event *event, uint64_t now, struct outbox *out);

/* Whether a context of that UE would be left if nothing more came and all timers ran out. */
bool serving_node_would_leak(struct serving_node *node, uint32_t ue,
                             const struct network_plan *plan, struct outbox *scratch);

#endif
