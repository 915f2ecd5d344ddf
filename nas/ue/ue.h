/* The handset's NAS: mobility, sessions and the USIM. */
#ifndef NAS_UE_UE_H
#define NAS_UE_UE_H

#include "nas/node/timer_set.h"
#include "nas/system/events.h"
#include "nas/system/session_ids.h"
#include "nas/system/session_model.h"
#include "nas/system/session_states.h"
#include "nas/ue/settings.h"
#include "nas/ue/states.h"

enum {
    SESSION_HOLDS_MAX = 4,
    FORBIDDEN_AREAS_MAX = 40 /* TS 24.301 5.3.2 */
};

/* How far a request from the upper layers for a session has come. */
enum request_status {
    REQUEST_NONE,
    REQUEST_PENDING,
    REQUEST_MET,   /* the session is active, and the UE was connected */
    REQUEST_FAILED /* also when a session that was given has been lost */
};

/* A PDP context, PDN connection or PDU session, with the upper layers' request for it. */
struct ue_session {
    enum session_kind kind;
    enum session_state state;
    enum request_status status;
    bool close_wanted;
    uint8_t id; /* NSAPI, EPS bearer identity or PDU session identity */
    uint8_t transaction;
    uint8_t expiries;
    const char *failure; /* static; why the status is REQUEST_FAILED */
    struct session_ids ids;
    uint8_t asked_type;       /* enum pdn_type; PDN_UNSTATED: the UE's own */
    uint8_t pdn_type;         /* as given */
    bool crossed;             /* between EPS and 5GS, and the new system has not confirmed it */
    bool moving;              /* it keeps its addresses, and is asked for as an existing one */
    uint8_t gprs_transaction; /* the TI, which it keeps for life */
    uint8_t spare;            /* as in struct cell_info */
    uint32_t given_apn;       /* apn_digest */
    uint32_t address;         /* with IPv6 alone, the end of `interface_id` */
    uint32_t pcscf;
    struct dedicated_bearer bearers[BEARERS_MAX];
    uint64_t interface_id;
    struct ipv6_address pcscf_ipv6;
    char apn[APN_SIZE]; /* as requested; empty: the default one */
};

/* What keeps the UE from asking for an ordinary session. All zero: nothing. */
struct session_hold {
    uint32_t apn; /* apn_digest */
    struct plmn plmn;
    uint8_t timer;        /* enum timer; it does not run if the hold is `endless` */
    uint8_t system;       /* enum system */
    uint8_t allowed_type; /* enum pdn_type: a request for this one is not held */
    bool endless;
};

/* How far a fallback has come: from 5GS to EPS, or from EPS to the CS domain. */
enum fallback {
    FALLBACK_NONE,
    FALLBACK_WANTED,
    FALLBACK_REQUESTED,
    FALLBACK_OVER
};

/* What has been tried for the current request for an emergency session. */
struct emergency_attempt {
    uint8_t fallback;         /* enum fallback */
    bool fallback_ordered;    /* by the scenario */
    bool registered;          /* a normal attach or an update that it started was accepted */
    bool ordinary_way_failed; /* a normal attach, an update, a service or a session request */
    bool attached_normally;   /* or tried to */
    bool made_room;           /* an ordinary session was released for it */
    bool timed_out;           /* a session request went unanswered */
    uint8_t spare;            /* as in struct cell_info */
    uint32_t cells_tried;     /* BIT(index) of the cells whose PLMN had an emergency attach */
};

struct forbidden_area {
    struct area area;
    uint8_t system;   /* enum system */
    bool unprotected; /* T3247 takes it off the list */
};

struct forbidden_plmns {
    struct plmn_list list;
    uint16_t unprotected; /* BIT(place) of those that T3247 takes off the list */
};

/* Where the UE may not go, and what it has been told of emergency service there. */
struct restrictions {
    struct forbidden_plmns plmns;    /* on the USIM */
    struct forbidden_plmns ps_plmns; /* "forbidden PLMNs for GPRS service" */
    uint32_t area_count;
    struct forbidden_area areas[FORBIDDEN_AREAS_MAX];
    uint32_t closed_cells;     /* BIT(index): CSG cells that refused it */
    uint32_t barred_cells;     /* BIT(index): cells that failed the authentication check */
    uint32_t disabled_systems; /* BIT(system) */
    enum emer emer;
    struct plmn emer_plmn;
    uint16_t emer_system; /* enum system */
};

struct usim {
    bool present;
    bool invalid;
    bool invalid_unprotected; /* by a reject that T3247 undoes */
    bool wrong_key;           /* it has another subscriber's IMSI, without that subscriber's key */
    uint8_t unprotected_rejects;
    uint64_t sqn;
    struct digits imsi;
};

/* What protects the EPS request that a UE hands to the AMF (TS 24.501 8.2.6.16). */
struct eps_integrity {
    bool held;
    uint8_t ksi;
    uint8_t algorithm;
    uint32_t count; /* of the request under way */
    uint8_t key[KEY_SIZE];
};

