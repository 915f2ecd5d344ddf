#include "nas/ue/states.h"

#include "nas/system/clause.h"

/* clang-format off */
#define ALIKE(name) {"GMM-" name, "EMM-" name, "5GMM-" name}
#define UNLIKE(older, fgs) {"GMM-" older, "EMM-" older, "5GMM-" fgs}

static const char *const state_names[UE_STATE_COUNT][SYSTEM_COUNT] = {
    [UE_NULL]                           = ALIKE("NULL"),
    [DEREGISTERED_NORMAL_SERVICE]       = ALIKE("DEREGISTERED.NORMAL-SERVICE"),
    [DEREGISTERED_LIMITED_SERVICE]      = ALIKE("DEREGISTERED.LIMITED-SERVICE"),
    [DEREGISTERED_ATTEMPTING_TO_ATTACH] = UNLIKE("DEREGISTERED.ATTEMPTING-TO-ATTACH",
                                                 "DEREGISTERED.ATTEMPTING-REGISTRATION"),
    [DEREGISTERED_PLMN_SEARCH]          = ALIKE("DEREGISTERED.PLMN-SEARCH"),
    [DEREGISTERED_NO_IMSI]              = UNLIKE("DEREGISTERED.NO-IMSI", "DEREGISTERED.NO-SUPI"),
    [DEREGISTERED_ATTACH_NEEDED]        = UNLIKE("DEREGISTERED.ATTACH-NEEDED",
                                                 "DEREGISTERED.INITIAL-REGISTRATION-NEEDED"),
    [DEREGISTERED_NO_CELL_AVAILABLE]    = ALIKE("DEREGISTERED.NO-CELL-AVAILABLE"),
    [REGISTERED_INITIATED]              = ALIKE("REGISTERED-INITIATED"),
    [REGISTERED_NORMAL_SERVICE]         = ALIKE("REGISTERED.NORMAL-SERVICE"),
    [REGISTERED_ATTEMPTING_TO_UPDATE_MM] = ALIKE("REGISTERED.ATTEMPTING-TO-UPDATE-MM"),
    [REGISTERED_NON_ALLOWED_SERVICE]    = ALIKE("REGISTERED.NON-ALLOWED-SERVICE"),
    [REGISTERED_LIMITED_SERVICE]        = ALIKE("REGISTERED.LIMITED-SERVICE"),
    [REGISTERED_ATTEMPTING_TO_UPDATE]   = UNLIKE("REGISTERED.ATTEMPTING-TO-UPDATE",
                                                 "REGISTERED.ATTEMPTING-REGISTRATION-UPDATE"),
    [REGISTERED_PLMN_SEARCH]            = ALIKE("REGISTERED.PLMN-SEARCH"),
    [REGISTERED_UPDATE_NEEDED]          = ALIKE("REGISTERED.UPDATE-NEEDED"),
    [REGISTERED_NO_CELL_AVAILABLE]      = ALIKE("REGISTERED.NO-CELL-AVAILABLE"),
    [UPDATE_INITIATED]                  = {"GMM-ROUTING-AREA-UPDATING-INITIATED",
                                           "EMM-TRACKING-AREA-UPDATING-INITIATED",
                                           "5GMM-REGISTERED-INITIATED"},
    [SERVICE_REQUEST_INITIATED]         = ALIKE("SERVICE-REQUEST-INITIATED"),
    [IMSI_DETACH_INITIATED]             = ALIKE("REGISTERED.IMSI-DETACH-INITIATED"),
    [DEREGISTERED_INITIATED]            = ALIKE("DEREGISTERED-INITIATED"),
};

