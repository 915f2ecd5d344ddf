/* The writer: a header, then each IE in the format of its row (TS 24.007 11.2). */
#include <string.h>

#include "nas/codec/header.h"

/*
 * Writes an IEI of `iei_width` octets, a length of `length_width` octets, and the value. Returns
 * where the next IE goes, or NULL if this one does not fit.
 */
static inline uint8_t *put(uint8_t *next, const uint8_t *end, const struct ie *ie, size_t iei_width,
                           size_t length_width)
{
    const size_t length = ie->value.length;
    if (iei_width + length_width + length > (size_t)(end - next) ||
        (length_width && length >> 8 * length_width)) {
        return NULL;
    }
    if (iei_width) {
        *next++ = ie->iei;
    }
    write_big_endian(next, length_width, length);
    next += length_width;
    return (uint8_t *)memcpy(next, ie->value.data, length) + length;
}

static inline uint8_t *put_halves(uint8_t *next, const uint8_t *end, unsigned high, unsigned low)
{
    if (next == end) {
        return NULL;
    }
    *next = (uint8_t)(high << 4 | (low & 0x0f));
    return next + 1;
}

size_t nas_encode(const struct nas_message *message, uint8_t *octets, size_t capacity)
{
    uint8_t header[NAS_HEADER_MAX];
    const size_t header_length = nas_encode_header(message, header);
    if (header_length > capacity) {
        return 0;
    }
    uint8_t *next = (uint8_t *)memcpy(octets, header, header_length) + header_length;
    const uint8_t *const end = octets + capacity;
    const struct ie *const last = message->ies + message->count;
    for (const struct ie *ie = message->ies; ie < last && next; ie++) {
        switch (ie->row->format) {
        case V_HALF:
            next = put_halves(next, end, ie[1].value.data[0], ie[0].value.data[0]);
            ie++;
            break;
        case TV_HALF:
            next = put_halves(next, end, ie->iei >> 4U, ie->value.data[0]);
            break;
        case V:
        case V_REST:
            next = put(next, end, ie, 0, 0);
            break;
        case LV:
            next = put(next, end, ie, 0, 1);
            break;
        case LV_E:
            next = put(next, end, ie, 0, 2);
            break;
        case T:
        case TV:
            next = put(next, end, ie, 1, 0);
            break;
        case TLV:
            next = put(next, end, ie, 1, 1);
            break;
        case TLV_E:
            next = put(next, end, ie, 1, 2);
            break;
        }
    }
    return next ? (size_t)(next - octets) : 0;
}
