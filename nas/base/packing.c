#include "nas/base/packing.h"

#include <string.h>

/* A mask stands before each 64 words, and has a bit for each that is kept. */
enum {
    GROUP = 64 * PACKING_UNIT
};

static const uint8_t zeros[GROUP];

size_t pack(void *packed, const void *value, size_t size)
{
    uint8_t *next = packed;
    const uint8_t *octets = value;
    for (const uint8_t *end = octets + size; octets < end;) {
        const uint8_t *group_end = end - octets < GROUP ? end : octets + GROUP;
        uint8_t *mask_place = next;
        uint64_t mask = 0;
        next += sizeof mask;
        if (group_end - octets == GROUP && memcmp(octets, zeros, GROUP) == 0) {
            octets = group_end;
        }
        for (uint64_t bit = 1; octets < group_end; octets += PACKING_UNIT, bit <<= 1) {
            uint64_t word;
            memcpy(&word, octets, sizeof word);
            if (word) {
                memcpy(next, &word, sizeof word);
                next += sizeof word;
                mask |= bit;
            }
        }
        memcpy(mask_place, &mask, sizeof mask);
    }
    return (size_t)(next - (uint8_t *)packed);
}

size_t unpack(void *value, size_t size, const void *packed)
{
    const uint8_t *next = packed;
    uint8_t *octets = memset(value, 0, size);
    for (size_t group = 0; group < size; group += GROUP) {
        uint64_t mask;
        memcpy(&mask, next, sizeof mask);
        for (next += sizeof mask; mask; mask &= mask - 1, next += PACKING_UNIT) {
            memcpy(octets + group + (size_t)__builtin_ctzll(mask) * PACKING_UNIT, next,
                   PACKING_UNIT);
        }
    }
    return (size_t)(next - (const uint8_t *)packed);
}
