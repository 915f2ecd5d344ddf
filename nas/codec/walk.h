/*
 * The one reader that walks a message's table (TS 24.007 11.2). It is inline so that each of its
 * two users, which lists the IEs or reads their values, gets a loop with its own work inside.
 */
#ifndef NAS_CODEC_WALK_H
#define NAS_CODEC_WALK_H

#include "nas/codec/header.h"

/* False if it has no room for the IE, which ends the walk. */
typedef bool ie_visitor(void *context, const struct ie *ie);

/* Lets half an octet be a slice like any other value. */
extern const uint8_t half_octets[];

/*
 * Goes on from `resume`, where an IE is unknown, out of sequence or malformed. `optional` is where
 * the optional part begins.
 */
__attribute__((cold)) enum decode_result walk_irregular(struct bytes plain, const uint8_t *optional,
                                                        const uint8_t *resume,
                                                        struct nas_message *message,
                                                        ie_visitor *visit, void *context);

ALWAYS_INLINE enum decode_result walk_stop(struct nas_message *message, struct ie fault,
                                           enum decode_result result)
{
    message->fault = fault;
    return result;
}

/* Takes an IE of `size` octets whose value begins after `overhead`, unless it is cut short. */
ALWAYS_INLINE enum decode_result walk_take(const uint8_t **next, const uint8_t *end,
                                           size_t overhead, size_t size, struct bytes *value)
{
    if (RARELY(size > (size_t)(end - *next))) {
        return DECODE_IE_CUT;
    }
    value->data = *next + overhead;
    value->length = size - overhead;
    *next += size;
    return DECODE_OK;
}

/* Likewise, for an IE whose overhead ends with `width` octets of length. */
ALWAYS_INLINE enum decode_result walk_take_counted(const uint8_t **next, const uint8_t *end,
                                                   const struct ie_row *row, size_t overhead,
                                                   size_t width, struct bytes *value)
{
    if (RARELY(overhead > (size_t)(end - *next))) {
        return DECODE_IE_CUT;
    }
    const size_t size = overhead + read_big_endian(*next + overhead - width, width);
    if (walk_take(next, end, overhead, size, value) != DECODE_OK) {
        return DECODE_IE_CUT;
    }
    return RARELY(size < row->length) ? DECODE_IE_TOO_SHORT : DECODE_OK;
}

ALWAYS_INLINE enum decode_result walk_take_mandatory(const uint8_t **next, const uint8_t *end,
                                                     const struct ie_row *row, struct bytes *value)
{
    if (row->format == LV) {
        return walk_take_counted(next, end, row, 1, 1, value);
    }
    if (row->format == LV_E) {
        return walk_take_counted(next, end, row, 2, 2, value);
    }
    return walk_take(next, end, 0, row->format == V ? row->length : (size_t)(end - *next), value);
}

ALWAYS_INLINE enum decode_result walk_take_optional(const uint8_t **next, const uint8_t *end,
                                                    const struct ie_row *row, struct bytes *value)
{
    if (row->format == TLV) {
        return walk_take_counted(next, end, row, 2, 1, value);
    }
    if (row->format == TV_HALF) {
        value->data = &half_octets[*(*next)++ & 0x0f];
        value->length = 1;
        return DECODE_OK;
    }
    return row->format == TLV_E ? walk_take_counted(next, end, row, 3, 2, value)
                                : walk_take(next, end, 1, row->length, value);
}

ALWAYS_INLINE enum decode_result walk_optional_part(struct bytes plain, const uint8_t *optional,
                                                    const struct ie_row *row,
                                                    struct nas_message *message, ie_visitor *visit,
                                                    void *context)
{
    const uint8_t *const end = plain.data + plain.length;
    const struct ie_row *const last = message->table->end;
    for (const uint8_t *next = optional; next != end; row++) {
        const uint8_t *const start = next;
        const uint8_t iei = *next;
        const uint8_t wanted = iei & 0x80 ? iei & 0xf0 : iei;
        for (;; row++) {
            if (RARELY(row == last)) {
                return walk_irregular(plain, optional, start, message, visit, context);
            }
            if (row->iei == wanted) {
                break;
            }
        }
        struct bytes value;
        if (walk_take_optional(&next, end, row, &value) != DECODE_OK) {
            return walk_irregular(plain, optional, start, message, visit, context);
        }
        visit(context,
              &(struct ie){row, {value.data, value.length}, (uint32_t)(start - plain.data), iei});
    }
    return DECODE_OK;
}

/*
 * Visits each IE after the header, in the order of the octets, up to the first error. A visitor
 * has room for one IE of each row.
 */
ALWAYS_INLINE enum decode_result walk_ies(struct bytes plain, size_t header_length,
                                          struct nas_message *message, ie_visitor *visit,
                                          void *context)
{
    const uint8_t *next = plain.data + header_length;
    const uint8_t *const end = plain.data + plain.length;
    const struct ie_row *const last = message->table->end;
    const struct ie_row *row = message->table->rows;
    for (; row != last && row_is_mandatory(row); row++) {
        const uint32_t offset = (uint32_t)(next - plain.data);
        if (RARELY(next == end) && row->format != V_REST) {
            return walk_stop(message, (struct ie){row, .offset = offset}, DECODE_IE_MISSING);
        }
        if (row->format == V_HALF) {
            visit(context, &(struct ie){row, {&half_octets[*next & 0x0f], 1}, offset});
            visit(context, &(struct ie){++row, {&half_octets[*next++ >> 4U], 1}, offset});
            continue;
        }
        struct bytes value;
        const enum decode_result taken = walk_take_mandatory(&next, end, row, &value);
        if (taken != DECODE_OK) {
            const enum ie_condition condition =
                taken == DECODE_IE_TOO_SHORT ? IE_TOO_SHORT : IE_SOUND;
            return walk_stop(message, (struct ie){row, .offset = offset, .condition = condition},
                             taken);
        }
        visit(context, &(struct ie){row, {value.data, value.length}, offset});
    }
    return walk_optional_part(plain, next, row, message, visit, context);
}

#endif
