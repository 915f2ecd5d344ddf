#include "nas/system/session_model.h"

#include "nas/system/causes.h"

const struct session_model session_models[SYSTEM_COUNT] = {
    /* TS 24.008 6.1.3 and 8.3.2 */
    [SYSTEM_GPRS] = {.named_by_transaction = true,
                     .unknown_session_gets_status = true,
                     .second = SECOND_REPLACES_SAME_ID,
                     .unknown_session_cause = SESSION_CAUSE_INVALID_TRANSACTION},
    /* TS 24.301 6.4, 6.5 and 7.3 */
    [SYSTEM_EPS] = {.network_assigns_id = true,
                    .accept_is_confirmed = true,
                    .attach_needs_session = true,
                    .release_is_commanded = true,
                    .emergency_sent_once = true,
                    .complete_has_no_transaction = true,
                    .second = SECOND_EMERGENCY_IS_REFUSED,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY},
    /* TS 24.501 6.4, 6.5.3 and 7.3 */
    [SYSTEM_5GS] = {.release_is_commanded = true,
                    .stale_accept_is_undone = true,
                    .emergency_sent_once = true,
                    .unknown_session_gets_status = true,
                    .second = SECOND_REPLACES,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY},
};
