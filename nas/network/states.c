#include "nas/network/states.h"

#include "nas/system/clause.h"

/* clang-format off */
static const char *const state_names[NETWORK_STATE_COUNT][SYSTEM_COUNT] = {
    {"GMM-DEREGISTERED", "EMM-DEREGISTERED", "5GMM-DEREGISTERED"},
    {"GMM-COMMON-PROCEDURE-INITIATED", "EMM-COMMON-PROCEDURE-INITIATED", "5GMM-COMMON-PROCEDURE-INITIATED"},
    {"GMM-REGISTERED", "EMM-REGISTERED", "5GMM-REGISTERED"},
    {"GMM-DEREGISTERED-INITIATED", "EMM-DEREGISTERED-INITIATED", "5GMM-DEREGISTERED-INITIATED"},
};

static const char *const trigger_names[] = {
    [ON_COMMON_PROCEDURE] = "common procedure started",
    [ON_REGISTERED]       = "registered",
    [ON_REFUSED]          = "rejected or aborted",
    [ON_DETACH_SENT]      = "detach requested",
    [ON_DEREGISTERED]     = "detached or moved away",
};

#define IN(state) BIT(NETWORK_##state)

static const struct transition rows[] = {
    {IN(DEREGISTERED) | IN(REGISTERED),       ON_COMMON_PROCEDURE, NETWORK_COMMON_PROCEDURE,       CLAUSES("4.1.3.3.1.2", "5.1.3.4.2", "5.1.3.2.3.3")},
    {IN(DEREGISTERED) | IN(COMMON_PROCEDURE), ON_REGISTERED,       NETWORK_REGISTERED,             CLAUSES("4.1.3.3.1.3", "5.1.3.4.3", "5.1.3.2.3.4")},
    {IN(COMMON_PROCEDURE) | IN(REGISTERED),   ON_REFUSED,          NETWORK_DEREGISTERED,           CLAUSES("4.1.3.3.1.1", "5.1.3.4.1", "5.1.3.2.3.2")},
    {IN(REGISTERED),                          ON_DETACH_SENT,      NETWORK_DEREGISTERED_INITIATED, CLAUSES("4.7.4.2.1", "5.5.2.3.1", "5.5.2.3.1")},
    {IN(COMMON_PROCEDURE) | IN(REGISTERED) | IN(DEREGISTERED_INITIATED),
                                              ON_DEREGISTERED,     NETWORK_DEREGISTERED,           CLAUSES("4.7.4", "5.5.2", "5.5.2")},
};

static const struct harmless_trigger harmless[] = {
    {IN(COMMON_PROCEDURE), ON_COMMON_PROCEDURE, "One common procedure follows another."},
    {IN(REGISTERED),       ON_REGISTERED,       "An update or a service request needed no common procedure."},
    {IN(DEREGISTERED),     ON_REFUSED,          "The request was rejected before any common procedure."},
    {IN(DEREGISTERED),     ON_DEREGISTERED,     "The UE was not registered."},
};

const struct machine network_mobility_machine = {
    NODE_SERVING, {"gmm", "emm", "5gmm"}, state_names, NETWORK_STATE_COUNT,
    trigger_names, rows, COUNT_OF(rows), harmless, COUNT_OF(harmless)};
/* clang-format on */
