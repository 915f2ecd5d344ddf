#include <string.h>

#include "nas/base/digest.h"
#include "nas/base/fields.h"
#include "nas/base/identity.h"
#include "nas/base/random.h"
#include "tests/support/unit.h"

static struct fields fields;

TEST(hex_is_read_in_either_case_and_nothing_else_is)
{
    uint8_t octets[3];
    assert_true(hex_decode("09aFAf", 3, octets));
    assert_memory_equal("\x09\xaf\xaf", octets, 3);
    assert_false(hex_decode("09a", 2, octets));
    for (int c = 1; c <= UINT8_MAX; c++) {
        const char text[] = {'0', (char)c};
        assert_int_equal(strchr("0123456789abcdefABCDEF", c) != NULL, hex_decode(text, 1, octets));
    }
}

TEST(octets_are_compared_and_counted_high_end_first)
{
    assert_true(bytes_equal((struct bytes){0}, hex("")));
    assert_false(bytes_equal(hex("01"), hex("0100")));
    assert_false(bytes_equal(hex("0100"), hex("0101")));
    uint8_t octets[6];
    write_big_endian(octets, sizeof octets, UINT64_C(0xff8102030405f6));
    assert_hex("8102030405f6", BYTES_OF(octets));
    assert_int_equal(UINT64_C(0x8102030405f6), read_big_endian(octets, sizeof octets));
}

/* TS 24.008 figure 10.5.13 */
TEST(a_plmn_keeps_the_length_of_its_mnc)
{
    const struct {
        struct plmn plmn;
        const char *octets, *text;
    } rows[] = {{{1, 1, 2}, "00f110", "001-01"},
                {{1, 1, 3}, "001100", "001-001"},
                {{123, 456, 3}, "216354", "123-456"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        uint8_t octets[PLMN_OCTETS];
        plmn_encode(rows[i].plmn, octets);
        assert_hex(rows[i].octets, BYTES_OF(octets));
        struct plmn decoded = {0};
        assert_true(plmn_decode(octets, &decoded) && plmn_equal(rows[i].plmn, decoded));
        char text[PLMN_TEXT_SIZE];
        plmn_format(decoded, text);
        assert_string_equal(rows[i].text, text);
    }
    assert_false(plmn_equal(rows[0].plmn, rows[1].plmn));
    const struct digits imsi = {"001001000000007"};
    assert_true(plmn_equal(rows[1].plmn, plmn_of_imsi(&imsi, 3)));
    assert_true(plmn_equal((struct plmn){1, 0, 2}, plmn_of_imsi(&imsi, 2)));
}

TEST(a_plmn_has_only_decimal_digits)
{
    const char *const bad[] = {"a00000", "0a0000", "00a000", "000a00", "0000a0", "00000a"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        struct plmn plmn;
        assert_false(plmn_decode(hex(bad[i]).data, &plmn));
    }
}

TEST(identities_count_upward_in_as_many_digits)
{
    struct digits sum = digits_plus(&(struct digits){"001010000000999"}, 99002);
    assert_string_equal("001010000100001", sum.text);
    assert_int_equal(UINT64_C(1010000100001), digits_value(&sum));
    sum = digits_plus(&(struct digits){"999999"}, 2);
    assert_true(digits_equal(&(struct digits){"000001"}, &sum));
    assert_false(digits_equal(&(struct digits){"00001"}, &sum));
}

/* The example of TS 23.003 annex B.3 */
TEST(an_imei_ends_with_its_luhn_digit)
{
    assert_int_equal('7', imei_check_digit("26053179311383"));
    assert_int_equal('0', imei_check_digit("00000000000000"));
    const struct digits imei = imei_plus(&(struct digits){"260531793113000"}, 83);
    assert_string_equal("260531793113837", imei.text);
}

TEST(the_longest_address_fits)
{
    char text[IPV4_TEXT_SIZE];
    ipv4_format(0xc6fffe70, text);
    assert_string_equal("198.255.254.112", text);
}

TEST(fields_keep_a_copy_of_each_value)
{
    char apn[] = "sos";
    fields_clear(&fields);
    fields_add_text(&fields, "apn", apn);
    fields_add_text(&fields, "absent", NULL);
    fields_add_format(&fields, "timer", "T%d", 3410);
    fields_add_hex(&fields, "rand", hex("0AFF"));
    apn[0] = '\0';
    assert_string_equal("sos", fields_find(&fields, "apn")->text);
    assert_string_equal("T3410", fields_find(&fields, "timer")->text);
    assert_string_equal("0aff", fields_find(&fields, "rand")->text);
    assert_null(fields_find(&fields, "absent"));
    assert_false(fields.truncated);
}

TEST(a_field_that_does_not_fit_is_left_out_and_noted)
{
    fields_clear(&fields);
    for (int i = 0; i <= FIELDS_MAX; i++) {
        assert_false(fields.truncated);
        fields_add_number(&fields, "n", i);
    }
    assert_true(fields.truncated && fields.count == FIELDS_MAX);

    fields_clear(&fields);
    fields_add_format(&fields, "large", "%*s", FIELDS_TEXT_SIZE - 3, "");
    fields_add_text(&fields, "text", "ab");
    fields_add_format(&fields, "format", "%d", 10);
    fields_add_hex(&fields, "hex", hex("00"));
    fields_add_flag(&fields, fields_keep(&fields, "name"), true);
    assert_true(fields.truncated && fields.count == 1);
    fields_add_text(&fields, "last", "a");
    assert_string_equal("a", fields_find(&fields, "last")->text);
}

/* Traces are reproducible only while these two stay as their authors defined them. */
TEST(the_generator_is_splitmix64_and_the_digest_is_fnv_1a)
{
    uint64_t seed = 0;
    assert_int_equal(UINT64_C(0xe220a8397b1dcdaf), random_next(&seed));
    uint8_t octets[9];
    random_fill(&seed, octets, sizeof octets);
    assert_hex("f465b9a16a9e786e 4f", BYTES_OF(octets));
    assert_int_equal(UINT64_C(0xaf63dc4c8601ec8c), digest_bytes(hex("61")));
    assert_int_equal(UINT64_C(0x85944171f73967e8),
                     digest_more(digest_bytes(hex("666f6f")), hex("626172")));
}

TEST(a_random_number_reaches_both_ends_and_no_further)
{
    uint64_t seed = 1;
    uint32_t seen = 0;
    for (int i = 0; i < 100; i++) {
        seen |= BIT(random_between(&seed, 3, 5));
    }
    assert_int_equal(BIT(3) | BIT(4) | BIT(5), seen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hex_is_read_in_either_case_and_nothing_else_is),
        cmocka_unit_test(octets_are_compared_and_counted_high_end_first),
        cmocka_unit_test(a_plmn_keeps_the_length_of_its_mnc),
        cmocka_unit_test(a_plmn_has_only_decimal_digits),
        cmocka_unit_test(identities_count_upward_in_as_many_digits),
        cmocka_unit_test(an_imei_ends_with_its_luhn_digit),
        cmocka_unit_test(the_longest_address_fits),
        cmocka_unit_test(fields_keep_a_copy_of_each_value),
        cmocka_unit_test(a_field_that_does_not_fit_is_left_out_and_noted),
        cmocka_unit_test(the_generator_is_splitmix64_and_the_digest_is_fnv_1a),
        cmocka_unit_test(a_random_number_reaches_both_ends_and_no_further),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
