#include "nas/system/session_states.h"

#include "nas/system/clause.h"

/* clang-format off */
/* In EPS the UE waits in the state of its procedure transaction, not of a bearer. */
static const char *const ue_names[SESSION_STATE_COUNT][SYSTEM_COUNT] = {
    {"PDP-INACTIVE",         "BEARER CONTEXT INACTIVE",       "PDU SESSION INACTIVE"},
    {"PDP-ACTIVE-PENDING",   "PROCEDURE TRANSACTION PENDING", "PDU SESSION ACTIVE PENDING"},
    {"PDP-ACTIVE",           "BEARER CONTEXT ACTIVE",         "PDU SESSION ACTIVE"},
    {"PDP-INACTIVE-PENDING", "PROCEDURE TRANSACTION PENDING", "PDU SESSION INACTIVE PENDING"},
};

static const char *const network_names[SESSION_STATE_COUNT][SYSTEM_COUNT] = {
    {"PDP-INACTIVE",         "BEARER CONTEXT INACTIVE",         "PDU SESSION INACTIVE"},
    {"PDP-ACTIVE-PENDING",   "BEARER CONTEXT ACTIVE PENDING",   "PROCEDURE TRANSACTION PENDING"},
    {"PDP-ACTIVE",           "BEARER CONTEXT ACTIVE",           "PDU SESSION ACTIVE"},
    {"PDP-INACTIVE-PENDING", "BEARER CONTEXT INACTIVE PENDING", "PDU SESSION INACTIVE PENDING"},
};

static const char *const trigger_names[] = {
    [ON_SESSION_REQUESTED]   = "session requested",
    [ON_SESSION_ACCEPTED]    = "session accepted",
    [ON_SESSION_FAILED]      = "session set-up failed",
    [ON_RELEASE_REQUESTED]   = "release requested",
    [ON_RELEASE_REJECTED]    = "release rejected",
    [ON_SESSION_RELEASED]    = "session released",
    [ON_SESSION_TRANSFERRED] = "session transferred",
};

#define ESTABLISHED (BIT(SESSION_ACTIVE) | BIT(SESSION_INACTIVE_PENDING))

static const struct transition ue_rows[] = {
    {BIT(SESSION_INACTIVE),         ON_SESSION_REQUESTED, SESSION_ACTIVE_PENDING,   CLAUSES("6.1.3.1.1", "6.5.1.2", "6.4.1.2")},
    {BIT(SESSION_ACTIVE_PENDING),   ON_SESSION_ACCEPTED,  SESSION_ACTIVE,           CLAUSES("6.1.3.1.1", "6.4.1.3", "6.4.1.3")},
    {BIT(SESSION_ACTIVE_PENDING),   ON_SESSION_FAILED,    SESSION_INACTIVE,         CLAUSES("6.1.3.1.3", "6.5.1.4", "6.4.1.4")},
    {BIT(SESSION_ACTIVE),           ON_RELEASE_REQUESTED, SESSION_INACTIVE_PENDING, CLAUSES("6.1.3.4.1", "6.5.2.2", "6.4.3.2")},
    {BIT(SESSION_INACTIVE_PENDING), ON_RELEASE_REJECTED,  SESSION_ACTIVE,           {NULL, "TS 24.301 6.5.2.4", "TS 24.501 6.4.3.4"}},
    {ESTABLISHED,                   ON_SESSION_RELEASED,  SESSION_INACTIVE,         CLAUSES("6.1.3.4", "6.4.4", "6.3.3")},
};

static const struct harmless_trigger ue_harmless[] = {
    {BIT(SESSION_ACTIVE_PENDING) | BIT(SESSION_ACTIVE), ON_RELEASE_REJECTED, "The reject is a duplicate, or answers no request."},
};

static const struct transition network_rows[] = {
    {BIT(SESSION_INACTIVE),       ON_SESSION_REQUESTED,   SESSION_ACTIVE_PENDING,   CLAUSES("6.1.3.1.1", "6.5.1.3", "6.4.1.3")},
    {BIT(SESSION_ACTIVE_PENDING), ON_SESSION_ACCEPTED,    SESSION_ACTIVE,           CLAUSES("6.1.3.1.1", "6.4.1.3", "6.4.1.3")},
    {BIT(SESSION_ACTIVE_PENDING), ON_SESSION_FAILED,      SESSION_INACTIVE,         CLAUSES("6.1.3.1.3", "6.4.1.6", "6.4.1.4")},
    {BIT(SESSION_ACTIVE),         ON_RELEASE_REQUESTED,   SESSION_INACTIVE_PENDING, CLAUSES("6.1.3.4.2", "6.4.4.2", "6.3.3.2")},
    {ESTABLISHED,                 ON_SESSION_RELEASED,    SESSION_INACTIVE,         CLAUSES("6.1.3.4", "6.4.4", "6.3.3")},
    {BIT(SESSION_INACTIVE),       ON_SESSION_TRANSFERRED, SESSION_ACTIVE,           {"TS 23.060 6.9.2", "TS 23.401 5.3.3.1", "TS 23.502 4.2.2.2.2"}},
};

const struct machine ue_session_machine = {
    NODE_UE, {"sm", "esm", "5gsm"}, ue_names, SESSION_STATE_COUNT,
    trigger_names, ue_rows, COUNT_OF(ue_rows), ue_harmless, COUNT_OF(ue_harmless)};

const struct machine network_session_machine = {
    NODE_SERVING, {"sm", "esm", "5gsm"}, network_names, SESSION_STATE_COUNT,
    trigger_names, network_rows, COUNT_OF(network_rows)};
/* clang-format on */
