/* The identities of TS 23.003, as plain values. */
#ifndef NAS_BASE_IDENTITY_H
#define NAS_BASE_IDENTITY_H

#include <stdbool.h>
#include <stdint.h>

#include "nas/base/digit_pairs.h"

enum {
    PLMN_OCTETS = 3,
    PLMN_TEXT_SIZE = 8,
    IMEI_DIGITS = 15,
    IDENTITY_DIGITS_MAX = 16, /* an IMEISV */
    APN_SIZE = 64,
    IPV4_TEXT_SIZE = 16,
};

/* All zero: no PLMN. */
struct plmn {
    uint16_t mcc;
    uint16_t mnc;
    uint16_t mnc_length;
};

/* A tracking area, or in GPRS a routing area: the LAC is `code` and the RAC is `routing_code`. */
struct area {
    struct plmn plmn;
    uint16_t routing_code;
    uint32_t code;
};

/* An IMSI, IMEI or IMEISV as decimal digits, zero-filled to the end. Empty: none. */
struct digits {
    char text[IDENTITY_DIGITS_MAX + 1];
};

/*
 *          group                                 code                           tmsi
 *   GPRS   LAC of the old RAI                    RAC of the old RAI             P-TMSI
 *   EPS    MME group ID                          MME code                       M-TMSI
 *   5GS    AMF region ID, top 8 bits of set ID   rest of set ID, AMF pointer    5G-TMSI
 */
struct temporary_id {
    struct plmn plmn;
    uint16_t group;
    uint32_t code;
    uint32_t tmsi;
};

static inline bool plmn_equal(struct plmn a, struct plmn b)
{
    return a.mcc == b.mcc && a.mnc == b.mnc && a.mnc_length == b.mnc_length;
}

static inline bool area_equal(struct area a, struct area b)
{
    return a.code == b.code && a.routing_code == b.routing_code && plmn_equal(a.plmn, b.plmn);
}

/* TS 24.008 10.5.1.13 */
static inline void plmn_encode(struct plmn plmn, uint8_t octets[PLMN_OCTETS])
{
    unsigned mnc = plmn.mnc;
    unsigned third = 0x0f;
    if (plmn.mnc_length == 3) {
        third = mnc % 10;
        mnc /= 10;
    }
    octets[0] = digit_pair_octet(plmn.mcc / 10U);
    octets[1] = (uint8_t)(third << 4 | plmn.mcc % 10U);
    octets[2] = digit_pair_octet(mnc);
}

/* Fails on a digit that is not decimal, and then leaves `plmn` as it is. */
static inline bool plmn_decode(const uint8_t octets[PLMN_OCTETS], struct plmn *plmn)
{
    const struct digit_pair *mcc = &digit_pairs[octets[0]];
    const struct digit_pair *mnc = &digit_pairs[octets[2]];
    const unsigned mcc_third = octets[1] & 0x0fU;
    const unsigned mnc_third = octets[1] >> 4U;
    if (!mcc->text[0] || !mnc->text[0] || mcc_third > 9) {
        return false;
    }
    if (mnc_third == 0x0f) {
        plmn->mnc = mnc->number;
        plmn->mnc_length = 2;
    } else if (mnc_third <= 9) {
        plmn->mnc = (uint16_t)(mnc->number * 10U + mnc_third);
        plmn->mnc_length = 3;
    } else {
        return false;
    }
    plmn->mcc = (uint16_t)(mcc->number * 10U + mcc_third);
    return true;
}

/* "001-01" */
void plmn_format(struct plmn plmn, char text[PLMN_TEXT_SIZE]);

struct plmn plmn_of_imsi(const struct digits *imsi, unsigned mnc_length);

bool digits_equal(const struct digits *a, const struct digits *b);
uint64_t digits_value(const struct digits *digits);

/* Counts upward in as many digits, wrapping round. */
struct digits digits_plus(const struct digits *digits, uint64_t offset);

/* TS 23.003 annex B, over the first 14 digits. */
char imei_check_digit(const char *digits);

/* Counts the serial number upward and renews the check digit. */
struct digits imei_plus(const struct digits *imei, uint64_t offset);

void ipv4_format(uint32_t address, char text[IPV4_TEXT_SIZE]);

#endif
