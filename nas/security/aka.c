/* AUTN is SQN xor AK || AMF || MAC-A, and AUTS is SQN xor AK* || MAC-S (TS 33.102 6.3). */
#include "nas/security/aka.h"

#include "nas/security/kdf.h"
#include "nas/security/milenage.h"

#include <nettle/memops.h>
#include <string.h>

enum {
    AUTN_AMF = SQN_SIZE,
    AUTN_MAC = SQN_SIZE + AMF_SIZE,
    AUTS_MAC = SQN_SIZE,
    SEPARATION_BIT = 0x80 /* in the first octet of AMF: TS 33.102 annex H */
};

static const uint64_t sqn_mask = (UINT64_C(1) << 8 * SQN_SIZE) - 1;

static void xor_sqn(uint8_t *result, const uint8_t *sqn, const uint8_t ak[SQN_SIZE])
{
    for (size_t i = 0; i < SQN_SIZE; i++) {
        result[i] = sqn[i] ^ ak[i];
    }
}

static void derive_outcome(const struct milenage_keys *keys, const struct aka_binding *binding,
                           const uint8_t rand[RAND_SIZE], const uint8_t autn[AUTN_SIZE],
                           struct aka_outcome *outcome)
{
    if (binding->system == SYSTEM_5GS) {
        outcome->res_length = RES_MAX;
        kdf_5gs(keys, binding, rand, autn, outcome->res, outcome->root_key);
        return;
    }
    outcome->res_length = sizeof keys->res;
    memset(outcome->res, 0, RES_MAX);
    memcpy(outcome->res, keys->res, sizeof keys->res);
    if (binding->system == SYSTEM_EPS) {
        kdf_eps(keys, binding->serving_plmn, autn, outcome->root_key);
    } else {
        memcpy(outcome->root_key, keys->ck_ik, ROOT_KEY_SIZE);
    }
}

void aka_make_vector(const struct subscriber_keys *keys, const struct aka_binding *binding,
                     uint64_t *sqn, const uint8_t rand[RAND_SIZE], struct aka_vector *vector)
{
    const uint8_t amf[AMF_SIZE] = {binding->system == SYSTEM_GPRS ? 0 : SEPARATION_BIT, 0};
    uint8_t sqn_octets[SQN_SIZE];
    *sqn = (*sqn + SQN_STEP) & sqn_mask;
    write_big_endian(sqn_octets, SQN_SIZE, *sqn);

    struct milenage run;
    struct milenage_macs macs;
    struct milenage_keys derived;
    milenage_start(&run, keys, rand);
    milenage_f1(&run, sqn_octets, amf, &macs);
    milenage_f2345(&run, &derived);

    memmove(vector->rand, rand, RAND_SIZE);
    xor_sqn(vector->autn, sqn_octets, derived.ak);
    memcpy(vector->autn + AUTN_AMF, amf, AMF_SIZE);
    memcpy(vector->autn + AUTN_MAC, macs.mac_a, sizeof macs.mac_a);
    derive_outcome(&derived, binding, vector->rand, vector->autn, &vector->expected);
}

/* MAC-S is taken over an AMF of zero (TS 33.102 6.3.3). */
static void resynchronisation_macs(const struct milenage *run, const uint8_t sqn[SQN_SIZE],
                                   struct milenage_macs *macs)
{
    static const uint8_t dummy_amf[AMF_SIZE] = {0};
    milenage_f1(run, sqn, dummy_amf, macs);
}

static void make_auts(const struct milenage *run, uint64_t sqn, uint8_t auts[AUTS_SIZE])
{
    uint8_t sqn_octets[SQN_SIZE];
    uint8_t ak[SQN_SIZE];
    struct milenage_macs macs;
    write_big_endian(sqn_octets, SQN_SIZE, sqn);
    milenage_f5_star(run, ak);
    resynchronisation_macs(run, sqn_octets, &macs);
    xor_sqn(auts, sqn_octets, ak);
    memcpy(auts + AUTS_MAC, macs.mac_s, sizeof macs.mac_s);
}

bool aka_resynchronise(const struct subscriber_keys *keys, const uint8_t rand[RAND_SIZE],
                       const uint8_t auts[AUTS_SIZE], uint64_t *sqn)
{
    struct milenage run;
    uint8_t sqn_octets[SQN_SIZE];
    uint8_t ak[SQN_SIZE];
    struct milenage_macs macs;
    milenage_start(&run, keys, rand);
    milenage_f5_star(&run, ak);
    xor_sqn(sqn_octets, auts, ak);
    resynchronisation_macs(&run, sqn_octets, &macs);
    if (!memeql_sec(auts + AUTS_MAC, macs.mac_s, sizeof macs.mac_s)) {
        return false;
    }
    *sqn = read_big_endian(sqn_octets, SQN_SIZE);
    return true;
}

struct challenge {
    struct milenage run;
    struct milenage_keys derived;
    uint64_t sqn;
};

/* Every check but freshness. */
static enum aka_result open_challenge(struct challenge *challenge,
                                      const struct subscriber_keys *keys, enum system system,
                                      const uint8_t rand[RAND_SIZE], const uint8_t autn[AUTN_SIZE])
{
    uint8_t sqn_octets[SQN_SIZE];
    struct milenage_macs macs;
    milenage_start(&challenge->run, keys, rand);
    milenage_f2345(&challenge->run, &challenge->derived);
    xor_sqn(sqn_octets, autn, challenge->derived.ak);
    milenage_f1(&challenge->run, sqn_octets, autn + AUTN_AMF, &macs);
    if (!memeql_sec(autn + AUTN_MAC, macs.mac_a, sizeof macs.mac_a)) {
        return AKA_MAC_FAILURE;
    }
    if (system != SYSTEM_GPRS && !(autn[AUTN_AMF] & SEPARATION_BIT)) {
        return AKA_WRONG_SYSTEM;
    }
    challenge->sqn = read_big_endian(sqn_octets, SQN_SIZE);
    return AKA_OK;
}

enum aka_result aka_answer(const struct subscriber_keys *keys, const struct aka_binding *binding,
                           uint64_t *sqn, const uint8_t rand[RAND_SIZE],
                           const uint8_t autn[AUTN_SIZE], struct aka_outcome *outcome,
                           uint8_t auts[AUTS_SIZE])
{
    struct challenge challenge;
    const enum aka_result result = open_challenge(&challenge, keys, binding->system, rand, autn);
    if (result != AKA_OK) {
        return result;
    }
    if (challenge.sqn <= *sqn) {
        make_auts(&challenge.run, *sqn, auts);
        return AKA_SYNCH_FAILURE;
    }
    *sqn = challenge.sqn;
    derive_outcome(&challenge.derived, binding, rand, autn, outcome);
    return AKA_OK;
}

enum aka_result aka_observe(const struct subscriber_keys *keys, const struct aka_binding *binding,
                            const uint8_t rand[RAND_SIZE], const uint8_t autn[AUTN_SIZE],
                            struct aka_outcome *outcome)
{
    struct challenge challenge;
    const enum aka_result result = open_challenge(&challenge, keys, binding->system, rand, autn);
    if (result == AKA_OK) {
        derive_outcome(&challenge.derived, binding, rand, autn, outcome);
    }
    return result;
}
