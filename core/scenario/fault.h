/* The steps that disturb a link: faults on the next message, and injected octets. */
#ifndef CORE_SCENARIO_FAULT_H
#define CORE_SCENARIO_FAULT_H

#include "core/scenario/pattern.h"
#include "nas/node/signal.h"

#define COUNT_ALL UINT32_MAX

enum fault_kind {
    FAULT_DROP,
    FAULT_DELAY,
    FAULT_DUPLICATE,
    FAULT_CORRUPT,
    FAULT_REJECT
};

#define ANY_OFFSET UINT32_MAX

struct fault {
    enum fault_kind kind;
    struct pattern message; /* reads no fields */
    uint32_t count;         /* for each UE, or COUNT_ALL */
    uint32_t delay_ms;
    uint32_t offset; /* of the octet to corrupt, or ANY_OFFSET */
    uint8_t mask;    /* the bits to flip; 0: any */
    struct forced_reject forced;
};

struct injection {
    enum direction direction; /* DOWNLINK: to the UE */
    struct bytes octets;
};

#endif
