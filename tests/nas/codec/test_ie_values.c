/* The codings of slices, service areas and names, against octets made from the standard's figures.
 */
#include "nas/codec/ie_area.h"
#include "nas/codec/ie_name.h"
#include "nas/codec/ie_session.h"
#include "nas/codec/ie_slice.h"
#include "nas/security/kdf.h"
#include "tests/support/unit.h"

#define VALUE(...) BYTES_OF(((const uint8_t[]){__VA_ARGS__}))

static struct slice_list slices_of(struct bytes value)
{
    struct slice_list list = {SLICES_MAX};
    ie_slice_list_decode(value, &list);
    return list;
}

TEST(a_slice_list_is_read_in_every_length_and_dropped_if_malformed)
{
    const struct slice_list list =
        slices_of(VALUE(1, 1, 2, 2, 9, 4, 3, 0, 0, 7, 8, 4, 1, 2, 3, 9, 9, 9, 9));
    const uint32_t expected[] = {0x01ffffff, 0x02ffffff, 0x03000007, 0x04010203};
    assert_int_equal(COUNT_OF(expected), list.count);
    assert_memory_equal(expected, list.items, sizeof expected);
    assert_int_equal(0, slices_of(VALUE(1, 1, 3, 1, 2, 3)).count);
    assert_int_equal(0, slices_of(VALUE(1, 1, 4, 1, 2, 3)).count);
    assert_int_equal(0, slices_of(VALUE(1, 1, 0)).count);
}

TEST(a_service_area_list_allows_or_forbids_its_areas)
{
    const struct area listed = {{1, 1, 2}, .code = 8};
    const struct area other = {{1, 1, 2}, .code = 9};
    struct service_areas list;
    assert_true(ie_service_areas_decode(VALUE(0x21, 0x00, 0xf1, 0x10, 0, 0, 7), &list));
    assert_true(service_areas_allow(&list, listed));
    assert_false(service_areas_allow(&list, other));
    assert_true(ie_service_areas_decode(VALUE(0x80, 0x00, 0xf1, 0x10, 0, 0, 8), &list));
    assert_false(service_areas_allow(&list, listed));
    assert_true(service_areas_allow(&list, other));
    assert_true(ie_service_areas_decode(VALUE(0xe0, 0x00, 0xf1, 0x10), &list));
    assert_true(service_areas_allow(&list, listed));
    assert_false(ie_service_areas_decode(VALUE(0x81, 0x00, 0xf1, 0x10, 0, 0, 8), &list));
}

TEST(eight_letters_pack_into_seven_octets)
{
    const uint8_t expected[] = {0x80, 0x31, 0xd9, 0x8c, 0x56, 0xb3, 0xdd, 0x70};
    uint8_t value[sizeof "12345678"];
    assert_int_equal(sizeof expected, ie_name_encode("12345678", value));
    assert_memory_equal(expected, value, sizeof expected);
}

/* TS 33.401 I.2. The value is from Python's hmac module. */
TEST(hash_mme_is_the_low_end_of_an_hmac_under_a_key_of_zeros)
{
    uint8_t hash[HASH_MME_SIZE];
    kdf_hash_mme(VALUE(0x07, 0x41, 0x71, 0x08, 0x09, 0x10, 0x10, 0x00, 0x00, 0x00, 0x00, 0x10, 0x02,
                       0xf0, 0xf0, 0x00, 0x04, 0x02, 0x01, 0xd0, 0x11),
                 hash);
    assert_int_equal(0xcc95d97f27436b2e, read_big_endian(hash, sizeof hash));
}

/* TS 24.008 10.5.6.3. Container 0023 has two octets of length. */
TEST(the_first_option_that_is_whole_counts)
{
    const struct bytes value =
        hex("80 000c02aaaa 00230001bb 000c040a000001 000c040a000002 000110cc");
    const struct options options = ie_options_decode(DOWNLINK, value);
    assert_non_null(options.pcscf_ipv4);
    assert_int_equal(0x0a000001, read_big_endian(options.pcscf_ipv4, IPV4_SIZE));
    assert_null(options.pcscf_ipv6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_slice_list_is_read_in_every_length_and_dropped_if_malformed),
        cmocka_unit_test(a_service_area_list_allows_or_forbids_its_areas),
        cmocka_unit_test(eight_letters_pack_into_seven_octets),
        cmocka_unit_test(hash_mme_is_the_low_end_of_an_hmac_under_a_key_of_zeros),
        cmocka_unit_test(the_first_option_that_is_whole_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
