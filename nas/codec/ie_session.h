/* The values of the IEs that say where a session leads: APN, address and P-CSCF. */
#ifndef NAS_CODEC_IE_SESSION_H
#define NAS_CODEC_IE_SESSION_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

enum {
    IE_APN_TEXT_SIZE = 256,
    IPV4_SIZE = 4,
    INTERFACE_ID_SIZE = 8,
    IPV6_SIZE = 16,
    IE_ADDRESS_MAX = 2 + IPV4_SIZE + IPV6_SIZE,
    IE_OPTIONS_MAX = 8,
};

/*
 * TS 23.003 9.1. Decoding gives the dotted form of as many labels as fit, and fails on a label that
 * is empty, cut short or not printable. Encoding returns the length, 0 for an empty label.
 */
bool ie_apn_decode(struct bytes value, char *text, size_t size);
size_t ie_apn_encode(const char text[APN_SIZE], uint8_t value[APN_SIZE]);

/* The PDN type and PDU session type codes (TS 24.301 9.9.4.10, TS 24.501 9.11.4.11). */
enum pdn_type {
    PDN_OTHER,
    PDN_IPV4,
    PDN_IPV6,
    PDN_IPV4V6
};

struct pdn_address {
    enum pdn_type type;
    uint32_t ipv4;     /* 0: none */
    struct bytes ipv6; /* the address in GPRS, elsewhere the interface identifier; may be empty */
};

/* TS 24.008 10.5.6.4, TS 24.301 9.9.4.9, TS 24.501 9.11.4.10. In GPRS, having none asks for one. */
bool ie_address_decode(enum system system, struct bytes value, struct pdn_address *address);
size_t ie_address_encode(enum system system, const struct pdn_address *address,
                         uint8_t value[IE_ADDRESS_MAX]);

/*
 * The first P-CSCF IPv4 container of the protocol configuration options (TS 24.008 10.5.6.3): a
 * request uplink, where `*pcscf` is 0, and an address downlink. False if there is none.
 */
bool ie_pcscf_decode(enum direction direction, struct bytes value, uint32_t *pcscf);
size_t ie_pcscf_encode(enum direction direction, uint32_t pcscf, uint8_t value[IE_OPTIONS_MAX]);

#endif
