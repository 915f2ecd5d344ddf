#include "nas/ran/causes.h"

#include <stdio.h>

enum {
    NO_VALUE = UINT8_MAX
};

static const struct {
    const char *name;
    enum ran_cause_group group;
    uint8_t s1ap;
    uint8_t ngap;
} reasons[REASON_COUNT] = {
    [REASON_UNKNOWN_CORE_ID] = {"unknown UE identifier", GROUP_RADIO_NETWORK, 13, 14},
    [REASON_UNKNOWN_STATION_ID] = {"unknown UE identifier", GROUP_RADIO_NETWORK, 14, 14},
    [REASON_INCONSISTENT_IDS] = {"inconsistent UE identifiers", GROUP_RADIO_NETWORK, 15, 15},
    [REASON_USER_INACTIVITY] = {"user inactivity", GROUP_RADIO_NETWORK, 20, 20},
    [REASON_RADIO_LOST] = {"radio connection with UE lost", GROUP_RADIO_NETWORK, 21, 21},
    [REASON_RADIO_PROCEDURE_FAILED] = {"failure in the radio interface procedure",
                                       GROUP_RADIO_NETWORK, 26, 24},
    [REASON_REDIRECTION] = {"redirection", GROUP_RADIO_NETWORK, 28, 41},
    [REASON_ALGORITHMS_NOT_SUPPORTED] = {"algorithms not supported", GROUP_RADIO_NETWORK, 32, 30},
    [REASON_SLICE_NOT_SUPPORTED] = {"slice not supported", GROUP_RADIO_NETWORK, NO_VALUE, 39},
    [REASON_NORMAL_RELEASE] = {"normal release", GROUP_NAS, 0, 0},
    [REASON_AUTHENTICATION_FAILURE] = {"authentication failure", GROUP_NAS, 1, 1},
    [REASON_DETACH] = {"detach", GROUP_NAS, 2, 2},
    [REASON_NAS_UNSPECIFIED] = {"unspecified", GROUP_NAS, 3, 3},
    [REASON_TRANSFER_SYNTAX] = {"transfer syntax error", GROUP_PROTOCOL, 0, 0},
    [REASON_SYNTAX_REJECT] = {"abstract syntax error (reject)", GROUP_PROTOCOL, 1, 1},
    [REASON_SYNTAX_NOTIFY] = {"abstract syntax error (ignore and notify)", GROUP_PROTOCOL, 2, 2},
    [REASON_WRONG_STATE] = {"message not compatible with receiver state", GROUP_PROTOCOL, 3, 3},
    [REASON_SEMANTIC_ERROR] = {"semantic error", GROUP_PROTOCOL, 4, 4},
    [REASON_FALSELY_CONSTRUCTED] = {"falsely constructed message", GROUP_PROTOCOL, 5, 5},
    [REASON_OVERLOAD] = {"control processing overload", GROUP_MISCELLANEOUS, 0, 0},
    [REASON_INTERVENTION] = {"O&M intervention", GROUP_MISCELLANEOUS, 3, 3},
    [REASON_UNKNOWN_PLMN] = {"unknown PLMN", GROUP_MISCELLANEOUS, 5, 4},
    [REASON_UNSPECIFIED] = {"unspecified", GROUP_MISCELLANEOUS, 4, 5},
};

struct ran_cause ran_cause_for(enum system system, enum ran_reason reason)
{
    return (struct ran_cause){reasons[reason].group,
                              system == SYSTEM_5GS ? reasons[reason].ngap : reasons[reason].s1ap};
}

bool ran_cause_is(enum system system, struct ran_cause cause, enum ran_reason reason)
{
    const struct ran_cause named = ran_cause_for(system, reason);
    return cause.group == named.group && cause.value == named.value && named.value != NO_VALUE;
}

void ran_cause_format(enum system system, struct ran_cause cause, char text[RAN_CAUSE_TEXT_SIZE])
{
    static const char *const groups[] = {"radio network", "transport", "NAS",
                                         "protocol",      "misc",      "other"};
    snprintf(text, RAN_CAUSE_TEXT_SIZE, "%s: %u", groups[cause.group], cause.value);
    for (unsigned reason = 0; reason < REASON_COUNT; reason++) {
        if (ran_cause_is(system, cause, reason)) {
            snprintf(text, RAN_CAUSE_TEXT_SIZE, "%s: %s", groups[cause.group],
                     reasons[reason].name);
        }
    }
}

bool ran_cause_disowns(enum system system, struct ran_cause cause)
{
    return cause.group == GROUP_RADIO_NETWORK &&
           cause.value >= ran_cause_for(system, REASON_UNKNOWN_CORE_ID).value &&
           cause.value <= ran_cause_for(system, REASON_INCONSISTENT_IDS).value;
}
