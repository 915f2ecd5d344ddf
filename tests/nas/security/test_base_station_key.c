/*
 * 3GPP publishes no test data for these. The expected keys are Python's HMAC-SHA-256, under the key
 * 00 01 ... 1f, of the strings S of TS 33.401 A.3 and TS 33.501 A.9:
 *
 *   K_eNB   11 00000102 0004
 *   K_gNB   6e 00000102 0004 01 0001
 */
#include "tests/support/unit.h"

#include "nas/security/kdf.h"

TEST(the_key_is_bound_to_the_uplink_count)
{
    const struct bytes root =
        hex("000102030405060708090a0b0c0d0e0f 101112131415161718191a1b1c1d1e1f");
    uint8_t key[ROOT_KEY_SIZE];
    kdf_base_station(SYSTEM_EPS, root.data, 0x102, key);
    assert_hex("5df775f16633b7e14575d47423c64d2062b6c8a5f10f3db6c234cbbf4dbe3237", BYTES_OF(key));
    kdf_base_station(SYSTEM_5GS, root.data, 0x102, key);
    assert_hex("841d561685f6070c4c1ea8324e67a75b4b65ba468ed6c87b7114dee8d9ad00de", BYTES_OF(key));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_key_is_bound_to_the_uplink_count)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
