/* The states of a PDP context, PDN connection or PDU session, on either side. */
#ifndef NAS_SYSTEM_SESSION_STATES_H
#define NAS_SYSTEM_SESSION_STATES_H

#include "nas/node/machine.h"

/* TS 24.008 6.1.2, TS 24.301 6.1.3, TS 24.501 6.1.3 */
enum session_state {
    SESSION_INACTIVE,
    SESSION_ACTIVE_PENDING,
    SESSION_ACTIVE,
    SESSION_INACTIVE_PENDING,
    SESSION_STATE_COUNT
};

enum session_trigger {
    ON_SESSION_REQUESTED,
    ON_SESSION_ACCEPTED,
    ON_SESSION_FAILED,
    ON_RELEASE_REQUESTED,
    ON_RELEASE_REJECTED,
    ON_SESSION_RELEASED,
    ON_SESSION_TRANSFERRED,
};

extern const struct machine ue_session_machine;
extern const struct machine network_session_machine;

#endif
