/*
 * NAS messages in the terms that the three systems share. The state machines and the monitors deal
 * only in these; reading and writing turn them into each system's octets through the codec.
 */
#ifndef NAS_SYSTEM_MESSAGE_H
#define NAS_SYSTEM_MESSAGE_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"
#include "nas/codec/ie_area.h"
#include "nas/codec/ie_identity.h"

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
    MESSAGE_KIND_COUNT
};

enum service_type {
    SERVICE_SIGNALLING,
    SERVICE_DATA,
    SERVICE_PAGING_RESPONSE,
    SERVICE_EMERGENCY, /* written as data where there is no such code */
    SERVICE_EMERGENCY_FALLBACK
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
};

/* A member that a message has no place for is ignored in writing and zero after reading. */
struct mobility_content {
    enum message_kind kind;
    uint8_t cause; /* 0: absent */
    uint8_t ksi;

    /* Requests */
    bool emergency; /* attach type; in a 5GS accept, "registered for emergency services" */
    bool periodic;
    bool follow_on; /* also the active flag of EPS, and follow-on proceed in a GPRS accept */
    bool mapped;    /* the temporary identity was assigned in another system */
    bool switch_off;
    bool reattach;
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
    struct feature_support features;
    struct bytes emergency_numbers;          /* value of the IE, TS 24.008 10.5.3.13 */
    struct bytes extended_emergency_numbers; /* value of the IE, TS 24.301 9.9.3.37A */
    bool has_session_status; /* no cleartext IE of an initial 5GS message (TS 24.501 4.4.6) */
    uint16_t session_status; /* bit n: session n is active */

    /* Authentication and security mode */
    struct bytes rand, autn, res, auts;
    struct bytes abba;
    uint8_t reference; /* the A&C reference number of GPRS */
    uint8_t integrity, ciphering;
    bool imeisv_requested;
    bool replay_requested;         /* 5GS: the RINMR bit */
    struct bytes replayed_request; /* 5GS: the NAS message container */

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
    bool emergency;      /* request type */
    bool existing;       /* request type: a session moved from elsewhere */
    bool wants_pcscf;    /* PCO asks for the P-CSCF's IPv4 address */
    uint8_t qci;
    char apn[APN_SIZE]; /* dotted; empty: absent */
    uint32_t address;
    uint32_t pcscf;
    uint32_t backoff_ms; /* T3396 in a reject; 0: absent */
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
