#include "nas/base/digit_pairs.h"

/* clang-format off */
#define PAIR(first, second) \
    [(second) << 4 | (first)] = {{'0' + (first), '0' + (second)}, 10 * (first) + (second)}
#define TEN(first) PAIR(first, 0), PAIR(first, 1), PAIR(first, 2), PAIR(first, 3), PAIR(first, 4), \
                   PAIR(first, 5), PAIR(first, 6), PAIR(first, 7), PAIR(first, 8), PAIR(first, 9)
/* clang-format on */

const struct digit_pair digit_pairs[UINT8_MAX + 1] = {TEN(0), TEN(1), TEN(2), TEN(3), TEN(4),
                                                      TEN(5), TEN(6), TEN(7), TEN(8), TEN(9)};
