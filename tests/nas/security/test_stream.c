/* The bare keystream generators, against the implementors' test data (TS 35.217 and 35.223). */
#include "nas/security/stream.h"
#include "tests/support/unit.h"

struct keystream_set {
    const char *key;
    const char *iv;
    uint32_t first[2];
    size_t late_position; /* counted from 1; the long sets pass through all of each table */
    uint32_t late_word;
};

static const struct keystream_set snow3g_sets[] = {
    {"2bd6459f82c5b300952c49104881ff48",
     "ea024714ad5c4d84df1f9b251c0bf45f",
     {0xabee9704, 0x7ac31373}},
    {"8ce33e2cc3c0b5fc1f3de8a6dc66b1f3",
     "d3c5d592327fb11cde551988ceb2f9b7",
     {0xeff8a342, 0xf751480f}},
    {"4035c6680af8c6d1a8ff8667b1714013",
     "62a540981ba6f9b74592b0e78690f71b",
     {0xa8c874a9, 0x7ae7c4f8}},
    {"0ded7263109cf92e3352255a140e0f76",
     "6b68079a41a7c4c91befd79f7fdcc233",
     {0xd712c05c, 0xa937c2a6},
     2500,
     0x9c0db3aa},
};

static const struct keystream_set zuc_sets[] = {
    {"00000000000000000000000000000000",
     "00000000000000000000000000000000",
     {0x27bede74, 0x018082da}},
    {"ffffffffffffffffffffffffffffffff",
     "ffffffffffffffffffffffffffffffff",
     {0x0657cfa0, 0x7096398b}},
    {"3d4c4be96a82fdaeb58f641db17b455b",
     "84319aa8de6915ca1f6bda6bfbd8c766",
     {0x14f1c272, 0x3279c419}},
    {"4d320bfad4c285bfd6b8bd00f39d8b41",
     "52959daba0bf176ece2dc315049eb574",
     {0xed4400e7, 0x0633e5c5},
     2000,
     0x7a574cdb},
};

enum {
    WORDS = 2500
};

static void assert_keystream(const struct keystream_set *set, const uint32_t words[WORDS])
{
    assert_int_equal(words[0], set->first[0]);
    assert_int_equal(words[1], set->first[1]);
    if (set->late_position) {
        assert_int_equal(words[set->late_position - 1], set->late_word);
    }
}

/* The test data list k0 and IV0 first. */
static const uint8_t *reverse_words(const char *text, uint8_t octets[STREAM_KEY_SIZE])
{
    const uint8_t *listed = hex(text).data;
    for (size_t i = 0; i < STREAM_KEY_SIZE; i++) {
        octets[i] = listed[12 - i / 4 * 4 + i % 4];
    }
    return octets;
}

TEST(snow3g_gives_the_published_keystreams)
{
    for (size_t i = 0; i < COUNT_OF(snow3g_sets); i++) {
        struct snow3g snow;
        uint8_t key[STREAM_KEY_SIZE];
        uint8_t iv[STREAM_IV_SIZE];
        uint32_t words[WORDS];
        snow3g_start(&snow, reverse_words(snow3g_sets[i].key, key),
                     reverse_words(snow3g_sets[i].iv, iv));
        for (size_t n = 0; n < WORDS; n++) {
            words[n] = snow3g_next(&snow);
        }
        assert_keystream(&snow3g_sets[i], words);
    }
}

TEST(zuc_gives_the_published_keystreams)
{
    for (size_t i = 0; i < COUNT_OF(zuc_sets); i++) {
        struct zuc zuc;
        uint32_t words[WORDS];
        zuc_start(&zuc, hex(zuc_sets[i].key).data, hex(zuc_sets[i].iv).data);
        for (size_t n = 0; n < WORDS; n++) {
            words[n] = zuc_next(&zuc);
        }
        assert_keystream(&zuc_sets[i], words);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(snow3g_gives_the_published_keystreams),
        cmocka_unit_test(zuc_gives_the_published_keystreams),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
