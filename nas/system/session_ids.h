/* How both sides number sessions, so that one keeps its identity from system to system. */
#ifndef NAS_SYSTEM_SESSION_IDS_H
#define NAS_SYSTEM_SESSION_IDS_H

#include <stdint.h>

#include "nas/base/system.h"
#include "nas/system/causes.h"

enum {
    FIRST_SESSION_ID = 5 /* the lowest NSAPI and EPS bearer identity */
};

static inline uint8_t gprs_transaction_of(uint8_t id)
{
    return (uint8_t)((id - FIRST_SESSION_ID) & 3);
}

/* Its place in the PDP context, EPS bearer context or PDU session status IE. */
static inline uint16_t session_status_bit(uint8_t id)
{
    return (uint16_t)(1U << (id & 15));
}

static inline uint8_t unknown_session_cause(enum system system)
{
    return system == SYSTEM_GPRS ? SESSION_CAUSE_INVALID_TRANSACTION
                                 : SESSION_CAUSE_INVALID_IDENTITY;
}

#endif
