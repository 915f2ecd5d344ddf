/* All that code outside nas/ue may know of a UE. */
#ifndef NAS_UE_STATUS_H
#define NAS_UE_STATUS_H

#include "nas/ue/ue.h"

/* The pointers lead into the UE. */
struct ue_status {
    bool powered;
    bool has_usim;
    bool usim_valid;
    bool busy;           /* an attach, an update or a detach is under way: ask again after it */
    bool normal_service; /* attached normally, on a suitable cell */
    bool emergency_attached;
    bool cs_attached;          /* by a combined procedure */
    bool cs_fallback_runs;     /* a CS set-up must wait for its end */
    bool registered_limited;   /* in REGISTERED.LIMITED-SERVICE or .PLMN-SEARCH */
    bool deregistered_limited; /* in DEREGISTERED.LIMITED-SERVICE or .PLMN-SEARCH */
    /* EPS and 5GS: the SECURITY MODE COMMAND had real integrity. GPRS: it answered a challenge. */
    bool authenticated;
    bool connected;                    /* it has a signalling connection */
    bool secured;                      /* secure exchange is established on it */
    uint32_t connection;               /* the number of that connection, or of the last one */
    enum system system;                /* of `last_cell` */
    struct feature_support features;   /* from the last accept */
    const struct cell_info *cell;      /* NULL: no coverage */
    const struct cell_info *last_cell; /* `cell`, or the last one that it had; all zero if none */
    const struct coverage *coverage;
    const struct digits *imsi;      /* NULL: no USIM */
    const struct digits *last_imsi; /* also after the USIM has been removed */
    const struct digits *imei;
    const struct security_context *security;
    const struct timer_set *timers;
};

struct ue_status ue_status(const struct ue *ue);

/* Spares a caller that needs no more the whole status. */
static inline bool ue_is_connected(const struct ue *ue)
{
    return ue->mode == CONNECTION_CONNECTED;
}

/* For a scenario that protects messages in the UE's name, which uses up their counts. */
struct security_context *ue_keys(struct ue *ue);

/* The context that a SECURITY MODE COMMAND names, as far as the UE knows it before it arrives. */
void ue_commanded_keys(const struct ue *ue, enum system system, struct bytes plain,
                       struct security_context *keys);

/* What has become of the upper layers' request for a session. */
struct session_outcome {
    enum request_status status;
    const char *failure; /* static; may be NULL */
    bool active;
    uint32_t address; /* 0: none. Without IPv4 it only tells the session from others. */
    uint32_t pcscf;
    bool has_ipv4;
    struct ipv6_address ipv6;
    struct ipv6_address pcscf_ipv6;
};

/* Of the emergency session, or of the ordinary one to the default APN. */
struct session_outcome ue_session_outcome(const struct ue *ue, enum session_kind kind);

#endif
