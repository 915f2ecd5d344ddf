#include "nas/system/session_model.h"

#include <ctype.h>
#include <strings.h>

#include "nas/base/digest.h"
#include "nas/system/causes.h"

const struct session_model session_models[SYSTEM_COUNT] = {
    /* TS 24.008 6.1.3 and 8.3.2 */
    [SYSTEM_GPRS] = {.named_by_transaction = true,
                     .unknown_session_gets_status = true,
                     .apn_names_session = true,
                     .second = SECOND_REPLACES_SAME_ID,
                     .emergency_modification_cause = SESSION_CAUSE_REFUSED_BY_GATEWAY,
                     .unknown_session_cause = SESSION_CAUSE_INVALID_TRANSACTION},
    /* TS 24.301 6.4, 6.5 and 7.3 */
    [SYSTEM_EPS] = {.network_assigns_id = true,
                    .accept_is_confirmed = true,
                    .attach_needs_session = true,
                    .release_is_commanded = true,
                    .emergency_sent_once = true,
                    .complete_has_no_transaction = true,
                    .apn_names_session = true,
                    .second = SECOND_EMERGENCY_IS_REFUSED,
                    .dedicated = DEDICATED_BEARER,
                    .emergency_modification_cause = SESSION_CAUSE_REFUSED_BY_GATEWAY,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY},
    /* TS 24.501 6.4, 6.5.3 and 7.3 */
    [SYSTEM_5GS] = {.release_is_commanded = true,
                    .stale_accept_is_undone = true,
                    .emergency_sent_once = true,
                    .unknown_session_gets_status = true,
                    .is_transported = true,
                    .second = SECOND_REPLACES,
                    .dedicated = DEDICATED_FLOW,
                    .emergency_modification_cause = SESSION_CAUSE_UNSPECIFIED,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY},
};

/* TS 23.003 9.1 */
uint32_t apn_digest(const char *apn)
{
    uint64_t digest = digest_bytes((struct bytes){0});
    for (; *apn && !(strncasecmp(apn, ".mnc", 4) == 0 && isdigit((uint8_t)apn[4])); apn++) {
        const uint8_t letter = (uint8_t)tolower((uint8_t)*apn);
        digest = digest_more(digest, (struct bytes){&letter, 1});
    }
    return (uint32_t)(digest ^ digest >> 32);
}
