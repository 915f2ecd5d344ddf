/*
 * Takes from an S1AP, NGAP or RANAP PDU what an audit needs. Unlike nas/ran, which is a peer, it
 * takes any procedure, and keeps whatever it has read before a flaw.
 */
#ifndef CORE_CAPTURE_RAN_PDU_H
#define CORE_CAPTURE_RAN_PDU_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

/* What the PDU means for the UE's connection. */
enum connection_news {
    NEWS_NONE,
    NEWS_OPENED,
    NEWS_RENAMED,   /* the core's identifier may be new, and the radio's has stayed */
    NEWS_LEAVING,   /* a handover is asked for */
    NEWS_ARRIVING,  /* and its target is asked to take the UE */
    NEWS_MOVED,     /* the target has it */
    NEWS_RELEASING, /* the core has given up its identifier */
    NEWS_RELEASED
};

enum {
    RAN_PDU_NAS_MAX = 32
};

/* The identifiers are 1 more than their values, and 0 if absent. Slices point into the PDU. */
struct ran_pdu {
    enum direction direction;
    bool either_way; /* `direction` is not known */
    enum connection_news news;
    uint64_t radio_id;
    uint64_t core_id;
    uint64_t new_core_id;
    uint32_t tmsi;
    struct plmn plmn;
    bool emergency; /* the establishment cause */
    bool orders_fallback;
    bool cut_short;
    struct bytes container; /* from a handover's source to its target */
    struct bytes nas[RAN_PDU_NAS_MAX];
    size_t nas_count;
};

void ran_pdu_read(enum system system, struct bytes octets, struct ran_pdu *pdu);

#endif
