/* What a serving node holds: signalling connections, mobility contexts and their sessions. */
#ifndef NAS_NETWORK_CONTEXT_H
#define NAS_NETWORK_CONTEXT_H

#include "nas/network/plan.h"
#include "nas/network/states.h"
#include "nas/node/timer_set.h"
#include "nas/security/kdf.h"
#include "nas/system/session_states.h"

enum {
    CAPABILITY_OCTETS_MAX = 16,
    S1_CAPABILITY_OCTETS_MAX = 4
};

enum procedure {
    PROCEDURE_NONE,
    PROCEDURE_ATTACH,
    PROCEDURE_UPDATE,
    PROCEDURE_SERVICE,
    PROCEDURE_DETACH, /* started by the network, as is the next */
    PROCEDURE_CS_DETACH
};

/* An attach, an update and a service request pass the same stages, and skip what they can. */
enum stage {
    STAGE_IDENTIFY,
    STAGE_AUTHENTICATE,
    STAGE_JUDGE_AUTHENTICATION,
    STAGE_CLAIM_IMSI,
    STAGE_SECURE,
    STAGE_GIVE_EPS_ALGORITHMS,
    STAGE_MATCH_SESSIONS,
    STAGE_IDENTIFY_EQUIPMENT,
    STAGE_FORCED_REJECT,
    STAGE_UPDATE_LOCATION,
    STAGE_ADMIT,
    STAGE_CLAIM_IMEI,
    STAGE_OPEN_SESSION,
    STAGE_ACCEPT,
};

enum awaited {
    AWAIT_NOTHING,
    AWAIT_CONTEXT,
    AWAIT_IMSI,
    AWAIT_IMEI,
    AWAIT_VECTOR,
    AWAIT_RESPONSE,
    AWAIT_SECURITY_MODE,
    AWAIT_LOCATION,
    AWAIT_ESM_INFORMATION,
    AWAIT_COMPLETE,
    AWAIT_DETACH_ACCEPT,
};

struct session_request {
    struct forced_reject forced;
    bool present;
    bool emergency;
    bool existing;
    bool withholds;      /* the APN and the options come on request */
    uint8_t pcscf_types; /* enum pdn_type: the P-CSCF addresses asked for */
    uint8_t pdn_type;
    uint8_t id;
    uint8_t mapped_id;
    uint8_t transaction;
    uint8_t header_fault; /* the cause that its PTI or bearer identity earns */
    uint8_t spare[2];     /* as in struct cell_info */
    uint32_t slice;
    char apn[APN_SIZE];
};

/* Of an update or a service request that names an authenticated context (TS 24.301 4.4.4.3). */
enum proof {
    PROOF_GIVEN,
    PROOF_WANTED, /* an emergency session may go on without it */
    PROOF_NEEDED
};

/* The procedure under way. All zero: none. */
struct request {
    enum procedure procedure;
    enum stage next_stage;
    enum awaited awaited;
    enum identity_type identity;
    enum service_type service_type;
    enum outcome authentication;
    enum outcome location_update;
    enum proof proof;   /* until it is given, a failure leaves the context as it was */
    uint64_t reference; /* of the question to the core */
    struct forced_reject forced;
    struct session_request session; /* inside an EPS attach */
    uint8_t expiries;
    uint8_t ksi;
    uint8_t annex_c_row;
    bool emergency; /* the attach type, service type or establishment cause says so */
    bool periodic;
    bool release_after;
    bool verified; /* the request passed the integrity check */
    bool from_idle;
    bool combined;
    bool dual_mode;
    bool has_uplink_data;
    bool has_session_status;
    bool has_hash;
    bool new_keys; /* the security mode command brings them */
    uint8_t ksi_refusals;
    uint8_t requested_slices; /* BIT(place in the settings) */
    uint16_t uplink_data;
    uint16_t session_status;
    uint8_t hash[HASH_MME_SIZE];
    uint8_t s1_capability_length;
    uint8_t s1_capability[S1_CAPABILITY_OCTETS_MAX];
    bool imsi_asked;
    bool challenged;
    bool resynchronised;
    bool imsi_refused; /* by the HSS, or by a failed challenge */
    bool assigns_identity;
    uint8_t suci_length;
    uint8_t suci[SUCI_VALUE_MAX];
    union {
        struct aka_vector vector;
        struct security_context earlier_keys; /* once the vector's keys are in the context */
    };
};

