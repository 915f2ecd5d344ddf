/* The GGSN, PDN gateway or SMF. One pool serves all systems, so an address survives a move. */
#ifndef NAS_NETWORK_GATEWAY_H
#define NAS_NETWORK_GATEWAY_H

#include "nas/network/plan.h"
#include "nas/node/outbox.h"

/* All zero at the start. */
struct gateway {
    uint32_t addresses_given;
};

/* The emergency session of one UE, which another node may ask to take over. All zero: none. */
struct gateway_anchor {
    uint32_t address;
    uint32_t node; /* the first cell of the one that serves it */
};

void gateway_handle(struct gateway *gateway, struct gateway_anchor *anchor,
                    const struct network_plan *plan, const struct event *event, struct outbox *out);

#endif
