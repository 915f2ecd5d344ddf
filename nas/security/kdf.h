/* The key derivation function of TS 33.220 B.2, and its uses in annex A of TS 33.401 and 33.501. */
#ifndef NAS_SECURITY_KDF_H
#define NAS_SECURITY_KDF_H

#include "nas/security/milenage.h"

/* K_ASME, from CK and IK. `concealed_sqn` is SQN xor AK, the start of AUTN. */
void kdf_eps(const struct milenage_keys *keys, struct plmn serving_plmn,
             const uint8_t concealed_sqn[SQN_SIZE], uint8_t k_asme[ROOT_KEY_SIZE]);

/* RES*, and K_AMF by way of K_AUSF and K_SEAF. */
void kdf_5gs(const struct milenage_keys *keys, const struct aka_binding *binding,
             const uint8_t rand[RAND_SIZE], const uint8_t concealed_sqn[SQN_SIZE],
             uint8_t res_star[RES_MAX], uint8_t k_amf[ROOT_KEY_SIZE]);

/* K_NASint and K_NASenc. A null algorithm needs no key, and gets zeros. */
void kdf_nas(enum system system, const uint8_t root_key[ROOT_KEY_SIZE], uint8_t integrity,
             uint8_t ciphering, uint8_t integrity_key[KEY_SIZE], uint8_t ciphering_key[KEY_SIZE]);

/* K_eNB or K_gNB, from the uplink NAS COUNT that it is bound to. */
void kdf_base_station(enum system system, const uint8_t root_key[ROOT_KEY_SIZE],
                      uint32_t uplink_count, uint8_t key[ROOT_KEY_SIZE]);

enum {
    HASH_MME_SIZE = 8
};

/* HASH_MME or HASH_UE of a plain attach or update request (TS 33.401 I.2). */
void kdf_hash_mme(struct bytes plain, uint8_t hash[HASH_MME_SIZE]);

#endif
