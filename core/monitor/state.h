/* What the monitors remember of one UE. Private to core/monitor, and free of padding. */
#ifndef CORE_MONITOR_STATE_H
#define CORE_MONITOR_STATE_H

#include <stdbool.h>
#include <stdint.h>

/* A violation needs a sure fact; a doubtful one leaves the rule not judged. */
enum fact {
    FACT_DOUBTFUL,
    FACT_NO,
    FACT_YES
};

enum fallback_seen {
    NO_FALLBACK_ASKED,
    FALLBACK_ASKED,
    FALLBACK_ACCEPTED /* the order to move may still come */
};

/* The attach, update or service request that the network is dealing with. */
struct procedure_seen {
    uint32_t expected_response; /* a digest of XRES; 0: not seen */
    uint8_t request;            /* enum message_kind; MESSAGE_NONE: none, or its start was missed */
    uint8_t regulations;        /* BIT(enum regulation) of each that has been in force during it */
    uint8_t challenge_ksi;
    bool emergency;   /* the attach type */
    uint8_t fallback; /* enum fallback_seen */
    bool ordered_reject;
    bool imsi_asked;
    bool challenged;
    bool answered;
    bool answer_refused;
    bool keys_in_use; /* a challenge of this procedure has succeeded */
    bool located;     /* the subscriber store has answered that all is valid */
};

struct session_seen {
    bool present;
    bool emergency;
    uint8_t id;
    uint8_t transaction;
};

/* What the network owes a caller. */
struct service_seen {
    uint8_t promised;          /* enum fact: its accept was for an emergency, or told of support */
    uint8_t sessionless;       /* enum fact: it has had no emergency session since the attach */
    uint8_t in_call;           /* enum fact */
    uint8_t regulations;       /* those under which it accepted */
    bool subscription_changed; /* since then */
    bool end_ordered;          /* by the scenario, as is the next */
    bool refusal_ordered;      /* of the last session message */
    bool just_ended; /* the emergency session has gone at the gateway since the last message */
};

enum grant {
    GRANT_NONE,
    GRANT_OFFERED, /* EPS: the UE has yet to confirm it */
    GRANT_HELD,
    GRANT_ASKED_TO_END,
    GRANT_DOUBTFUL,
    GRANT_DELETED /* at the gateway, while the UE asked for another */
};

enum {
    GRANTED_MAX = 3 /* any more are not followed */
};

struct granted_session {
    uint8_t state; /* enum grant */
    uint8_t id;
    uint8_t transaction;
    uint8_t apn; /* a digest */
};

/* From what reached the network, and what it sent. */
struct network_view {
    uint32_t connection;
    uint32_t request_digest;
    struct procedure_seen procedure;
    struct session_seen requested[2]; /* the last ordinary one, and the last for an emergency */
    struct session_seen emergency_session;
    struct service_seen service;
    struct granted_session granted[GRANTED_MAX];
    uint8_t node;          /* its first cell */
    uint8_t has_imsi;      /* enum fact, as are the next two */
    uint8_t authenticated; /* by a challenge of this procedure or an earlier one */
    uint8_t emergency_attached;
    bool emergency_mentioned; /* since the attach */
    bool barred;              /* by the last answer of the subscriber store */
    bool withdrawn;           /* which said that the IMSI is not valid */
    bool misled;              /* by forged octets, on this connection */
    bool rejected;            /* the last request was */
    bool urgent; /* it was for an emergency, by its type or by its connection's cause */
    uint8_t gap; /* enum finding: why a message since the attach could not be read; 0: none */
    uint8_t spare;
};

/* From what reached the UE, and what it sent. */
struct ue_view {
    uint32_t connection;
    struct session_seen requested; /* for an emergency */
    struct session_seen emergency_session;
    uint8_t emergency_attached; /* enum fact: the type of its last attach request */
    uint8_t refusing_cell;      /* from 1: where a reject came with emer = N */
    uint8_t sequence;           /* of the last protected message to arrive */
    bool attaching;
    bool connected;
    bool emergency_mentioned;
    bool null_commanded;
    bool session_confirmed; /* the UE has shown that it got the accept */
    bool misled;
    uint8_t apn_withheld; /* enum finding, as counted until ESM information tells the APN; or 0 */
    /* These two are kept only in a capture */
    bool apn_held;         /* counted so, though ESM information may yet tell one */
    uint8_t session_doubt; /* enum finding: why it may hold an emergency session unseen; or 0 */
};

/* In rising order of the benefit of the doubt. */
enum response {
    RESPONSE_NONE,
    RESPONSE_AWAITED,
    RESPONSE_WRONG,
    RESPONSE_UNCHECKED,
    RESPONSE_RIGHT
};

/* From all that reached the network, forged or not, and what it sent. */
struct proof_view {
    uint16_t challenge; /* digests of RAND and XRES; 0: not seen */
    uint16_t expected;
    uint8_t response; /* enum response */
    uint8_t ksi;      /* of the challenge */
    bool keys_taken;  /* a security mode command has named it */
    bool normal_attach;
    bool keyed;         /* real integrity has been commanded since the attach began */
    bool secured;       /* and used on this connection */
    uint8_t connection; /* the low bits of its number */
    /* Of the last request that needs protection */
    uint8_t consent; /* enum message_kind: what would grant it */
    uint8_t transaction;
    uint8_t protection; /* enum fact */
    bool answered;
    uint8_t spare;
};

struct monitor {
    struct network_view network;
    struct ue_view ue;
    struct proof_view proof;
};

#endif
