/*
 * The part of a message before its IEs, in both directions. It is inline because calls would
 * cost nas_read and nas_write more than the work itself.
 */
#ifndef NAS_CODEC_HEADER_H
#define NAS_CODEC_HEADER_H

#include "nas/codec/codec.h"

ALWAYS_INLINE enum decode_result header_fault(struct nas_message *message, size_t offset,
                                              enum decode_result result)
{
    message->fault = (struct ie){.offset = (uint32_t)offset};
    return result;
}

/* The message type is the last octet of every header. */
ALWAYS_INLINE enum decode_result read_message_type(struct bytes plain, size_t offset,
                                                   enum direction direction,
                                                   struct nas_message *message,
                                                   size_t *header_length)
{
    if (plain.length <= offset) {
        return header_fault(message, plain.length, DECODE_HEADER_CUT);
    }
    *header_length = offset + 1;
    message->table = table_find(message->protocol, direction, plain.data[offset]);
    if (message->table) {
        return DECODE_OK;
    }
    const enum direction other = direction == UPLINK ? DOWNLINK : UPLINK;
    message->table = table_find(message->protocol, other, plain.data[offset]);
    return header_fault(message, offset,
                        message->table ? DECODE_OTHER_DIRECTION : DECODE_UNKNOWN_TYPE);
}

ALWAYS_INLINE enum decode_result read_gprs_header(struct bytes plain, enum direction direction,
                                                  struct nas_message *message, size_t *length)
{
    const uint8_t first = plain.data[0];
    if (first == DISCRIMINATOR_GMM) {
        return read_message_type(plain, 1, direction, message, length);
    }
    if ((first & 0x0f) != DISCRIMINATOR_SM) {
        return header_fault(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->protocol = PROTOCOL_SM;
    message->header_half = first >> 4;
    message->transaction = message->header_half & HALF_TI_EXTENDED;
    if (message->transaction != HALF_TI_EXTENDED || plain.length < 2) {
        return read_message_type(plain, 1, direction, message, length);
    }
    if (!(plain.data[1] & 0x80)) { /* TS 24.008 8.3.2 */
        return header_fault(message, 1, DECODE_OTHER_PROTOCOL);
    }
    message->transaction = plain.data[1] & 0x7f;
    return read_message_type(plain, 2, direction, message, length);
}

ALWAYS_INLINE enum decode_result read_eps_header(struct bytes plain, enum direction direction,
                                                 struct nas_message *message, size_t *length)
{
    const uint8_t first = plain.data[0];
    if (first == DISCRIMINATOR_EMM) {
        return read_message_type(plain, 1, direction, message, length);
    }
    if ((first & 0x0f) == DISCRIMINATOR_ESM) {
        message->protocol = PROTOCOL_ESM;
        message->session_id = first >> 4;
        message->transaction = plain.length > 1 ? plain.data[1] : 0;
        return read_message_type(plain, 2, direction, message, length);
    }
    if ((first & 0x0f) != DISCRIMINATOR_EMM) {
        return header_fault(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->header_half = first >> 4;
    *length = 1;
    if (message->header_half >= HALF_SERVICE_REQUEST) {
        message->table = &table_eps_service_request;
        return direction == UPLINK ? DECODE_OK : header_fault(message, 0, DECODE_OTHER_DIRECTION);
    }
    if (message->header_half == HALF_EMM_TRANSPORT) {
        message->table = &table_eps_transport;
        return DECODE_OK;
    }
    return header_fault(message, 0, DECODE_NOT_PLAIN);
}

ALWAYS_INLINE enum decode_result read_5gs_header(struct bytes plain, enum direction direction,
                                                 struct nas_message *message, size_t *length)
{
    const uint8_t second = plain.length > 1 ? plain.data[1] : 0;
    if (plain.data[0] == DISCRIMINATOR_5GMM) {
        message->header_half = second >> 4;
        return second & 0x0f ? header_fault(message, 1, DECODE_NOT_PLAIN)
                             : read_message_type(plain, 2, direction, message, length);
    }
    if (plain.data[0] != DISCRIMINATOR_5GSM) {
        return header_fault(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->protocol = PROTOCOL_5GSM;
    message->session_id = second;
    message->transaction = plain.length > 2 ? plain.data[2] : 0;
    return read_message_type(plain, 3, direction, message, length);
}

/* Fills all of `message` but its IEs, and gives the header's length. */
ALWAYS_INLINE enum decode_result nas_decode_header(enum system system, enum direction direction,
                                                   struct bytes plain, struct nas_message *message,
                                                   size_t *length)
{
    message->protocol = system == SYSTEM_GPRS  ? PROTOCOL_GMM
                        : system == SYSTEM_EPS ? PROTOCOL_EMM
                                               : PROTOCOL_5GMM;
    message->table = NULL;
    message->header_half = message->session_id = message->transaction = 0;
    message->count = 0;
    if (plain.length == 0) {
        return header_fault(message, 0, DECODE_HEADER_CUT);
    }
    switch (system) {
    case SYSTEM_GPRS:
        return read_gprs_header(plain, direction, message, length);
    case SYSTEM_EPS:
        return read_eps_header(plain, direction, message, length);
    default:
        return read_5gs_header(plain, direction, message, length);
    }
}

/* Returns its length. */
ALWAYS_INLINE size_t nas_encode_header(const struct nas_message *message,
                                       uint8_t header[NAS_HEADER_MAX])
{
    const uint8_t half = (uint8_t)(message->header_half << 4);
    size_t length = 0;
    switch (message->protocol) {
    case PROTOCOL_GMM:
        header[length++] = DISCRIMINATOR_GMM;
        break;
    case PROTOCOL_SM:
        header[length++] = half | DISCRIMINATOR_SM;
        if ((message->header_half & HALF_TI_EXTENDED) == HALF_TI_EXTENDED) {
            header[length++] = 0x80 | message->transaction;
        }
        break;
    case PROTOCOL_EMM:
        header[length++] = half | DISCRIMINATOR_EMM;
        if (half) {
            return length;
        }
        break;
    case PROTOCOL_ESM:
        header[length++] = (uint8_t)(message->session_id << 4 | DISCRIMINATOR_ESM);
        header[length++] = message->transaction;
        break;
    case PROTOCOL_5GMM:
        header[length++] = DISCRIMINATOR_5GMM;
        header[length++] = half;
        break;
    default:
        header[length++] = DISCRIMINATOR_5GSM;
        header[length++] = message->session_id;
        header[length++] = message->transaction;
        break;
    }
    header[length++] = message->table->type;
    return length;
}

#endif
