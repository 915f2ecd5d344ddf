/* The subscription concealed identifier: the null scheme and ECIES (TS 33.501 6.12.2, annex C). */
#ifndef NAS_SECURITY_SUCI_H
#define NAS_SECURITY_SUCI_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"

/* The values are the protection scheme identifiers. */
enum suci_scheme {
    SUCI_NULL = 0,
    SUCI_PROFILE_A = 1, /* Curve25519 */
    SUCI_PROFILE_B = 2  /* secp256r1, with compressed points */
};

enum {
    SUCI_PRIVATE_KEY_SIZE = 32,
    SUCI_PUBLIC_KEY_MAX = 33, /* profile A uses the first 32 octets */
    SUCI_RANDOM_SIZE = 32,
    SUCI_MSIN_MAX = 5, /* ten digits in BCD */
    SUCI_TAG_SIZE = 8,
    SUCI_OUTPUT_MAX = SUCI_PUBLIC_KEY_MAX + SUCI_MSIN_MAX + SUCI_TAG_SIZE,
    SUCI_HEADER_SIZE = 8, /* the octets of the IE's value before the scheme output */
    SUCI_VALUE_MAX = SUCI_HEADER_SIZE + SUCI_OUTPUT_MAX
};

/* A home network key. All zero is the null scheme. Concealing reads no private key. */
struct suci_key {
    enum suci_scheme scheme;
    uint8_t id;
    uint8_t private_key[SUCI_PRIVATE_KEY_SIZE];
    uint8_t public_key[SUCI_PUBLIC_KEY_MAX];
};

/* Fills in the public key; false if the private key is not one of the scheme's. */
bool suci_key_derive_public(struct suci_key *key);

/*
 * Writes the scheme output for an MSIN in BCD and returns its length, or 0 for a bad public key or
 * length. `random` becomes the ephemeral private key; the null scheme does not read it.
 */
size_t suci_conceal(const struct suci_key *key, const uint8_t random[SUCI_RANDOM_SIZE],
                    struct bytes msin, uint8_t output[SUCI_OUTPUT_MAX]);

/* Returns the length of the MSIN, or 0 for a bad length, point or MAC tag. */
size_t suci_reveal(const struct suci_key *key, struct bytes output, uint8_t msin[SUCI_MSIN_MAX]);

/*
 * Writes the whole value of the 5GS mobile identity IE (TS 24.501 9.11.3.4), with routing indicator
 * 0, and returns its length, or 0 on failure.
 */
size_t suci_conceal_imsi(const struct suci_key *key, const struct digits *imsi, unsigned mnc_length,
                         const uint8_t random[SUCI_RANDOM_SIZE], uint8_t value[SUCI_VALUE_MAX]);

/*
 * The reverse. A null-scheme value is read under any key, since an emergency registration may use
 * it (TS 33.501 6.12.2); any other must name the key's scheme and identifier. A failure leaves
 * `imsi` as it was.
 */
bool suci_reveal_imsi(const struct suci_key *key, struct bytes value, struct digits *imsi);

#endif
