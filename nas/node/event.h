/*
 * What makes a node take a step. Every node is a plain value with one function,
 *
 *     step(state, settings, event, now, out)
 *
 * and whatever it sends, records or asks to be woken for leaves through `out`.
 */
#ifndef NAS_NODE_EVENT_H
#define NAS_NODE_EVENT_H

#include "nas/access/access.h"
#include "nas/node/signal.h"

enum {
    COVERAGE_MAX = 4
};

/* What a cell broadcasts. */
struct cell_info {
    uint32_t index; /* its place in the network plan, by which signals are addressed */
    enum system system;
    struct area area;
    uint32_t id;
    bool emergency_support; /* for UEs in limited service: ims-EmergencySupport of SIB1 */
    bool access_barred;     /* to everything but emergencies */
    bool cs;
    bool emergency_barred; /* to those too */
};

/* The cells that a UE hears, the strongest first. */
struct coverage {
    bool moved; /* false when only the broadcasts have changed */
    uint8_t spare[3];
    uint32_t count;
    struct cell_info cells[COVERAGE_MAX];
};

enum order_kind {
    /* To the UE */
    ORDER_POWER_ON,
    ORDER_POWER_OFF,
    ORDER_INSERT_USIM,
    ORDER_REMOVE_USIM,
    ORDER_DETACH,
    ORDER_CS_DETACH,
    ORDER_LOSE_RADIO_LINK,
    ORDER_OPEN_EMERGENCY_SESSION, /* with the attach that it takes */
    ORDER_EMERGENCY_FALLBACK,     /* the same in 5GS by fallback, whatever the accept offers */
    ORDER_OPEN_ORDINARY_SESSION,
    ORDER_CLOSE_EMERGENCY_SESSION, /* also withdraws a request for one */
    ORDER_CLOSE_ORDINARY_SESSION,
    /* To the UE, from its call layer */
    ORDER_CS_FALLBACK,
    ORDER_CS_FALLBACK_EMERGENCY,
    ORDER_CALL_STARTED,
    ORDER_SEND_LPP,
    ORDER_CALL_ENDED, /* also withdraws a request that has not been met */
    /* To the UE's call layer */
    ORDER_DIAL,
    ORDER_EMERGENCY_BUTTON,
    ORDER_HANG_UP,
    /* To every serving node; those that have the UE act */
    ORDER_NETWORK_DETACH,
    ORDER_NETWORK_RELEASE_CONNECTION,
    ORDER_NETWORK_REALLOCATE_IDENTITY,
    ORDER_NETWORK_SEND_INFORMATION,
    ORDER_NETWORK_UPDATE_CONFIGURATION,
    ORDER_NETWORK_CLOSE_EMERGENCY_SESSION,
    ORDER_NETWORK_CLOSE_ORDINARY_SESSION,
    /* To the answering point that the UE called last */
    ORDER_PSAP_HANG_UP,
    ORDER_PSAP_CALL_BACK,
    /* To the HSS */
    ORDER_PROVISION,
};

/* What the home network holds of a subscriber: the three columns of Annex C. */
enum imsi_status {
    IMSI_VALID,
    IMSI_UNKNOWN,
    IMSI_WRONG_KEY
};

struct subscription {
    enum imsi_status imsi;
    bool location_valid;
    bool service_valid;
};

/* A user's or an operator's action. */
struct order {
    enum order_kind kind;
    const char *dialled;              /* ORDER_DIAL */
    uint8_t categories;               /* ORDER_EMERGENCY_BUTTON: TS 24.008 10.5.4.33 */
    uint8_t cause;                    /* ORDER_NETWORK_DETACH and ORDER_NETWORK_CLOSE_* */
    uint32_t backoff_ms;              /* ORDER_NETWORK_CLOSE_ORDINARY_SESSION; 0: none */
    const char *apn;                  /* of an ordinary session; NULL: the default one, or all */
    uint8_t pdn_type;                 /* ORDER_OPEN_ORDINARY_SESSION: an enum pdn_type */
    bool reattach;                    /* ORDER_NETWORK_DETACH and _UPDATE_CONFIGURATION */
    bool cs_only;                     /* ORDER_NETWORK_DETACH */
    uint32_t subscriber;              /* ORDER_PROVISION, from 0 */
    struct subscription subscription; /* ORDER_PROVISION */
    struct bytes lpp;                 /* ORDER_SEND_LPP */
    struct bytes routing;             /* ORDER_SEND_LPP */
};

/* A scenario's order to reject this request, whatever the network would decide. */
struct forced_reject {
    uint8_t cause;       /* 0: none */
    bool session;        /* the session request is meant, not the message that carries it */
    bool unprotected;    /* at once, without authenticating first */
    uint8_t spare;       /* padding would carry stray octets into a state that is hashed */
    uint32_t backoff_ms; /* 0: the network's own value, if the cause takes one */
};

enum event_kind {
    EVENT_ACCESS, /* to a serving node */
    EVENT_SIGNAL,
    EVENT_WAKE,
    EVENT_ORDER,
    EVENT_COVERAGE
};

struct event {
    enum event_kind kind;
    /* The UE whose trace it belongs to. It tells the network nothing of who that is. */
    uint32_t ue;
    struct forced_reject forced; /* beside EVENT_ACCESS */
    /* The NAS message of a signal or a primitive, if the caller has read it already. Else NULL. */
    const struct nas_reading *reading;
    union {
        const struct access_message *access;
        const struct signal *signal;
        uint32_t wake_key;
        const struct order *order;
        const struct coverage *coverage;
    };
};

#endif
