/* The security header, NAS COUNT, and the choice of algorithm. */
#include "nas/security/protection.h"

#include "nas/security/algorithm.h"
#include "nas/security/kdf.h"

#include <string.h>

enum {
    EMM_DISCRIMINATOR = 0x07,
    MM5G_DISCRIMINATOR = 0x7e,
    BEARER_EPS = 0,         /* TS 33.401 8.1.1 */
    BEARER_3GPP_ACCESS = 1, /* the NAS connection identifier: TS 33.501 6.4.2.2, 6.4.3.1 */
    MAC_SIZE = 4,
    SEQUENCE_MASK = 0xff,
    /* SERVICE REQUEST: header type, KSI with sequence number, short MAC (TS 24.301 8.2.25) */
    SERVICE_REQUEST_SIZE = 4,
    SHORT_MAC_AT = 2,
    SHORT_MAC_SIZE = 2,
    SHORT_SEQUENCE_MASK = 0x1f
};

static const struct algorithm {
    void (*cipher)(const struct algorithm_input *input, uint8_t *data, size_t length);
    uint32_t (*mac)(const struct algorithm_input *input, const uint8_t *message, size_t bits);
} algorithms[ALGORITHM_LAST + 1] = {
    [1] = {eea1_cipher, eia1_mac},
    [2] = {eea2_cipher, eia2_mac},
    [3] = {eea3_cipher, eia3_mac},
};

static bool is_known(uint8_t algorithm)
{
    return algorithm <= ALGORITHM_LAST;
}

static bool algorithms_are_known(const struct security_context *context)
{
    return is_known(context->integrity) && is_known(context->ciphering);
}

/* The sequence number is the header's last octet, and the MAC comes just before it. */
static size_t sequence_offset(enum system system)
{
    return (system == SYSTEM_5GS ? 2 : 1) + MAC_SIZE;
}

static struct algorithm_input input_for(const uint8_t *key, enum system system,
                                        enum direction direction, uint32_t count)
{
    return (struct algorithm_input){key, count & NAS_COUNT_MAX,
                                    system == SYSTEM_5GS ? BEARER_3GPP_ACCESS : BEARER_EPS,
                                    direction};
}

/* The value for the MAC field of `pdu`. */
static uint32_t mac_of(const struct security_context *context, enum system system,
                       enum direction direction, uint32_t count, enum security_header header,
                       struct bytes pdu)
{
    if (context->integrity == ALGORITHM_NULL) {
        return 0;
    }
    const struct algorithm *algorithm = &algorithms[context->integrity];
    const struct algorithm_input input =
        input_for(context->integrity_key, system, direction, count);
    if (header == HEADER_SERVICE_REQUEST) {
        return algorithm->mac(&input, pdu.data, 8 * SHORT_MAC_AT) & UINT16_MAX;
    }
    const size_t from = sequence_offset(system);
    return algorithm->mac(&input, pdu.data + from, 8 * (pdu.length - from));
}

/* The count wraps only under null integrity (TS 24.301 4.4.3.5). */
static uint32_t count_after(const struct security_context *context, uint32_t count)
{
    return context->integrity == ALGORITHM_NULL ? (count + 1) & NAS_COUNT_MAX : count + 1;
}

void security_start(struct security_context *context, enum system system,
                    const uint8_t root_key[ROOT_KEY_SIZE], uint8_t ksi, uint8_t integrity,
                    uint8_t ciphering)
{
    context->active = true;
    context->ksi = ksi;
    context->integrity = integrity;
    context->ciphering = ciphering;
    context->count[UPLINK] = context->count[DOWNLINK] = 0;
    memmove(context->root_key, root_key, ROOT_KEY_SIZE);
    kdf_nas(system, context->root_key, integrity, ciphering, context->integrity_key,
            context->ciphering_key);
}

bool security_is_ciphered(enum security_header header)
{
    return header == HEADER_CIPHERED || header == HEADER_CIPHERED_NEW_CONTEXT;
}

bool security_apply_cipher(const struct security_context *context, enum system system,
                           enum direction direction, uint32_t count, uint8_t *data, size_t length)
{
    if (!is_known(context->ciphering)) {
        return false;
    }
    if (context->ciphering != ALGORITHM_NULL) {
        const struct algorithm_input input =
            input_for(context->ciphering_key, system, direction, count);
        algorithms[context->ciphering].cipher(&input, data, length);
    }
    return true;
}

static size_t protect_service_request(const struct security_context *context,
                                      enum direction direction, struct bytes plain, uint8_t *pdu)
{
    if (plain.length != SERVICE_REQUEST_SIZE) {
        return 0;
    }
    const uint32_t count = context->count[direction];
    pdu[1] =
        (uint8_t)((plain.data[1] & (0xffU ^ SHORT_SEQUENCE_MASK)) | (count & SHORT_SEQUENCE_MASK));
    pdu[0] = HEADER_SERVICE_REQUEST << 4 | EMM_DISCRIMINATOR;
    write_big_endian(pdu + SHORT_MAC_AT, SHORT_MAC_SIZE,
                     mac_of(context, SYSTEM_EPS, direction, count, HEADER_SERVICE_REQUEST,
                            (struct bytes){pdu, SERVICE_REQUEST_SIZE}));
    return SERVICE_REQUEST_SIZE;
}

