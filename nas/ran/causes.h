/* The causes that are sent or named here (TS 36.413 9.2.1.3, TS 38.413 9.3.1.2). */
#ifndef NAS_RAN_CAUSES_H
#define NAS_RAN_CAUSES_H

#include "nas/ran/message.h"

enum {
    RAN_CAUSE_TEXT_SIZE = 64
};

enum ran_reason {
    REASON_UNKNOWN_CORE_ID,
    REASON_UNKNOWN_STATION_ID,
    REASON_INCONSISTENT_IDS,
    REASON_USER_INACTIVITY,
    REASON_RADIO_LOST,
    REASON_RADIO_PROCEDURE_FAILED,
    REASON_REDIRECTION,
    REASON_ALGORITHMS_NOT_SUPPORTED,
    REASON_SLICE_NOT_SUPPORTED,
    REASON_NORMAL_RELEASE,
    REASON_AUTHENTICATION_FAILURE,
    REASON_DETACH,
    REASON_NAS_UNSPECIFIED,
    REASON_TRANSFER_SYNTAX,
    REASON_SYNTAX_REJECT,
    REASON_SYNTAX_NOTIFY,
    REASON_WRONG_STATE,
    REASON_SEMANTIC_ERROR,
    REASON_FALSELY_CONSTRUCTED,
    REASON_OVERLOAD,
    REASON_INTERVENTION,
    REASON_UNKNOWN_PLMN,
    REASON_UNSPECIFIED,
    REASON_COUNT
};

struct ran_cause ran_cause_for(enum system system, enum ran_reason reason);
bool ran_cause_is(enum system system, struct ran_cause cause, enum ran_reason reason);

/* Whether the sender does not have the connection that it was told of (TS 36.413 10.6). */
bool ran_cause_disowns(enum system system, struct ran_cause cause);

/* "misc: unknown PLMN", or "radio network: 12" for one that has no name here. */
void ran_cause_format(enum system system, struct ran_cause cause, char text[RAN_CAUSE_TEXT_SIZE]);

#endif
