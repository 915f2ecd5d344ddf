/* Every timer: its name and default value in each system. */
#ifndef NAS_SYSTEM_TIMERS_H
#define NAS_SYSTEM_TIMERS_H

#include <stdint.h>

#include "nas/base/system.h"

enum {
    SECOND = 1000,
    MINUTE = 60 * SECOND,
    HOUR = 60 * MINUTE
};

enum timer {
    /* In the UE */
    TIMER_ATTACH,
    TIMER_UPDATE,
    TIMER_SERVICE,
    TIMER_DETACH,
    TIMER_SHORT_RETRY,
    TIMER_LONG_RETRY,
    TIMER_PERIODIC,
    TIMER_BACKOFF,
    TIMER_CHALLENGE_KEPT,
    TIMER_MAC_FAILURE,
    TIMER_SYNCH_FAILURE,
    TIMER_SUCI_KEPT,
    TIMER_RELEASE_WAIT,
    TIMER_EMERGENCY_SESSION,
    TIMER_ORDINARY_SESSION,
    TIMER_EMERGENCY_RELEASE,
    TIMER_ORDINARY_RELEASE,
    TIMER_SESSION_BACKOFF,
    TIMER_FORBIDDEN_PLMNS,
    TIMER_UNPROTECTED_REJECT,
    TIMER_FORBIDDEN_AREAS,
    TIMER_PLMN_SEARCH,
    TIMER_CELL_BARRED,
    TIMER_SYSTEM_DISABLED,
    TIMER_HANDOVER,
    /* In the serving node */
    TIMER_ACCEPT,
    TIMER_AUTHENTICATION,
    TIMER_IDENTITY,
    TIMER_NETWORK_DETACH,
    TIMER_PAGING,
    TIMER_ACTIVATE,
    TIMER_DEACTIVATE,
    TIMER_MOBILE_REACHABLE,
    TIMER_IMPLICIT_DETACH,
    TIMER_CORE_ANSWER,
    TIMER_GATEWAY_ANSWER,
    TIMER_RELOCATION,
    TIMER_INACTIVITY,
    TIMER_AFTER_CALL,
    TIMER_PURGE,
    /* Above NAS */
    TIMER_CALL_ACCESS,
    TIMER_SIP_RETRANSMIT,
    TIMER_SIP_TRANSACTION,
    TIMER_EMERGENCY_REGISTRATION,
    TIMER_COUNT
};

struct timer_row {
    const char *name[SYSTEM_COUNT];    /* NULL where the system has none */
    uint32_t default_ms[SYSTEM_COUNT]; /* 0: a message or a setting gives the value */
};

extern const struct timer_row timer_rows[TIMER_COUNT];

/* A scenario's own values; 0 leaves the default. */
struct timer_settings {
    uint32_t ms[TIMER_COUNT];
};

uint32_t timer_duration(const struct timer_settings *settings, enum timer timer,
                        enum system system);

#endif
