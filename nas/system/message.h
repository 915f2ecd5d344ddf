/*
 * NAS messages in the terms that the three systems share. The state machines and the monitors deal
 * only in these; reading and writing turn them into each system's octets through the codec.
 */
#ifndef NAS_SYSTEM_MESSAGE_H
#define NAS_SYSTEM_MESSAGE_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/ipv6.h"
#include "nas/base/system.h"
#include "nas/codec/ie_area.h"
#include "nas/codec/ie_identity.h"
#include "nas/codec/ie_qos.h"
#include "nas/codec/ie_slice.h"

enum {
    NAS_MESSAGE_MAX = 8188, /* the largest PDCP SDU (TS 36.323 4.3.1) */
    KSI_NONE = 7,
    RES_JOINED_MAX = 16,
};

#define TIMER_DEACTIVATED UINT32_MAX

enum message_kind {
    MESSAGE_NONE,
    MESSAGE_OTHER, /* defined by the standard, but no part of the procedures here */

    MESSAGE_ATTACH_REQUEST,
    MESSAGE_ATTACH_ACCEPT,
    MESSAGE_ATTACH_COMPLETE,
    MESSAGE_ATTACH_REJECT,
    /* 5GS has one set of messages for both. A request is read by its registration type; the other
     * three are written from either kind, and read as MESSAGE_ATTACH_*. */
    MESSAGE_UPDATE_REQUEST,
    MESSAGE_UPDATE_ACCEPT,
    MESSAGE_UPDATE_COMPLETE,
    MESSAGE_UPDATE_REJECT,
    /* In EPS the request is the 4-octet form, written with a zero sequence number and short MAC. */
    MESSAGE_SERVICE_REQUEST,
    MESSAGE_EXTENDED_SERVICE_REQUEST, /* EPS only */
    MESSAGE_SERVICE_ACCEPT,
    MESSAGE_SERVICE_REJECT,
    MESSAGE_DETACH_REQUEST,
    MESSAGE_DETACH_ACCEPT,
    MESSAGE_IDENTITY_REQUEST,
    MESSAGE_IDENTITY_RESPONSE,
    MESSAGE_AUTHENTICATION_REQUEST,
    MESSAGE_AUTHENTICATION_RESPONSE,
    MESSAGE_AUTHENTICATION_FAILURE,
    MESSAGE_AUTHENTICATION_REJECT,
    MESSAGE_SECURITY_MODE_COMMAND,
    MESSAGE_SECURITY_MODE_COMPLETE,
    MESSAGE_SECURITY_MODE_REJECT,
    /* P-TMSI REALLOCATION, GUTI REALLOCATION and CONFIGURATION UPDATE */
    MESSAGE_CONFIGURATION_COMMAND,
    MESSAGE_CONFIGURATION_COMPLETE,
    MESSAGE_INFORMATION,   /* GPRS and EPS */
    MESSAGE_LPP_TRANSPORT, /* GENERIC NAS TRANSPORT, or NAS TRANSPORT, with LPP in it */
    MESSAGE_MOBILITY_STATUS,

    MESSAGE_SESSION_REQUEST,
    MESSAGE_SESSION_ACCEPT,   /* EPS: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST */
    MESSAGE_SESSION_COMPLETE, /* EPS only: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT */
    MESSAGE_SESSION_REJECT,   /* EPS uplink: ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT */
    MESSAGE_RELEASE_REQUEST,  /* uplink; GPRS: DEACTIVATE PDP CONTEXT REQUEST */
    MESSAGE_RELEASE_COMMAND,  /* downlink; GPRS: DEACTIVATE PDP CONTEXT REQUEST */
    MESSAGE_RELEASE_COMPLETE, /* uplink, and in GPRS downlink too */
    MESSAGE_RELEASE_REJECT,   /* EPS and 5GS */
    MESSAGE_SESSION_STATUS,
    MESSAGE_ESM_INFORMATION_REQUEST,
    MESSAGE_ESM_INFORMATION_RESPONSE,
    MESSAGE_BEARER_COMMAND, /* EPS only: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST */
    MESSAGE_BEARER_COMPLETE,
    MESSAGE_BEARER_REFUSAL,
    MESSAGE_MODIFY_COMMAND, /* the network changes a bearer, or in 5GS the flows of a session */
    MESSAGE_MODIFY_COMPLETE,
    MESSAGE_MODIFY_REFUSAL,
    MESSAGE_MODIFY_REQUEST, /* the UE asks for such a change */
    MESSAGE_MODIFY_REJECT,
    MESSAGE_BEARER_REQUEST, /* the UE asks for a secondary PDP context, or for bearer resources */
    MESSAGE_BEARER_REJECT,
    MESSAGE_KIND_COUNT
};

