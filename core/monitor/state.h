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

/* The attach, update or service request that the network is dealing with. */
struct procedure_seen {
    uint32_t expected_response; /* a digest of XRES; 0: not seen */
    uint8_t request;            /* enum message_kind; MESSAGE_NONE: none, or its start was missed */
    uint8_t regulations;        /* BIT(enum regulation) of each that has been in force during it */
    uint8_t challenge_ksi;
    bool emergency; /* the attach type */
    bool fallback;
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

/* From what reached the network, and what it sent. */
struct network_view {
    uint32_t connection;
    uint32_t request_digest;
    struct procedure_seen procedure;
    struct session_seen requested[2]; /* the last ordinary one, and the last for an emergency */
    struct session_seen emergency_session;
    uint8_t node;          /* its first cell */
    uint8_t has_imsi;      /* enum fact, as are the next two */
    uint8_t authenticated; /* by a challenge of this procedure or an earlier one */
    uint8_t emergency_attached;
    bool emergency_mentioned; /* since the attach */
    bool barred;              /* by the last answer of the subscriber store */
    bool withdrawn;           /* which said that the IMSI is not valid */
    bool misled;              /* by forged octets, on this connection */
    bool rejected;            /* the last request was */
    uint8_t spare[3];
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
    uint8_t spare[3];
};

struct monitor {
    struct network_view network;
    struct ue_view ue;
};

#endif