static size_t protect_message(const struct security_context *context, enum system system,
                              enum direction direction, enum security_header header,
                              struct bytes plain, uint8_t *pdu)
{
    const uint32_t count = context->count[direction];
    const size_t sequence_at = sequence_offset(system);
    const size_t length = sequence_at + 1 + plain.length;
    uint8_t *body = pdu + sequence_at + 1;
    memmove(body, plain.data, plain.length);
    if (security_is_ciphered(header)) {
        security_apply_cipher(context, system, direction, count, body, plain.length);
    }
    if (system == SYSTEM_5GS) {
        pdu[0] = MM5G_DISCRIMINATOR;
        pdu[1] = (uint8_t)header;
    } else {
        pdu[0] = (uint8_t)(header << 4 | EMM_DISCRIMINATOR);
    }
    pdu[sequence_at] = (uint8_t)count;
    write_big_endian(
        pdu + sequence_at - MAC_SIZE, MAC_SIZE,
        mac_of(context, system, direction, count, header, (struct bytes){pdu, length}));
    return length;
}

size_t security_protect(struct security_context *context, enum system system,
                        enum direction direction, enum security_header header, struct bytes plain,
                        uint8_t *pdu)
{
    if (!algorithms_are_known(context) || context->count[direction] > NAS_COUNT_MAX) {
        return 0;
    }
    const size_t length = header == HEADER_SERVICE_REQUEST
                              ? protect_service_request(context, direction, plain, pdu)
                              : protect_message(context, system, direction, header, plain, pdu);
    if (length) {
        context->count[direction] = count_after(context, context->count[direction]);
    }
    return length;
}

/* TS 24.301 and 24.501 table 9.3.1. Only mobility management messages have a header type. */
static bool read_header_type(enum system system, struct bytes pdu, enum security_header *header)
{
    *header = HEADER_PLAIN;
    if (pdu.length == 0) {
        return false;
    }
    if (system == SYSTEM_EPS && (pdu.data[0] & 0x0f) == EMM_DISCRIMINATOR) {
        const unsigned type = pdu.data[0] >> 4;
        *header =
            type > HEADER_SERVICE_REQUEST ? HEADER_SERVICE_REQUEST : (enum security_header)type;
        return type <= HEADER_PARTLY_CIPHERED || type >= HEADER_SERVICE_REQUEST;
    }
    if (system == SYSTEM_5GS && pdu.data[0] == MM5G_DISCRIMINATOR) {
        if (pdu.length < 2) {
            return false;
        }
        *header = (enum security_header)(pdu.data[1] & 0x0f);
        return *header <= HEADER_CIPHERED_NEW_CONTEXT;
    }
    return true;
}

bool security_envelope(enum system system, struct bytes pdu, struct envelope *envelope)
{
    *envelope = (struct envelope){.body = pdu};
    if (!read_header_type(system, pdu, &envelope->header)) {
        return false;
    }
    if (envelope->header == HEADER_PLAIN) {
        return true;
    }
    if (envelope->header == HEADER_SERVICE_REQUEST) {
        if (pdu.length < SERVICE_REQUEST_SIZE) {
            return false;
        }
        envelope->sequence = pdu.data[1] & SHORT_SEQUENCE_MASK;
        envelope->mac = (uint32_t)read_big_endian(pdu.data + SHORT_MAC_AT, SHORT_MAC_SIZE);
        return true;
    }
    const size_t sequence_at = sequence_offset(system);
    if (pdu.length <= sequence_at) {
        return false;
    }
    envelope->mac = (uint32_t)read_big_endian(pdu.data + sequence_at - MAC_SIZE, MAC_SIZE);
    envelope->sequence = pdu.data[sequence_at];
    envelope->body = (struct bytes){pdu.data + sequence_at + 1, pdu.length - sequence_at - 1};
    return true;
}

enum security_result security_unprotect(struct security_context *context, enum system system,
                                        enum direction direction, const struct envelope *envelope,
                                        struct bytes pdu, uint8_t *plain)
{
    const enum security_header header = envelope->header;
    if (header == HEADER_PLAIN || !algorithms_are_known(context)) {
        return SECURITY_BAD_MAC;
    }
    /* The lowest unused count that ends in the sequence number (TS 24.301 4.4.3.1). */
    const uint32_t span =
        1U + (header == HEADER_SERVICE_REQUEST ? SHORT_SEQUENCE_MASK : SEQUENCE_MASK);
    const uint32_t lowest = context->count[direction];
    const uint32_t gap = (envelope->sequence - lowest) & (span - 1);
    uint32_t count = lowest + gap;

    if (context->integrity == ALGORITHM_NULL) {
        /* With no MAC to tell a duplicate from a long gap, the nearer count is the likelier. */
        if (gap > span / 2 && count >= span) {
            count -= span;
        }
    } else if (count > NAS_COUNT_MAX ||
               mac_of(context, system, direction, count, header, pdu) != envelope->mac) {
        const bool replayed = count >= span && mac_of(context, system, direction, count - span,
                                                      header, pdu) == envelope->mac;
        return replayed ? SECURITY_REPLAYED : SECURITY_BAD_MAC;
    }

    if (count >= lowest) {
        context->count[direction] = count_after(context, count);
    }
    memmove(plain, envelope->body.data, envelope->body.length);
    if (security_is_ciphered(header)) {
        security_apply_cipher(context, system, direction, count, plain, envelope->body.length);
    }
    return SECURITY_OK;
}
