/* An ECIES scheme output is the ephemeral public key, the ciphered MSIN and a MAC tag. */
#include "nas/security/suci.h"

#include "nas/security/curve.h"
#include "nas/security/nettle_digest.h"

#include <nettle/aes.h>
#include <nettle/ctr.h>
#include <nettle/hmac.h>
#include <nettle/memops.h>
#include <nettle/nettle-meta.h>
#include <string.h>

/* TS 24.501 figure 9.11.3.4.3 */
enum {
    TYPE_AT = 0,
    PLMN_AT = 1,
    ROUTING_AT = 4,
    SCHEME_AT = 6,
    KEY_ID_AT = 7,
    TYPE_MASK = 0x77, /* SUPI format and type of identity, without the spare bits */
    TYPE_SUCI_OF_IMSI = 0x01,
    SCHEME_MASK = 0x0f,
    ROUTING_ZERO = 0xf0ff,
    FILLER = 0x0f,
    MCC_DIGITS = 3,
    IMSI_DIGITS_MAX = 15
};

/* The keying data of TS 33.501 C.3.2, in its order. */
struct ecies_keys {
    uint8_t ciphering[AES128_KEY_SIZE];
    uint8_t counter[AES_BLOCK_SIZE];
    uint8_t mac[SHA256_DIGEST_SIZE];
};

static const struct curve *curve_of(enum suci_scheme scheme)
{
    if (scheme == SUCI_PROFILE_A) {
        return &curve_25519;
    }
    return scheme == SUCI_PROFILE_B ? &curve_secp256r1 : NULL;
}

/* The KDF of ANSI X9.63, with the ephemeral public key as shared information. */
static void derive_keys(const uint8_t secret[CURVE_SIZE], struct bytes ephemeral_key,
                        struct ecies_keys *keys)
{
    struct sha256_ctx hash;
    sha256_init(&hash);
    for (size_t block = 0; block < sizeof *keys / SHA256_DIGEST_SIZE; block++) {
        uint8_t number[4];
        write_big_endian(number, sizeof number, block + 1);
        sha256_update(&hash, CURVE_SIZE, secret);
        sha256_update(&hash, sizeof number, number);
        sha256_update(&hash, ephemeral_key.length, ephemeral_key.data);
        NETTLE_DIGEST(sha256_digest, &hash, SHA256_DIGEST_SIZE,
                      (uint8_t *)keys + block * SHA256_DIGEST_SIZE);
    }
}

static void apply_cipher(struct ecies_keys *keys, struct bytes input, uint8_t *output)
{
    struct aes128_ctx cipher;
    aes128_set_encrypt_key(&cipher, keys->ciphering);
    ctr_crypt(&cipher, nettle_aes128.encrypt, AES_BLOCK_SIZE, keys->counter, input.length, output,
              input.data);
}

static void make_tag(const struct ecies_keys *keys, struct bytes ciphered,
                     uint8_t tag[SUCI_TAG_SIZE])
{
    struct hmac_sha256_ctx hmac;
    hmac_sha256_set_key(&hmac, sizeof keys->mac, keys->mac);
    hmac_sha256_update(&hmac, ciphered.length, ciphered.data);
    uint8_t whole[SHA256_DIGEST_SIZE];
    NETTLE_DIGEST(hmac_sha256_digest, &hmac, sizeof whole, whole);
    memcpy(tag, whole, SUCI_TAG_SIZE);
}

bool suci_key_derive_public(struct suci_key *key)
{
    const struct curve *curve = curve_of(key->scheme);
    memset(key->public_key, 0, sizeof key->public_key);
    return curve ? curve->public_key(key->private_key, key->public_key) : key->scheme == SUCI_NULL;
}

static bool is_msin_length(size_t length)
{
    return length > 0 && length <= SUCI_MSIN_MAX;
}

static size_t null_scheme(struct bytes input, uint8_t *output)
{
    if (!is_msin_length(input.length)) {
        return 0;
    }
    memcpy(output, input.data, input.length);
    return input.length;
}

size_t suci_conceal(const struct suci_key *key, const uint8_t random[SUCI_RANDOM_SIZE],
                    struct bytes msin, uint8_t output[SUCI_OUTPUT_MAX])
{
    if (key->scheme == SUCI_NULL) {
        return null_scheme(msin, output);
    }
    const struct curve *curve = curve_of(key->scheme);
    if (!curve || !is_msin_length(msin.length)) {
        return 0;
    }
    /*
     * One draw in 2^32 is outside the range of secp256r1. Only the top bit of the first octet and
     * the bottom bit of the last need change to bring any value inside.
     */
    uint8_t ephemeral[CURVE_SIZE];
    memcpy(ephemeral, random, sizeof ephemeral);
    if (!curve->public_key(ephemeral, output)) {
        ephemeral[0] &= 0x7f;
        ephemeral[CURVE_SIZE - 1] |= 1;
        curve->public_key(ephemeral, output);
    }
    uint8_t secret[CURVE_SIZE];
    if (!curve->agree(ephemeral, key->public_key, secret)) {
        return 0;
    }
    struct ecies_keys keys;
    uint8_t *ciphered = output + curve->public_key_size;
    derive_keys(secret, (struct bytes){output, curve->public_key_size}, &keys);
    apply_cipher(&keys, msin, ciphered);
    make_tag(&keys, (struct bytes){ciphered, msin.length}, ciphered + msin.length);
    return curve->public_key_size + msin.length + SUCI_TAG_SIZE;
}

