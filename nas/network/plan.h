/* The operators' configuration: the cells, and the settings that apply in each. */
#ifndef NAS_NETWORK_PLAN_H
#define NAS_NETWORK_PLAN_H

#include "nas/codec/ie_slice.h"
#include "nas/network/regulation.h"
#include "nas/system/plmn_list.h"
#include "nas/system/rules.h"
#include "nas/system/timers.h"

enum {
    CELLS_MAX = 16,
    NODE_NUMBER_MAX = 63, /* it is the AMF pointer */
    NODE_NAME_SIZE = 12,
    NETWORK_NAME_SIZE = 33
};

/* Wrong behaviour that a scenario can switch on. */
enum network_quirk {
    QUIRK_NULL_INTEGRITY_FOR_ALL,
    QUIRK_KEEP_CONTEXT_AFTER_ABORT,
    QUIRK_EMERGENCY_AS_NORMAL,    /* the attach type is overlooked */
    QUIRK_WRONG_IMEI_CAUSE,       /* #3 in place of #5 */
    QUIRK_ADMIT_EVERYONE,         /* the regulation is not consulted */
    QUIRK_ALLOW_ORDINARY_SESSION, /* to an emergency-attached UE */
    QUIRK_ALLOW_SECOND_EMERGENCY_SESSION,
    QUIRK_ACCEPT_FALLBACK_ONLY, /* SERVICE ACCEPT, and no move to EPS */
    QUIRK_DETACH_IN_EMERGENCY,  /* when the subscription is withdrawn */
    QUIRK_REFUSE_EMERGENCY_SESSION,
    QUIRK_CONGESTION_FOR_ALL,
    QUIRK_DROP_SESSION, /* an ordinary one, when the emergency session opens */
    QUIRK_ACCEPT_WRONG_RES,
    QUIRK_ACCEPT_UNPROTECTED,
};

/* Whom an emergency attach authenticates, where the regulation would admit them anyway. */
enum emergency_authentication {
    AUTHENTICATE_WITH_IMSI,
    AUTHENTICATE_ASK_IMSI, /* a UE that gave its IMEI is asked for an IMSI too */
    AUTHENTICATE_NOBODY
};

/* What a UE's attach does to an unauthenticated context that has the same IMEI. */
enum repeated_imei {
    REPEATED_IMEI_REPLACE,
    REPEATED_IMEI_KEEP
};

extern const char *const repeated_imei_names[];
extern const char *const network_quirk_names[];
extern const char *const emergency_authentication_names[];

/* The IP versions that a gateway gives: an enum pdn_type, or this. */
enum {
    PDN_SINGLE = PDN_OTHER /* either, but one to a session */
};

struct session_settings {
    char apn[APN_SIZE]; /* empty: there is no such session here */
    uint8_t qci;
    uint8_t arp;
    uint32_t pcscf;
    struct ipv6_address pcscf_ipv6;
    uint8_t pdn_type;
};

struct apn_list {
    bool limited; /* else every APN is served */
    uint32_t count;
    char (*items)[APN_SIZE];
};

struct network_settings {
    struct plmn plmn;
    struct plmn_list equivalent_plmns;
    enum regulation regulation;
    struct session_settings sessions[SESSION_KINDS];
    struct apn_list other_apns; /* that a UE may name, beside the ordinary one */
    uint8_t integrity;          /* preferred; the node falls back on what the UE offers */
    uint8_t ciphering;
    bool cs;
    bool access_barred;
    bool emergency_barred;
    struct feature_support features; /* `emergency` also takes an emergency APN */
    struct bytes emergency_numbers;  /* the values of the two IEs; empty: not sent */
    struct bytes extended_emergency_numbers;
    bool non_allowed_area;        /* 5GS: only emergencies and answers to paging are served here */
    bool wlan_numbers;            /* the UE may use emergency numbers that it learns over WLAN */
    char name[NETWORK_NAME_SIZE]; /* told to the UE after an attach; empty: none */
    uint32_t retry_ms;            /* T3302, T3402 or T3502; 0: not sent */
    struct slice_list slices;     /* 5GS: those that subscribers may use here */
    uint32_t quirks;              /* BIT(enum network_quirk) */

    /* Choices that the standard leaves to the implementation */
    enum emergency_authentication emergency_authentication;
    enum repeated_imei repeated_imei;
    bool always_authenticate;     /* in every attach, update and service request */
    bool keep_security;           /* a normal attach under the current keys needs no challenge */
    bool take_replayed_request;   /* it replaces the first request, and does not only add to it */
    bool eps_algorithms;          /* 5GS: given to a UE that has S1 mode */
    bool reallocate_after_paging; /* as an AMF always does */
    bool check_after_relocation;  /* try authentication and the location update (Annex C item 5) */
    bool replace_emergency_session; /* EPS: a second one replaces the first, not #55 */
    bool hand_back_ordinary; /* 5GS: that request of an emergency-registered UE gets #90, not #31 */
    bool voice_bearer;       /* a call gets a dedicated bearer or a QoS flow */
    uint8_t max_sessions;    /* ordinary ones, of one UE */
    uint8_t area_cause;      /* for a cell that is not allowed */
    uint32_t stay_attached_ms; /* after an emergency call; 0: until the periodic timer ends */
    uint32_t capacity;         /* attaches a second; 0: no limit */
    uint32_t backoff_ms;       /* T3346 with #22, and T3396 with #26 */
};

struct cell {
    enum system system;
    uint8_t node; /* with the system, names the serving node; from 1 */
    uint32_t area;
    uint32_t id;
    bool allowed;
    uint32_t neighbours; /* BIT(index) of the other cells that are heard here */
    struct network_settings network;
};

struct network_plan {
    enum rules rules;
    struct timer_settings timers;
    uint32_t cell_count;
    struct cell cells[CELLS_MAX];
};

extern const struct network_settings default_network_settings;

/* The first cell of the node that serves `cell`: the same for all its cells. */
uint32_t plan_node_of(const struct network_plan *plan, uint32_t cell);

/* The first cell of that system, or the count of cells. */
uint32_t plan_first_cell_of(const struct network_plan *plan, enum system system);

/* "mme", or "mme2" for node 2. */
void plan_node_name(const struct cell *cell, char name[NODE_NAME_SIZE]);

/* "ggsn", "pgw" or "smf" */
const char *gateway_name(enum system system);

struct area cell_area(const struct cell *cell);

/* Whether the node gives emergency sessions here. */
bool cell_serves_emergency(const struct cell *cell);

struct cell_info plan_broadcast(const struct network_plan *plan, uint32_t index);

/* The EPS cell that emergency services fallback leads to: a neighbour, else the first there is. */
bool plan_fallback_cell(const struct network_plan *plan, uint32_t cell, uint32_t *target);

/* The cell that CS fallback leads to: a GPRS neighbour that has a CS domain. */
bool plan_cs_cell(const struct network_plan *plan, uint32_t cell, uint32_t *target);

/* Whether a node of one cell can pass a context to that of the other. */
bool plan_interworks(const struct network_plan *plan, uint32_t cell, uint32_t other);

/* What a UE hears in `cell`: that cell, its fallback cell and its neighbours. */
struct coverage plan_coverage(const struct network_plan *plan, uint32_t cell);

#endif
