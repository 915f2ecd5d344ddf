/* 128-EEA2 and 128-EIA2: AES in counter mode and CMAC (TS 33.401 B.1.3 and B.2.3). */
#include "nas/security/algorithm.h"
#include "nas/security/nettle_digest.h"

#include <nettle/aes.h>
#include <nettle/cmac.h>
#include <nettle/ctr.h>
#include <nettle/nettle-meta.h>

enum {
    MAC_SIZE = 4
};

void eea2_cipher(const struct algorithm_input *input, uint8_t *data, size_t length)
{
    uint8_t counter[AES_BLOCK_SIZE] = {0};
    algorithm_prefix(input, counter);

    struct aes128_ctx cipher;
    aes128_set_encrypt_key(&cipher, input->key);
    ctr_crypt(&cipher, nettle_aes128.encrypt, AES_BLOCK_SIZE, counter, length, data, data);
}

uint32_t eia2_mac(const struct algorithm_input *input, const uint8_t *message, size_t bits)
{
    uint8_t prefix[ALGORITHM_PREFIX_SIZE];
    algorithm_prefix(input, prefix);

    struct cmac_aes128_ctx cmac;
    uint8_t mac[CMAC128_DIGEST_SIZE];
    cmac_aes128_set_key(&cmac, input->key);
    cmac_aes128_update(&cmac, sizeof prefix, prefix);
    cmac_aes128_update(&cmac, bits / 8, message);
    NETTLE_DIGEST(cmac_aes128_digest, &cmac, sizeof mac, mac);
    return (uint32_t)read_big_endian(mac, MAC_SIZE);
}
