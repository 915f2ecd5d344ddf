/* Nettle does the arithmetic. It has no point compression, so that is here (SEC 1 2.3.3, 2.3.4). */
#include "nas/security/curve.h"

#include <nettle/curve25519.h>
#include <nettle/ecc-curve.h>
#include <nettle/ecc.h>
#include <nettle/memops.h>

static bool x25519_public_key(const uint8_t private_key[CURVE_SIZE], uint8_t *public_key)
{
    curve25519_mul_g(public_key, private_key);
    return true;
}

/* A point of small order gives a secret of zero, whatever the private key (RFC 7748 6.1). */
static bool x25519_agree(const uint8_t private_key[CURVE_SIZE], const uint8_t *peer_key,
                         uint8_t secret[CURVE_SIZE])
{
    static const uint8_t zero[CURVE_SIZE] = {0};
    curve25519_mul(secret, private_key, peer_key);
    return !memeql_sec(secret, zero, CURVE_SIZE);
}

const struct curve curve_25519 = {CURVE_SIZE, x25519_public_key, x25519_agree};

enum {
    EVEN_Y = 2,
    ODD_Y = 3
};

/* y^2 = x^3 - 3x + b modulo p (SEC 2 2.4.2) */
static const char p256_p[] = "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff";
static const char p256_b[] = "5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b";

static bool decompress(const uint8_t *octets, struct ecc_point *point)
{
    if (octets[0] != EVEN_Y && octets[0] != ODD_Y) {
        return false;
    }
    mpz_t p, b, x, y, exponent;
    mpz_inits(p, b, x, y, exponent, NULL);
    mpz_set_str(p, p256_p, 16);
    mpz_set_str(b, p256_b, 16);
    nettle_mpz_set_str_256_u(x, CURVE_SIZE, octets + 1);

    mpz_mul(y, x, x);
    mpz_sub_ui(y, y, 3);
    mpz_mul(y, y, x);
    mpz_add(y, y, b);
    /* p is 3 modulo 4, so a square root, if there is one, is the power (p + 1) / 4. */
    mpz_add_ui(exponent, p, 1);
    mpz_fdiv_q_2exp(exponent, exponent, 2);
    mpz_powm(y, y, exponent, p);
    if (mpz_tstbit(y, 0) != (octets[0] == ODD_Y)) {
        mpz_sub(y, p, y);
    }
    const bool on_curve = ecc_point_set(point, x, y);
    mpz_clears(p, b, x, y, exponent, NULL);
    return on_curve;
}

/* Multiplies `point`, or the generator if it is NULL. Returns the result's prefix, or 0. */
static uint8_t multiply(const uint8_t private_key[CURVE_SIZE], const struct ecc_point *point,
                        uint8_t x_octets[CURVE_SIZE])
{
    struct ecc_scalar scalar;
    struct ecc_point product;
    mpz_t factor, x, y;
    ecc_scalar_init(&scalar, nettle_get_secp_256r1());
    ecc_point_init(&product, nettle_get_secp_256r1());
    mpz_inits(factor, x, y, NULL);

    uint8_t prefix = 0;
    nettle_mpz_set_str_256_u(factor, CURVE_SIZE, private_key);
    if (ecc_scalar_set(&scalar, factor)) {
        if (point) {
            ecc_point_mul(&product, &scalar, point);
        } else {
            ecc_point_mul_g(&product, &scalar);
        }
        ecc_point_get(&product, x, y);
        nettle_mpz_get_str_256(CURVE_SIZE, x_octets, x);
        prefix = mpz_tstbit(y, 0) ? ODD_Y : EVEN_Y;
    }
    mpz_clears(factor, x, y, NULL);
    ecc_point_clear(&product);
    ecc_scalar_clear(&scalar);
    return prefix;
}

static bool p256_public_key(const uint8_t private_key[CURVE_SIZE], uint8_t *public_key)
{
    public_key[0] = multiply(private_key, NULL, public_key + 1);
    return public_key[0] != 0;
}

static bool p256_agree(const uint8_t private_key[CURVE_SIZE], const uint8_t *peer_key,
                       uint8_t secret[CURVE_SIZE])
{
    struct ecc_point peer;
    ecc_point_init(&peer, nettle_get_secp_256r1());
    const bool agreed = decompress(peer_key, &peer) && multiply(private_key, &peer, secret) != 0;
    ecc_point_clear(&peer);
    return agreed;
}

const struct curve curve_secp256r1 = {1 + CURVE_SIZE, p256_public_key, p256_agree};
