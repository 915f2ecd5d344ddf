/* The handset's call machine. The standard names no such states; the clauses give the steps. */
#ifndef NAS_CALL_STATES_H
#define NAS_CALL_STATES_H

#include "nas/node/machine.h"

enum call_state {
    CALL_NONE,
    CALL_SELECTING_DOMAIN,
    CALL_OPENING_SESSION,
    CALL_OPENING_TUNNEL,
    CALL_REGISTERING,
    CALL_INVITING,
    CALL_CS_SETUP,
    CALL_ANSWERED,
    CALL_STATE_COUNT
};

enum call_trigger {
    ON_DIAL,
    ON_PS_SELECTED,
    ON_CS_SELECTED,
    ON_WLAN_SELECTED,
    ON_REGISTER,
    ON_INVITE,
    ON_ANSWER,
    ON_CALLED,
    ON_ATTEMPT_FAILED,
    ON_CALL_OVER
};

extern const struct machine call_machine;

#endif
