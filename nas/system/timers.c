#include "nas/system/timers.h"

#include <stddef.h>

#include "nas/system/clause.h"

/* clang-format off */
#define SECONDS(gprs, eps, fgs) {(gprs) * SECOND, (eps) * SECOND, (fgs) * SECOND}

/*
 * TS 24.008 11.2.2 and 11.2.3; TS 24.301 and 24.501 10.2 and 10.3. A name in lower case is a timer
 * that the standard leaves to the implementation.
 */
const struct timer_row timer_rows[TIMER_COUNT] = {
    [TIMER_ATTACH]             = {{"T3310", "T3410", "T3510"}, SECONDS(15, 15, 15)},
    [TIMER_UPDATE]             = {{"T3330", "T3430", "T3510"}, SECONDS(15, 15, 15)},
    [TIMER_SERVICE]            = {{"T3317", "T3417", "T3517"}, SECONDS(15, 5, 15)},
    [TIMER_CS_FALLBACK]        = {{NULL,    "T3417ext", NULL}, SECONDS(0, 10, 0)},
    [TIMER_SERVICE_RETRY]      = {{"T3325", "T3325", "T3525"}, SECONDS(60, 60, 60)},
    [TIMER_DETACH]             = {{"T3321", "T3421", "T3521"}, SECONDS(15, 15, 15)},
    [TIMER_SHORT_RETRY]        = {{"T3311", "T3411", "T3511"}, SECONDS(15, 10, 10)},
    [TIMER_LONG_RETRY]         = {{"T3302", "T3402", "T3502"}, EVERYWHERE(12 * MINUTE)},
    [TIMER_PERIODIC]           = {{"T3312", "T3412", "T3512"}, EVERYWHERE(54 * MINUTE)},
    [TIMER_BACKOFF]            = {EVERYWHERE("T3346")},
    [TIMER_CHALLENGE_KEPT]     = {{"T3316", "T3416", "T3516"}, SECONDS(30, 30, 30)},
    [TIMER_MAC_FAILURE]        = {{"T3318", "T3418", "T3520"}, SECONDS(20, 20, 15)},
    [TIMER_SYNCH_FAILURE]      = {{"T3320", "T3420", "T3520"}, SECONDS(15, 15, 15)},
    [TIMER_SUCI_KEPT]          = {{NULL,    NULL,    "T3519"}, SECONDS(0, 0, 60)},
    [TIMER_RELEASE_WAIT]       = {{"T3340", "T3440", "T3540"}, SECONDS(10, 10, 10)},
    [TIMER_SESSION_REQUEST]    = {{"T3380", "T3482", "T3580"}, SECONDS(30, 8, 16)},
    [TIMER_SESSION_RELEASE]    = {{"T3390", "T3492", "T3582"}, SECONDS(8, 6, 16)},
    [TIMER_SESSION_BACKOFF]    = {EVERYWHERE("T3396")},
    [TIMER_SLICE_DNN_BACKOFF]  = {{NULL,    NULL,    "T3584"}},
    [TIMER_SLICE_BACKOFF]      = {{NULL,    NULL,    "T3585"}},
    [TIMER_SESSION_RETRY]      = {EVERYWHERE("session-retry"), EVERYWHERE(12 * MINUTE)},
    [TIMER_FORBIDDEN_PLMNS]    = {EVERYWHERE("T3245")},
    [TIMER_UNPROTECTED_REJECT] = {EVERYWHERE("T3247")},
    [TIMER_FORBIDDEN_AREAS]    = {EVERYWHERE("forbidden-areas"), EVERYWHERE(12 * HOUR)},
    [TIMER_PLMN_SEARCH]        = {EVERYWHERE("plmn-search"), SECONDS(5, 5, 5)},
    /* TS 36.304 5.3.1 */
    [TIMER_CELL_BARRED]        = {EVERYWHERE("cell-barred"), SECONDS(300, 300, 300)},
    /* Twice the default of T in TS 23.122 4.4.3.3 */
    [TIMER_SYSTEM_DISABLED]    = {EVERYWHERE("system-disabled"), EVERYWHERE(2 * HOUR)},
    [TIMER_HANDOVER]           = {EVERYWHERE("handover"), SECONDS(3, 3, 3)},

    [TIMER_ACCEPT]             = {{"T3350", "T3450", "T3550"}, SECONDS(6, 6, 6)},
    [TIMER_AUTHENTICATION]     = {{"T3360", "T3460", "T3560"}, SECONDS(6, 6, 6)},
    [TIMER_IDENTITY]           = {{"T3370", "T3470", "T3570"}, SECONDS(6, 6, 6)},
    [TIMER_NETWORK_DETACH]     = {{"T3322", "T3422", "T3522"}, SECONDS(6, 6, 6)},
    [TIMER_CONFIGURATION]      = {{NULL,    NULL,    "T3555"}, SECONDS(0, 0, 6)},
    [TIMER_PAGING]             = {{"T3313", "T3413", "T3513"}, SECONDS(6, 6, 6)},
    [TIMER_ACTIVATE]           = {{NULL,    "T3485", NULL},    SECONDS(0, 8, 0)},
    [TIMER_DEACTIVATE]         = {{"T3395", "T3495", "T3592"}, SECONDS(8, 8, 16)},
    [TIMER_MODIFY]             = {{NULL,    "T3486", "T3591"}, SECONDS(0, 8, 16)},
    [TIMER_ESM_INFORMATION]    = {{NULL,    "T3489", NULL},    SECONDS(0, 4, 0)},
    [TIMER_MOBILE_REACHABLE]   = {EVERYWHERE("mobile-reachable")},
    [TIMER_IMPLICIT_DETACH]    = {EVERYWHERE("implicit-detach"), EVERYWHERE(4 * MINUTE)},
    [TIMER_CORE_ANSWER]        = {EVERYWHERE("core-answer"), SECONDS(3, 3, 3)},
    [TIMER_GATEWAY_ANSWER]     = {EVERYWHERE("gateway-answer"), SECONDS(3, 3, 3)},
    [TIMER_RELOCATION]         = {EVERYWHERE("relocation"), SECONDS(10, 10, 10)},
    [TIMER_INACTIVITY]         = {EVERYWHERE("inactivity"), SECONDS(10, 10, 10)},
    [TIMER_AFTER_CALL]         = {EVERYWHERE("after-call")},
    [TIMER_PURGE]              = {EVERYWHERE("purge"), EVERYWHERE(HOUR)},

    [TIMER_CALL_ACCESS]        = {EVERYWHERE("call-access"), SECONDS(180, 180, 180)},
    /* RFC 3261 17.1: T1 at first, and 64 times T1 */
    [TIMER_SIP_RETRANSMIT]     = {EVERYWHERE("sip-retransmit"), EVERYWHERE(500)},
    [TIMER_SIP_TRANSACTION]    = {EVERYWHERE("sip-transaction"), SECONDS(32, 32, 32)},
    [TIMER_EMERGENCY_REGISTRATION] = {EVERYWHERE("emergency-registration")},
    /* The longest of TS 24.229 table 7.8.1 */
    [TIMER_EMERG_REG]          = {EVERYWHERE("emerg-reg"), SECONDS(20, 20, 20)},
    [TIMER_EMERG_REQUEST]      = {EVERYWHERE("emerg-request"), SECONDS(15, 15, 15)},
    /* RFC 3261 17.2.1 and 16.6 */
    [TIMER_SIP_TRYING]         = {EVERYWHERE("sip-trying"), EVERYWHERE(200)},
    [TIMER_NO_ANSWER]          = {EVERYWHERE("no-answer"), SECONDS(185, 185, 185)},
    [TIMER_PSAP_RINGING]       = {EVERYWHERE("psap-ringing")},
    [TIMER_LOCATION_ANSWER]    = {EVERYWHERE("location-answer"), SECONDS(60, 60, 60)},
    [TIMER_LPP_ANSWER]         = {EVERYWHERE("lpp-answer"), SECONDS(8, 8, 8)},
};
/* clang-format on */

uint32_t timer_duration(const struct timer_settings *settings, enum timer timer, enum system system)
{
    return settings->ms[timer] ? settings->ms[timer] : timer_rows[timer].default_ms[system];
}
