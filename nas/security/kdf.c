/* Each key is HMAC-SHA-256 over S = FC || P0 || L0 || P1 || L1 ... */
#include "nas/security/kdf.h"

#include <nettle/hmac.h>
#include <string.h>

#include "nas/security/nettle_digest.h"

enum function_code {
    FC_K_ASME = 0x10,      /* TS 33.401 A.2 */
    FC_K_ENB = 0x11,       /* TS 33.401 A.3 */
    FC_EPS_NAS_KEY = 0x15, /* TS 33.401 A.7 */
    FC_5GS_NAS_KEY = 0x69, /* TS 33.501 A.8 */
    FC_K_AUSF = 0x6a,      /* TS 33.501 A.2 */
    FC_RES_STAR = 0x6b,    /* TS 33.501 A.4 */
    FC_K_SEAF = 0x6c,      /* TS 33.501 A.6 */
    FC_K_AMF = 0x6d,       /* TS 33.501 A.7 */
    FC_K_GNB = 0x6e        /* TS 33.501 A.9 */
};

enum nas_key_type {
    NAS_CIPHERING = 1,
    NAS_INTEGRITY = 2
};

enum {
    LENGTH_SIZE = 2,
    PARAMETER_MAX = 255, /* the longest is ABBA, whose IE has one length octet */
    PARAMETERS_MAX = 3,
    SERVING_NAME_SIZE = 32
};

/* Leaves `hmac` ready for another derivation under the same key. */
static inline void derive(struct hmac_sha256_ctx *hmac, enum function_code code,
                          const struct bytes *parameters, size_t count,
                          uint8_t key[SHA256_DIGEST_SIZE])
{
    uint8_t s[1 + PARAMETERS_MAX * (PARAMETER_MAX + LENGTH_SIZE)];
    size_t at = 0;
    s[at++] = (uint8_t)code;
    for (size_t i = 0; i < count; i++) {
        const size_t length =
            parameters[i].length < PARAMETER_MAX ? parameters[i].length : PARAMETER_MAX;
        memcpy(s + at, parameters[i].data, length);
        write_big_endian(s + at + length, LENGTH_SIZE, length);
        at += length + LENGTH_SIZE;
    }
    hmac_sha256_update(hmac, at, s);
    NETTLE_DIGEST(hmac_sha256_digest, hmac, SHA256_DIGEST_SIZE, key);
}

/* A 128-bit result is the less significant half. */
static inline void derive_short(struct hmac_sha256_ctx *hmac, enum function_code code,
                                const struct bytes *parameters, size_t count, uint8_t key[KEY_SIZE])
{
    uint8_t whole[SHA256_DIGEST_SIZE];
    derive(hmac, code, parameters, count, whole);
    memcpy(key, whole + sizeof whole - KEY_SIZE, KEY_SIZE);
}

void kdf_eps(const struct milenage_keys *keys, struct plmn serving_plmn,
             const uint8_t concealed_sqn[SQN_SIZE], uint8_t k_asme[ROOT_KEY_SIZE])
{
    uint8_t network[PLMN_OCTETS];
    plmn_encode(serving_plmn, network);
    const struct bytes parameters[] = {BYTES_OF(network), {concealed_sqn, SQN_SIZE}};

    struct hmac_sha256_ctx hmac;
    hmac_sha256_set_key(&hmac, sizeof keys->ck_ik, keys->ck_ik);
    derive(&hmac, FC_K_ASME, parameters, COUNT_OF(parameters), k_asme);
}

static void write_three_digits(uint8_t *text, unsigned value)
{
    text[0] = (uint8_t)('0' + value / 100 % 10);
    text[1] = (uint8_t)('0' + value / 10 % 10);
    text[2] = (uint8_t)('0' + value % 10);
}

/* TS 24.501 9.12.1: a two-digit MNC gains a leading zero. */
static void serving_network_name(struct plmn plmn, uint8_t name[SERVING_NAME_SIZE])
{
    static const uint8_t pattern[] = "5G:mnc000.mcc000.3gppnetwork.org";
    memcpy(name, pattern, SERVING_NAME_SIZE);
    write_three_digits(name + strlen("5G:mnc"), plmn.mnc);
    write_three_digits(name + strlen("5G:mnc000.mcc"), plmn.mcc);
}

