#include "nas/system/session_model.h"

#include <ctype.h>
#include <strings.h>

#include "nas/base/digest.h"
#include "nas/system/causes.h"
#include "nas/system/session_ids.h"

const struct session_model session_models[SYSTEM_COUNT] = {
    /* TS 24.008 6.1.3, 8.3.2, 10.5.6.4 and 10.5.6.17 */
    [SYSTEM_GPRS] = {.named_by_transaction = true,
                     .unknown_session_gets_status = true,
                     .apn_names_session = true,
                     .second = SECOND_REPLACES_SAME_ID,
                     .emergency_modification_cause = SESSION_CAUSE_REFUSED_BY_GATEWAY,
                     .unknown_session_cause = SESSION_CAUSE_INVALID_TRANSACTION,
                     .single_address_cause = SESSION_CAUSE_SINGLE_ADDRESS,
                     .first_id = FIRST_SESSION_ID,
                     .ipv6_size = IPV6_SIZE,
                     .request_codes = {1, 2, 4, 6}},
    /* TS 24.301 6.4, 6.5, 7.3 and 9.9.4 */
    [SYSTEM_EPS] = {.network_assigns_id = true,
                    .accept_is_confirmed = true,
                    .attach_needs_session = true,
                    .release_is_commanded = true,
                    .emergency_sent_once = true,
                    .complete_has_no_transaction = true,
                    .apn_names_session = true,
                    .maps_sessions = true,
                    .maps_in_options = true,
                    .second = SECOND_EMERGENCY_IS_REFUSED,
                    .dedicated = DEDICATED_BEARER,
                    .emergency_modification_cause = SESSION_CAUSE_REFUSED_BY_GATEWAY,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY,
                    .single_address_cause = SESSION_CAUSE_SINGLE_ADDRESS,
                    .first_id = FIRST_SESSION_ID,
                    .ipv6_size = INTERFACE_ID_SIZE,
                    .request_codes = {1, 2, 4, 6},
                    .pdn_types = {PDN_OTHER, PDN_IPV4, PDN_IPV6, PDN_IPV4V6, PDN_IPV6, PDN_OTHER,
                                  PDN_OTHER, PDN_OTHER}},
    /* TS 24.501 6.4, 6.5.3, 7.3, 9.11.3.47 and 9.11.4 */
    [SYSTEM_5GS] = {.release_is_commanded = true,
                    .stale_accept_is_undone = true,
                    .emergency_sent_once = true,
                    .unknown_session_gets_status = true,
                    .is_transported = true,
                    .id_is_pdu_session = true,
                    .maps_sessions = true,
                    .has_slices = true,
                    .second = SECOND_REPLACES,
                    .dedicated = DEDICATED_FLOW,
                    .emergency_modification_cause = SESSION_CAUSE_UNSPECIFIED,
                    .unknown_session_cause = SESSION_CAUSE_INVALID_IDENTITY,
                    /* There is no #52: an accept with no cause lets the UE ask for the other. */
                    .single_address_cause = CAUSE_NONE,
                    .first_id = 1,
                    .ipv6_size = INTERFACE_ID_SIZE,
                    .request_codes = {1, 2, 3, 4},
                    .pdn_types = {PDN_IPV4V6, PDN_IPV4, PDN_IPV6, PDN_IPV4V6, PDN_OTHER, PDN_OTHER,
                                  PDN_IPV4V6, PDN_OTHER}},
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
