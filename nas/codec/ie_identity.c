#include "nas/codec/ie_identity.h"

#include <string.h>

#include "nas/base/digit_pairs.h"
#include "nas/codec/ie_area.h"

enum {
    TYPE_MASK = 0x07,
    ODD_DIGITS = 0x08,
    FILLER = 0x0f,
    SUPI_FORMAT_MASK = 0x70,
    IMSI_DIGITS_MIN = 6,
    IMSI_DIGITS_MAX = 15,
    TMSI_LENGTH = 5,
    S_TMSI_LENGTH = 7,
    GUTI_LENGTH = 11,
    CODE_5G_S_TMSI = 4,
};

/* The "type of identity" bits. */
static const uint8_t codes[][IDENTITY_TEMPORARY + 1] = {
    /*                    none IMSI IMEI IMEISV temporary */
    [CODING_MOBILE] = {0, 1, 2, 3, 4},
    [CODING_EPS] = {0, 1, 3, 0, 6},
    [CODING_5GS] = {0, 1, 3, 5, 2},
    [CODING_5GS_SHORT] = {0, 1, 3, 5, CODE_5G_S_TMSI},
};

static bool is_5gs(enum identity_coding coding)
{
    return coding == CODING_5GS || coding == CODING_5GS_SHORT;
}

static enum identity_type type_of(enum identity_coding coding, uint8_t code)
{
    static const uint8_t types[][TYPE_MASK + 1] = {
        [CODING_MOBILE] = {[1] = IDENTITY_IMSI, IDENTITY_IMEI, IDENTITY_IMEISV, IDENTITY_TEMPORARY},
        [CODING_EPS] = {[1] = IDENTITY_IMSI, [3] = IDENTITY_IMEI, [6] = IDENTITY_TEMPORARY},
        [CODING_5GS] = {[1] = IDENTITY_IMSI,
                        IDENTITY_TEMPORARY,
                        IDENTITY_IMEI,
                        IDENTITY_TEMPORARY,
                        IDENTITY_IMEISV}};
    return types[is_5gs(coding) ? CODING_5GS : coding][code];
}

enum identity_type ie_identity_type_decode(enum system system, uint8_t code)
{
    /* Unused values ask for the IMSI (TS 24.008 10.5.5.9, TS 24.501 9.11.3.3). */
    const bool link_address = system == SYSTEM_5GS && (code & TYPE_MASK) >= 6;
    const enum identity_type type =
        type_of(system == SYSTEM_5GS ? CODING_5GS : CODING_MOBILE, code & TYPE_MASK);
    return type == IDENTITY_NONE && !link_address ? IDENTITY_IMSI : type;
}

uint8_t ie_identity_type_encode(enum system system, enum identity_type type)
{
    return codes[system == SYSTEM_5GS ? CODING_5GS : CODING_MOBILE][type];
}

/*
 * Appends two digits an octet to the `count` that are there; only the last may be a filler. Returns
 * the new count, or 0 if they are malformed or more than `most`.
 */
static inline size_t unpack_digits(const uint8_t *octet, const uint8_t *end, struct digits *digits,
                                   size_t count, size_t most)
{
    const bool filled = octet != end && end[-1] >> 4 == FILLER;
    const size_t total = count + 2 * (size_t)(end - octet) - filled;
    if (total > most) {
        return 0;
    }
    if (filled) {
        const char last = digit_pairs[*--end & 0x0f].text[0];
        if (!last) {
            return 0;
        }
        digits->text[total - 1] = last;
    }
    for (char *next = digits->text + count; octet != end; next += 2) {
        const struct digit_pair *pair = &digit_pairs[*octet++];
        if (!pair->text[0]) {
            return 0;
        }
        memcpy(next, pair->text, 2);
    }
    return total;
}

static uint8_t pack_pair(const char text[2])
{
    return (uint8_t)(text[1] << 4 | (text[0] & 0x0f));
}

/* Writes two digits an octet, with a filler if need be, and returns the length. */
static inline size_t pack_digits(const char *text, size_t count, uint8_t *value)
{
    for (size_t i = 0; i < count / 2; i++) {
        value[i] = pack_pair(text + 2 * i);
    }
    if (count % 2) {
        value[count / 2] = (uint8_t)(FILLER << 4 | text[count - 1]);
    }
    return (count + 1) / 2;
}

static bool decode_digits(struct bytes value, struct identity *identity)
{
    /* Octets beyond the longest coding are ignored (TS 24.007 11.4.2). */
    const size_t longest = identity->type == IDENTITY_IMEISV ? 9 : 8;
    value.length = value.length < longest ? value.length : longest;
    if (value.data[0] >> 4 > 9) {
        return false;
    }
    identity->digits.text[0] = (char)('0' + (value.data[0] >> 4));
    const size_t count = unpack_digits(value.data + 1, value.data + value.length, &identity->digits,
                                       1, IDENTITY_DIGITS_MAX);
    switch (identity->type) {
    case IDENTITY_IMSI:
        return count >= IMSI_DIGITS_MIN;
    case IDENTITY_IMEI:
        return count == IMEI_DIGITS;
    default:
        return count >= IMEI_DIGITS;
    }
}

