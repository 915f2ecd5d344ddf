/* The optional IEs that do not simply follow the table (TS 24.301 7.6 and 7.7). */
#include "nas/codec/walk.h"

const uint8_t half_octets[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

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

/* It finds the whole-octet IEI of format T too, which the quick search of walk.h misses. */
static const struct ie_row *optional_row(const struct message_table *table, uint8_t iei)
{
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        if (!row_is_mandatory(row) && row->iei == (row->format == TV_HALF ? iei & 0xf0 : iei)) {
            return row;
        }
    }
    return NULL;
}

/* What has come so far. */
struct sequence {
    const struct ie_row *expected; /* the rows before it are out of sequence */
    uint64_t seen;                 /* a bit for each row; a table has fewer than 64 optional ones */
};

static struct ie place(const struct nas_message *message, struct sequence *sequence, uint8_t iei)
{
    const struct ie_row *row = optional_row(message->table, iei);
    if (!row) {
        return (struct ie){ie_unknown_row(message->protocol, iei), .iei = iei,
                           .condition = IE_UNKNOWN};
    }
    const uint64_t bit = UINT64_C(1) << (row - message->table->rows) % 64;
    const enum ie_condition condition = sequence->seen & bit       ? IE_REPEATED
                                        : row < sequence->expected ? IE_OUT_OF_SEQUENCE
                                                                   : IE_SOUND;
    sequence->seen |= bit;
    if (condition == IE_SOUND && row->format != T) {
        sequence->expected = row + 1;
    }
    return (struct ie){row, .iei = iei, .condition = condition};
}

enum decode_result walk_irregular(struct bytes plain, const uint8_t *optional,
                                  const uint8_t *resume, struct nas_message *message,
                                  ie_visitor *visit, void *context)
{
    const uint8_t *const end = plain.data + plain.length;
    struct sequence sequence = {message->table->rows};
    for (const uint8_t *next = optional; next != end;) {
        const bool visited = next < resume;
        struct ie ie = place(message, &sequence, *next);
        ie.offset = (uint32_t)(next - plain.data);
        const enum decode_result taken = walk_take_optional(&next, end, ie.row, &ie.value);
        if (taken == DECODE_IE_CUT) {
            return walk_stop(message, ie, taken);
        }
        if (taken == DECODE_IE_TOO_SHORT) {
            ie.condition = IE_TOO_SHORT;
        }
        if (!visited && !visit(context, &ie)) {
            return walk_stop(message, (struct ie){.offset = ie.offset}, DECODE_TOO_MANY_IES);
        }
    }
    return DECODE_OK;
}
