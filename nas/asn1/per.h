/*
 * The packed encoding rules of ITU-T X.691, aligned and unaligned.
 *
 * One function both reads and writes a type, so the two cannot differ: a writer encodes the value
 * that it is given, a reader ignores it, and both return the value. A type is coded as
 *
 *     cell->id = per_bit_string(per, cell->id, 28);
 *
 * The first error sticks. After it nothing moves, and every result is the lowest that is allowed,
 * so a caller checks `error` once, at the end.
 */
#ifndef NAS_ASN1_PER_H
#define NAS_ASN1_PER_H

#include "nas/base/bytes.h"

enum {
    PER_LENGTH_MAX = 16383, /* a longer value comes in fragments (11.9.3.8), which are not read */
    PER_UNBOUNDED = 65536   /* as an upper bound of a size */
};

enum per_variant {
    PER_ALIGNED,
    PER_UNALIGNED
};

/* Whether a type has the extension marker, "...". */
enum per_marker {
    PER_CLOSED,
    PER_EXTENSIBLE
};

enum per_error {
    PER_OK,
    PER_CUT_SHORT, /* the input, or the room to write in */
    PER_OUT_OF_RANGE,
    PER_FRAGMENTED
};

struct per {
    const uint8_t *input;
    uint8_t *output; /* NULL in a reader */
    size_t at;       /* in bits, as is `end` */
    size_t end;
    enum per_variant variant;
    enum per_error error;
};

struct per per_reader(struct bytes input, enum per_variant variant);
struct per per_writer(uint8_t *output, size_t size, enum per_variant variant);

/* Pads the last octet, and returns the octets used so far; 0 after an error. */
size_t per_finish(struct per *per);

void per_fail(struct per *per, enum per_error error);

static inline bool per_writes(const struct per *per)
{
    return per->output != NULL;
}

/* `count` bits, at most 64, just where the coder stands. */
uint64_t per_bits(struct per *per, uint64_t value, unsigned count);

/* BOOLEAN */
bool per_flag(struct per *per, bool value);

/* Moves to an octet boundary, in the aligned variant alone. */
void per_align(struct per *per);

/* INTEGER (low..high) */
int64_t per_integer(struct per *per, int64_t value, int64_t low, int64_t high);

/* INTEGER (low..high, ...). A reader also takes a value outside the range; a writer does not. */
int64_t per_extensible_integer(struct per *per, int64_t value, int64_t low, int64_t high);

/*
 * ENUMERATED, or which alternative of a CHOICE follows. Extensions count on from `root_count`, and
 * such an alternative is an open type.
 */
unsigned per_index(struct per *per, unsigned index, unsigned root_count, enum per_marker marker);

/* The size of a string or of a SEQUENCE OF. */
size_t per_length(struct per *per, size_t length, size_t low, size_t high);

/* A BIT STRING or OCTET STRING of `count` bits, at most 64, as a number. */
uint64_t per_bit_string(struct per *per, uint64_t value, unsigned count);

/* The octets of a longer string, after its size. A reader given NULL passes over them. */
void per_octets(struct per *per, uint8_t *octets, size_t count);

/* An OCTET STRING with no bounds. A reader lends its input, so the variant must be aligned. */
struct bytes per_borrowed_octets(struct per *per, struct bytes octets);

struct per_sequence {
    uint32_t present; /* BIT(n) for the nth OPTIONAL component */
    bool extended;    /* never in a writer */
};

struct per_sequence per_sequence_begin(struct per *per, enum per_marker marker,
                                       unsigned optional_count, uint32_t present);

static inline bool per_has(struct per_sequence sequence, unsigned optional)
{
    return sequence.present & BIT(optional);
}

/* Passes over the extension additions. */
void per_sequence_end(struct per *per, struct per_sequence sequence);

/* An open type, or an OCTET STRING (CONTAINING ...). What a reader leaves unread is passed over. */
struct per_open {
    size_t start;
    size_t outer_end;
};

struct per_open per_open_begin(struct per *per);
void per_open_end(struct per *per, struct per_open open);
void per_skip_open(struct per *per);

#endif
