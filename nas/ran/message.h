/*
 * What an S1AP (TS 36.413) or NGAP (TS 38.413) message means, in terms that the two share. The
 * system picks the protocol: SYSTEM_EPS or SYSTEM_5GS. "Core" is the MME or the AMF, and a
 * "session" is an E-RAB or a PDU session resource.
 */
#ifndef NAS_RAN_MESSAGE_H
#define NAS_RAN_MESSAGE_H

#include <string.h>

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/ipv6.h"
#include "nas/base/system.h"
#include "nas/codec/ie_slice.h"

/* A reader keeps this many of a longer list, and sets `shortened`. */
enum {
    RAN_SESSIONS_MAX = 16,
    RAN_FLOWS_MAX = 4,
    RAN_AREAS_MAX = 64,
    RAN_RESETS_MAX = 256,
    RAN_DIAGNOSED_MAX = 8
};

enum {
    RAN_NAME_SIZE = 151,
    RAN_KEY_SIZE = 32
};

enum ran_kind {
    RAN_UNKNOWN,
    RAN_SETUP_REQUEST,
    RAN_SETUP_RESPONSE,
    RAN_SETUP_FAILURE,
    RAN_RESET,
    RAN_RESET_ACKNOWLEDGE,
    RAN_ERROR_INDICATION,
    RAN_STATION_UPDATE,
    RAN_STATION_UPDATE_ACKNOWLEDGE,
    RAN_STATION_UPDATE_FAILURE,
    RAN_CORE_UPDATE,
    RAN_CORE_UPDATE_ACKNOWLEDGE,
    RAN_CORE_UPDATE_FAILURE,
    RAN_PAGING,
    /* From here on, a message is about one UE's connection. */
    RAN_INITIAL_UE_MESSAGE,
    RAN_DOWNLINK_NAS,
    RAN_UPLINK_NAS,
    RAN_NAS_NON_DELIVERY,
    RAN_CONTEXT_SETUP_REQUEST,
    RAN_CONTEXT_SETUP_RESPONSE,
    RAN_CONTEXT_SETUP_FAILURE,
    RAN_CONTEXT_MODIFY_REQUEST,
    RAN_CONTEXT_MODIFY_RESPONSE,
    RAN_CONTEXT_MODIFY_FAILURE,
    RAN_SESSION_SETUP_REQUEST,
    RAN_SESSION_SETUP_RESPONSE,
    RAN_SESSION_MODIFY_REQUEST,
    RAN_SESSION_MODIFY_RESPONSE,
    RAN_SESSION_RELEASE_COMMAND,
    RAN_SESSION_RELEASE_RESPONSE,
    RAN_CONTEXT_RELEASE_REQUEST,
    RAN_CONTEXT_RELEASE_COMMAND,
    RAN_CONTEXT_RELEASE_COMPLETE,
    RAN_LOCATION_CONTROL,
    RAN_LOCATION_REPORT,
    RAN_LOCATION_FAILURE,
    RAN_CAPABILITY_INDICATION,
    RAN_KIND_COUNT
};

/*
 * The parts that a message may lack. A writer sends an optional one if its bit is set in `present`;
 * for a list, a name or a NAS PDU, if it is not empty.
 */
enum ran_part {
    RAN_OTHER_PART,
    RAN_CORE_ID,
    RAN_STATION_ID,
    RAN_NAS,
    RAN_CAUSE,
    RAN_LOCATION,
    RAN_S_TMSI,
    RAN_NAME,
    RAN_AREAS,
    RAN_SESSIONS,
    RAN_FAILED_SESSIONS,
    RAN_RESETS,
    RAN_DIAGNOSTICS,
    RAN_SECURITY,
    RAN_RATES,
    RAN_ESTABLISHMENT,
    RAN_CONTEXT_WANTED,
    RAN_FALLBACK /* the emergency fallback indicator of NGAP */
};

enum ran_criticality {
    CRITICALITY_REJECT,
    CRITICALITY_IGNORE,
    CRITICALITY_NOTIFY
};

enum ran_trigger {
    TRIGGER_INITIATING,
    TRIGGER_SUCCESS,
    TRIGGER_FAILURE
};

enum ran_cause_group {
    GROUP_RADIO_NETWORK,
    GROUP_TRANSPORT,
    GROUP_NAS,
    GROUP_PROTOCOL,
    GROUP_MISCELLANEOUS,
    GROUP_OTHER
};

/* The value is that of the protocol: see causes.h. */
struct ran_cause {
    enum ran_cause_group group;
    unsigned value;
};