size_t suci_reveal(const struct suci_key *key, struct bytes output, uint8_t msin[SUCI_MSIN_MAX])
{
    if (key->scheme == SUCI_NULL) {
        return null_scheme(output, msin);
    }
    const struct curve *curve = curve_of(key->scheme);
    if (!curve || output.length < curve->public_key_size + SUCI_TAG_SIZE) {
        return 0;
    }
    const struct bytes ciphered = {output.data + curve->public_key_size,
                                   output.length - curve->public_key_size - SUCI_TAG_SIZE};
    uint8_t secret[CURVE_SIZE];
    if (!is_msin_length(ciphered.length) || !curve->agree(key->private_key, output.data, secret)) {
        return 0;
    }
    struct ecies_keys keys;
    uint8_t tag[SUCI_TAG_SIZE];
    derive_keys(secret, (struct bytes){output.data, curve->public_key_size}, &keys);
    make_tag(&keys, ciphered, tag);
    if (!memeql_sec(tag, ciphered.data + ciphered.length, sizeof tag)) {
        return 0;
    }
    apply_cipher(&keys, ciphered, msin);
    return ciphered.length;
}

size_t suci_conceal_imsi(const struct suci_key *key, const struct digits *imsi, unsigned mnc_length,
                         const uint8_t random[SUCI_RANDOM_SIZE], uint8_t value[SUCI_VALUE_MAX])
{
    size_t count = 0;
    while (count < IMSI_DIGITS_MAX && imsi->text[count] >= '0' && imsi->text[count] <= '9') {
        count++;
    }
    if (imsi->text[count] || (mnc_length != 2 && mnc_length != 3)) {
        return 0;
    }
    uint8_t msin[SUCI_MSIN_MAX];
    size_t length = 0;
    for (size_t i = MCC_DIGITS + mnc_length; i < count; i += 2) {
        const int second = i + 1 < count ? imsi->text[i + 1] - '0' : FILLER;
        msin[length++] = (uint8_t)(second << 4 | (imsi->text[i] - '0'));
    }
    length = suci_conceal(key, random, (struct bytes){msin, length}, value + SUCI_HEADER_SIZE);
    if (!length) {
        return 0;
    }
    value[TYPE_AT] = TYPE_SUCI_OF_IMSI;
    plmn_encode(plmn_of_imsi(imsi, mnc_length), value + PLMN_AT);
    write_big_endian(value + ROUTING_AT, 2, ROUTING_ZERO);
    value[SCHEME_AT] = (uint8_t)key->scheme;
    value[KEY_ID_AT] = key->scheme == SUCI_NULL ? 0 : key->id;
    return SUCI_HEADER_SIZE + length;
}

static bool append_digit(struct digits *imsi, size_t *count, int digit)
{
    if (digit > 9 || *count == IMSI_DIGITS_MAX) {
        return false;
    }
    imsi->text[(*count)++] = (char)('0' + digit);
    return true;
}

static bool assemble_imsi(struct plmn home, struct bytes msin, struct digits *imsi)
{
    const int prefix[] = {home.mcc / 100, home.mcc / 10 % 10, home.mcc % 10,
                          home.mnc / 100, home.mnc / 10 % 10, home.mnc % 10};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(prefix); i++) {
        if (i != MCC_DIGITS || home.mnc_length == 3) {
            append_digit(imsi, &count, prefix[i]);
        }
    }
    for (size_t i = 0; i < msin.length; i++) {
        const int second = msin.data[i] >> 4;
        const bool filled = second == FILLER && i + 1 == msin.length;
        if (!append_digit(imsi, &count, msin.data[i] & 0x0f) ||
            (!filled && !append_digit(imsi, &count, second))) {
            return false;
        }
    }
    return true;
}

bool suci_reveal_imsi(const struct suci_key *key, struct bytes value, struct digits *imsi)
{
    struct plmn home;
    if (value.length < SUCI_HEADER_SIZE || (value.data[TYPE_AT] & TYPE_MASK) != TYPE_SUCI_OF_IMSI ||
        !plmn_decode(value.data + PLMN_AT, &home)) {
        return false;
    }
    const unsigned scheme = value.data[SCHEME_AT] & SCHEME_MASK;
    const struct bytes output = {value.data + SUCI_HEADER_SIZE, value.length - SUCI_HEADER_SIZE};
    uint8_t msin[SUCI_MSIN_MAX];
    size_t length = 0;
    if (scheme == SUCI_NULL) {
        length = null_scheme(output, msin);
    } else if (scheme == key->scheme && value.data[KEY_ID_AT] == key->id) {
        length = suci_reveal(key, output, msin);
    }
    struct digits revealed = {0};
    if (!length || !assemble_imsi(home, (struct bytes){msin, length}, &revealed)) {
        return false;
    }
    *imsi = revealed;
    return true;
}