enum service_type {
    SERVICE_SIGNALLING,
    SERVICE_DATA,
    SERVICE_PAGING_RESPONSE,
    /* The rest are written as data where there is no such code. */
    SERVICE_HIGH_PRIORITY,
    SERVICE_ELEVATED,
    SERVICE_CS_FALLBACK,
    SERVICE_EMERGENCY, /* this one and those after it are emergencies */
    SERVICE_EMERGENCY_FALLBACK,
    SERVICE_CS_FALLBACK_EMERGENCY
};

enum usage_setting {
    USAGE_ABSENT,
    USAGE_VOICE_CENTRIC,
    USAGE_DATA_CENTRIC
};

/* Bit n stands for algorithm n. */
struct security_capability {
    uint8_t ciphering;
    uint8_t integrity;
};

/* The network feature support IE. In 5GS these are the values for NR. */
struct feature_support {
    bool emergency;
    bool ims_voice;
    bool emergency_fallback;
    bool without_n26; /* EPS and 5GS interwork with no interface between MME and AMF */
};

/* A member that a message has no place for is ignored in writing and zero after reading. */
struct mobility_content {
    enum message_kind kind;
    uint8_t cause; /* 0: absent */
    uint8_t ksi;

    /* Requests */
    bool emergency; /* attach type; in a 5GS accept or command, "registered for emergency services"
                     */
    bool periodic;
    bool follow_on; /* also the active flag of EPS, and follow-on proceed in a GPRS accept */
    bool mapped;    /* the temporary identity was assigned in another system */
    bool switch_off;
    bool reattach;
    bool combined;    /* the attach, update or detach type, or the result, takes in the CS domain */
    bool imsi_attach; /* of a combined update */
    bool cs_only;     /* the detach type is "IMSI detach" */
    bool has_5gmm_capability;
    bool dual_mode; /* a 5GS UE has S1 mode, or an EPS UE N1 mode, with the same algorithms */
    bool has_ue_status;
    bool registered_elsewhere; /* the UE status, of the other of EPS and 5GS */
    uint8_t voice_domain;      /* as TS 24.008 10.5.5.28 codes it; it goes with `usage` */
    enum usage_setting usage;
    struct temporary_id additional; /* the additional GUTI; a TMSI of 0: absent */
    struct bytes eps_container;     /* 5GS: the EPS NAS message container */
    enum service_type service_type;
    /* The sender's, or the one that an accept assigns. IDENTITY REQUEST uses only the type. */
    struct identity identity;
    struct security_capability capability; /* the UE's, or as SECURITY MODE COMMAND replays it */
    /* The UE's capability IEs, in the form that SECURITY MODE COMMAND replays. Filled in reading;
     * when set, a command is written from it and not from `capability`. */
    struct bytes capability_octets;

    /* Accepts and rejects. GPRS has one area, the RAI; in a request it is the old RAI, used when
     * the identity is not temporary, and a count of 0 is the deleted LAC in `areas[0].plmn`.
     * In any other request it is the last visited registered TAI. */
    uint8_t area_count;
    uint8_t equivalent_plmn_count;
    struct area areas[AREA_LIST_MAX];
    struct plmn equivalent_plmns[PLMN_LIST_MAX];
    /* 0: absent. Written as the next value that the IE can hold; a T3346 of zero is read as 0. */
    uint32_t periodic_ms;
    uint32_t backoff_ms;
    uint32_t retry_ms; /* T3302, T3402 or T3502 */
    struct feature_support features;
    bool wlan_numbers_permitted;             /* the non-3GPP NW provided policies */
    struct bytes emergency_numbers;          /* value of the IE, TS 24.008 10.5.3.13 */
    struct bytes extended_emergency_numbers; /* value of the IE, TS 24.301 9.9.3.37A */
    bool has_session_status; /* no cleartext IE of an initial 5GS message (TS 24.501 4.4.6) */
    uint16_t session_status; /* bit n: session n is active */
    bool has_uplink_data;
    bool has_reactivation_result;
    uint16_t uplink_data;       /* 5GS, bit n: session n wants its user plane */
    uint16_t not_reactivated;   /* the answer, bit n: session n did not get it */
    struct slice_list slices;   /* requested in a request, otherwise allowed */
    struct bytes service_areas; /* value of the IE, TS 24.501 9.11.3.49 */

    /* Configuration update and information */
    bool ack_requested;
    bool registration_requested;
    struct bytes network_name; /* value of the IE, TS 24.008 10.5.3.5a */

    /* Transport of LPP */
    struct bytes lpp;
    struct bytes routing; /* the additional information */

