/* The values of the IEs that say where a session leads: APN, address and P-CSCF. */
#ifndef NAS_CODEC_IE_SESSION_H
#define NAS_CODEC_IE_SESSION_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/ipv6.h"
#include "nas/base/system.h"

enum {
    IE_APN_TEXT_SIZE = 256,
    IPV4_SIZE = 4,
    IE_ADDRESS_MAX = 2 + IPV4_SIZE + IPV6_SIZE,
};

/*
 * TS 23.003 9.1. Decoding gives the dotted form of as many labels as fit, and fails on a label that
 * is empty, cut short or not printable. Encoding returns the length, 0 for an empty label.
 */
bool ie_apn_decode(struct bytes value, char *text, size_t size);
size_t ie_apn_encode(const char text[APN_SIZE], uint8_t value[APN_SIZE]);

struct pdn_address {
    enum pdn_type type;
    uint32_t ipv4;     /* 0: none */
    struct bytes ipv6; /* the address in GPRS, elsewhere the interface identifier; may be empty */
};

/* TS 24.008 10.5.6.4, TS 24.301 9.9.4.9, TS 24.501 9.11.4.10. In GPRS, having none asks for one. */
bool ie_address_decode(enum system system, struct bytes value, struct pdn_address *address);
size_t ie_address_encode(enum system system, const struct pdn_address *address,
                         uint8_t value[IE_ADDRESS_MAX]);

/* The containers of the protocol configuration options (TS 24.008 10.5.6.3). */
enum option {
    OPTION_PCSCF_IPV6 = 0x0001, /* uplink, these two are empty and ask for the address */
    OPTION_PCSCF_IPV4 = 0x000c,
    OPTION_PDU_SESSION_ID = 0x001a,
    OPTION_QOS_RULES = 0x001c,
    OPTION_SESSION_AMBR = 0x001d,
    OPTION_QOS_FLOWS = 0x001f
};

/* The contents of the first container of each kind that is long enough; NULL if there is none. */
struct options {
    const uint8_t *pcscf_ipv4;
    const uint8_t *pcscf_ipv6;
    const uint8_t *pdu_session_id;
};

struct options ie_options_decode(enum direction direction, struct bytes value);

/* Appends one to a value of `length` octets, which may be 0. Returns the new length. */
size_t ie_option_add(uint8_t *value, size_t length, enum option option, struct bytes contents);

#endif