static const char *const trigger_names[] = {
    [ON_POWER_ON]                = "power on",
    [ON_POWER_OFF]               = "power off",
    [ON_NO_USIM]                 = "no valid USIM",
    [ON_USIM_VALID]              = "valid USIM",
    [ON_SUITABLE_CELL]           = "suitable cell",
    [ON_NON_ALLOWED_AREA]        = "non-allowed area",
    [ON_ACCEPTABLE_CELL]         = "acceptable cell only",
    [ON_NO_CELL]                 = "no cell",
    [ON_ACCESS_BARRED]           = "access barred",
    [ON_WAITING_TO_RETRY]        = "waiting to retry",
    [ON_ATTACH]                  = "attach requested",
    [ON_EMERGENCY_ATTACH]        = "emergency attach requested",
    [ON_ATTACH_ACCEPTED]         = "attach accepted",
    [ON_ATTACH_FAILED]           = "attach failed",
    [ON_EMERGENCY_ATTACH_FAILED] = "emergency attach failed",
    [ON_UPDATE]                  = "update requested",
    [ON_UPDATE_ACCEPTED]         = "update accepted",
    [ON_UPDATE_FAILED]           = "update failed",
    [ON_UPDATE_FAILED_IN_AREA]   = "update failed in a registered area",
    [ON_SERVICE_REQUEST]         = "service requested",
    [ON_SERVICE_ENDED]           = "service request ended",
    [ON_AUTHENTICATION_REJECTED] = "authentication rejected",
    [ON_CS_ATTACH_FAILED]        = "CS attach failed",
    [ON_CS_DETACH]               = "IMSI detach requested",
    [ON_CS_DETACHED]             = "IMSI detach ended",
    [ON_DETACH]                  = "detach requested",
    [ON_DETACHED]                = "detach ended",
    [ON_NETWORK_DETACH]          = "detached by the network",
    [ON_LOCAL_DETACH]            = "local detach",
};

#define SELECTING_DEREGISTERED (ANY_DEREGISTERED & ~BIT(DEREGISTERED_NO_IMSI))
#define COMBINED(gprs, eps) {"TS 24.008 " gprs, "TS 24.301 " eps}
#define IN_A_REQUEST (BIT(REGISTERED_INITIATED) | BIT(UPDATE_INITIATED) | BIT(SERVICE_REQUEST_INITIATED))
/* Only #13 leads to REGISTERED.PLMN-SEARCH, and an update must follow that. */
#define MAY_ENTER_SERVICE ((IN_A_REQUEST | ANY_REGISTERED) & ~BIT(REGISTERED_PLMN_SEARCH))
/* Attaching or attached, on a cell where a message can reach it. */
#define WITHIN_REACH ((IN_A_PROCEDURE | ANY_REGISTERED) & ~BIT(REGISTERED_NO_CELL_AVAILABLE))

