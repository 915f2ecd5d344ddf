#include "nas/ue/reject_rules.h"

#include "nas/system/clause.h"

/* clang-format off */
const struct refusal_row refusal_rows[REFUSAL_COUNT] = {
    [REFUSAL_ATTACH]           = {"attach rejected",           CLAUSES("4.7.3.1.4", "5.5.1.2.5", "5.5.1.2.5")},
    [REFUSAL_EMERGENCY_ATTACH] = {"emergency attach rejected", CLAUSES("4.7.3.1.4a", "5.5.1.2.5A", "5.5.1.2.6")},
    [REFUSAL_UPDATE]           = {"update rejected",           CLAUSES("4.7.5.1.4", "5.5.3.2.5", "5.5.1.3.5")},
    [REFUSAL_SERVICE]          = {"service rejected",          CLAUSES("4.7.13.4", "5.6.1.5", "5.6.1.5")},
    [REFUSAL_DETACH]           = {"detached by the network",   CLAUSES("4.7.4.2.2", "5.5.2.3.2", "5.5.2.3.2")},
};

#define ATTACH    BIT(REFUSAL_ATTACH)
#define EMERGENCY BIT(REFUSAL_EMERGENCY_ATTACH)
#define UPDATE    BIT(REFUSAL_UPDATE)
#define SERVICE   BIT(REFUSAL_SERVICE)
#define DETACH    BIT(REFUSAL_DETACH)
#define ANY       (ATTACH | UPDATE | SERVICE | DETACH)

#define GPRS BIT(SYSTEM_GPRS)
#define EPS  BIT(SYSTEM_EPS)
#define FGS  BIT(SYSTEM_5GS)
#define ALL  (GPRS | EPS | FGS)

#define WIPE     (FORGET_IDENTITIES | NOT_UPDATED)
#define WIPE_ALL (WIPE | FORGET_EQUIVALENTS)

