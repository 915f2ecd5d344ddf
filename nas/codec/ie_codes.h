/* The codes and bits of the small IEs, where both the protocol and the description need them. */
#ifndef NAS_CODEC_IE_CODES_H
#define NAS_CODEC_IE_CODES_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"

/* Most half-octet IEs are a code of three bits under one flag. */
enum {
    CODE_MASK = 0x07,
    FLAG_FOLLOW_ON = 0x08, /* attach, update and registration type; GPRS results */
    FLAG_SWITCH_OFF = 0x08,
    FLAG_MAPPED_CONTEXT = 0x08, /* key set identifier */
};

/* TS 24.008 10.5.5.18, TS 24.301 9.9.3.14 */
enum {
    UPDATE_CODE_PERIODIC = 3
};

/* TS 24.501 9.11.3.7 and 9.11.3.6 */
enum {
    REGISTRATION_CODE_INITIAL = 1,
    REGISTRATION_CODE_MOBILITY = 2,
    REGISTRATION_CODE_PERIODIC = 3,
    REGISTRATION_CODE_EMERGENCY = 4,
    REGISTRATION_CODE_DISASTER_MOBILITY = 6,
    RESULT_EMERGENCY_REGISTERED = 0x20,
};

/* TS 24.008 10.5.5.5, TS 24.301 9.9.3.7, TS 24.501 9.11.3.20 */
enum {
    DETACH_CODE_PACKET = 1, /* GPRS detach, EPS detach, 3GPP access */
    DETACH_CODE_REATTACH = 1,
    DETACH_CODE_NO_REATTACH = 2,
    DETACH_ACCESS_MASK = 0x03,
    DETACH_FLAG_REREGISTER = 0x04,
};

enum {
    GPRS_RES_SIZE = 4,   /* the rest of RES goes in the extension IE */
    IMEISV_REQUESTED = 1 /* TS 24.008 10.5.5.10 */
};

/* TS 24.008 10.5.5.2, TS 24.301 9.9.3.11 */
static inline uint8_t ie_emergency_attach_code(enum system system)
{
    return system == SYSTEM_GPRS ? 4 : 6;
}

/* TS 24.008 10.5.6.17, which EPS shares, and TS 24.501 9.11.3.47 */
static inline uint8_t ie_request_type_code(enum system system, bool emergency, bool existing)
{
    if (!emergency) {
        return existing ? 2 : 1;
    }
    if (system == SYSTEM_5GS) {
        return existing ? 4 : 3;
    }
    return existing ? 6 : 4;
}

static inline bool ie_registration_is_update(uint8_t type)
{
    const int code = type & CODE_MASK;
    return code == REGISTRATION_CODE_MOBILITY || code == REGISTRATION_CODE_PERIODIC ||
           code == REGISTRATION_CODE_DISASTER_MOBILITY;
}

/* Of a detach type that the network sent. */
static inline bool ie_detach_wants_reattach(enum system system, uint8_t type)
{
    return system == SYSTEM_5GS ? (type & DETACH_FLAG_REREGISTER) != 0
                                : (type & CODE_MASK) == DETACH_CODE_REATTACH;
}

/* A capability IE has algorithm 0 in bit 8; this turns either order into the other. */
static inline uint8_t reverse_bits(uint8_t octet)
{
    unsigned bits = (octet & 0xf0U) >> 4 | (octet & 0x0fU) << 4;
    bits = (bits & 0xccU) >> 2 | (bits & 0x33U) << 2;
    return (uint8_t)((bits & 0xaaU) >> 1 | (bits & 0x55U) << 1);
}

/* The two octets of a context or session status: bit n is session n. */
static inline uint16_t ie_session_status(const uint8_t value[2])
{
    return (uint16_t)(value[1] << 8 | value[0]);
}

#endif
