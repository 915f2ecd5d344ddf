#include <string.h>

#include "nas/call/local_numbers.h"
#include "tests/support/unit.h"

static const struct plmn sender = {262, 1, 2};
static struct outbox out;

static void accept_list(struct local_numbers *numbers, enum list_format format, struct bytes value)
{
    local_numbers_accept(numbers, format, value, sender, SYSTEM_EPS, &out);
}

TEST(a_malformed_list_counts_as_absent)
{
    struct local_numbers numbers = {0};
    accept_list(&numbers, LIST_PLAIN, hex("03 04 21f2"));
    accept_list(&numbers, LIST_PLAIN, hex("03 01 31f3 09 00"));
    assert_hex("03 04 21f2", local_numbers_entries(&numbers, LIST_PLAIN, sender));
}

TEST(a_list_for_one_plmn_sleeps_in_another_until_an_accept_erases_it)
{
    const struct plmn neighbour = {262, 2, 2};
    struct local_numbers numbers = {0};
    accept_list(&numbers, LIST_EXTENDED, hex("01 02 65f7 00"));
    local_numbers_enter(&numbers, neighbour, &out);
    assert_hex("", local_numbers_entries(&numbers, LIST_EXTENDED, neighbour));
    assert_hex("02 65f7 00", local_numbers_entries(&numbers, LIST_EXTENDED, sender));
    local_numbers_accept(&numbers, LIST_EXTENDED, hex(""), neighbour, SYSTEM_EPS, &out);
    assert_hex("", local_numbers_entries(&numbers, LIST_EXTENDED, sender));
}

TEST(of_an_overlong_list_whole_entries_are_kept)
{
    static const uint8_t entry[] = {0x02, 0x65, 0xf7, 0x02, 0xe7, 0x30};
    uint8_t value[1 + 200 * sizeof entry] = {0};
    for (size_t at = 1; at < sizeof value; at += sizeof entry) {
        memcpy(value + at, entry, sizeof entry);
    }
    struct local_numbers numbers = {0};
    accept_list(&numbers, LIST_EXTENDED, BYTES_OF(value));
    assert_int_equal(local_numbers_entries(&numbers, LIST_EXTENDED, sender).length,
                     EXTENDED_STORE_SIZE / sizeof entry * sizeof entry);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_malformed_list_counts_as_absent),
        cmocka_unit_test(a_list_for_one_plmn_sleeps_in_another_until_an_accept_erases_it),
        cmocka_unit_test(of_an_overlong_list_whole_entries_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
