/* Milenage with the default rotations and constants of TS 35.206 4.1. */
#include "nas/security/milenage.h"

#include <string.h>

enum {
    BLOCK = AES_BLOCK_SIZE
};

_Static_assert(sizeof(struct milenage_macs) == BLOCK, "OUT1 is written as one block");
_Static_assert(sizeof(struct milenage_keys) == 3 * (size_t)BLOCK, "OUT2 to OUT4 are three blocks");

/* Inline, since Nettle's memxor costs more in its call than in one block's work. */
static inline void xor_block(uint8_t *restrict block, const uint8_t *restrict mask)
{
    for (size_t i = 0; i < BLOCK; i++) {
        block[i] ^= mask[i];
    }
}

/* rot(value xor OPc, r) xor c, with r in octets and c as its last octet. */
static inline void prepare(const struct milenage *run, const uint8_t value[BLOCK], size_t r,
                           uint8_t c, uint8_t block[BLOCK])
{
    uint8_t masked[BLOCK];
    memcpy(masked, value, BLOCK);
    xor_block(masked, run->opc);
    memcpy(block, masked + r, BLOCK - r);
    memcpy(block + BLOCK - r, masked, r);
    block[BLOCK - 1] ^= c;
}

static inline void finish(const struct milenage *run, size_t size, uint8_t *blocks)
{
    aes128_encrypt(&run->cipher, size, blocks, blocks);
    for (size_t at = 0; at < size; at += BLOCK) {
        xor_block(blocks + at, run->opc);
    }
}

void milenage_opc(const uint8_t k[KEY_SIZE], const uint8_t op[KEY_SIZE], uint8_t opc[KEY_SIZE])
{
    struct aes128_ctx cipher;
    uint8_t block[BLOCK];
    aes128_set_encrypt_key(&cipher, k);
    aes128_encrypt(&cipher, BLOCK, block, op);
    xor_block(block, op);
    memcpy(opc, block, KEY_SIZE);
}

void milenage_start(struct milenage *run, const struct subscriber_keys *keys,
                    const uint8_t rand[RAND_SIZE])
{
    aes128_set_encrypt_key(&run->cipher, keys->k);
    memcpy(run->opc, keys->opc, KEY_SIZE);
    memcpy(run->temp, rand, RAND_SIZE);
    xor_block(run->temp, run->opc);
    aes128_encrypt(&run->cipher, BLOCK, run->temp, run->temp);
}

void milenage_f1(const struct milenage *run, const uint8_t sqn[SQN_SIZE],
                 const uint8_t amf[AMF_SIZE], struct milenage_macs *macs)
{
    uint8_t in1[BLOCK];
    memcpy(in1, sqn, SQN_SIZE);
    memcpy(in1 + SQN_SIZE, amf, AMF_SIZE);
    memcpy(in1 + BLOCK / 2, in1, BLOCK / 2);

    uint8_t *out1 = (uint8_t *)macs;
    prepare(run, in1, 8, 0, out1);
    xor_block(out1, run->temp);
    finish(run, BLOCK, out1);
}

void milenage_f2345(const struct milenage *run, struct milenage_keys *keys)
{
    uint8_t *out = (uint8_t *)keys;
    prepare(run, run->temp, 0, 1, out);
    prepare(run, run->temp, 4, 2, out + BLOCK);
    prepare(run, run->temp, 8, 4, out + 2 * BLOCK);
    finish(run, sizeof *keys, out);
}

void milenage_f5_star(const struct milenage *run, uint8_t ak[SQN_SIZE])
{
    uint8_t out5[BLOCK];
    prepare(run, run->temp, 12, 8, out5);
    finish(run, BLOCK, out5);
    memcpy(ak, out5, SQN_SIZE);
}
