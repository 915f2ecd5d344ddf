/* Packed values against plain copies. */
#include <string.h>

#include "core/base/memory.h"
#include "nas/base/packing.h"
#include "nas/base/random.h"
#include "tests/support/unit.h"

struct value {
    uint8_t octets[1000];
};

static void only_the_words_that_differ_are_kept(void **state)
{
    (void)state;
    const uint64_t model[136] = {[1] = 7, [63] = 2, [70] = 9};
    const uint64_t value[136] = {[0] = 1, [1] = 7, [63] = 2, [64] = 3, [129] = UINT64_MAX};
    uint64_t unpacked[COUNT_OF(value)];
    uint8_t packed[PACKED_MAX(sizeof value)];
    memset(unpacked, 0xff, sizeof unpacked);
    assert_in_range(pack(packed, unpacked, model, sizeof value), sizeof value, sizeof packed);
    /* Words 0, 64, 70 and 129, in three lines. */
    assert_int_equal(pack(packed, value, model, sizeof value),
                     4 * sizeof(uint64_t) + 3 * (size_t)PACKING_HEAD + 1);
    unpack(unpacked, model, sizeof value, packed);
    assert_memory_equal(unpacked, value, sizeof value);
}

static void values_outlast_any_order_of_packing_and_clearing(void **state)
{
    (void)state;
    struct packer packer = PACKER(memory_resize, struct value);
    struct packable values[] = {{&packer}, {&packer}, {&packer}, {&packer}};
    struct value copies[COUNT_OF(values)] = {0};
    uint64_t seed = 1;
    assert_false(packable_was_opened(&values[0]));
    for (int i = 0; i < 5000; i++) {
        const uint64_t which = random_between(&seed, 0, COUNT_OF(values) - 1);
        const uint64_t choice = random_between(&seed, 0, 199);
        if (choice == 0) {
            packable_clear(&values[which]);
            copies[which] = (struct value){0};
        } else if (choice < 100) {
            packable_pack(&values[which]);
        } else {
            struct value *value = packable_open(&values[which]);
            const uint64_t at = random_between(&seed, 0, sizeof value->octets - 1);
            assert_memory_equal(value, &copies[which], sizeof *value);
            value->octets[at] = copies[which].octets[at] = (uint8_t)random_next(&seed);
        }
    }
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        packable_clear(&values[i]);
    }
    packer_free(&packer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_words_that_differ_are_kept),
        cmocka_unit_test(values_outlast_any_order_of_packing_and_clearing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