/* Where the standard names no substate, the row has the one that cell selection would reach. */
const struct reject_rule reject_rules[] = {
    {3,  ANY,                       ALL,        DEREGISTERED_NO_IMSI,              WIPE_ALL | USIM_INVALID,               "illegal UE"},
    {5,  EMERGENCY,                 ALL,        DEREGISTERED_NO_IMSI,              0,                                     "IMEI not accepted"},
    {6,  ANY,                       ALL,        DEREGISTERED_NO_IMSI,              WIPE_ALL | USIM_INVALID,               "illegal ME"},
    {7,  ANY,                       ALL,        DEREGISTERED_NO_IMSI,              WIPE | USIM_INVALID,                   "packet services not allowed"},
    {8,  ANY,                       GPRS | EPS, DEREGISTERED_NO_IMSI,              WIPE_ALL | USIM_INVALID,               "packet and other services not allowed"},
    {9,  UPDATE | SERVICE,          ALL,        DEREGISTERED_NORMAL_SERVICE,       WIPE,                                  "UE identity cannot be derived"},
    {10, UPDATE | SERVICE,          ALL,        DEREGISTERED_NORMAL_SERVICE,       0,                                     "implicitly detached"},
    {11, ANY,                       ALL,        DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | FORBID_PLMN,                "PLMN not allowed"},
    {12, ANY,                       ALL,        DEREGISTERED_LIMITED_SERVICE,      WIPE | FORBID_AREA_REGIONALLY,         "area not allowed"},
    {13, ATTACH,                    ALL,        DEREGISTERED_LIMITED_SERVICE,      WIPE_ALL | FORBID_AREA_FOR_ROAMING | MAY_SEARCH, "roaming not allowed in this area"},
    {13, DETACH,                    GPRS,       DEREGISTERED_LIMITED_SERVICE,      WIPE_ALL | FORBID_AREA_FOR_ROAMING | MAY_SEARCH, "roaming not allowed in this area"},
    {13, DETACH,                    EPS | FGS,  DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | FORBID_AREA_FOR_ROAMING,    "roaming not allowed in this area"},
    {13, UPDATE | SERVICE,          GPRS,       REGISTERED_LIMITED_SERVICE,        NOT_UPDATED | FORGET_EQUIVALENTS | FORBID_AREA_FOR_ROAMING, "roaming not allowed in this area"},
    {13, UPDATE | SERVICE,          EPS | FGS,  REGISTERED_PLMN_SEARCH,            NOT_UPDATED | FORGET_EQUIVALENTS | FORBID_AREA_FOR_ROAMING, "roaming not allowed in this area"},
    {14, ATTACH | UPDATE | DETACH,  GPRS | EPS, DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | FORBID_PLMN_FOR_PS,         "packet services not allowed in this PLMN"},
    {15, ATTACH | DETACH,           ALL,        DEREGISTERED_LIMITED_SERVICE,      WIPE | FORBID_AREA_FOR_ROAMING,        "no suitable cells in this area"},
    {15, UPDATE | SERVICE,          ALL,        REGISTERED_LIMITED_SERVICE,        NOT_UPDATED | FORBID_AREA_FOR_ROAMING, "no suitable cells in this area"},
    {18, SERVICE,                   EPS,        REGISTERED_NORMAL_SERVICE,         LEAVE_CS,                              "CS domain not available"},
    {22, ATTACH,                    ALL,        DEREGISTERED_ATTEMPTING_TO_ATTACH, NOT_UPDATED | BACK_OFF,                "congestion"},
    {22, UPDATE,                    ALL,        REGISTERED_ATTEMPTING_TO_UPDATE,   NOT_UPDATED | BACK_OFF,                "congestion"},
    {22, SERVICE,                   ALL,        REGISTERED_NORMAL_SERVICE,         BACK_OFF,                              "congestion"},
    {22, DETACH,                    FGS,        DEREGISTERED_ATTEMPTING_TO_ATTACH, NOT_UPDATED | BACK_OFF,                "congestion"},
    {25, ATTACH | DETACH,           GPRS | EPS, DEREGISTERED_LIMITED_SERVICE,      NOT_UPDATED | CLOSE_CELL,              "not authorized for this CSG"},
    {25, UPDATE | SERVICE,          GPRS | EPS, REGISTERED_LIMITED_SERVICE,        NOT_UPDATED | CLOSE_CELL,              "not authorized for this CSG"},
    {27, ATTACH | DETACH,           FGS,        DEREGISTERED_LIMITED_SERVICE,      WIPE | DISABLE_SYSTEM,                 "N1 mode not allowed"},
    {27, UPDATE | SERVICE,          FGS,        REGISTERED_LIMITED_SERVICE,        NOT_UPDATED | DISABLE_SYSTEM,          "N1 mode not allowed"},
    {28, SERVICE,                   FGS,        REGISTERED_NON_ALLOWED_SERVICE,    NON_ALLOWED_AREA,                      "restricted service area"},
    {35, ATTACH | UPDATE | SERVICE, EPS,        DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | FORBID_PLMN,                "service option not authorized in this PLMN"},
    {39, SERVICE,                   EPS,        REGISTERED_NORMAL_SERVICE,         0,                                     "CS service temporarily not available"},
    {40, UPDATE | SERVICE,          EPS,        DEREGISTERED_NORMAL_SERVICE,       0,                                     "no EPS bearer context activated"},
    {40, SERVICE,                   GPRS,       REGISTERED_NORMAL_SERVICE,         FORGET_SESSIONS,                       "no PDP context activated"},
    {42, ATTACH | UPDATE | SERVICE, EPS,        DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | DISABLE_SYSTEM,             "severe network failure"},
    {62, ATTACH,                    FGS,        DEREGISTERED_ATTEMPTING_TO_ATTACH, NOT_UPDATED | RETRY_LATER,             "no network slices available"},
    {62, UPDATE,                    FGS,        REGISTERED_ATTEMPTING_TO_UPDATE,   NOT_UPDATED | RETRY_LATER,             "no network slices available"},
    {62, DETACH,                    FGS,        DEREGISTERED_PLMN_SEARCH,          NOT_UPDATED | RETRY_LATER,             "no network slices available"},
    {73, ATTACH | UPDATE | SERVICE, FGS,        DEREGISTERED_PLMN_SEARCH,          WIPE_ALL | FORBID_PLMN,                "serving network not authorized"},
};
/* clang-format on */

const size_t reject_rule_count = COUNT_OF(reject_rules);

const struct reject_rule *reject_rule_find(enum system system, enum refusal refusal, uint8_t cause)
{
    for (size_t i = 0; i < reject_rule_count; i++) {
        const struct reject_rule *rule = &reject_rules[i];
        if (rule->cause == cause && (rule->refusals & BIT(refusal)) &&
            (rule->systems & BIT(system))) {
            return rule;
        }
    }
    return NULL;
}