struct registration {
    bool has_temporary;
    bool updated; /* the update status is GU1, EU1 or 5U1 */
    bool emergency_only;
    bool authenticated;
    uint8_t area_count;
    uint16_t non_allowed; /* BIT(place) of the areas that give emergency service only */
    enum system system;   /* of the temporary identity and the areas */
    struct temporary_id temporary;
    enum system earlier_system;
    struct temporary_id earlier; /* the native identity of the system that it was in before */
    struct eps_integrity eps_integrity;
    struct slice_list slices; /* the allowed NSSAI */
    struct area areas[AREA_LIST_MAX];
    struct plmn_list equivalent_plmns;
    struct feature_support features;
    uint32_t periodic_ms;
};

/* What the combined procedures have given, and the call that waits for CS fallback. */
struct cs_registration {
    bool attached;
    bool requested; /* by the attach or update under way */
    bool retrying;
    bool stay_detached;
    bool usim_invalid;
    uint8_t fallback;         /* enum fallback */
    uint16_t fallback_type;   /* enum service_type */
    struct plmn refused_plmn; /* it has no CS domain */
    uint16_t spare;
};

/* The last challenge answered, and the failures since. */
struct challenge {
    bool answered;   /* `outcome` is that of `rand` */
    bool key_unused; /* no SECURITY MODE COMMAND has taken its key yet */
    uint8_t ksi;
    uint8_t failures;
    uint8_t rand[RAND_SIZE];
    struct aka_outcome outcome;
};

struct ue {
    enum ue_state state;
    enum connection_state mode;
    enum system system; /* of the last cell camped on */
    uint64_t random;
    uint64_t suci_seed; /* makes the same SUCI again while T3519 runs */
    struct digits imei;
    struct usim usim;

    struct coverage coverage;
    bool camped;
    bool limited_service; /* as in the settings */
    struct cell_info cell;
    struct restrictions restrictions;

    uint32_t connection;
    bool connection_for_emergency;
    bool secured; /* secure exchange is established on this connection */
    bool in_call;
    struct security_context security;
    struct challenge challenge;

    struct registration registration;
    struct cs_registration cs;
    uint32_t long_retry_ms; /* as the network gave it; 0: the default */
    bool emergency_attach;  /* the attach under way is an emergency attach */
    bool for_emergency;     /* the procedure under way serves a request for an emergency session */
    bool follow_on;         /* the update under way keeps its connection */
    bool from_idle;         /* the procedure under way made its connection */
    bool stay_detached;
    bool detach_wanted;
    bool periodic_due;
    bool update_due;   /* the network wants one, once the connection is released */
    bool n1_disabled;  /* until the emergency that took the UE to E-UTRA is over */
    bool recovery_due; /* T3247 expired during an emergency */
    bool paged;
    enum identity_type attach_identity;
    enum service_type service_type;
    uint8_t request_ksi; /* as the request under way has it */
    uint8_t attempts;
    uint8_t service_attempts;
    uint8_t expiries;
    uint8_t last_transaction;
    uint8_t ended_transactions; /* BIT(TI) of the PDP contexts that have ended on this connection */

    /* The last place is kept for the emergency session, so that others cannot crowd it out. */
    struct ue_session sessions[SESSIONS_MAX];
    struct session_hold holds[SESSION_HOLDS_MAX];
    struct plmn limiting_plmn; /* it has said, by #65, that `session_limit` sessions are the most */
    uint8_t session_limit;
    struct emergency_attempt attempt;
    struct timer_set timers;
};

/* What an event gives the call layer. The slices are kept in the outbox. */
struct ue_notice {
    bool accepted; /* an attach or update accept came, with these two IEs or without them */
    struct bytes emergency_numbers;
    struct bytes extended_emergency_numbers;
    struct bytes lpp; /* a message of a location server, and its routing information */
    struct bytes routing;
};

/* A UE that is off and hears no cell. `index` is added to its IMSI and IMEI, unless copied. */
void ue_init(struct ue *ue, const struct ue_settings *settings, uint32_t index, bool has_usim,
             uint64_t seed);

/* The UE asks for wakes with the key 0, and ignores a wake with any other key. */
struct ue_notice ue_handle(struct ue *ue, const struct ue_settings *settings,
                           const struct event *event, uint64_t now, struct outbox *out);

/* The USIM's answer to a challenge that comes by another way than NAS, such as EAP-AKA. */
enum aka_result ue_answer_challenge(struct ue *ue, const struct ue_settings *settings,
                                    const uint8_t *rand, const uint8_t *autn,
                                    struct aka_outcome *outcome, uint8_t *auts);

/* Makes a copy equal to that of any UE which would do the same at another time. */
void ue_forget_clock(struct ue *copy, struct outlook outlook);

#endif
