/* SplitMix64. The whole generator is one word, so it is copied with the node that owns it. */
#ifndef NAS_BASE_RANDOM_H
#define NAS_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t random_next(uint64_t *state)
{
    uint64_t z = *state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

/* Both ends are included. */
static inline uint64_t random_between(uint64_t *state, uint64_t low, uint64_t high)
{
    return low + random_next(state) % (high - low + 1);
}

static inline void random_fill(uint64_t *state, uint8_t *octets, size_t count)
{
    uint64_t word = 0;
    for (size_t i = 0; i < count; i++, word >>= 8) {
        if (i % 8 == 0) {
            word = random_next(state);
        }
        octets[i] = (uint8_t)word;
    }
}

#endif
