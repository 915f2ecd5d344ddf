/* The Milenage functions f1 to f5* (TS 35.206 4.1). One run has one K, OPc and RAND. */
#ifndef NAS_SECURITY_MILENAGE_H
#define NAS_SECURITY_MILENAGE_H

#include "nas/security/aka.h"

#include <nettle/aes.h>

enum {
    SQN_SIZE = 6,
    AMF_SIZE = 2,
    MILENAGE_MAC_SIZE = 8,
    MILENAGE_RES_SIZE = 8
};

struct milenage {
    struct aes128_ctx cipher;
    uint8_t opc[KEY_SIZE];
    uint8_t temp[AES_BLOCK_SIZE];
};

/* OUT1 */
struct milenage_macs {
    uint8_t mac_a[MILENAGE_MAC_SIZE]; /* f1 */
    uint8_t mac_s[MILENAGE_MAC_SIZE]; /* f1* */
};

/* OUT2 to OUT4 */
struct milenage_keys {
    uint8_t ak[SQN_SIZE]; /* f5 */
    uint8_t unused[2];
    uint8_t res[MILENAGE_RES_SIZE]; /* f2 */
    uint8_t ck_ik[2 * KEY_SIZE];    /* f3, then f4 */
};

void milenage_opc(const uint8_t k[KEY_SIZE], const uint8_t op[KEY_SIZE], uint8_t opc[KEY_SIZE]);

void milenage_start(struct milenage *run, const struct subscriber_keys *keys,
                    const uint8_t rand[RAND_SIZE]);

void milenage_f1(const struct milenage *run, const uint8_t sqn[SQN_SIZE],
                 const uint8_t amf[AMF_SIZE], struct milenage_macs *macs);
void milenage_f2345(const struct milenage *run, struct milenage_keys *keys);
void milenage_f5_star(const struct milenage *run, uint8_t ak[SQN_SIZE]);

#endif
