/* SUCI against TS 33.501 C.4, whose IMSI is 274 012 001002086, and against what is malformed. */
#include "nas/base/random.h"
#include "nas/security/suci.h"
#include "tests/support/unit.h"

#include <string.h>

static const struct digits example_imsi = {"274012001002086"};
static const struct suci_key null_key = {SUCI_NULL};

/* The first eight octets of each value follow TS 24.501 figure 9.11.3.4.3, with key identifier 27.
 */
static const struct example {
    enum suci_scheme scheme;
    const char *private_key;
    const char *public_key;
    const char *ephemeral_key;
    const char *value;
} examples[] = {
    {SUCI_PROFILE_A, "c53c22208b61860b06c62e5406a7b330c2b577aa5558981510d128247d38bd1d",
     "5a8d38864820197c3394b92613b20b91633cbd897119273bf8e4a6f4eec0a650 00",
     "c80949f13ebe61af4ebdbd293ea4f942696b9e815d7e8f0096bbf6ed7de62256",
     "01 722410 f0ff 01 1b b2e92f836055a255837debf850b528997ce0201cb82adfe4be1f587d07d8457d"
     "cb02352410 cddd9e730ef3fa87"},
    {SUCI_PROFILE_B, "f1ab1074477ebcc7f554ea1c5fc368b1616730155e0041ac447d6301975fecda",
     "0272da71976234ce833a6907425867b82e074d44ef907dfb4b3e21c1c2256ebcd1",
     "99798858a1dc6a2c68637149a4b1dbfd1fdff5addd62a2142f06699ed7602529",
     "01 722410 f0ff 02 1b 039aab8376597021e855679a9778ea0b67396e68c66df32c0f41e9acca2da9b9d1"
     "46a33fc271 6ac7dae96aa30a4d"},
};

static struct suci_key key_of(const struct example *example)
{
    struct suci_key key = {example->scheme, 27};
    memcpy(key.private_key, hex(example->private_key).data, sizeof key.private_key);
    assert_true(suci_key_derive_public(&key));
    return key;
}

static void assert_reveals(const struct suci_key *key, struct bytes value, const char *expected)
{
    struct digits imsi;
    assert_true(suci_reveal_imsi(key, value, &imsi));
    assert_string_equal(imsi.text, expected);
}

static void assert_refused(const struct suci_key *key, struct bytes value)
{
    struct digits imsi = {"untouched"};
    assert_false(suci_reveal_imsi(key, value, &imsi));
    assert_string_equal(imsi.text, "untouched");
}

TEST(both_profiles_give_the_published_values)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        struct suci_key key = key_of(&examples[i]);
        assert_hex(examples[i].public_key, BYTES_OF(key.public_key));
        assert_reveals(&key, hex(examples[i].value), example_imsi.text);

        uint8_t value[SUCI_VALUE_MAX];
        memset(key.private_key, 0, sizeof key.private_key);
        const size_t length =
            suci_conceal_imsi(&key, &example_imsi, 3, hex(examples[i].ephemeral_key).data, value);
        assert_hex(examples[i].value, (struct bytes){value, length});
    }
}

TEST(the_null_scheme_carries_the_msin_in_bcd)
{
    static const struct {
        struct digits imsi;
        unsigned mnc_length;
        const char *value;
    } cases[] = {
        {{"274012001002086"}, 3, "01 722410 f0ff 00 00 00012080f6"},
        {{"001010123456789"}, 2, "01 00f110 f0ff 00 00 1032547698"},
        {{"001017"}, 2, "01 00f110 f0ff 00 00 f7"},
    };
    const struct suci_key unused_id = {SUCI_NULL, 5};
    const struct suci_key profile_a = key_of(&examples[0]);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint8_t value[SUCI_VALUE_MAX];
        const size_t length =
            suci_conceal_imsi(&unused_id, &cases[i].imsi, cases[i].mnc_length, NULL, value);
        assert_hex(cases[i].value, (struct bytes){value, length});
        assert_reveals(&null_key, hex(cases[i].value), cases[i].imsi.text);
        assert_reveals(&profile_a, hex(cases[i].value), cases[i].imsi.text);
    }
}

