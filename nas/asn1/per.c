/* The clauses are those of ITU-T X.691. */
#include "nas/asn1/per.h"

#include <string.h>

enum {
    SHORT_LENGTH_MAX = 127,
    LONG_FORM = 0x80, /* of the first octet of a length (11.9.3.6 to 11.9.3.8) */
    FRAGMENT_FORM = 0xc0,
    SMALL_NUMBER_BITS = 6
};

struct per per_reader(struct bytes input, enum per_variant variant)
{
    return (struct per){.input = input.data, .end = 8 * input.length, .variant = variant};
}

struct per per_writer(uint8_t *output, size_t size, enum per_variant variant)
{
    return (struct per){.output = output, .end = 8 * size, .variant = variant};
}

void per_fail(struct per *per, enum per_error error)
{
    if (per->error == PER_OK) {
        per->error = error;
    }
}

static bool has_room(struct per *per, size_t bits)
{
    if (bits > per->end - per->at) {
        per_fail(per, PER_CUT_SHORT);
    }
    return per->error == PER_OK;
}

static inline uint64_t read_bits(const uint8_t *input, size_t at, unsigned count)
{
    const uint8_t *octet = input + at / 8;
    const unsigned first = 8 - (unsigned)(at % 8); /* bits of the first octet */
    uint64_t value = *octet++ & 0xffU >> at % 8;
    if (count <= first) {
        return value >> (first - count);
    }
    for (count -= first; count >= 8; count -= 8) {
        value = value << 8 | *octet++;
    }
    return count ? value << count | (unsigned)*octet >> (8 - count) : value;
}

/* The rest of the last octet is cleared. */
static inline void write_bits(uint8_t *output, size_t at, uint64_t value, unsigned count)
{
    uint8_t *octet = output + at / 8;
    const unsigned first = 8 - (unsigned)(at % 8);
    const unsigned kept = first == 8 ? 0 : (unsigned)*octet >> first << first;
    if (count <= first) {
        *octet = (uint8_t)(kept | value << (first - count));
        return;
    }
    count -= first;
    *octet++ = (uint8_t)(kept | value >> count);
    for (; count >= 8; count -= 8) {
        *octet++ = (uint8_t)(value >> (count - 8));
    }
    if (count) {
        *octet = (uint8_t)(value << (8 - count));
    }
}

/* Inlined here, most calls have a fixed count. */
__attribute__((always_inline)) static inline uint64_t code_bits(struct per *per, uint64_t value,
                                                                unsigned count)
{
    if (per_writes(per) && count < 64 && value >> count) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
    if (!has_room(per, count) || count == 0) {
        return 0;
    }
    const size_t at = per->at;
    per->at += count;
    if (!per_writes(per)) {
        return read_bits(per->input, at, count);
    }
    write_bits(per->output, at, value, count);
    return value;
}

uint64_t per_bits(struct per *per, uint64_t value, unsigned count)
{
    return code_bits(per, value, count);
}

bool per_flag(struct per *per, bool value)
{
    return code_bits(per, value, 1);
}

/* To a whole number of octets from `start`. */
static void pad(struct per *per, size_t start)
{
    code_bits(per, 0, (unsigned)((start - per->at) % 8));
}

void per_align(struct per *per)
{
    /* The input and the room are whole octets, and a writer has cleared the bits that it skips. */
    if (per->variant == PER_ALIGNED && !per->error) {
        per->at = (per->at + 7) / 8 * 8;
    }
}

size_t per_finish(struct per *per)
{
    if (per->at == 0) {
        code_bits(per, 0, 8); /* 11.1.3 */
    }
    pad(per, 0);
    return per->error ? 0 : per->at / 8;
}

static unsigned bits_for(uint64_t value)
{
    return value ? 64 - (unsigned)__builtin_clzll(value) : 0;
}

static unsigned octets_for(uint64_t value)
{
    return value ? (bits_for(value) + 7) / 8 : 1;
}

/* A constrained whole number from 0 (11.5). */
static uint64_t whole_number(struct per *per, uint64_t value, uint64_t highest)
{
    unsigned bits = bits_for(highest);
    if (per->variant == PER_ALIGNED && highest >= UINT8_MAX) {
        unsigned octets = octets_for(highest);
        if (highest > UINT16_MAX) {
            const unsigned used =
                1 + (unsigned)code_bits(per, octets_for(value) - 1, bits_for(octets - 1));
            if (used > octets) {
                per_fail(per, PER_OUT_OF_RANGE);
            }
            octets = used;
        }
        bits = 8 * octets;
        per_align(per);
    }
    value = code_bits(per, value, bits);
    if (value > highest) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
    return per->error ? 0 : value;
}

int64_t per_integer(struct per *per, int64_t value, int64_t low, int64_t high)
{
    const uint64_t base = (uint64_t)low;
    return (int64_t)(base + whole_number(per, (uint64_t)value - base, (uint64_t)high - base));
}

/* A number whose size in octets comes first (11.7, 11.8). `*top` is its highest bit. */
static uint64_t sized_number(struct per *per, uint64_t value, uint64_t *top)
{
    const size_t octets = per_length(per, octets_for(value), 1, PER_UNBOUNDED);
    if (octets == 0 || octets > sizeof value) {
        per_fail(per, PER_OUT_OF_RANGE);
        return 0;
    }
    *top = UINT64_C(0x80) << 8 * (octets - 1);
    return code_bits(per, value, 8 * (unsigned)octets);
}

int64_t per_extensible_integer(struct per *per, int64_t value, int64_t low, int64_t high)
{
    if (!per_flag(per, false)) {
        return per_integer(per, value, low, high);
    }
    uint64_t sign = 0;
    const uint64_t read = sized_number(per, 0, &sign);
    return per->error ? low : (int64_t)((read ^ sign) - sign);
}

