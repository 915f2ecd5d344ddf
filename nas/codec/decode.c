/* The reader that walks the message tables (TS 24.007 11.2). */
#include "nas/codec/codec.h"

struct reader {
    const uint8_t *start;
    const uint8_t *next;
    const uint8_t *end;
};

/* Lets half an octet be a slice like any other value. */
static const uint8_t half_octets[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

static inline struct bytes half_octet(unsigned bits)
{
    return (struct bytes){&half_octets[bits & 0x0f], 1};
}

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

static enum decode_result read_header(enum system system, enum direction direction,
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

static inline void begin_ie(const struct reader *reader, const struct ie_row *row, uint8_t iei,
                            struct ie *ie)
{
    ie->row = row;
    ie->offset = (uint32_t)(reader->next - reader->start);
    ie->iei = iei;
}

/* Takes an IE of `size` octets whose value begins after `overhead`. False if it is cut short. */
static inline bool take(struct reader *reader, size_t overhead, size_t size, struct ie *ie)
{
    if (size > (size_t)(reader->end - reader->next)) {
        return false;
    }
    ie->value = (struct bytes){reader->next + overhead, size - overhead};
    reader->next += size;
    return true;
}

/* Likewise, for an IE whose overhead ends with `width` octets of length. */
static inline bool take_counted(struct reader *reader, size_t overhead, size_t width, struct ie *ie)
{
    if (overhead > (size_t)(reader->end - reader->next)) {
        return false;
    }
    const size_t size = overhead + read_big_endian(reader->next + overhead - width, width);
    if (size < ie->row->length) {
        ie->condition = IE_TOO_SHORT;
    }
    return take(reader, overhead, size, ie);
}

/* Both halves of an octet, as two IEs. */
static inline void take_halves(struct reader *reader, const struct ie_row *row, struct ie *ie)
{
    begin_ie(reader, row + 1, NO_IEI, ie + 1);
    ie[1].condition = IE_SOUND;
    ie[0].value = half_octet(*reader->next);
    ie[1].value = half_octet(*reader->next++ >> 4U);
}

static inline bool take_mandatory(struct reader *reader, struct ie *ie)
{
    switch (ie->row->format) {
    case V:
        return take(reader, 0, ie->row->length, ie);
    case LV:
        return take_counted(reader, 1, 1, ie);
    case LV_E:
        return take_counted(reader, 2, 2, ie);
    default:
        return take(reader, 0, (size_t)(reader->end - reader->next), ie);
    }
}

static inline bool take_optional(struct reader *reader, struct ie *ie)
{
    switch (ie->row->format) {
    case TLV:
        return take_counted(reader, 2, 1, ie);
    case TV_HALF:
        ie->value = half_octet(*reader->next++);
        return true;
    case TLV_E:
        return take_counted(reader, 3, 2, ie);
    default:
        return take(reader, 1, ie->row->length, ie);
    }
}

static inline const struct ie_row *find_row(const struct ie_row *row, const struct ie_row *end,
                                            uint8_t iei)
{
    for (; row != end; row++) {
        if (row->iei == iei) {
            return row;
        }
    }
    return NULL;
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

/* The row of an optional IE that is not among those still to come, and why it is not. */
static const struct ie_row *place_stray(const struct nas_message *message,
                                        const struct ie_row *expected, uint8_t iei, struct ie *ie)
{
    for (const struct ie_row *row = message->table->rows; row != message->table->end; row++) {
        if (row_is_mandatory(row) || row->iei != (row->format == TV_HALF ? iei & 0xf0 : iei)) {
            continue;
        }
        /* An IE of format T has a whole-octet IEI above 0x80, which the quick search misses. */
        ie->condition = row >= expected ? IE_SOUND : IE_OUT_OF_SEQUENCE;
        for (const struct ie *earlier = message->ies; earlier != ie; earlier++) {
            if (earlier->row == row) {
                ie->condition = IE_REPEATED;
            }
        }
        return row;
    }
    ie->condition = IE_UNKNOWN;
    return ie_unknown_row(message->protocol, iei);
}

static enum decode_result stop_in(struct nas_message *message, const struct ie *ie,
                                  enum decode_result result)
{
    message->count = (size_t)(ie - message->ies);
    message->fault = (struct ie){
        .row = ie->row, .offset = ie->offset, .iei = ie->iei, .condition = ie->condition};
    return result;
}

static inline enum decode_result read_optional_part(struct reader *reader,
                                                    const struct ie_row *expected, struct ie *ie,
                                                    struct nas_message *message)
{
    const struct ie_row *const last = message->table->end;
    for (; reader->next != reader->end; ie++) {
        if (ie == message->ies + IE_MAX) {
            message->count = IE_MAX;
            return stop_at(message, (size_t)(reader->next - reader->start), DECODE_TOO_MANY_IES);
        }
        const uint8_t iei = *reader->next;
        const struct ie_row *row = find_row(expected, last, iei & 0x80 ? iei & 0xf0 : iei);
        if (row) {
            ie->condition = IE_SOUND;
            expected = row + 1;
        } else {
            row = place_stray(message, expected, iei, ie);
        }
        begin_ie(reader, row, iei, ie);
        if (!take_optional(reader, ie)) {
            return stop_in(message, ie, DECODE_IE_CUT);
        }
    }
    message->count = (size_t)(ie - message->ies);
    return DECODE_OK;
}

enum decode_result nas_decode(enum system system, enum direction direction, struct bytes plain,
                              struct nas_message *message)
{
    size_t header_length = 0;
    const enum decode_result header =
        read_header(system, direction, plain, message, &header_length);
    if (header != DECODE_OK) {
        return header;
    }
    struct reader reader = {plain.data, plain.data + header_length, plain.data + plain.length};
    const struct ie_row *const last = message->table->end;
    const struct ie_row *row = message->table->rows;
    struct ie *ie = message->ies;
    for (; row != last && row_is_mandatory(row); row++, ie++) {
        begin_ie(&reader, row, NO_IEI, ie);
        ie->condition = IE_SOUND;
        if (reader.next == reader.end && row->format != V_REST) {
            return stop_in(message, ie, DECODE_IE_MISSING);
        }
        if (row->format == V_HALF) {
            take_halves(&reader, row++, ie++);
        } else if (!take_mandatory(&reader, ie)) {
            return stop_in(message, ie, DECODE_IE_CUT);
        } else if (ie->condition == IE_TOO_SHORT) {
            return stop_in(message, ie, DECODE_IE_TOO_SHORT);
        }
    }
    return read_optional_part(&reader, row, ie, message);
}