TEST(any_randomness_conceals_and_reveals)
{
    uint64_t seed = 1;
    for (size_t round = 0; round < 32; round++) {
        const struct suci_key key = key_of(&examples[round % 2]);
        uint8_t random[SUCI_RANDOM_SIZE];
        uint8_t value[SUCI_VALUE_MAX];
        random_fill(&seed, random, sizeof random);
        if (round < 4) { /* outside the range of secp256r1, at either end */
            memset(random, round < 2 ? 0x00 : 0xff, sizeof random);
        }
        const size_t length = suci_conceal_imsi(&key, &example_imsi, 2, random, value);
        assert_reveals(&key, (struct bytes){value, length}, example_imsi.text);
    }
}

TEST(a_changed_or_cut_value_is_refused)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const struct suci_key key = key_of(&examples[i]);
        const struct bytes good = hex(examples[i].value);
        assert_refused(&null_key, good);
        for (size_t at = 0; at < good.length; at++) {
            assert_refused(&key, (struct bytes){good.data, at});
            if (at >= SUCI_HEADER_SIZE - 2) { /* from the scheme and key identifier on */
                uint8_t changed[SUCI_VALUE_MAX];
                memcpy(changed, good.data, good.length);
                changed[at] ^= 1;
                assert_refused(&key, (struct bytes){changed, good.length});
            }
        }
    }
}

TEST(a_value_that_holds_no_imsi_is_refused)
{
    static const char *const values[] = {
        "02 00f110 f0ff 00 00 1032547698",    /* a 5G-GUTI's type */
        "11 00f110 f0ff 00 00 1032547698",    /* a network specific identifier */
        "01 0af110 f0ff 00 00 1032547698",    /* the MCC is not decimal */
        "01 00f110 f0ff 00 00 10325a7698",    /* nor is the MSIN */
        "01 00f110 f0ff 00 00 10f2547698",    /* a filler before the end */
        "01 00f110 f0ff 00 00 ff",            /* only fillers */
        "01 00f110 f0ff 00 00",               /* no MSIN */
        "01 722410 f0ff 00 00 1032547698",    /* sixteen digits */
        "01 00f110 f0ff 00 00 1032547698 10", /* seventeen */
        "01 00f110 f0ff 0c 00 1032547698",    /* an operator's scheme */
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        assert_refused(&null_key, hex(values[i]));
    }
}

TEST(what_is_no_imsi_is_not_concealed)
{
    static const struct digits bad[] = {{""}, {"00101"}, {"00101a"}, {"0010101234567890"}};
    uint8_t value[SUCI_VALUE_MAX];
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(suci_conceal_imsi(&null_key, &bad[i], 2, NULL, value), 0);
    }
    assert_int_equal(suci_conceal_imsi(&null_key, &example_imsi, 1, NULL, value), 0);
}

TEST(bad_keys_are_refused)
{
    static const struct suci_key bad[] = {
        {SUCI_PROFILE_A, .public_key = {0}}, /* points of small order */
        {SUCI_PROFILE_A, .public_key = {1}},
        {SUCI_PROFILE_B, .public_key = {4}},           /* not compressed */
        {SUCI_PROFILE_B, .public_key = {2, [32] = 1}}, /* no point has x = 1 */
    };
    const uint8_t *random = hex(examples[1].ephemeral_key).data;
    uint8_t value[SUCI_VALUE_MAX];
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(suci_conceal_imsi(&bad[i], &example_imsi, 3, random, value), 0);
    }
    struct suci_key key = {SUCI_PROFILE_B};
    assert_false(suci_key_derive_public(&key));
    memset(key.private_key, 0xff, sizeof key.private_key);
    assert_false(suci_key_derive_public(&key));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_profiles_give_the_published_values),
        cmocka_unit_test(the_null_scheme_carries_the_msin_in_bcd),
        cmocka_unit_test(any_randomness_conceals_and_reveals),
        cmocka_unit_test(a_changed_or_cut_value_is_refused),
        cmocka_unit_test(a_value_that_holds_no_imsi_is_refused),
        cmocka_unit_test(what_is_no_imsi_is_not_concealed),
        cmocka_unit_test(bad_keys_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
