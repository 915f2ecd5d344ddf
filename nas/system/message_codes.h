/* How members of the neutral messages are coded, where reading and writing must agree. */
#ifndef NAS_SYSTEM_MESSAGE_CODES_H
#define NAS_SYSTEM_MESSAGE_CODES_H

#include "nas/system/message.h"

enum {
    GPRS_RES_SIZE = 4, /* the rest of RES goes in the extension IE */
    CODE_PROTOCOL_ERROR = 111,
    CODE_REGULAR_DEACTIVATION = 36,
    ORIGIN_MAPPED = 0x01,         /* P-TMSI type, GUTI type */
    STATUS_EPS_REGISTERED = 0x01, /* UE status, TS 24.501 9.11.3.56 */
    STATUS_5GS_REGISTERED = 0x02,
    FLAG_REPLAY_REQUESTED = 0x02, /* RINMR, TS 24.501 9.11.3.12 */
};

/* GPRS (TS 24.008 10.5.5.20) has the first three codes of 5GS (TS 24.501 9.11.3.50). */
static inline uint8_t service_type_code(enum system system, enum service_type type)
{
    static const uint8_t codes[] = {[SERVICE_SIGNALLING] = 0,
                                    [SERVICE_DATA] = 1,
                                    [SERVICE_PAGING_RESPONSE] = 2,
                                    [SERVICE_EMERGENCY] = 3,
                                    [SERVICE_EMERGENCY_FALLBACK] = 4};
    return codes[system != SYSTEM_5GS && type >= SERVICE_EMERGENCY ? SERVICE_DATA : type];
}

#endif
