/* How session management differs from system to system, for both sides. */
#ifndef NAS_SYSTEM_SESSION_MODEL_H
#define NAS_SYSTEM_SESSION_MODEL_H

#include "nas/system/message.h"

enum {
    SESSIONS_MAX = 4, /* of one UE at a time */
    BEARERS_MAX = 2   /* dedicated bearers or QoS flows of a session, beside its default one */
};

/* A dedicated EPS bearer or a QoS flow. An identity of 0: none. */
struct dedicated_bearer {
    uint8_t id;
    uint8_t qci;
    uint16_t kbps; /* guaranteed */
};

/* What a node does when a UE that has an emergency session asks for another. */
enum second_session {
    SECOND_REPLACES,            /* the first is dropped */
    SECOND_REPLACES_SAME_ID,    /* only if it has the first one's identity; else #31 */
    SECOND_EMERGENCY_IS_REFUSED /* with #55, unless the node is set to replace it */
};

/* How a session gets a quality of service beside its default one. */
enum dedicated_form {
    DEDICATED_NONE,
    DEDICATED_BEARER, /* it has messages of its own, and a bit in the status IE */
    DEDICATED_FLOW    /* by modifying the session */
};

/* The values of the request type IE. */
struct request_codes {
    uint8_t initial;
    uint8_t existing;
    uint8_t emergency;
    uint8_t existing_emergency;
};

struct session_model {
    bool named_by_transaction;   /* a message names its session by TI, not by its identity */
    bool network_assigns_id;     /* a request and a reject then have none */
    bool accept_is_confirmed;    /* the UE answers the network's accept */
    bool attach_needs_session;   /* the attach opens one, and the last one goes with a detach */
    bool release_is_commanded;   /* the UE's request is answered by a command or a reject */
    bool stale_accept_is_undone; /* the UE's STATUS with #47 ends the session */
    bool emergency_sent_once;    /* the UE does not repeat an unanswered emergency request */
    bool unknown_session_gets_status; /* from the UE; else a reject, a complete or nothing */
    bool complete_has_no_transaction; /* the UE's answer to a release names only the bearer */
    bool is_transported;              /* by the AMF, which can hand a message back */
    bool apn_names_session;           /* two sessions cannot have the same APN and IP version */
    bool id_is_pdu_session; /* it is known by that identity, and its mapped one is a bearer's */
    bool maps_sessions;     /* a session has a second identity, for a move between EPS and 5GS */
    bool maps_in_options;   /* that identity and the 5GS QoS go in the configuration options */
    bool has_slices;
    enum second_session second;
    enum dedicated_form dedicated;
    uint8_t unknown_session_cause;
    uint8_t emergency_modification_cause; /* refuses a UE's request to modify that session */
    uint8_t single_address_cause;         /* goes with one IP version when both were asked for */
    uint8_t first_id;
    uint8_t ipv6_size; /* in the address IE: a whole address, or the interface identifier */
    struct request_codes request_codes;
    enum pdn_type
        pdn_types[8]; /* by the code of the type IE; an unused one may stand for another */
};

extern const struct session_model session_models[SYSTEM_COUNT];

/* Equal for two spellings of one APN: letter case and the operator identifier do not count. */
uint32_t apn_digest(const char *apn);

#endif
