/* The values of the mobile identity IEs. */
#ifndef NAS_CODEC_IE_IDENTITY_H
#define NAS_CODEC_IE_IDENTITY_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

enum {
    IE_IDENTITY_MAX = 16,
    IE_SUCI_HEADER = 8 /* the octets before the scheme output */
};

enum identity_type {
    IDENTITY_NONE,
    IDENTITY_IMSI, /* 5GS: a SUCI */
    IDENTITY_IMEI,
    IDENTITY_IMEISV,
    IDENTITY_TEMPORARY
};

struct identity {
    enum identity_type type;
    /* An IMEI is written with a spare digit of 0 (TS 23.003 6.2.1) and read with its check digit.
     * Empty for a SUCI that is concealed. */
    struct digits digits;
    uint8_t mnc_length; /* of the IMSI in a SUCI */
    /* The whole identity IE's value if it is a concealed SUCI; when set, it is written as it is. */
    struct bytes concealed;
    /* Only the parts that the message has: a 5G-S-TMSI, or a P-TMSI with no RAI, has no PLMN. */
    struct temporary_id temporary;
};

enum identity_coding {
    CODING_MOBILE,   /* TS 24.008 10.5.1.4 */
    CODING_EPS,      /* TS 24.301 9.9.3.12 */
    CODING_5GS,      /* TS 24.501 9.11.3.4 */
    CODING_5GS_SHORT /* the same, with a temporary identity written as a 5G-S-TMSI */
};

/*
 * False if the value is malformed. A type that has no name here, such as a MAC address, is read as
 * IDENTITY_NONE. An IMEI ends with the digit that was sent.
 */
bool ie_identity_decode(enum identity_coding coding, struct bytes value, struct identity *identity);

/* Returns the length, or 0 if the coding has no such type. `concealed` is not looked at. */
size_t ie_identity_encode(enum identity_coding coding, const struct identity *identity,
                          uint8_t value[IE_IDENTITY_MAX]);

/* The identity type IE of an IDENTITY REQUEST. */
enum identity_type ie_identity_type_decode(enum system system, uint8_t code);
uint8_t ie_identity_type_encode(enum system system, enum identity_type type);

/* Whether the odd/even flag of an IMSI, IMEI or IMEISV is wrong (TS 24.008 10.5.1.4). */
bool ie_identity_miscounts(enum system system, struct bytes value, const struct identity *identity);

#endif
