/* A message's header, and its IEs as a list. */
#include "nas/codec/walk.h"

const uint8_t half_octets[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

static enum decode_result stop_at(struct nas_message *message, size_t offset,
                                  enum decode_result result)
{
    message->fault = (struct ie){.offset = (uint32_t)offset};
    return result;
}

/* The message type is the last octet of every header. */
static inline enum decode_result read_type(struct bytes plain, size_t offset,
                                           enum direction direction, struct nas_message *message,
                                           size_t *header_length)
{
    if (plain.length <= offset) {
        return stop_at(message, plain.length, DECODE_HEADER_CUT);
    }
    *header_length = offset + 1;
    message->table = table_find(message->protocol, direction, plain.data[offset]);
    if (message->table) {
        return DECODE_OK;
    }
    const enum direction other = direction == UPLINK ? DOWNLINK : UPLINK;
    message->table = table_find(message->protocol, other, plain.data[offset]);
    return stop_at(message, offset, message->table ? DECODE_OTHER_DIRECTION : DECODE_UNKNOWN_TYPE);
}

static enum decode_result read_gprs_header(struct bytes plain, enum direction direction,
                                           struct nas_message *message, size_t *length)
{
    const uint8_t first = plain.data[0];
    if (first == DISCRIMINATOR_GMM) {
        return read_type(plain, 1, direction, message, length);
    }
    if ((first & 0x0f) != DISCRIMINATOR_SM) {
        return stop_at(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->protocol = PROTOCOL_SM;
    message->header_half = first >> 4;
    message->transaction = message->header_half & HALF_TI_EXTENDED;
    if (message->transaction != HALF_TI_EXTENDED || plain.length < 2) {
        return read_type(plain, 1, direction, message, length);
    }
    if (!(plain.data[1] & 0x80)) { /* TS 24.008 8.3.2 */
        return stop_at(message, 1, DECODE_OTHER_PROTOCOL);
    }
    message->transaction = plain.data[1] & 0x7f;
    return read_type(plain, 2, direction, message, length);
}

static enum decode_result read_eps_header(struct bytes plain, enum direction direction,
                                          struct nas_message *message, size_t *length)
{
    const uint8_t first = plain.data[0];
    if (first == DISCRIMINATOR_EMM) {
        return read_type(plain, 1, direction, message, length);
    }
    if ((first & 0x0f) == DISCRIMINATOR_ESM) {
        message->protocol = PROTOCOL_ESM;
        message->session_id = first >> 4;
        message->transaction = plain.length > 1 ? plain.data[1] : 0;
        return read_type(plain, 2, direction, message, length);
    }
    if ((first & 0x0f) != DISCRIMINATOR_EMM) {
        return stop_at(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->header_half = first >> 4;
    *length = 1;
    if (message->header_half >= HALF_SERVICE_REQUEST) {
        message->table = &table_eps_service_request;
        return direction == UPLINK ? DECODE_OK : stop_at(message, 0, DECODE_OTHER_DIRECTION);
    }
    if (message->header_half == HALF_EMM_TRANSPORT) {
        message->table = &table_eps_transport;
        return DECODE_OK;
    }
    return stop_at(message, 0, DECODE_NOT_PLAIN);
}

static enum decode_result read_5gs_header(struct bytes plain, enum direction direction,
                                          struct nas_message *message, size_t *length)
{
    const uint8_t second = plain.length > 1 ? plain.data[1] : 0;
    if (plain.data[0] == DISCRIMINATOR_5GMM) {
        message->header_half = second >> 4;
        return second & 0x0f ? stop_at(message, 1, DECODE_NOT_PLAIN)
                             : read_type(plain, 2, direction, message, length);
    }
    if (plain.data[0] != DISCRIMINATOR_5GSM) {
        return stop_at(message, 0, DECODE_OTHER_PROTOCOL);
    }
    message->protocol = PROTOCOL_5GSM;
    message->session_id = second;
    message->transaction = plain.length > 2 ? plain.data[2] : 0;
    return read_type(plain, 3, direction, message, length);
}

enum decode_result nas_decode_header(enum system system, enum direction direction,
                                     struct bytes plain, struct nas_message *message,
                                     size_t *length)
{
    static const enum protocol mobility[] = {PROTOCOL_GMM, PROTOCOL_EMM, PROTOCOL_5GMM};
    message->protocol = mobility[system];
    message->table = NULL;
    message->header_half = message->session_id = message->transaction = 0;
    message->count = 0;
    if (plain.length == 0) {
        return stop_at(message, 0, DECODE_HEADER_CUT);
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

const struct ie_row *ie_unknown_row(enum protocol protocol, uint8_t iei)
{
    static const struct ie_row one_octet = {NO_IEI, NULL, T, 1};
    static const struct ie_row short_length = {NO_IEI, NULL, TLV, 2};
    static const struct ie_row long_length = {NO_IEI, NULL, TLV_E, 3};
    static const uint8_t first_long[] = {
        [PROTOCOL_GMM] = 0x80, [PROTOCOL_SM] = 0x80,   [PROTOCOL_EMM] = 0x78,
        [PROTOCOL_ESM] = 0x78, [PROTOCOL_5GMM] = 0x70, [PROTOCOL_5GSM] = 0x70,
    };
    if (iei & 0x80) {
        return &one_octet;
    }
    return iei >= first_long[protocol] ? &long_length : &short_length;
}

struct ie walk_place_stray(const struct nas_message *message, const struct ie_row *expected,
                           uint8_t iei)
{
    for (const struct ie_row *row = message->table->rows; row != message->table->end; row++) {
        if (!row_is_mandatory(row) && row->iei == (row->format == TV_HALF ? iei & 0xf0 : iei)) {
            /* An IE of format T has a whole-octet IEI above 0x80, which the quick search misses. */
            return (struct ie){row, .condition = row >= expected ? IE_SOUND : IE_OUT_OF_SEQUENCE};
        }
    }
    return (struct ie){ie_unknown_row(message->protocol, iei), .condition = IE_UNKNOWN};
}

static inline bool list_ie(void *context, const struct ie *ie)
{
    struct nas_message *message = context;
    if (message->count == IE_MAX) {
        return false;
    }
    message->ies[message->count++] = *ie;
    return true;
}

enum decode_result nas_decode(enum system system, enum direction direction, struct bytes plain,
                              struct nas_message *message)
{
    size_t header_length = 0;
    const enum decode_result header =
        nas_decode_header(system, direction, plain, message, &header_length);
    return header == DECODE_OK ? walk_ies(plain, header_length, message, list_ie, message) : header;
}
