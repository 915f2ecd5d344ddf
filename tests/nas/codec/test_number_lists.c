#include <stdio.h>
#include <string.h>

#include "nas/base/random.h"
#include "nas/codec/number_lists.h"
#include "tests/support/unit.h"

static void assert_written(const char *expected, enum list_format format,
                           struct listed_number number)
{
    uint8_t octets[64];
    assert_hex(expected,
               (struct bytes){octets, number_list_write(format, &number, octets, sizeof octets)});
}

static void assert_read(const char *expected, bool sound, enum list_format format,
                        const char *value)
{
    char text[128];
    assert_int_equal(number_list_format(format, hex(value), text, sizeof text), sound);
    assert_string_equal(text, expected);
}

TEST(an_odd_count_of_digits_ends_with_the_end_mark)
{
    assert_written("03 03 11f2", LIST_PLAIN, (struct listed_number){"112", 0x03});
    assert_written("03 10 1404", LIST_PLAIN, (struct listed_number){"4140", 0x10});
    assert_written("02 00 ba", LIST_PLAIN, (struct listed_number){"*#"});
    assert_read("112:police+ambulance,911", true, LIST_PLAIN, "03 03 11f2 03 00 19f1");
}

TEST(spare_category_bits_are_ignored)
{
    assert_read("112:fire", true, LIST_PLAIN, "03 e4 11f2");
}

TEST(a_sub_service_is_packed_in_seven_bits)
{
    assert_written("02 65f7 03 e7f01c", LIST_EXTENDED, (struct listed_number){"567", 0, "gas"});
    assert_written("01 21 09 e8329bfd4697d9ec37", LIST_EXTENDED,
                   (struct listed_number){"12", 0, "hellohello"});
    assert_read("567:gas,568", true, LIST_EXTENDED, "00 02 65f7 03 e7f01c 02 65f8 00");
}

TEST(seven_spare_bits_hold_a_carriage_return)
{
    assert_written("01 21 07 31d98c56b3dd1a", LIST_EXTENDED,
                   (struct listed_number){"12", 0, "1234567"});
    assert_read("12:1234567", true, LIST_EXTENDED, "00 01 21 07 31d98c56b3dd1a");
    assert_read("12:1234567", true, LIST_EXTENDED, "00 01 21 07 31d98c56b3dd00");
    assert_read("12:12345678", true, LIST_EXTENDED, "00 01 21 07 31d98c56b3dd70");
}

TEST(the_last_sub_service_length_may_be_absent)
{
    assert_read("567", true, LIST_EXTENDED, "01 02 65f7");
}

TEST(a_malformed_entry_ends_the_list)
{
    assert_read("112", false, LIST_PLAIN, "03 00 11f2 04 00 19f1");
    assert_read("", false, LIST_PLAIN, "00 03 00 11f2");
    assert_read("", false, LIST_EXTENDED, "00 02 65f7 04 e7f01c");
}

TEST(what_cannot_be_coded_is_refused)
{
    uint8_t octets[4];
    assert_written("", LIST_PLAIN, (struct listed_number){""});
    assert_written("", LIST_PLAIN, (struct listed_number){"1x2"});
    assert_written("", LIST_EXTENDED, (struct listed_number){"1", 0, "a b"});
    assert_int_equal(number_list_write(LIST_PLAIN, &(struct listed_number){"1234"}, octets, 4), 4);
    assert_int_equal(number_list_write(LIST_PLAIN, &(struct listed_number){"12345"}, octets, 4), 0);
}

TEST(every_length_of_sub_service_comes_back)
{
    struct listed_number written = {"112"};
    for (size_t length = 0; length < LISTED_SUB_SERVICE_SIZE; length++) {
        uint8_t octets[512];
        struct listed_number read;
        memset(written.sub_service, 'a' + (int)(length % 26), length);
        struct bytes entry = {octets,
                              number_list_write(LIST_EXTENDED, &written, octets, sizeof octets)};
        assert_true(number_list_next(LIST_EXTENDED, &entry, &read));
        assert_string_equal(read.sub_service, written.sub_service);
        assert_int_equal(entry.length, 0);
    }
}

TEST(any_octets_are_read_within_bounds)
{
    uint64_t random = 1;
    for (unsigned round = 0; round < 2000; round++) {
        uint8_t octets[600];
        char text[32];
        random_fill(&random, octets, sizeof octets);
        const size_t length = random_between(&random, 0, sizeof octets);
        number_list_format(round % 2, (struct bytes){octets + sizeof octets - length, length}, text,
                           sizeof text);
        assert_true(strlen(text) < sizeof text);
    }
}

TEST(a_usim_record_has_its_category_last)
{
    struct listed_number number;
    assert_true(ecc_record_read(hex("11f2ff 534f53 05"), &number));
    assert_string_equal(number.digits, "112");
    assert_int_equal(number.categories, BIT(CATEGORY_POLICE) | BIT(CATEGORY_FIRE));
    assert_false(ecc_record_read(hex("ffffff 00"), &number));
    assert_false(ecc_record_read(hex("11f2ff"), &number));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_odd_count_of_digits_ends_with_the_end_mark),
        cmocka_unit_test(spare_category_bits_are_ignored),
        cmocka_unit_test(a_sub_service_is_packed_in_seven_bits),
        cmocka_unit_test(seven_spare_bits_hold_a_carriage_return),
        cmocka_unit_test(the_last_sub_service_length_may_be_absent),
        cmocka_unit_test(a_malformed_entry_ends_the_list),
        cmocka_unit_test(what_cannot_be_coded_is_refused),
        cmocka_unit_test(every_length_of_sub_service_comes_back),
        cmocka_unit_test(any_octets_are_read_within_bounds),
        cmocka_unit_test(a_usim_record_has_its_category_last),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