/* The values that both protocols have. */
enum ran_establishment {
    ESTABLISHMENT_EMERGENCY,
    ESTABLISHMENT_HIGH_PRIORITY,
    ESTABLISHMENT_MT_ACCESS,
    ESTABLISHMENT_MO_SIGNALLING,
    ESTABLISHMENT_MO_DATA
};

enum ran_report_event {
    REPORT_DIRECT,
    REPORT_ON_CELL_CHANGE
};

/* The two names of a UE's connection. */
struct ran_ids {
    uint64_t core;
    uint32_t station;
    bool has_core; /* these two only in the list of a reset */
    bool has_station;
};

struct ran_station {
    struct plmn plmn;
    uint32_t id;
    uint8_t id_bits; /* an eNB has 18, 20, 21 or 28, and a gNB 22 to 32 */
};

struct ran_location {
    struct area area;
    struct plmn cell_plmn;
    uint64_t cell; /* 28 bits in E-UTRA, 36 in NR */
};

/* A GTP-U endpoint. One that has only IPv6 reads as address 0. */
struct ran_tunnel {
    uint32_t address;
    uint32_t teid;
};

/* The QoS of an E-RAB, or one QoS flow. */
struct ran_flow {
    uint8_t id; /* of a QoS flow */
    uint8_t qci;
    uint8_t arp;
    bool may_preempt;
    bool preemptable;
    uint64_t guaranteed_rate; /* bits a second; 0: not a GBR one */
};

struct ran_session {
    uint8_t id;
    enum pdn_type pdn_type; /* in NGAP; one that is not stated is written as IPv4 */
    uint8_t released_flow;  /* by a modification in NGAP; 0: none */
    size_t flow_count;      /* an E-RAB has flows[0] alone */
    struct ran_flow flows[RAN_FLOWS_MAX];
    struct ran_tunnel tunnel; /* the sender's end */
    uint32_t slice;
    struct ran_cause cause; /* of a release or a failure */
    struct bytes nas;
};

struct ran_sessions {
    size_t count;
    struct ran_session items[RAN_SESSIONS_MAX];
};

/* As the IE has them: the top bit is algorithm 1. All zero leaves only the null algorithms. */
struct ran_algorithms {
    uint16_t ciphering;
    uint16_t integrity;
};

struct ran_diagnostics {
    uint8_t procedure;
    enum ran_trigger trigger;
    enum ran_criticality criticality;
    size_t count;
    struct ran_diagnosed_ie {
        uint16_t id;
        enum ran_criticality criticality;
        bool missing; /* else it was not understood */
    } ies[RAN_DIAGNOSED_MAX];
};

struct ran_message {
    enum ran_kind kind;
    uint32_t present; /* BIT(enum ran_part) */
    bool shortened;

    struct ran_ids ids;
    struct bytes nas;
    struct ran_cause cause;
    struct ran_location location;
    unsigned establishment;     /* enum ran_establishment, or a later value of the protocol */
    unsigned report_event;      /* likewise enum ran_report_event */
    struct temporary_id s_tmsi; /* with no PLMN, and of the group only the bits of an AMF set */
    struct digits paged_imsi;   /* in place of the S-TMSI */
    uint16_t paging_index;      /* the IMSI mod 1024 */

    uint8_t key[RAN_KEY_SIZE];
    struct ran_algorithms nr_algorithms;
    struct ran_algorithms eutra_algorithms;
    uint64_t downlink_rate; /* the aggregate maximum, in bits a second */
    uint64_t uplink_rate;
    struct ran_sessions sessions;
    struct ran_sessions failed_sessions;

    struct ran_station station;
    struct temporary_id core; /* its GUMMEI or GUAMI, the first if it has several */
    char name[RAN_NAME_SIZE];
    size_t area_count; /* of a set-up request or a paging; a set-up response gives only PLMNs */
    struct area areas[RAN_AREAS_MAX];
    struct slice_list slices;
    struct ran_diagnostics diagnostics;
    size_t reset_count; /* 0: the whole interface */
    struct ran_ids resets[RAN_RESETS_MAX];
};

/* Leaves out `resets`, which is large and rare. */
static inline void ran_message_clear(struct ran_message *message)
{
    memset(message, 0, offsetof(struct ran_message, resets));
}

static inline bool ran_has(const struct ran_message *message, enum ran_part part)
{
    return message->present & BIT(part);
}

static inline bool ran_is_about_ue(enum ran_kind kind)
{
    return kind >= RAN_INITIAL_UE_MESSAGE;
}

#endif
