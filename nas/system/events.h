/*
 * The signals that carry no octets: the radio's and the core's. Each has its real name in each
 * system, and the fields that matter here.
 */
#ifndef NAS_SYSTEM_EVENTS_H
#define NAS_SYSTEM_EVENTS_H

#include "nas/node/event.h"
#include "nas/security/protection.h"
#include "nas/security/suci.h"
#include "nas/system/session_ids.h"
#include "nas/system/session_model.h"

/* A fact that a node may not have learned. */
enum validity {
    VALIDITY_UNKNOWN,
    VALID,
    INVALID
};

/* What a serving node has learned of a subscriber by signalling: the three columns of Annex C. */
struct subscriber_validity {
    enum validity imsi;
    enum validity location;
    enum validity service;
};

enum session_kind {
    SESSION_ORDINARY,
    SESSION_EMERGENCY,
    SESSION_KINDS
};

/* A PDP context, PDN connection or PDU session as the core knows it. */
struct session_data {
    uint64_t opened_ms;
    enum system opened_in;
    uint32_t address; /* the IPv4 address, and also the IPv6 interface identifier */
    uint32_t pcscf;
    uint32_t slice; /* as in struct session_content */
    bool emergency;
    bool named; /* the UE gave the APN */
    uint8_t id;
    uint8_t qci;
    uint8_t arp;
    uint8_t pdn_type; /* enum pdn_type: which of the two addresses the UE has */
    struct session_ids ids;
    struct dedicated_bearer voice; /* its rate is 0 until the UE has accepted it */
    uint16_t media_kbps;           /* what a call needs; 0: there is none */
    uint8_t gprs_transaction;      /* its TI, in a transfer to an SGSN */
    uint8_t spare;                 /* as in struct cell_info */
    struct ipv6_address pcscf_ipv6;
    char apn[APN_SIZE];
};

/* SIGNAL_CONNECTION_RELEASE, _HANDOVER_REQUIRED and _HANDOVER_COMMAND; a release may have none. */
struct target_cell {
    uint32_t index;
    uint32_t id;
};

/* SIGNAL_LOCATION_REPORT goes to the P-CSCF when the emergency session opens or changes cell. */
struct location_report {
    struct area area;
    uint32_t cell_id;
    uint32_t address; /* of the session */
    bool ipv6_only;   /* the UE then has ipv6_of_interface(address) */
    uint8_t spare[3]; /* as in struct cell_info */
};

/*
 * From the P-CSCF. SIGNAL_MEDIA: an SDP answer is settled, or its call is over.
 * SIGNAL_DOWNLINK_DATA, with only the address: a request waits for an idle UE.
 */
struct media_request {
    uint32_t address; /* of the session */
    uint16_t kbps;    /* in each direction */
    bool active;
    uint8_t spare; /* as in struct cell_info */
};

/* What the packet core knows of the UE and shares with IMS, as a PCRF does (TS 23.167 K.3). */
struct ip_access {
    struct digits imsi; /* empty unless it was authenticated */
    bool proved_imsi;   /* also if its attach was then refused */
    bool connected;
    uint32_t cell;
    unsigned rank; /* of the context that this is from, among the UE's others */
    size_t count;
    struct ip_session {
        uint32_t address;
        uint32_t pcscf;
        bool emergency;
        struct ipv6_address pcscf_ipv6; /* SIP runs on IPv6 only if `pcscf` is 0 */
    } sessions[SESSIONS_MAX];
};

/* SIGNAL_VECTOR_REQUEST */
struct vector_request {
    struct digits imsi; /* empty with a concealed SUCI */
    uint8_t suci_length;
    uint8_t suci[SUCI_VALUE_MAX];
    bool resynchronise;
    uint8_t rand[RAND_SIZE];
    uint8_t auts[AUTS_SIZE];
};

/* SIGNAL_VECTOR_ANSWER */
struct vector_answer {
    bool known;
    struct digits imsi;
    struct aka_vector vector;
};

/* SIGNAL_UPDATE_LOCATION_REQUEST and _ANSWER, SIGNAL_CANCEL_LOCATION and SIGNAL_SUBSCRIBER_DATA */
struct subscriber_data {
    struct subscriber_validity validity; /* from the HSS */
    struct digits imsi;
    uint8_t spare[3]; /* as in struct cell_info */
};

/* Who a context or a session belongs to (TS 29.274 7.2.1, 7.3.1). */
struct owner {
    struct digits imsi;
    struct digits imei;
    bool authenticated; /* the opposite of UIMSI */
    bool gave_suci;     /* so it has an IMSI, though the node may never learn it */
};

/* SIGNAL_CREATE_SESSION_REQUEST and _RESPONSE, SIGNAL_MODIFY_SESSION and SIGNAL_DELETE_SESSION */
struct session_event {
    struct session_data session;
    struct owner owner;
    bool moves; /* it is not new; or, in a deletion, it may live on at another node */
};

enum {
    CARRIED_REQUEST_MAX = 256
};

/* SIGNAL_CONTEXT_REQUEST */
struct context_request {
    struct temporary_id temporary;
    uint32_t pdu_length; /* the update request, for the old node to verify; 0 if it is too long */
    uint8_t pdu[CARRIED_REQUEST_MAX];
};

/* SIGNAL_CONTEXT_RESPONSE and SIGNAL_RELOCATION_REQUEST */
struct context_transfer {
    struct session_data sessions[SESSIONS_MAX]; /* an address of 0: none */
    struct security_context security;           /* not active across systems */
    struct temporary_id temporary;
    struct subscriber_validity validity;
    struct security_capability capability;
    struct owner owner;
    bool found;
    bool verified; /* the old node knows that this is the context's UE */
    bool has_indication;
    bool limited_service;    /* Annex C item 5 */
    bool in_use;             /* the UE is connected at the old node */
    uint16_t request_length; /* of the verified update request, deciphered; 0: none */
    uint8_t request[CARRIED_REQUEST_MAX];
};

/* SIGNAL_RELOCATION_RESPONSE, SIGNAL_RELOCATION_COMPLETE and SIGNAL_CONTEXT_ACKNOWLEDGE */
struct relocation_response {
    uint32_t tmsi; /* by which the old node knows the context */
    bool accepted;
    uint8_t spare[3]; /* as in struct cell_info */
};

/* `signal->payload` as the struct that its kind carries. */
#define PAYLOAD(type, signal) ((const type *)(const void *)(signal)->payload.data)
#define AS_PAYLOAD(pointer) ((struct bytes){(const uint8_t *)(pointer), sizeof *(pointer)})

/* NULL for NAS, SIP and call signals. Between two systems, EPS names apply. */
const char *event_name(enum system system, enum signal_kind kind);

/* Never adds a key or a vector. */
void event_describe(const struct signal *signal, struct fields *fields);

/* Clears, in a copy of a payload, the times that only the trace reads. */
void event_forget_clock(enum signal_kind kind, void *copy);

/* The names that event_describe uses, ending with NULL. */
extern const char *const event_field_names[];

#endif
