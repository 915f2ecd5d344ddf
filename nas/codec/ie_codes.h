/* The codes and bits of the small IEs, where both the protocol and the description need them. */
#ifndef NAS_CODEC_IE_CODES_H
#define NAS_CODEC_IE_CODES_H

#include "nas/base/bytes.h"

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

static inline bool ie_registration_is_update(uint8_t type)
{
    const int code = type & CODE_MASK;
    return code == REGISTRATION_CODE_MOBILITY || code == REGISTRATION_CODE_PERIODIC ||
           code == REGISTRATION_CODE_DISASTER_MOBILITY;
}

/* A capability IE has algorithm 0 in bit 8; this turns either order into the other. */
static inline uint8_t reverse_bits(uint8_t octet)
{
#define TWO_BITS(n) (n), (n) + 128, (n) + 64, (n) + 192
#define FOUR_BITS(n) TWO_BITS(n), TWO_BITS((n) + 32), TWO_BITS((n) + 16), TWO_BITS((n) + 48)
#define SIX_BITS(n) FOUR_BITS(n), FOUR_BITS((n) + 8), FOUR_BITS((n) + 4), FOUR_BITS((n) + 12)
    static const uint8_t reversed[] = {SIX_BITS(0), SIX_BITS(2), SIX_BITS(1), SIX_BITS(3)};
    return reversed[octet];
}

/* The two octets of a context or session status: bit n is session n. */
static inline uint16_t ie_session_status(const uint8_t value[2])
{
    return (uint16_t)(value[1] << 8 | value[0]);
}

#endif
