#include "nas/base/packing.h"

#include <string.h>

/*
 * The value is cut into lines, and a line into words. Each line that is not all zero is stored as
 * its number, a mask of its words that are not zero, and those words. LAST ends the list.
 */
enum {
    WORD = sizeof(uint32_t),
    LINE_WORDS = PACKING_UNIT / WORD,
    LAST = UINT16_MAX
};

struct line_head {
    uint16_t number;
    uint16_t mask;
};

static inline uint64_t or_of_line(const uint8_t *line)
{
    uint64_t words[PACKING_UNIT / sizeof(uint64_t)];
    memcpy(words, line, sizeof words);
    return words[0] | words[1] | words[2] | words[3] | words[4] | words[5] | words[6] | words[7];
}

size_t pack(void *packed, const void *value, size_t size)
{
    uint8_t *next = packed;
    for (size_t at = 0; at < size; at += PACKING_UNIT) {
        const uint8_t *line = (const uint8_t *)value + at;
        if (or_of_line(line) == 0) {
            continue;
        }
        uint8_t *head = next;
        unsigned mask = 0;
        next += sizeof(struct line_head);
#pragma GCC unroll 16
        for (size_t i = 0; i < LINE_WORDS; i++) {
            uint32_t word;
            memcpy(&word, line + i * WORD, WORD);
            if (word) {
                memcpy(next, &word, WORD);
                next += WORD;
                mask |= 1U << i;
            }
        }
        memcpy(head, &(struct line_head){(uint16_t)(at / PACKING_UNIT), (uint16_t)mask},
               sizeof(struct line_head));
    }
    memcpy(next, &(struct line_head){LAST}, sizeof(struct line_head));
    return (size_t)(next - (uint8_t *)packed) + sizeof(struct line_head);
}

size_t unpack(void *value, size_t size, const void *packed)
{
    const uint8_t *next = packed;
    memset(value, 0, size);
    for (struct line_head head;;) {
        memcpy(&head, next, sizeof head);
        next += sizeof head;
        if (head.number == LAST) {
            return (size_t)(next - (const uint8_t *)packed);
        }
        uint8_t *line = (uint8_t *)value + (size_t)head.number * PACKING_UNIT;
        for (unsigned mask = head.mask; mask; mask &= mask - 1, next += WORD) {
            memcpy(line + (size_t)__builtin_ctz(mask) * WORD, next, WORD);
        }
    }
    return (size_t)(next - (const uint8_t *)packed);
}
