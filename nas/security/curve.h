/* Diffie-Hellman on the curves of the two ECIES profiles (TS 33.501 C.3.4), over octet strings. */
#ifndef NAS_SECURITY_CURVE_H
#define NAS_SECURITY_CURVE_H

#include "nas/base/bytes.h"

enum {
    CURVE_SIZE = 32 /* of a private key, a coordinate and the shared secret */
};

/* Both functions fail on a key that is not one of the curve's. */
struct curve {
    size_t public_key_size;
    bool (*public_key)(const uint8_t private_key[CURVE_SIZE], uint8_t *public_key);
    bool (*agree)(const uint8_t private_key[CURVE_SIZE], const uint8_t *peer_key,
                  uint8_t secret[CURVE_SIZE]);
};

extern const struct curve curve_25519;
extern const struct curve curve_secp256r1;

#endif
