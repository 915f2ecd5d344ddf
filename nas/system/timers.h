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

/* By role. Beside each is its name in GPRS, EPS and 5GS, if the standard gives it one. */
enum timer {
    /* In the UE */
    TIMER_ATTACH,             /* T3310, T3410, T3510 */
    TIMER_UPDATE,             /* T3330, T3430, T3510 */
    TIMER_SERVICE,            /* T3317, T3417, T3517 */
    TIMER_CS_FALLBACK,        /* -, T3417ext, - */
    TIMER_SERVICE_RETRY,      /* T3325, T3325, T3525 */
    TIMER_DETACH,             /* T3321, T3421, T3521 */
    TIMER_SHORT_RETRY,        /* T3311, T3411, T3511 */
    TIMER_LONG_RETRY,         /* T3302, T3402, T3502 */
    TIMER_PERIODIC,           /* T3312, T3412, T3512 */
    TIMER_BACKOFF,            /* T3346 */
    TIMER_CHALLENGE_KEPT,     /* T3316, T3416, T3516 */
    TIMER_MAC_FAILURE,        /* T3318, T3418, T3520 */
    TIMER_SYNCH_FAILURE,      /* T3320, T3420, T3520 */
    TIMER_SUCI_KEPT,          /* -, -, T3519 */
    TIMER_RELEASE_WAIT,       /* T3340, T3440, T3540 */
    TIMER_SESSION_REQUEST,    /* T3380, T3482, T3580 */
    TIMER_SESSION_RELEASE,    /* T3390, T3492, T3582 */
    TIMER_SESSION_BACKOFF,    /* T3396 */
    TIMER_SLICE_DNN_BACKOFF,  /* -, -, T3584 */
    TIMER_SLICE_BACKOFF,      /* -, -, T3585 */
    TIMER_SESSION_RETRY,      /* the back-off after a reject that is not for congestion */
    TIMER_FORBIDDEN_PLMNS,    /* T3245 */
    TIMER_UNPROTECTED_REJECT, /* T3247 */
    TIMER_FORBIDDEN_AREAS,    /* empties the lists of forbidden areas */
    TIMER_PLMN_SEARCH,        /* how long a search for another PLMN takes */
    TIMER_CELL_BARRED,        /* of a cell that failed the authentication check */
    TIMER_SYSTEM_DISABLED,    /* after cause #27 or #42 */
    TIMER_HANDOVER,           /* awaits the handover command */
    /* In the serving node */
    TIMER_ACCEPT,          /* T3350, T3450, T3550 */
    TIMER_AUTHENTICATION,  /* T3360, T3460, T3560 */
    TIMER_IDENTITY,        /* T3370, T3470, T3570 */
    TIMER_NETWORK_DETACH,  /* T3322, T3422, T3522 */
    TIMER_CONFIGURATION,   /* -, -, T3555; the others use TIMER_ACCEPT */
    TIMER_PAGING,          /* T3313, T3413, T3513 */
    TIMER_ACTIVATE,        /* -, T3485, - */
    TIMER_DEACTIVATE,      /* T3395, T3495, T3592 */
    TIMER_MODIFY,          /* -, T3486, T3591 */
    TIMER_ESM_INFORMATION, /* -, T3489, - */
    TIMER_MOBILE_REACHABLE,
    TIMER_IMPLICIT_DETACH,
    TIMER_CORE_ANSWER,    /* awaits the HSS or another serving node */
    TIMER_GATEWAY_ANSWER, /* awaits a new session from the gateway */
    TIMER_RELOCATION,     /* awaits the end of a move to another node */
    TIMER_INACTIVITY,     /* releases an unused signalling connection */
    TIMER_AFTER_CALL,     /* ends the emergency session after a call */
    TIMER_PURGE,          /* deletes the context of a detached UE */
    /* Above NAS */
    TIMER_CALL_ACCESS,     /* awaits a session, a tunnel or a CS set-up */
    TIMER_SIP_RETRANSMIT,  /* Timers A, E and G of RFC 3261 */
    TIMER_SIP_TRANSACTION, /* Timers B, F and H of RFC 3261 */
    TIMER_EMERGENCY_REGISTRATION,
    TIMER_EMERG_REG,     /* from the choice of IMS to the end of the emergency registration */
    TIMER_EMERG_REQUEST, /* from an emergency INVITE to its first 18x */
    TIMER_SIP_TRYING,    /* until the P-CSCF sends 100 Trying */
    TIMER_NO_ANSWER,     /* Timer C of RFC 3261, and T301 */
    TIMER_PSAP_RINGING,
    TIMER_LOCATION_ANSWER, /* in the GMLC */
    TIMER_LPP_ANSWER,      /* in a location server */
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