/* Where a reject leads is in nas/ue/reject_rules.c. */
static const struct transition mobility_rows[] = {
    {BIT(UE_NULL),           ON_POWER_ON,         DEREGISTERED_PLMN_SEARCH,          CLAUSES("4.2.4.1.1", "5.2.2.1", "5.2.2.1")},
    {~BIT(UE_NULL),          ON_POWER_OFF,        UE_NULL,                           CLAUSES("4.7.4.1", "5.5.2.2", "5.5.2.2")},

    {SELECTING_DEREGISTERED, ON_NO_USIM,          DEREGISTERED_NO_IMSI,              CLAUSES("4.2.4.1.2", "5.2.2.2", "5.2.2.2.1")},
    {BIT(DEREGISTERED_NO_IMSI), ON_USIM_VALID,    DEREGISTERED_PLMN_SEARCH,          CLAUSES("4.2.4.1.1", "5.2.2.1", "5.2.2.1")},
    {SELECTING_DEREGISTERED, ON_SUITABLE_CELL,    DEREGISTERED_NORMAL_SERVICE,       CLAUSES("4.2.4.1.2", "5.2.2.2", "5.2.2.2.1")},
    {SELECTING_DEREGISTERED, ON_ACCEPTABLE_CELL,  DEREGISTERED_LIMITED_SERVICE,      CLAUSES("4.2.4.1.2", "5.2.2.2", "5.2.2.2.1")},
    {SELECTING_DEREGISTERED, ON_NO_CELL,          DEREGISTERED_NO_CELL_AVAILABLE,    CLAUSES("4.2.4.1.2", "5.2.2.2", "5.2.2.2.1")},
    {SELECTING_DEREGISTERED, ON_ACCESS_BARRED,    DEREGISTERED_ATTACH_NEEDED,        CLAUSES("4.7.3.1.5", "5.5.1.2.6", "5.5.1.2.7")},
    {SELECTING_DEREGISTERED, ON_WAITING_TO_RETRY, DEREGISTERED_ATTEMPTING_TO_ATTACH, CLAUSES("4.2.4.2.2", "5.2.2.3.3", "5.2.2.3.3")},

    {MAY_ATTACH,                ON_ATTACH,                  REGISTERED_INITIATED,              CLAUSES("4.7.3.1.1", "5.5.1.2.2", "5.5.1.2.2")},
    {ANY_DEREGISTERED & ~BIT(DEREGISTERED_NO_CELL_AVAILABLE),
                                ON_EMERGENCY_ATTACH,        REGISTERED_INITIATED,              CLAUSES("4.2.4.2", "5.2.2.3", "5.2.2.3")},
    {BIT(REGISTERED_INITIATED), ON_ATTACH_ACCEPTED,         REGISTERED_NORMAL_SERVICE,         CLAUSES("4.7.3.1.3", "5.5.1.2.4", "5.5.1.2.4")},
    {BIT(REGISTERED_INITIATED), ON_ATTACH_FAILED,           DEREGISTERED_ATTEMPTING_TO_ATTACH, CLAUSES("4.7.3.1.5", "5.5.1.2.6", "5.5.1.2.7")},
    {BIT(REGISTERED_INITIATED), ON_EMERGENCY_ATTACH_FAILED, DEREGISTERED_PLMN_SEARCH,          CLAUSES("4.7.3.1.4a", "5.5.1.2.5A", "5.5.1.2.6")},

    {ANY_REGISTERED, ON_SUITABLE_CELL,    REGISTERED_NORMAL_SERVICE,       CLAUSES("4.1.3.1.3.1", "5.1.3.2.4.2", "5.1.3.2.1.4.2")},
    {ANY_REGISTERED, ON_ACCEPTABLE_CELL,  REGISTERED_LIMITED_SERVICE,      CLAUSES("4.1.3.1.3.6", "5.1.3.2.4.4", "5.1.3.2.1.4.5")},
    {ANY_REGISTERED, ON_NO_CELL,          REGISTERED_NO_CELL_AVAILABLE,    CLAUSES("4.1.3.1.3.5", "5.1.3.2.4.7", "5.1.3.2.1.4.7")},
    {ANY_REGISTERED, ON_ACCESS_BARRED,    REGISTERED_UPDATE_NEEDED,        CLAUSES("4.7.5.1.5", "5.5.3.2.6", "5.5.1.3.7")},
    {ANY_REGISTERED, ON_WAITING_TO_RETRY, REGISTERED_ATTEMPTING_TO_UPDATE, CLAUSES("4.2.5.1.4", "5.2.3.2.2", "5.2.3.2.3")},

    {MAY_ENTER_SERVICE, ON_NON_ALLOWED_AREA, REGISTERED_NON_ALLOWED_SERVICE, {[SYSTEM_5GS] = "TS 24.501 5.3.5.2"}},

    {MAY_ENTER_SERVICE, ON_CS_ATTACH_FAILED, REGISTERED_ATTEMPTING_TO_UPDATE_MM, COMBINED("4.7.5.2.3.2", "5.5.1.3.4.3")},
    {BIT(REGISTERED_NORMAL_SERVICE), ON_CS_DETACH,       IMSI_DETACH_INITIATED,           COMBINED("4.7.4.1.1", "5.5.2.2.1")},
    {BIT(IMSI_DETACH_INITIATED),     ON_CS_DETACHED,     REGISTERED_NORMAL_SERVICE,       COMBINED("4.7.4.1.3", "5.5.2.2.3")},

    {MAY_UPDATE,            ON_UPDATE,                UPDATE_INITIATED,                CLAUSES("4.7.5.1.1", "5.5.3.2.2", "5.5.1.3.2")},
    {BIT(UPDATE_INITIATED), ON_UPDATE_ACCEPTED,       REGISTERED_NORMAL_SERVICE,       CLAUSES("4.7.5.1.3", "5.5.3.2.4", "5.5.1.3.4")},
    {BIT(UPDATE_INITIATED), ON_UPDATE_FAILED,         REGISTERED_ATTEMPTING_TO_UPDATE, CLAUSES("4.7.5.1.5", "5.5.3.2.6", "5.5.1.3.7")},
    {BIT(UPDATE_INITIATED), ON_UPDATE_FAILED_IN_AREA, REGISTERED_NORMAL_SERVICE,       CLAUSES("4.7.5.1.5", "5.5.3.2.6", "5.5.1.3.7")},

    {IN_SERVICE,                     ON_SERVICE_REQUEST, SERVICE_REQUEST_INITIATED,    CLAUSES("4.7.13.1", "5.6.1.2", "5.6.1.2")},
    {BIT(SERVICE_REQUEST_INITIATED), ON_SERVICE_ENDED,   REGISTERED_NORMAL_SERVICE,    CLAUSES("4.7.13", "5.6.1", "5.6.1")},

    {WITHIN_REACH, ON_AUTHENTICATION_REJECTED, DEREGISTERED_NO_IMSI, CLAUSES("4.7.7.5", "5.4.2.5", "5.4.1.3.5")},

    {IN_SERVICE,                     ON_DETACH,         DEREGISTERED_INITIATED,   CLAUSES("4.7.4.1.1", "5.5.2.2.1", "5.5.2.2.1")},
    {BIT(DEREGISTERED_INITIATED),    ON_DETACHED,       DEREGISTERED_PLMN_SEARCH, CLAUSES("4.7.4.1.2", "5.5.2.2.2", "5.5.2.2.2")},
    {WITHIN_REACH,                   ON_NETWORK_DETACH, DEREGISTERED_PLMN_SEARCH, CLAUSES("4.7.4.2.2", "5.5.2.3.2", "5.5.2.3.2")},
    {IN_A_PROCEDURE | ANY_REGISTERED, ON_LOCAL_DETACH,   DEREGISTERED_PLMN_SEARCH, CLAUSES("4.2.5.1", "5.2.3.2", "5.2.3.2")},
};

