/* How both sides number sessions, so that one keeps its identity from system to system. */
#ifndef NAS_SYSTEM_SESSION_IDS_H
#define NAS_SYSTEM_SESSION_IDS_H

#include <stdint.h>

#include "nas/base/system.h"
#include "nas/system/causes.h"
#include "nas/system/session_model.h"

enum {
    FIRST_SESSION_ID = 5, /* the lowest NSAPI and EPS bearer identity */
    LAST_SESSION_ID = 15,
    PTI_RESERVED = 255 /* and 0 is no transaction (TS 24.007 11.2.3.1a) */
};

static inline bool session_id_is_valid(enum system system, uint8_t id)
{
    return id >= session_models[system].first_id && id <= LAST_SESSION_ID;
}

static inline bool pti_is_assigned(uint8_t pti)
{
    return pti != 0 && pti != PTI_RESERVED;
}

/* A session's identities on either side of a move between 5GS and the rest. 0: it has none. */
struct session_ids {
    uint8_t bearer; /* NSAPI or EPS bearer identity */
    uint8_t pdu;
};

static inline struct session_ids session_ids_of(enum system system, uint8_t id, uint8_t mapped_id)
{
    return session_models[system].id_is_pdu_session ? (struct session_ids){mapped_id, id}
                                                    : (struct session_ids){id, mapped_id};
}

/* One that was given no identity for `system` keeps the one that it has. */
static inline uint8_t session_id_in(enum system system, struct session_ids ids)
{
    return (session_models[system].id_is_pdu_session && ids.pdu) || !ids.bearer ? ids.pdu
                                                                                : ids.bearer;
}

static inline uint8_t gprs_transaction_of(uint8_t id)
{
    return (uint8_t)((id - FIRST_SESSION_ID) & 3);
}

/* Its place in the PDP context, EPS bearer context or PDU session status IE. */
static inline uint16_t session_status_bit(uint8_t id)
{
    return (uint16_t)(1U << (id & 15));
}

#endif