    /* Authentication and security mode */
    struct bytes rand, autn, res, auts;
    struct bytes abba;
    uint8_t reference; /* the A&C reference number of GPRS */
    uint8_t integrity, ciphering;
    bool imeisv_requested;
    bool replay_requested;         /* 5GS: the RINMR bit */
    struct bytes replayed_request; /* the (replayed) NAS message container */
    struct bytes hash_mme;
    bool has_eps_algorithms; /* 5GS: those that the UE is to use after a move to EPS */
    uint8_t eps_integrity, eps_ciphering;
    struct bytes s1_capability_octets; /* 5GS: read from a request, and replayed in a command */

    /* Reading joins here what two IEs hold: the `res` of GPRS, and the `capability_octets` of an
     * EPS UE that also has GPRS or UMTS. Those slices last only as long as this very struct. */
    uint8_t joined[RES_JOINED_MAX];
};

/* The quality of service that NAS carries; in GPRS it is mapped by TS 23.401 annex E. */
struct session_content {
    enum message_kind kind;
    uint8_t cause;
    uint8_t id;          /* NSAPI, EPS bearer identity (the linked one in a release request), or
                            PDU session identity. In GPRS only a request has it. */
    uint8_t transaction; /* PTI, or the value of the GPRS transaction identifier */
    uint8_t linked_transaction; /* of the context that a secondary one is asked for */
    bool emergency;             /* request type */
    bool existing;              /* request type: a session moved from elsewhere */
    bool wants_pcscf;           /* PCO asks for the P-CSCF's IPv4 address */
    bool wants_pcscf_ipv6;
    bool withholds;   /* the ESM information transfer flag */
    bool has_backoff; /* in reading: the IE is there, even if it says zero */
    uint8_t qci;
    /* The EPS bearer identity in the header, where `id` is the linked one; or the QFI. 0: none. */
    uint8_t bearer;
    /* The identity in the other system: the PDU session ID in the options of an EPS request, or the
     * mapped EPS bearer in 5GS. In an EPS accept, it adds the 5GS QoS to the options. 0: none. */
    uint8_t mapped_id;
    uint16_t kbps;                 /* the guaranteed bit rate; 0: none */
    enum flow_operation operation; /* on the QoS flow, or in EPS on the traffic flow template */
    enum pdn_type pdn_type;        /* PDN_UNSTATED is written as IPv4 */
    uint32_t slice;                /* the S-NSSAI, as SST << 24 | SD; 0: absent */
    uint32_t address;
    uint32_t pcscf;
    uint32_t backoff_ms; /* 0: absent */
    uint64_t interface_id;
    struct ipv6_address pcscf_ipv6;
    struct bytes octets; /* 5GS: the message as it was carried, for handing it back */
    char apn[APN_SIZE];  /* dotted; empty: absent */
};

/*
 * Either part or both. A session message alone travels in 5GS in UL or DL NAS TRANSPORT, whose
 * 5GMM cause is then `mobility.cause`, with `mobility.kind` at MESSAGE_NONE.
 */
struct nas_content {
    struct mobility_content mobility;
    struct session_content session;
};

/* The faults that TS 24.301 and 24.501 clause 7 and TS 24.008 clause 8 tell apart. */
enum read_result {
    READ_OK,
    READ_IGNORE,           /* too short, or of another protocol */
    READ_UNKNOWN_TYPE,     /* not defined, or not for this direction: #97 */
    READ_INVALID_MANDATORY /* also an unknown IE that requires comprehension: #96 */
};

/*
 * Reads a message that has no security header; slices point into `plain`. After a fault, the kind
 * of the faulty part is still set (MESSAGE_OTHER if unknown), with a session's `id` and
 * `transaction`. A fault in a carried session message leaves the mobility part whole, and
 * `session.kind` set tells that the fault lies there.
 */
enum read_result nas_read(enum system system, enum direction direction, struct bytes plain,
                          struct nas_content *content);

/* Returns the length written, or 0 if the system has no such message or it does not fit. */
size_t nas_write(enum system system, enum direction direction, const struct nas_content *content,
                 uint8_t *octets, size_t capacity);

/* The period that an accept can really give for `ms`. No IE of 5GS holds the default 54 minutes. */
uint32_t message_period(enum system system, uint32_t ms);

/* As the view `attaches` has it. */
static inline const char *attach_identity_name(enum identity_type type)
{
    return type == IDENTITY_TEMPORARY ? "temporary" : type == IDENTITY_IMSI ? "imsi" : "imei";
}

/* The standard's name, or NULL if the system has no such message. */
const char *message_name(enum system system, enum direction direction, enum message_kind kind);

#endif