static bool decode_suci(struct bytes value, struct identity *identity)
{
    const bool of_imsi = !(value.data[0] & SUPI_FORMAT_MASK);
    if (of_imsi && value.length <= IE_SUCI_HEADER) {
        return false;
    }
    struct plmn plmn = {0};
    if (of_imsi && !plmn_decode(value.data + 1, &plmn)) {
        return false;
    }
    identity->mnc_length = (uint8_t)plmn.mnc_length;
    if (!of_imsi || value.data[6] & 0x0f) {
        identity->concealed = value;
        return true;
    }
    /* MCC digits 1 to 3, then MNC digits 1 to 3, as the PLMN octets scatter them. */
    const uint8_t *octets = value.data + 1;
    char *text = identity->digits.text;
    memcpy(text, digit_pairs[octets[0]].text, 2);
    text[2] = (char)('0' + (octets[1] & 0x0f));
    memcpy(text + 3, digit_pairs[octets[2]].text, 2);
    text[5] = (char)('0' + (octets[1] >> 4)); /* the MSIN overwrites a filler */
    return unpack_digits(value.data + IE_SUCI_HEADER, value.data + value.length, &identity->digits,
                         3U + plmn.mnc_length, IMSI_DIGITS_MAX) > 0;
}

static size_t encode_suci(const struct identity *identity, uint8_t *value)
{
    /* Routing indicator 0, the null scheme, key identifier 0 */
    static const uint8_t unprotected[] = {0xf0, 0xff, 0x00, 0x00};
    const char *text = identity->digits.text;
    const size_t count = strlen(text);
    const bool long_mnc = identity->mnc_length == 3;
    const size_t msin = long_mnc ? 6 : 5;
    if (count > IMSI_DIGITS_MAX) {
        return 0;
    }
    value[1] = pack_pair(text);
    value[2] = (uint8_t)((long_mnc ? text[5] : FILLER) << 4 | (text[2] & 0x0f));
    value[3] = pack_pair(text + 3);
    memcpy(value + 1 + PLMN_OCTETS, unprotected, sizeof unprotected);
    return IE_SUCI_HEADER +
           pack_digits(text + msin, count > msin ? count - msin : 0, value + IE_SUCI_HEADER);
}

static size_t encode_digits(const struct identity *identity, uint8_t *value)
{
    struct digits digits = identity->digits;
    if (identity->type == IDENTITY_IMEI) {
        digits.text[IMEI_DIGITS - 1] = '0';
    }
    const size_t count = strlen(digits.text);
    value[0] |= (uint8_t)(digits.text[0] << 4 | (count % 2 ? ODD_DIGITS : 0));
    return 1 + pack_digits(digits.text + 1, count ? count - 1 : 0, value + 1);
}

static size_t temporary_length(enum identity_coding coding, uint8_t code)
{
    if (coding == CODING_MOBILE) {
        return TMSI_LENGTH;
    }
    return code == CODE_5G_S_TMSI ? S_TMSI_LENGTH : GUTI_LENGTH;
}

/* Each shorter form is the tail of a longer one. */
static bool decode_temporary(struct bytes value, size_t length, struct temporary_id *temporary)
{
    if (value.length < length) {
        return false;
    }
    const uint8_t *tmsi = value.data + length - 4;
    temporary->tmsi = (uint32_t)read_big_endian(tmsi, 4);
    if (length >= S_TMSI_LENGTH) {
        temporary->code = tmsi[-1];
        temporary->group = tmsi[-2];
    }
    if (length == GUTI_LENGTH) {
        temporary->group = (uint16_t)read_big_endian(tmsi - 3, 2);
        temporary->plmn = ie_plmn_decode(value.data + 1);
    }
    return true;
}

static size_t encode_temporary(const struct temporary_id *temporary, size_t length, uint8_t *value)
{
    uint8_t *tmsi = value + length - 4;
    value[0] |= FILLER << 4;
    write_big_endian(tmsi, 4, temporary->tmsi);
    if (length >= S_TMSI_LENGTH) {
        tmsi[-1] = (uint8_t)temporary->code;
        tmsi[-2] = (uint8_t)temporary->group;
    }
    if (length == GUTI_LENGTH) {
        tmsi[-3] = (uint8_t)(temporary->group >> 8);
        plmn_encode(temporary->plmn, value + 1);
    }
    return length;
}

bool ie_identity_decode(enum identity_coding coding, struct bytes value, struct identity *identity)
{
    *identity = (struct identity){0};
    if (value.length == 0) {
        return false;
    }
    const uint8_t code = value.data[0] & TYPE_MASK;
    identity->type = type_of(coding, code);
    switch (identity->type) {
    case IDENTITY_NONE:
        return coding != CODING_EPS; /* its other values are reserved */
    case IDENTITY_TEMPORARY:
        return decode_temporary(value, temporary_length(coding, code), &identity->temporary);
    case IDENTITY_IMSI:
        return is_5gs(coding) ? decode_suci(value, identity) : decode_digits(value, identity);
    default:
        return decode_digits(value, identity);
    }
}

size_t ie_identity_encode(enum identity_coding coding, const struct identity *identity,
                          uint8_t value[IE_IDENTITY_MAX])
{
    value[0] = codes[coding][identity->type];
    if (value[0] == 0) {
        /* In GMM and EMM, "no identity" is three octets of zeros (TS 24.008 10.5.1.4). */
        value[1] = value[2] = 0;
        return coding == CODING_EPS ? 0 : coding == CODING_MOBILE ? 3 : 1;
    }
    if (identity->type == IDENTITY_TEMPORARY) {
        return encode_temporary(&identity->temporary, temporary_length(coding, value[0]), value);
    }
    return identity->type == IDENTITY_IMSI && is_5gs(coding) ? encode_suci(identity, value)
                                                             : encode_digits(identity, value);
}

bool ie_identity_miscounts(enum system system, struct bytes value, const struct identity *identity)
{
    const bool is_suci = system == SYSTEM_5GS && identity->type == IDENTITY_IMSI;
    return !is_suci && !(value.data[0] & ODD_DIGITS) != (strlen(identity->digits.text) % 2 == 0);
}
