/* Two decimal digits in an octet, the first in the low half (TS 24.008 10.5.1.4). */
#ifndef NAS_BASE_DIGIT_PAIRS_H
#define NAS_BASE_DIGIT_PAIRS_H

#include <stdint.h>

/* All zero if either half is no decimal digit. */
struct digit_pair {
    char text[2];
    uint16_t number;
};

/* By the octet. */
extern const struct digit_pair digit_pairs[UINT8_MAX + 1];

/* Of a number below 100. */
static inline uint8_t digit_pair_octet(unsigned number)
{
    const unsigned tens = (uint8_t)number / 10U;
    return (uint8_t)((number - 10 * tens) << 4 | tens);
}

#endif
