/* UMTS AKA (TS 33.102 6.3), EPS AKA (TS 33.401 6.1) and 5G AKA (TS 33.501 6.1.3.2) on Milenage. */
#ifndef NAS_SECURITY_AKA_H
#define NAS_SECURITY_AKA_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

enum {
    KEY_SIZE = 16,
    ROOT_KEY_SIZE = 32,
    RAND_SIZE = 16,
    AUTN_SIZE = 16,
    AUTS_SIZE = 14,
    RES_MAX = 16,
    SQN_STEP = 32, /* one SEQ, above the five IND bits of a usual USIM (TS 33.102 C.3) */
};

struct subscriber_keys {
    uint8_t k[KEY_SIZE];
    uint8_t opc[KEY_SIZE];
};

/* What the keys are bound to. */
struct aka_binding {
    enum system system;
    struct plmn serving_plmn;
    const struct digits *imsi; /* the SUPI in K_AMF */
    struct bytes abba;         /* 5GS; empty stands for 0x0000 */
};

/* What both sides hold after a successful run. */
struct aka_outcome {
    uint8_t res[RES_MAX]; /* RES or XRES; in 5GS RES* or XRES* */
    uint8_t res_length;
    uint8_t root_key[ROOT_KEY_SIZE]; /* CK and IK, K_ASME, or K_AMF */
};

struct aka_vector {
    uint8_t rand[RAND_SIZE];
    uint8_t autn[AUTN_SIZE];
    struct aka_outcome expected;
};

/* The home network's part. `*sqn` is the last one used, and advances. */
void aka_make_vector(const struct subscriber_keys *keys, const struct aka_binding *binding,
                     uint64_t *sqn, const uint8_t rand[RAND_SIZE], struct aka_vector *vector);

/* Takes the USIM's sequence number from AUTS; false if its MAC is wrong. */
bool aka_resynchronise(const struct subscriber_keys *keys, const uint8_t rand[RAND_SIZE],
                       const uint8_t auts[AUTS_SIZE], uint64_t *sqn);

enum aka_result {
    AKA_OK,
    AKA_MAC_FAILURE,
    AKA_SYNCH_FAILURE,
    AKA_WRONG_SYSTEM /* the separation bit is 0 in EPS or 5GS */
};

/*
 * The handset's part. `*sqn` is the highest one accepted, and advances. Fills `outcome` on AKA_OK
 * and `auts` on AKA_SYNCH_FAILURE.
 */
enum aka_result aka_answer(const struct subscriber_keys *keys, const struct aka_binding *binding,
                           uint64_t *sqn, const uint8_t rand[RAND_SIZE],
                           const uint8_t autn[AUTN_SIZE], struct aka_outcome *outcome,
                           uint8_t auts[AUTS_SIZE]);

/* For one who only watches, with the keys: aka_answer without the check that SQN is fresh. */
enum aka_result aka_observe(const struct subscriber_keys *keys, const struct aka_binding *binding,
                            const uint8_t rand[RAND_SIZE], const uint8_t autn[AUTN_SIZE],
                            struct aka_outcome *outcome);

#endif
