#include "nas/call/states.h"

#include "nas/system/clause.h"

/* clang-format off */
static const char *const state_names[CALL_STATE_COUNT][SYSTEM_COUNT] = {
    [CALL_NONE]             = EVERYWHERE("CALL-NONE"),
    [CALL_SELECTING_DOMAIN] = EVERYWHERE("CALL-SELECTING-DOMAIN"),
    [CALL_OPENING_SESSION]  = EVERYWHERE("CALL-OPENING-SESSION"),
    [CALL_OPENING_TUNNEL]   = EVERYWHERE("CALL-OPENING-TUNNEL"),
    [CALL_REGISTERING]      = EVERYWHERE("CALL-REGISTERING"),
    [CALL_INVITING]         = EVERYWHERE("CALL-INVITING"),
    [CALL_CS_SETUP]         = EVERYWHERE("CALL-CS-SETUP"),
    [CALL_ANSWERED]         = EVERYWHERE("CALL-ANSWERED"),
};

static const char *const trigger_names[] = {
    [ON_DIAL]           = "dialled",
    [ON_PS_SELECTED]    = "PS selected",
    [ON_CS_SELECTED]    = "CS selected",
    [ON_WLAN_SELECTED]  = "WLAN selected",
    [ON_REGISTER]       = "REGISTER sent",
    [ON_INVITE]         = "INVITE sent",
    [ON_ANSWER]         = "answered",
    [ON_CALLED]         = "called back",
    [ON_ATTEMPT_FAILED] = "attempt failed",
    [ON_CALL_OVER]      = "call over",
};

#define OPENING (BIT(CALL_OPENING_SESSION) | BIT(CALL_OPENING_TUNNEL))
#define RINGING (BIT(CALL_INVITING) | BIT(CALL_CS_SETUP))
#define ATTEMPTING (OPENING | BIT(CALL_REGISTERING) | RINGING)
#define ANY_CALL (BIT(CALL_SELECTING_DOMAIN) | ATTEMPTING | BIT(CALL_ANSWERED))

static const struct transition rows[] = {
    {BIT(CALL_NONE),                  ON_DIAL,           CALL_SELECTING_DOMAIN, EVERYWHERE("TS 22.101 10.1.1")},
    {BIT(CALL_SELECTING_DOMAIN),      ON_PS_SELECTED,    CALL_OPENING_SESSION,  EVERYWHERE("TS 23.167 7.3")},
    {BIT(CALL_SELECTING_DOMAIN),      ON_CS_SELECTED,    CALL_CS_SETUP,         EVERYWHERE("TS 24.008 5.2.1")},
    {BIT(CALL_SELECTING_DOMAIN),      ON_WLAN_SELECTED,  CALL_OPENING_TUNNEL,   EVERYWHERE("TS 24.229 R.2.2.6")},
    {OPENING,                         ON_REGISTER,       CALL_REGISTERING,      EVERYWHERE("TS 24.229 5.1.6.2")},
    {OPENING | BIT(CALL_REGISTERING), ON_INVITE,         CALL_INVITING,         EVERYWHERE("TS 24.229 5.1.6.8")},
    {RINGING,                         ON_ANSWER,         CALL_ANSWERED,         EVERYWHERE("TS 23.167 7.1.1")},
    {BIT(CALL_NONE),                  ON_CALLED,         CALL_ANSWERED,         EVERYWHERE("TS 23.167 4.1")},
    {ATTEMPTING,                      ON_ATTEMPT_FAILED, CALL_SELECTING_DOMAIN, EVERYWHERE("TS 22.101 10.1.2")},
    {ANY_CALL,                        ON_CALL_OVER,      CALL_NONE,             EVERYWHERE("TS 23.167 7.1.1")},
};
/* clang-format on */

const struct machine call_machine = {
    .node = NODE_UE,
    .name = EVERYWHERE("call"),
    .state_names = state_names,
    .state_count = CALL_STATE_COUNT,
    .trigger_names = trigger_names,
    .rows = rows,
    .row_count = COUNT_OF(rows),
};
