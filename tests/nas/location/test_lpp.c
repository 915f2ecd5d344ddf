/* The octets are what pycrate's ASN.1 runtime encodes for the values that are named beside them. */
#include <stdlib.h>

#include "nas/base/random.h"
#include "nas/location/target.h"
#include "tests/support/unit.h"

static const struct position santiago = {-33856800, -70648300, .known = true};

static struct lpp_message sound(const char *octets)
{
    struct lpp_message message;
    assert_int_equal(LPP_SOUND, lpp_read(hex(octets), &message));
    return message;
}

static void assert_written(const char *expected, const struct lpp_message *message)
{
    uint8_t octets[LPP_WRITTEN_MAX];
    assert_hex(expected, (struct bytes){octets, lpp_write(message, octets)});
}

/* After each shape come a velocity and a cause, which show that the reader has kept its place. */
TEST(every_shape_gives_its_point)
{
    static const struct {
        const char *octets;
        int32_t latitude;
        int32_t longitude;
    } shapes[] = {
        {"90052841c6c09b89370b7bf8b381e3", -33856800, -70648300},                   /* circle */
        {"90052841cac09b89370b78488b3886ce07bfe6", -33856800, -70648300},           /* ellipse */
        {"90052841d2c09b89370b78082159c0f01980", -33856800, -70648300},             /* altitude */
        {"90052841d6c09b89370b780820488b30b11d9c0f7fc0408c", -33856800, -70648300}, /* both */
        {"900528415ac09b89370b7801902050a5a3", -33856800, -70648300},               /* arc */
        /* High accuracy, with an extension of Release 13 */
        {"90052843600313f647199370b71f4040406f8c1a014f0000", -33856812, -70648345},
        /* The corners 10 179, 11 -178 and 12 -178 */
        {"900528414c038e38ffd27d03e93e805b05844444405b058c", 11000000, -179000000},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const struct lpp_message message = sound(shapes[i].octets);
        assert_true(message.position.known && message.has_cause);
        assert_int_equal(shapes[i].latitude, message.position.latitude);
        assert_int_equal(shapes[i].longitude, message.position.longitude);
        assert_int_equal(3, message.cause);
    }
}

TEST(a_message_that_is_cut_short_has_no_position)
{
    struct bytes octets = hex("90052841d6c09b89370b780820488b30b11d9c0f7fc0408c");
    while (octets.length-- > 0) {
        struct lpp_message message;
        assert_int_equal(octets.length < 2 ? LPP_BAD_HEADER : LPP_BAD_BODY,
                         lpp_read(octets, &message));
        assert_false(message.position.known);
    }
}

static struct position sent_and_read(int32_t latitude, int32_t longitude)
{
    struct lpp_message message = {LPP_PROVIDE_LOCATION,
                                  .position = {latitude, longitude, .known = true}};
    uint8_t octets[LPP_WRITTEN_MAX];
    const struct bytes written = {octets, lpp_write(&message, octets)};
    assert_int_equal(LPP_SOUND, lpp_read(written, &message));
    return message.position;
}

/* TS 23.032 6.1: a step is 90 / 2^23 degrees of latitude, and twice that of longitude. */
TEST(a_position_comes_back_within_one_step_and_four_decimals_exactly)
{
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        const int32_t latitude = (int32_t)random_between(&seed, 0, 180000000) - 90000000;
        const int32_t longitude = (int32_t)random_between(&seed, 0, 359999999) - 180000000;
        const struct position near = sent_and_read(latitude, longitude);
        assert_true(abs(near.latitude - latitude) <= 10 && abs(near.longitude - longitude) <= 21);
        const struct position same = sent_and_read(latitude / 100 * 100, longitude / 100 * 100);
        assert_int_equal(latitude / 100 * 100, same.latitude);
        assert_int_equal(longitude / 100 * 100, same.longitude);
    }
}

static struct lpp_message answer_to(const char *request)
{
    struct lpp_message answer;
    assert_true(target_answer(hex(request), santiago, &answer));
    return answer;
}

TEST(the_ue_answers_requests_with_methods_and_extensions_that_it_lacks)
{
    /* Segmentation, A-GNSS, OTDOA, E-CID and WLAN; sequence number 7, to be acknowledged. */
    struct lpp_message answer = answer_to("f00407403e8180a0581c03009000");
    assert_int_equal(LPP_PROVIDE_CAPABILITIES, answer.body);
    assert_true(answer.gnss && answer.ends_transaction && answer.acknowledges);
    assert_int_equal(7, answer.acknowledged);
    /* An estimate, with QoS, an early fix and a size limit. */
    answer = answer_to("9004206221289c3c981806240e00a81003cc08");
    assert_written("9005284102c09b89370b78", &answer);
}

TEST(the_ue_has_neither_measurements_nor_another_method)
{
    static const char *const requests[] = {"9004206000879810", "900420480117"};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        const struct lpp_message answer = answer_to(requests[i]);
        assert_true(answer.has_cause && !answer.position.known);
        assert_int_equal(LPP_METHOD_NOT_SUPPORTED, answer.cause);
    }
}

TEST(assistance_data_is_only_acknowledged)
{
    const struct lpp_message answer = answer_to("f00508460800");
    assert_written("2410", &answer);
}

/* TS 37.355 5.4.3 */
TEST(a_flaw_gets_an_error_unless_it_is_in_an_error_or_an_abort)
{
    assert_int_equal(LPP_HEADER_ERROR, answer_to("90").cause);
    assert_int_equal(LPP_BODY_ERROR, answer_to("900540").cause);   /* a spare kind */
    assert_int_equal(LPP_BODY_ERROR, answer_to("900580").cause);   /* a class extension */
    assert_int_equal(LPP_BODY_ERROR, answer_to("90052400").cause); /* a critical extension */
    assert_int_equal(2, answer_to("900540").transaction);
    struct lpp_message answer;
    assert_false(target_answer(hex("900530"), santiago, &answer));
    assert_false(target_answer(hex("90053c"), santiago, &answer));
    assert_false(target_answer(hex("9005306000"), santiago, &answer));
    assert_int_equal(4, sound("9005306000").cause); /* of Release 15 */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shape_gives_its_point),
        cmocka_unit_test(a_message_that_is_cut_short_has_no_position),
        cmocka_unit_test(a_position_comes_back_within_one_step_and_four_decimals_exactly),
        cmocka_unit_test(the_ue_answers_requests_with_methods_and_extensions_that_it_lacks),
        cmocka_unit_test(the_ue_has_neither_measurements_nor_another_method),
        cmocka_unit_test(assistance_data_is_only_acknowledged),
        cmocka_unit_test(a_flaw_gets_an_error_unless_it_is_in_an_error_or_an_abort),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
