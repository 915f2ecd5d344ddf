/* The serving node's mobility machine, one for each context. */
#ifndef NAS_NETWORK_STATES_H
#define NAS_NETWORK_STATES_H

#include "nas/node/machine.h"

/* TS 24.008 4.1.3.3, TS 24.301 5.1.3.4, TS 24.501 5.1.3.2.3 */
enum network_state {
    NETWORK_DEREGISTERED,
    NETWORK_COMMON_PROCEDURE,
    NETWORK_REGISTERED,
    NETWORK_DEREGISTERED_INITIATED,
    NETWORK_STATE_COUNT
};

enum network_trigger {
    ON_COMMON_PROCEDURE,
    ON_REGISTERED,
    ON_REFUSED,
    ON_DETACH_SENT,
    ON_DEREGISTERED,
};

extern const struct machine network_mobility_machine;

#endif