/* All zero: none. Its identity is `data.id`. */
struct network_session {
    enum session_state state;
    uint8_t transaction;
    uint8_t expiries;
    uint8_t pcscf_types; /* as in struct session_request */
    bool release_wanted;
    bool moves;     /* as in struct session_event */
    uint8_t cause;  /* of the accept; 0: none */
    uint8_t change; /* enum flow_operation: what the UE has been told to do to the voice bearer */
    uint8_t change_transaction; /* of the UE's request for that, or 0 */
    uint16_t change_kbps;
    uint8_t release_cause; /* 0: a regular release */
    uint8_t spare[5];      /* as in struct cell_info */
    uint32_t backoff_ms;   /* goes with the release */
    uint64_t reference;    /* not 0 while the gateway is being asked */
    struct session_data data;
};

/* How far a context has come on its way between two nodes. The other serves `peer_cell`. */
enum relocation_state {
    RELOCATION_NONE,
    RELOCATION_SENT,    /* the other node has a copy, and may have taken the UE */
    RELOCATION_FETCHED, /* from the other node, which has not been told to let go */
    RELOCATION_EXPECTED /* the same, for a UE that is being handed over */
};

/* What a configuration update, an identity reallocation or an information message carries. */
enum configuration_item {
    CONFIGURE_IDENTITY,
    CONFIGURE_NAME,
    CONFIGURE_SERVICES, /* 5GS: slices, service areas and the emergency-registered status */
    CONFIGURE_REGISTRATION
};

/* It runs beside the session procedures, and so is no `request`. Both sets are BIT(item). */
struct configuration {
    uint8_t wanted;
    uint8_t sent; /* and not confirmed */
    uint8_t expiries;
};

/* What a context keeps when it is erased in the middle of a step. */
struct context_place {
    uint32_t connection; /* its handle; 0: the UE is idle */
    /* Whose trace the context's events go to. No procedure decides anything by these two. */
    uint32_t ue;
    uint32_t proven_ue; /* `ue` goes back to this, if the connection ends without a proof */
};

/* All zero: none. */
struct context {
    struct context_place place;
    uint32_t cell; /* where the UE was last heard */
    bool in_use;
    bool remnant;   /* all that is left of a detached or refused subscriber, until the purge */
    bool abandoned; /* half made, and left with no timer by a quirk */
    enum network_state state;
    struct request request;
    uint64_t request_digest; /* of the last attach or update request, to know a repeated one */

    struct owner owner;
    struct subscriber_validity validity;
    bool emergency_only;
    /* Why this IMSI was last refused; an emergency attach has no location update to learn it. */
    struct digits refused_imsi;
    struct subscriber_validity refused;

    struct temporary_id temporary; /* a TMSI of 0: none */
    uint32_t previous_tmsi;        /* valid until the UE confirms the new one */

    struct security_context security;
    struct security_capability capability;
    uint8_t capability_length;
    uint8_t capability_octets[CAPABILITY_OCTETS_MAX];

    enum relocation_state relocation;
    uint32_t peer_cell;
    uint32_t peer_tmsi; /* what the old node knows the context by */
    bool relocated;     /* it came from another node, and has had no update here */
    bool keys_needed;   /* it came from another system */

    struct network_session sessions[SESSIONS_MAX];
    uint32_t reported_cell; /* from 1: where the P-CSCF believes the UE to be */
    bool had_call;
    bool cs_attached;
    bool has_service_areas; /* the UE was given a restriction */
    bool has_eps_algorithms;
    uint8_t proven_cell; /* from 1, while a connection that has proved nothing is bound */
    struct configuration configuration;
    bool withdrawn; /* the subscription is, and the emergency session outlasts it */
    bool detach_wanted;
    bool detach_waits; /* for the end of the emergency session */
    bool cs_detach_wanted;
    bool reattach;
    uint8_t detach_cause;
    uint8_t pagings;
    struct timer_set timers;
};

/* A signalling connection. Between two steps, each is open and bound to one context. */
struct connection {
    uint64_t id;        /* the access's name for it */
    uint32_t context;   /* its handle */
    uint32_t key_count; /* as in struct access_message */
    bool open;
    bool emergency; /* the establishment cause */
    bool secured;   /* secure exchange is established on it */
    bool in_call;
    bool paged;       /* it answers paging */
    uint8_t spare[7]; /* as in struct cell_info */
};

/* Once accepted, and until released. */
static inline bool session_is_established(const struct network_session *session)
{
    return session->state >= SESSION_ACTIVE;
}

/* The session's place in `sessions`, whatever its state, or SESSIONS_MAX. */
static inline size_t context_emergency_place(const struct context *context)
{
    size_t place = 0;
    while (place < SESSIONS_MAX && !context->sessions[place].data.emergency) {
        place++;
    }
    return place;
}

static inline bool node_has_emergency_session(const struct context *context)
{
    const size_t place = context_emergency_place(context);
    return place < SESSIONS_MAX && session_is_established(&context->sessions[place]);
}

static inline bool node_has_imsi(const struct context *context)
{
    return context->owner.imsi.text[0] || context->owner.gave_suci;
}

#endif