static const struct harmless_trigger mobility_harmless[] = {
    {ANY_DEREGISTERED, ON_AUTHENTICATION_REJECTED, "The attach has ended already. The USIM becomes invalid all the same."},
};

static const char *const connection_names[][SYSTEM_COUNT] = {
    [CONNECTION_IDLE]      = {"PMM-IDLE", "ECM-IDLE", "CM-IDLE"},
    [CONNECTION_CONNECTED] = {"PMM-CONNECTED", "ECM-CONNECTED", "CM-CONNECTED"},
};

static const char *const connection_triggers[] = {"connection established", "connection released"};

static const struct transition connection_rows[] = {
    {BIT(CONNECTION_IDLE),      ON_CONNECTION_ESTABLISHED, CONNECTION_CONNECTED, CLAUSES("4.7.1.8a", "5.3.1.1", "5.3.1.1")},
    {BIT(CONNECTION_CONNECTED), ON_CONNECTION_RELEASED,    CONNECTION_IDLE,      CLAUSES("4.7.1.9", "5.3.1.2", "5.3.1.3")},
};

const struct machine ue_mobility_machine = {
    NODE_UE, {"gmm", "emm", "5gmm"}, state_names, UE_STATE_COUNT,
    trigger_names, mobility_rows, COUNT_OF(mobility_rows),
    mobility_harmless, COUNT_OF(mobility_harmless),
    /* Cause #13 leads to REGISTERED.PLMN-SEARCH in EPS and 5GS only (TS 24.008 4.7.5.1.4). */
    .never_entered = {[SYSTEM_GPRS] = BIT(REGISTERED_PLMN_SEARCH) | BIT(REGISTERED_NON_ALLOWED_SERVICE),
                      [SYSTEM_EPS] = BIT(REGISTERED_NON_ALLOWED_SERVICE),
                      [SYSTEM_5GS] = BIT(REGISTERED_ATTEMPTING_TO_UPDATE_MM) | BIT(IMSI_DETACH_INITIATED)}};

const struct machine ue_connection_machine = {
    NODE_UE, {"pmm", "ecm", "cm"}, connection_names, COUNT_OF(connection_names),
    connection_triggers, connection_rows, COUNT_OF(connection_rows)};
/* clang-format on */
