/* What a serving node holds for one radio link. */
#ifndef NAS_NETWORK_CONTEXT_H
#define NAS_NETWORK_CONTEXT_H

#include "nas/network/plan.h"
#include "nas/network/states.h"
#include "nas/node/timer_set.h"
#include "nas/system/session_states.h"

enum {
    CAPABILITY_OCTETS_MAX = 16
};

enum procedure {
    PROCEDURE_NONE,
    PROCEDURE_ATTACH,
    PROCEDURE_UPDATE,
    PROCEDURE_SERVICE,
    PROCEDURE_DETACH /* started by the network */
};

/* An attach, an update and a service request pass the same stages, and skip what they can. */
enum stage {
    STAGE_IDENTIFY,
    STAGE_AUTHENTICATE,
    STAGE_JUDGE_AUTHENTICATION,
    STAGE_SECURE,
    STAGE_IDENTIFY_EQUIPMENT,
    STAGE_FORCED_REJECT,
    STAGE_UPDATE_LOCATION,
    STAGE_ADMIT,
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
    AWAIT_COMPLETE,
    AWAIT_DETACH_ACCEPT,
};

struct session_request {
    struct forced_reject forced;
    bool present;
    bool emergency;
    bool existing;
    bool wants_pcscf;
    uint8_t id;
    uint8_t transaction;
    uint8_t spare[2]; /* as in struct cell_info */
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
    bool imsi_asked;
    bool challenged;
    bool resynchronised;
    bool imsi_refused; /* by the HSS, or by a failed challenge */
    bool assigns_identity;
    uint8_t suci_length;
    uint8_t suci[SUCI_VALUE_MAX];
    struct aka_vector vector;
};

struct network_session {
    enum session_state state;
    struct bearer bearer;
    uint64_t reference; /* not 0 while the gateway is being asked */
    uint8_t transaction;
    uint8_t expiries;
    bool wants_pcscf;
    bool release_wanted;
};

/* How a context stands between two nodes. */
enum custody {
    CUSTODY_OWN,
    CUSTODY_OFFERED,  /* another node has a copy, and may have taken the UE */
    CUSTODY_BORROWED, /* from `peer_cell`, which has not been told to let go */
    CUSTODY_AWAITED   /* the same, for a UE that is being handed over */
};

/* All zero: none. */
struct context {
    bool in_use;
    enum network_state state;
    struct request request;
    uint64_t request_digest; /* of the last attach or update request, to know a repeated one */

    struct owner owner;
    struct standing standing;
    bool emergency_only;
    /* Why this IMSI was last refused; an emergency attach has no location update to learn it. */
    struct digits refused_imsi;
    struct standing refused;

    struct temporary_id temporary; /* a TMSI of 0: none */
    uint32_t previous_tmsi;        /* valid until the UE confirms the new one */

    struct security_context security;
    struct security_capability capability;
    uint8_t capability_length;
    uint8_t capability_octets[CAPABILITY_OCTETS_MAX];

    enum custody custody;
    uint32_t peer_cell;
    bool relocated;   /* it came from another node, and has had no update here */
    bool keys_needed; /* it came from another system */

    struct network_session sessions[SESSION_KINDS];
    uint32_t reported_cell; /* from 1: where the P-CSCF believes the UE to be */
    bool had_call;
    bool detach_wanted;
    bool reattach;
    uint8_t detach_cause;
    uint8_t pagings;
    struct timer_set timers;
};

struct link {
    uint32_t cell;
    uint32_t connection; /* the highest seen */
    bool connected;
    bool secured; /* secure exchange is established on this connection */
    bool in_call;
    bool abandoned; /* a half-made context was set aside, by a quirk */
    uint8_t identities_given;
    struct context context;
};

struct serving_node {
    uint32_t attaches; /* in `second` */
    uint64_t second;
    uint64_t salt;
};

#endif
