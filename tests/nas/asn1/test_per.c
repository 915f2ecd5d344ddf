/* The expected octets are worked out from the clauses of ITU-T X.691. */
#include "tests/support/unit.h"

#include <string.h>

#include "nas/asn1/per.h"

static uint8_t room[20000];

static struct bytes written(struct per *per)
{
    return (struct bytes){room, per_finish(per)};
}

/* Each number follows one set bit, so that alignment shows. */
TEST(whole_numbers_take_the_size_of_their_range)
{
    static const struct {
        int64_t value, low, high;
        const char *octets[2];
    } rows[] = {
        {7, 7, 7, {"80", "80"}},
        {5, 3, 6, {"c0", "c0"}},
        {254, 0, 254, {"ff00", "ff00"}},
        {255, 0, 255, {"80ff", "ff80"}},
        {256, 0, 256, {"800100", "c000"}},
        {1, 0, 65535, {"800001", "800080"}},
        {256, 0, 16777215, {"a00100", "80008000"}},
        {0, 0, 4294967295, {"8000", "8000000000"}},
        {-1, -8388608, 8388607, {"c07fffff", "bfffff80"}},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(rows); i++) {
        const enum per_variant variant = i % 2 ? PER_UNALIGNED : PER_ALIGNED;
        const int64_t low = rows[i / 2].low;
        const int64_t high = rows[i / 2].high;
        struct per per = per_writer(room, sizeof room, variant);
        per_flag(&per, true);
        per_integer(&per, rows[i / 2].value, low, high);
        assert_hex(rows[i / 2].octets[i % 2], written(&per));
        per = per_reader(hex(rows[i / 2].octets[i % 2]), variant);
        assert_true(per_flag(&per, false));
        assert_int_equal(rows[i / 2].value, per_integer(&per, 0, low, high));
    }
}

TEST(values_out_of_range_fail_both_ways)
{
    struct per per = per_writer(room, sizeof room, PER_ALIGNED);
    per_integer(&per, 2, 3, 6);
    assert_int_equal(PER_OUT_OF_RANGE, per.error);
    assert_int_equal(0, per_finish(&per));
    per = per_reader(hex("e0"), PER_UNALIGNED);
    assert_int_equal(1, per_integer(&per, 0, 1, 5));
    assert_int_equal(PER_OUT_OF_RANGE, per.error);
    per = per_writer(room, 1, PER_ALIGNED);
    per_bits(&per, 0, 9);
    assert_int_equal(PER_CUT_SHORT, per.error);
}

TEST(extensions_are_read)
{
    struct per per = per_reader(hex("80 02 ff 7f  82"), PER_ALIGNED);
    assert_int_equal(-129, per_extensible_integer(&per, 0, 0, 15));
    assert_int_equal(7, per_index(&per, 0, 5, PER_EXTENSIBLE));
    /* Extended, its option absent; three additions, the first and last present; then 5a. */
    per = per_reader(hex("81 50 01 aa 02 bb cc 5a"), PER_ALIGNED);
    const struct per_sequence sequence = per_sequence_begin(&per, PER_EXTENSIBLE, 1, 0);
    assert_false(per_has(sequence, 0));
    per_sequence_end(&per, sequence);
    assert_int_equal(0x5a, per_bits(&per, 0, 8));
}

TEST(an_open_type_gets_its_length_wherever_it_starts)
{
    static const size_t sizes[] = {1, 127, 128, 300, PER_LENGTH_MAX};
    static uint8_t value[PER_LENGTH_MAX];
    static uint8_t read[PER_LENGTH_MAX];
    memset(value, 0xb7, sizeof value);
    for (unsigned i = 0; i < 8 * COUNT_OF(sizes); i++) {
        const size_t size = sizes[i / 8];
        struct per per = per_writer(room, sizeof room, PER_UNALIGNED);
        per_bits(&per, (1U << i % 8) - 1, i % 8);
        const struct per_open open = per_open_begin(&per);
        per_octets(&per, value, size);
        per_open_end(&per, open);
        per_flag(&per, true);
        per = per_reader(written(&per), PER_UNALIGNED);
        assert_int_equal((1U << i % 8) - 1, per_bits(&per, 0, i % 8));
        assert_int_equal(size < 128 ? size : 0x8000 + size, per_bits(&per, 0, size < 128 ? 8 : 16));
        per_octets(&per, read, size);
        assert_memory_equal(value, read, size);
        assert_true(per_flag(&per, false));
    }
}

TEST(an_open_type_is_never_empty_and_bounds_its_reader)
{
    struct per per = per_writer(room, sizeof room, PER_ALIGNED);
    per_skip_open(&per);
    assert_hex("0100", written(&per));
    per = per_reader(hex("01 ff ff"), PER_ALIGNED);
    per_open_begin(&per);
    per_bits(&per, 0, 9);
    assert_int_equal(PER_CUT_SHORT, per.error);
    per = per_reader(hex("c1 00"), PER_ALIGNED);
    per_skip_open(&per);
    assert_int_equal(PER_FRAGMENTED, per.error);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_numbers_take_the_size_of_their_range),
        cmocka_unit_test(values_out_of_range_fail_both_ways),
        cmocka_unit_test(extensions_are_read),
        cmocka_unit_test(an_open_type_gets_its_length_wherever_it_starts),
        cmocka_unit_test(an_open_type_is_never_empty_and_bounds_its_reader),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
