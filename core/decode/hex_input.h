/* Octets in hex, as people paste them. */
#ifndef CORE_DECODE_HEX_INPUT_H
#define CORE_DECODE_HEX_INPUT_H

#include "nas/base/bytes.h"

enum {
    HEX_INPUT_MAX = 16384
};

/* Start from {0}, or with hex_input_clear. */
struct hex_input {
    size_t length;
    size_t first_offset; /* of a dump */
    bool is_dump;        /* the lines begin with offsets, so the next may belong here too */
    const char *error;   /* what was wrong with the last line */
    size_t column;       /* where, from 1 */
    uint8_t octets[HEX_INPUT_MAX];
};

void hex_input_clear(struct hex_input *input);

/* Whether `line` is the next line of the dump that `input` has so far. */
bool hex_input_continues(const struct hex_input *input, const char *line);

/* Whether `line` can be the first of a dump: an offset, and then octets. */
bool hex_input_begins_dump(const char *line);

/* Appends the octets of one line, which ends at a newline or at the end of the string. */
bool hex_input_add_line(struct hex_input *input, const char *line);

#endif
