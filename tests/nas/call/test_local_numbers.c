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

TEST(equal_lists_make_equal_states)
{
    struct local_numbers first = {0};
    struct local_numbers second = {0};
    accept_list(&first, LIST_PLAIN, hex("03 04 21f2"));
    accept_list(&second, LIST_PLAIN, hex("03 01 31f3"));
    assert_hex("03 04 21f2", local_numbers_entries(&first, LIST_PLAIN, sender));
    accept_list(&second, LIST_PLAIN, hex("03 04 21f2"));
    assert_memory_equal(&first, &second, sizeof first);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_malformed_list_counts_as_absent),
        cmocka_unit_test(a_list_for_one_plmn_sleeps_in_another_until_an_accept_erases_it),
        cmocka_unit_test(equal_lists_make_equal_states),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