/* 11.6 */
static unsigned small_number(struct per *per, unsigned value)
{
    if (!per_flag(per, value >> SMALL_NUMBER_BITS)) {
        return (unsigned)code_bits(per, value, SMALL_NUMBER_BITS);
    }
    const uint64_t large = sized_number(per, value, &(uint64_t){0});
    if (large > UINT16_MAX) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
    return per->error ? 0 : (unsigned)large;
}

unsigned per_index(struct per *per, unsigned index, unsigned root_count, enum per_marker marker)
{
    if (marker == PER_EXTENSIBLE && per_flag(per, index >= root_count)) {
        const unsigned extension = small_number(per, index - root_count);
        return per->error ? 0 : root_count + extension;
    }
    return (unsigned)whole_number(per, index, root_count - 1);
}

size_t per_length(struct per *per, size_t length, size_t low, size_t high)
{
    if (high < PER_UNBOUNDED) {
        return low + (size_t)whole_number(per, length - low, high - low);
    }
    per_align(per);
    const size_t form = length <= SHORT_LENGTH_MAX ? length
                        : length <= PER_LENGTH_MAX ? LONG_FORM | length >> 8
                                                   : FRAGMENT_FORM;
    const size_t first = (size_t)code_bits(per, form, 8);
    if (first >= FRAGMENT_FORM) {
        per_fail(per, PER_FRAGMENTED);
    }
    length = first < LONG_FORM
                 ? first
                 : (first - LONG_FORM) << 8 | (size_t)code_bits(per, length & 0xff, 8);
    if (length < low) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
    return per->error ? low : length;
}

uint64_t per_bit_string(struct per *per, uint64_t value, unsigned count)
{
    if (count > 16) { /* 16.9, 17.6 */
        per_align(per);
    }
    return code_bits(per, value, count);
}

void per_octets(struct per *per, uint8_t *octets, size_t count)
{
    per_align(per);
    if (!has_room(per, 8 * count)) {
        return;
    }
    if (!octets) {
        per->at += 8 * count;
        return;
    }
    for (size_t i = 0; i < count; i++) {
        octets[i] = (uint8_t)code_bits(per, per_writes(per) ? octets[i] : 0, 8);
    }
}

struct bytes per_borrowed_octets(struct per *per, struct bytes octets)
{
    octets.length = per_length(per, octets.length, 0, PER_UNBOUNDED);
    if (per->at % 8) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
    if (!has_room(per, 8 * octets.length) || octets.length == 0) {
        return (struct bytes){0};
    }
    if (per_writes(per)) {
        memcpy(per->output + per->at / 8, octets.data, octets.length);
    } else {
        octets.data = per->input + per->at / 8;
    }
    per->at += 8 * octets.length;
    return octets;
}

struct per_sequence per_sequence_begin(struct per *per, enum per_marker marker,
                                       unsigned optional_count, uint32_t present)
{
    struct per_sequence sequence = {.extended = marker == PER_EXTENSIBLE && per_flag(per, false)};
    for (unsigned i = 0; i < optional_count; i++) {
        sequence.present |= per_flag(per, present & BIT(i)) ? BIT(i) : 0;
    }
    return sequence;
}

/* 19.7 to 19.9 */
void per_sequence_end(struct per *per, struct per_sequence sequence)
{
    if (!sequence.extended) {
        return;
    }
    const size_t known = per_flag(per, false) ? per_length(per, 0, 1, PER_UNBOUNDED)
                                              : 1 + (size_t)code_bits(per, 0, SMALL_NUMBER_BITS);
    size_t present = 0;
    for (size_t i = 0; i < known && !per->error; i++) {
        present += per_flag(per, false);
    }
    while (present-- > 0) {
        per_skip_open(per);
    }
}

/* A writer leaves one octet for the length, and makes room if it takes two. */
struct per_open per_open_begin(struct per *per)
{
    const size_t length = per_length(per, 0, 0, PER_UNBOUNDED);
    const struct per_open open = {per->at, per->end};
    if (!per_writes(per) && has_room(per, 8 * length)) {
        per->end = per->at + 8 * length;
    }
    return open;
}

static void write_open_length(struct per *per, size_t start)
{
    const size_t length = (per->at - start) / 8;
    const size_t first = start / 8 - 1;
    if (length <= SHORT_LENGTH_MAX && start % 8 == 0) {
        per->output[first] = (uint8_t)length;
        return;
    }
    const size_t used = (per->at + 7) / 8 - first;
    if (length > SHORT_LENGTH_MAX && has_room(per, 8)) {
        memmove(per->output + first + 1, per->output + first, used);
        per->at += 8;
    }
    /* Unaligned, the length shares its last octet with the value. */
    struct per patch = *per;
    patch.at = start - 8;
    const size_t shared = start / 8 + (length > SHORT_LENGTH_MAX);
    const unsigned tail = !per->error && start % 8 ? per->output[shared] & 0xffU >> start % 8 : 0;
    per_length(&patch, length, 0, PER_UNBOUNDED);
    per_fail(per, patch.error);
    if (tail) {
        per->output[shared] |= (uint8_t)tail;
    }
}

void per_open_end(struct per *per, struct per_open open)
{
    if (!per_writes(per)) {
        per->at = per->error ? per->at : per->end;
        per->end = open.outer_end;
        return;
    }
    if (per->at == open.start) {
        code_bits(per, 0, 8);
    }
    pad(per, open.start);
    if (!per->error) {
        write_open_length(per, open.start);
    }
}

void per_skip_open(struct per *per)
{
    per_open_end(per, per_open_begin(per));
}