void kdf_5gs(const struct milenage_keys *keys, const struct aka_binding *binding,
             const uint8_t rand[RAND_SIZE], const uint8_t concealed_sqn[SQN_SIZE],
             uint8_t res_star[RES_MAX], uint8_t k_amf[ROOT_KEY_SIZE])
{
    static const uint8_t default_abba[] = {0, 0};
    uint8_t name[SERVING_NAME_SIZE];
    serving_network_name(binding->serving_plmn, name);
    const struct bytes for_res[] = {BYTES_OF(name), {rand, RAND_SIZE}, BYTES_OF(keys->res)};
    const struct bytes for_ausf[] = {BYTES_OF(name), {concealed_sqn, SQN_SIZE}};
    const struct bytes for_seaf[] = {BYTES_OF(name)};
    const struct bytes for_amf[] = {
        {(const uint8_t *)binding->imsi->text, strlen(binding->imsi->text)},
        binding->abba.length ? binding->abba : BYTES_OF(default_abba)};

    struct hmac_sha256_ctx hmac;
    uint8_t k_ausf[ROOT_KEY_SIZE];
    uint8_t k_seaf[ROOT_KEY_SIZE];
    hmac_sha256_set_key(&hmac, sizeof keys->ck_ik, keys->ck_ik);
    derive_short(&hmac, FC_RES_STAR, for_res, COUNT_OF(for_res), res_star);
    derive(&hmac, FC_K_AUSF, for_ausf, COUNT_OF(for_ausf), k_ausf);
    hmac_sha256_set_key(&hmac, sizeof k_ausf, k_ausf);
    derive(&hmac, FC_K_SEAF, for_seaf, COUNT_OF(for_seaf), k_seaf);
    hmac_sha256_set_key(&hmac, sizeof k_seaf, k_seaf);
    derive(&hmac, FC_K_AMF, for_amf, COUNT_OF(for_amf), k_amf);
}

static void derive_nas_key(struct hmac_sha256_ctx *hmac, enum system system, uint8_t type,
                           uint8_t algorithm, uint8_t key[KEY_SIZE])
{
    const struct bytes parameters[] = {{&type, 1}, {&algorithm, 1}};
    derive_short(hmac, system == SYSTEM_5GS ? FC_5GS_NAS_KEY : FC_EPS_NAS_KEY, parameters,
                 COUNT_OF(parameters), key);
}

void kdf_nas(enum system system, const uint8_t root_key[ROOT_KEY_SIZE], uint8_t integrity,
             uint8_t ciphering, uint8_t integrity_key[KEY_SIZE], uint8_t ciphering_key[KEY_SIZE])
{
    memset(integrity_key, 0, KEY_SIZE);
    memset(ciphering_key, 0, KEY_SIZE);
    if (!integrity && !ciphering) {
        return;
    }
    struct hmac_sha256_ctx hmac;
    hmac_sha256_set_key(&hmac, ROOT_KEY_SIZE, root_key);
    if (integrity) {
        derive_nas_key(&hmac, system, NAS_INTEGRITY, integrity, integrity_key);
    }
    if (ciphering) {
        derive_nas_key(&hmac, system, NAS_CIPHERING, ciphering, ciphering_key);
    }
}

void kdf_base_station(enum system system, const uint8_t root_key[ROOT_KEY_SIZE],
                      uint32_t uplink_count, uint8_t key[ROOT_KEY_SIZE])
{
    static const uint8_t access_3gpp[] = {1};
    uint8_t count[4];
    write_big_endian(count, sizeof count, uplink_count);
    const struct bytes parameters[] = {BYTES_OF(count), BYTES_OF(access_3gpp)};
    const bool in_5gs = system == SYSTEM_5GS;

    struct hmac_sha256_ctx hmac;
    hmac_sha256_set_key(&hmac, ROOT_KEY_SIZE, root_key);
    derive(&hmac, in_5gs ? FC_K_GNB : FC_K_ENB, parameters, in_5gs ? 2 : 1, key);
}

void kdf_hash_mme(struct bytes plain, uint8_t hash[HASH_MME_SIZE])
{
    static const uint8_t zeros[ROOT_KEY_SIZE];
    struct hmac_sha256_ctx hmac;
    uint8_t whole[SHA256_DIGEST_SIZE];
    hmac_sha256_set_key(&hmac, sizeof zeros, zeros);
    hmac_sha256_update(&hmac, plain.length, plain.data);
    NETTLE_DIGEST(hmac_sha256_digest, &hmac, SHA256_DIGEST_SIZE, whole);
    memcpy(hash, whole + sizeof whole - HASH_MME_SIZE, HASH_MME_SIZE);
}
