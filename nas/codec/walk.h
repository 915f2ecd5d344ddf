/*
 * The one reader that walks a message's table (TS 24.007 11.2). It is inline so that each of its
 * two users, which lists the IEs or reads their values, gets a loop with its own work inside.
 */
#ifndef NAS_CODEC_WALK_H
#define NAS_CODEC_WALK_H

#include "nas/codec/codec.h"

#define WALK_INLINE static inline __attribute__((always_inline))

/* Fills all of `message` but its IEs, and gives the header's length. */
enum decode_result nas_decode_header(enum system system, enum direction direction,
                                     struct bytes plain, struct nas_message *message,
                                     size_t *length);

/* The row of an optional IE that is not among those still to come, and why it is not. */
struct ie walk_place_stray(const struct nas_message *message, const struct ie_row *expected,
                           uint8_t iei);

/* Lets half an octet be a slice like any other value. */
extern const uint8_t half_octets[];

/* False if it has no room for the IE, which ends the walk. */
typedef bool ie_visitor(void *context, const struct ie *ie);

/* Takes an IE of `size` octets whose value begins after `overhead`. False if it is cut short. */
WALK_INLINE bool walk_take(const uint8_t **next, const uint8_t *end, size_t overhead, size_t size,
                           struct ie *ie)
{
    if (size > (size_t)(end - *next)) {
        return false;
    }
    ie->value = (struct bytes){*next + overhead, size - overhead};
    *next += size;
    return true;
}

/* Likewise, for an IE whose overhead ends with `width` octets of length. */
WALK_INLINE bool walk_take_counted(const uint8_t **next, const uint8_t *end, size_t overhead,
                                   size_t width, struct ie *ie)
{
    if (overhead > (size_t)(end - *next)) {
        return false;
    }
    const size_t size = overhead + read_big_endian(*next + overhead - width, width);
    if (size < ie->row->length) {
        ie->condition = IE_TOO_SHORT;
    }
    return walk_take(next, end, overhead, size, ie);
}

WALK_INLINE bool walk_take_mandatory(const uint8_t **next, const uint8_t *end, struct ie *ie)
{
    switch (ie->row->format) {
    case LV:
        return walk_take_counted(next, end, 1, 1, ie);
    case LV_E:
        return walk_take_counted(next, end, 2, 2, ie);
    default:
        return walk_take(next, end, 0,
                         ie->row->format == V ? ie->row->length : (size_t)(end - *next), ie);
    }
}

WALK_INLINE bool walk_take_optional(const uint8_t **next, const uint8_t *end, struct ie *ie)
{
    switch (ie->row->format) {
    case TLV:
        return walk_take_counted(next, end, 2, 1, ie);
    case TV_HALF:
        ie->value = (struct bytes){&half_octets[*(*next)++ & 0x0f], 1};
        return true;
    case TLV_E:
        return walk_take_counted(next, end, 3, 2, ie);
    default:
        return walk_take(next, end, 1, ie->row->length, ie);
    }
}

/* Rows lie side by side, so 64 in a row have different bits. */
WALK_INLINE uint64_t walk_bit(const struct ie_row *row)
{
    return UINT64_C(1) << (uintptr_t)row / sizeof *row % 64;
}

WALK_INLINE enum decode_result walk_stop(struct nas_message *message, const struct ie *ie,
                                         enum decode_result result)
{
    message->fault = (struct ie){
        .row = ie->row, .offset = ie->offset, .iei = ie->iei, .condition = ie->condition};
    return result;
}

WALK_INLINE enum decode_result walk_optional_part(struct bytes plain, const uint8_t *next,
                                                  const struct ie_row *expected,
                                                  struct nas_message *message, ie_visitor *visit,
                                                  void *context)
{
    const uint8_t *const end = plain.data + plain.length;
    const struct ie_row *const last = message->table->end;
    uint64_t seen = 0; /* a bit for each row; a table has fewer than 64 optional ones */
    while (next != end) {
        const uint8_t iei = *next;
        const uint8_t wanted = iei & 0x80 ? iei & 0xf0 : iei;
        struct ie ie = {expected, .offset = (uint32_t)(next - plain.data), .iei = iei};
        while (ie.row != last && ie.row->iei != wanted) {
            ie.row++;
        }
        if (ie.row != last) {
            expected = ie.row + 1;
            seen |= walk_bit(ie.row);
        } else {
            const struct ie stray = walk_place_stray(message, expected, iei);
            const bool again = stray.condition != IE_UNKNOWN && seen & walk_bit(stray.row);
            ie.row = stray.row;
            ie.condition = again ? IE_REPEATED : stray.condition;
            seen |= stray.condition != IE_UNKNOWN ? walk_bit(stray.row) : 0;
        }
        if (!walk_take_optional(&next, end, &ie)) {
            return walk_stop(message, &ie, DECODE_IE_CUT);
        }
        if (!visit(context, &ie)) {
            return walk_stop(message, &(struct ie){.offset = ie.offset}, DECODE_TOO_MANY_IES);
        }
    }
    return DECODE_OK;
}

/* Visits each IE after the header, in the order of the octets, up to the first error. */
WALK_INLINE enum decode_result walk_ies(struct bytes plain, size_t header_length,
                                        struct nas_message *message, ie_visitor *visit,
                                        void *context)
{
    const uint8_t *next = plain.data + header_length;
    const uint8_t *const end = plain.data + plain.length;
    const struct ie_row *const last = message->table->end;
    const struct ie_row *row = message->table->rows;
    for (; row != last && row_is_mandatory(row); row++) {
        struct ie ie = {row, .offset = (uint32_t)(next - plain.data)};
        if (next == end && row->format != V_REST) {
            return walk_stop(message, &ie, DECODE_IE_MISSING);
        }
        if (row->format == V_HALF) {
            ie.value = (struct bytes){&half_octets[*next & 0x0f], 1};
            visit(context, &ie);
            ie.row = ++row;
            ie.value.data = &half_octets[*next++ >> 4U];
        } else if (!walk_take_mandatory(&next, end, &ie)) {
            return walk_stop(message, &ie, DECODE_IE_CUT);
        } else if (ie.condition == IE_TOO_SHORT) {
            return walk_stop(message, &ie, DECODE_IE_TOO_SHORT);
        }
        visit(context, &ie);
    }
    return walk_optional_part(plain, next, row, message, visit, context);
}

#endif
