#include "nas/codec/ie_session.h"

#include <string.h>

#include "nas/system/session_model.h"

enum {
    ORGANISATION_IETF = 1,
    PDP_IPV4 = 0x21,
    PDP_IPV6 = 0x57,
    PDP_IPV4V6 = 0x8d,
    OPTIONS_PPP = 0x80,
};

static bool is_printable(const uint8_t *label, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (label[i] < ' ' || label[i] > '~') {
            return false;
        }
    }
    return true;
}

bool ie_apn_decode(struct bytes value, char *text, size_t size)
{
    text[0] = '\0';
    /* A label's length octet becomes the dot before it, so the text trails by one place. */
    for (size_t at = 0; at < value.length; at += 1U + value.data[at]) {
        const size_t length = value.data[at];
        if (length == 0 || length >= value.length - at ||
            !is_printable(value.data + at + 1, length)) {
            text[0] = '\0';
            return false;
        }
        if (at + length < size) {
            if (at > 0) {
                text[at - 1] = '.';
            }
            memcpy(text + at, value.data + at + 1, length);
            text[at + length] = '\0';
        }
    }
    return true;
}

size_t ie_apn_encode(const char text[APN_SIZE], uint8_t value[APN_SIZE])
{
    const size_t length = strnlen(text, APN_SIZE - 1);
    size_t label = 0;
    for (size_t i = 0; i <= length; i++) {
        if (i < length && text[i] != '.') {
            value[i + 1] = (uint8_t)text[i];
        } else if (i == label) {
            return 0;
        } else {
            value[label] = (uint8_t)(i - label);
            label = i + 1;
        }
    }
    return length + 1;
}

static enum pdn_type pdp_type(const uint8_t header[2])
{
    if ((header[0] & 0x0f) != ORGANISATION_IETF) {
        return PDN_OTHER;
    }
    /* Any other number stands for IPv4. */
    return header[1] == PDP_IPV6 ? PDN_IPV6 : header[1] == PDP_IPV4V6 ? PDN_IPV4V6 : PDN_IPV4;
}

bool ie_address_decode(enum system system, struct bytes value, struct pdn_address *address)
{
    const bool gprs = system == SYSTEM_GPRS;
    const size_t header = gprs ? 2 : 1;
    *address = (struct pdn_address){PDN_OTHER};
    if (value.length < header) {
        return false;
    }
    if (gprs) {
        address->type = pdp_type(value.data);
    } else if ((value.data[0] & 7) >= PDN_IPV4 && (value.data[0] & 7) <= PDN_IPV4V6) {
        address->type = (enum pdn_type)(value.data[0] & 7);
    }
    if (gprs && value.length == header) {
        return true;
    }
    const size_t ipv4_size = address->type & PDN_IPV4 ? IPV4_SIZE : 0;
    const size_t ipv6_size = address->type & PDN_IPV6 ? session_models[system].ipv6_size : 0;
    if (value.length < header + ipv4_size + ipv6_size) {
        return false;
    }
    const uint8_t *first = value.data + header;
    address->ipv4 = (uint32_t)read_big_endian(gprs ? first : first + ipv6_size, ipv4_size);
    address->ipv6 = (struct bytes){gprs ? first + ipv4_size : first, ipv6_size};
    return true;
}

size_t ie_address_encode(enum system system, const struct pdn_address *address,
                         uint8_t value[IE_ADDRESS_MAX])
{
    static const uint8_t pdp_types[] = {PDP_IPV4, PDP_IPV4, PDP_IPV6, PDP_IPV4V6};
    const bool gprs = system == SYSTEM_GPRS;
    const size_t ipv4_size = address->type & PDN_IPV4 ? IPV4_SIZE : 0;
    const size_t ipv6_size = address->type & PDN_IPV6 ? session_models[system].ipv6_size : 0;
    uint8_t *first = value;
    if (gprs) {
        *first++ = ORGANISATION_IETF;
    }
    *first++ = gprs ? pdp_types[address->type & PDN_IPV4V6] : (uint8_t)address->type;
    if (gprs && address->ipv4 == 0 && address->ipv6.length == 0) {
        return 2;
    }
    write_big_endian(gprs ? first : first + ipv6_size, ipv4_size, address->ipv4);
    for (size_t i = 0; i < ipv6_size; i++) {
        first[(gprs ? ipv4_size : 0) + i] = i < address->ipv6.length ? address->ipv6.data[i] : 0;
    }
    return (size_t)(first - value) + ipv4_size + ipv6_size;
}

/* A few containers have a length of two octets (TS 24.008 table 10.5.154). */
static size_t container_length_size(enum direction direction, uint64_t id)
{
    if (direction == UPLINK) {
        return id == 0x41 || id == 0x51 || id == 0x56 ? 2 : 1;
    }
    const bool is_long = id == 0x23 || id == 0x24 || (id >= 0x30 && id <= 0x32) || id == 0x41 ||
                         id == 0x51 || id == 0x56;
    return is_long ? 2 : 1;
}

struct options ie_options_decode(enum direction direction, struct bytes value)
{
    const bool asks = direction == UPLINK;
    struct options found = {0};
    for (size_t at = 1; at + 2 <= value.length;) {
        const uint64_t id = read_big_endian(value.data + at, 2);
        const size_t start = at + 2 + container_length_size(direction, id);
        if (start > value.length) {
            break;
        }
        const size_t size =
            start == at + 3 ? value.data[at + 2] : read_big_endian(value.data + at + 2, 2);
        at = start + size;
        if (at > value.length) {
            break;
        }
        if (id == OPTION_PCSCF_IPV4 && !found.pcscf_ipv4 && (asks || size >= IPV4_SIZE)) {
            found.pcscf_ipv4 = value.data + start;
        } else if (id == OPTION_PCSCF_IPV6 && !found.pcscf_ipv6 && (asks || size >= IPV6_SIZE)) {
            found.pcscf_ipv6 = value.data + start;
        } else if (id == OPTION_PDU_SESSION_ID && !found.pdu_session_id && size >= 1) {
            found.pdu_session_id = value.data + start;
        }
    }
    return found;
}

size_t ie_option_add(uint8_t *value, size_t length, enum option option, struct bytes contents)
{
    if (length == 0) {
        value[length++] = OPTIONS_PPP;
    }
    write_big_endian(value + length, 2, option);
    value[length + 2] = (uint8_t)contents.length;
    if (contents.length > 0) {
        memcpy(value + length + 3, contents.data, contents.length);
    }
    return length + 3 + contents.length;
}
