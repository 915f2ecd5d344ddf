/* The steps that disturb a link: faults on the next message, and injected octets. */
#ifndef CORE_SCENARIO_FAULT_H
#define CORE_SCENARIO_FAULT_H

#include "core/scenario/pattern.h"
#include "nas/codec/alter.h"
#include "nas/node/event.h"

#define COUNT_ALL UINT32_MAX

enum fault_kind {
    FAULT_DROP,
    FAULT_DELAY,
    FAULT_DUPLICATE,
    FAULT_CORRUPT,
    FAULT_REJECT,
    FAULT_ALTER
};

struct alteration {
    const struct field_change *changes; /* made in this order, before the message is protected */
    size_t change_count;
    bool sets_header;
    bool sets_sequence;
    bool sets_emer;
    bool spoils_mac;
    uint8_t header; /* enum security_header */
    uint8_t sequence;
    enum emer emer;
    struct bytes mac; /* empty: the right one, unless it is spoilt */
};

static inline bool alteration_needs_mac(const struct alteration *alteration)
{
    return alteration->sets_sequence || alteration->spoils_mac || alteration->mac.length > 0;
}

#define ANY_OFFSET UINT32_MAX

struct fault {
    enum fault_kind kind;
    struct pattern message; /* reads no fields */
    uint32_t count;         /* for each UE, or COUNT_ALL */
    uint32_t delay_ms;
    uint32_t offset; /* of the octet to corrupt, or ANY_OFFSET */
    uint8_t mask;    /* the bits to flip; 0: any */
    struct forced_reject forced;
    struct alteration alteration;
};

struct injection {
    enum direction direction; /* DOWNLINK: to the UE */
    struct bytes octets;
    bool protected; /* the octets are plain, and get the sender's protection */
    bool sip;       /* they are a SIP message, and not a NAS PDU */
};

#endif
