/* The 128-bit algorithms of TS 33.401 annex B, which TS 33.501 annex D takes over unchanged. */
#ifndef NAS_SECURITY_ALGORITHM_H
#define NAS_SECURITY_ALGORITHM_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"

struct algorithm_input {
    const uint8_t *key; /* 16 octets */
    uint32_t count;
    uint8_t bearer; /* 5 bits */
    enum direction direction;
};

enum {
    ALGORITHM_PREFIX_SIZE = 8
};

/* COUNT, BEARER, DIRECTION and 26 zero bits: every algorithm builds its IV from these. */
static inline void algorithm_prefix(const struct algorithm_input *input,
                                    uint8_t prefix[ALGORITHM_PREFIX_SIZE])
{
    write_big_endian(prefix, 4, input->count);
    write_big_endian(prefix + 4, 4,
                     (uint32_t)input->bearer << 27 | (uint32_t)input->direction << 26);
}

/* These cipher or decipher in place. */
void eea1_cipher(const struct algorithm_input *input, uint8_t *data, size_t length);
void eea2_cipher(const struct algorithm_input *input, uint8_t *data, size_t length);
void eea3_cipher(const struct algorithm_input *input, uint8_t *data, size_t length);

/* Lengths are in bits, as in the specifications. Nettle's CMAC limits EIA2 to whole octets. */
uint32_t eia1_mac(const struct algorithm_input *input, const uint8_t *message, size_t bits);
uint32_t eia2_mac(const struct algorithm_input *input, const uint8_t *message, size_t bits);
uint32_t eia3_mac(const struct algorithm_input *input, const uint8_t *message, size_t bits);

#endif
