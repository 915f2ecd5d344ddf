/* The keystream generators behind algorithms 1 and 3, and what the two share. */
#ifndef NAS_SECURITY_STREAM_H
#define NAS_SECURITY_STREAM_H

#include "nas/security/algorithm.h"

enum {
    STREAM_KEY_SIZE = 16,
    STREAM_IV_SIZE = 16,
    STREAM_CELLS = 16,
    STREAM_SETUP_CLOCKS = 32
};

/* A shift register as a ring, so that a clock moves no cell. */
struct shift_register {
    uint32_t cells[STREAM_CELLS];
    unsigned first;
};

static inline uint32_t stream_cell(const struct shift_register *lfsr, unsigned index)
{
    return lfsr->cells[(lfsr->first + index) % STREAM_CELLS];
}

static inline void stream_shift(struct shift_register *lfsr, uint32_t feedback)
{
    lfsr->cells[lfsr->first++ % STREAM_CELLS] = feedback;
}

/* `bits` is 1 to 31. */
static inline uint32_t stream_rotate(uint32_t word, unsigned bits)
{
    return word << bits | word >> (32 - bits);
}

/* Sends the first and third octets of a word through one S-box, and the others through another. */
static inline uint32_t stream_substitute(uint32_t word, const uint8_t odd[256],
                                         const uint8_t even[256])
{
    return (uint32_t)odd[word >> 24] << 24 | (uint32_t)even[word >> 16 & 0xff] << 16 |
           (uint32_t)odd[word >> 8 & 0xff] << 8 | even[word & 0xff];
}

/* Adds one word of keystream to the next four octets, or to as many as remain. */
static inline void stream_apply(uint32_t word, uint8_t *data, size_t remaining)
{
    for (size_t i = 0; i < 4 && i < remaining; i++, word <<= 8) {
        data[i] ^= (uint8_t)(word >> 24);
    }
}

/* Both ciphers take the prefix twice over. */
static inline void stream_cipher_iv(const struct algorithm_input *input, uint8_t iv[STREAM_IV_SIZE])
{
    algorithm_prefix(input, iv);
    algorithm_prefix(input, iv + ALGORITHM_PREFIX_SIZE);
}

/* Both MACs move DIRECTION into two bits of the second half. */
static inline void stream_mac_iv(const struct algorithm_input *input, uint8_t iv[STREAM_IV_SIZE])
{
    struct algorithm_input undirected = *input;
    undirected.direction = UPLINK;
    stream_cipher_iv(&undirected, iv);
    iv[8] ^= (uint8_t)(input->direction << 7);
    iv[14] ^= (uint8_t)(input->direction << 7);
}

struct snow3g {
    struct shift_register lfsr;
    uint32_t r1, r2, r3;
};

/* The key is k3 to k0 and the IV is IV3 to IV0, each word most significant octet first. */
void snow3g_start(struct snow3g *snow, const uint8_t key[STREAM_KEY_SIZE],
                  const uint8_t iv[STREAM_IV_SIZE]);
uint32_t snow3g_next(struct snow3g *snow);

struct zuc {
    struct shift_register lfsr;
    uint32_t r1, r2;
};

void zuc_start(struct zuc *zuc, const uint8_t key[STREAM_KEY_SIZE],
               const uint8_t iv[STREAM_IV_SIZE]);
uint32_t zuc_next(struct zuc *zuc);

#endif
