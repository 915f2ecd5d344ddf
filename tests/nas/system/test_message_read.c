/* The octets are put together from the standard's tables. */
#include "nas/system/message_types.h"
#include "tests/support/unit.h"

static struct nas_content content;

static enum read_result read_hex(enum system system, enum direction direction, const char *text)
{
    return nas_read(system, direction, hex(text), &content);
}

TEST(an_imei_gets_its_check_digit_back)
{
    assert_int_equal(
        READ_OK, read_hex(SYSTEM_EPS, UPLINK, "0741 76 084b09512430325701 028080 0004 0201d014"));
    assert_true(content.mobility.emergency);
    assert_int_equal(KSI_NONE, content.mobility.ksi);
    assert_string_equal("490154203237518", content.mobility.identity.digits.text);
    assert_int_equal(MESSAGE_SESSION_REQUEST, content.session.kind);
    assert_true(content.session.emergency);
}

TEST(the_registration_type_tells_an_update_from_an_attach)
{
    assert_int_equal(READ_OK,
                     read_hex(SYSTEM_5GS, UPLINK, "7e0041 03 000b f200f110010041c0000001"));
    assert_int_equal(MESSAGE_UPDATE_REQUEST, content.mobility.kind);
    assert_true(content.mobility.periodic);
    assert_int_equal(0xc0000001, content.mobility.identity.temporary.tmsi);
}

TEST(a_session_reject_has_its_back_off_in_each_system)
{
    static const char *const rejects[] = {"8a43 1a 3701a5", "0201d1 1a 3701a5",
                                          "7e0068 01 0008 2e0501c31a3701a5 1205"};
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        assert_int_equal(READ_OK, read_hex(system, DOWNLINK, rejects[system]));
        assert_int_equal(MESSAGE_NONE, content.mobility.kind);
        assert_int_equal(MESSAGE_SESSION_REJECT, content.session.kind);
        assert_int_equal(26, content.session.cause);
        assert_int_equal(5 * 60 * 1000, content.session.backoff_ms);
    }
}

TEST(gprs_joins_the_two_parts_of_res)
{
    assert_int_equal(READ_OK, read_hex(SYSTEM_GPRS, UPLINK, "0813 00 2201020304 290405060708"));
    assert_hex("0102030405060708", content.mobility.res);
}

/* TS 24.301 clause 7 */
TEST(faults_are_told_apart)
{
    static const struct {
        const char *octets;
        enum read_result result;
    } cases[] = {
        {"07", READ_IGNORE},
        {"0544", READ_IGNORE},
        {"0747", READ_UNKNOWN_TYPE},
        {"0743 0003 5200c2", READ_UNKNOWN_TYPE}, /* uplink only */
        {"0744", READ_INVALID_MANDATORY},
        {"0744 0c 0501ff", READ_INVALID_MANDATORY}, /* comprehension required */
        {"0744 0c 2f01ff", READ_OK},
        {"0744 0c 5f05", READ_OK}, /* a bad optional IE counts as absent */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(cases[i].result, read_hex(SYSTEM_EPS, DOWNLINK, cases[i].octets));
    }
}

/* TS 24.301 7.6.3 */
TEST(only_the_first_of_repeated_ies_counts)
{
    assert_int_equal(READ_OK, read_hex(SYSTEM_EPS, DOWNLINK, "0744 16 5f0121 5f0122"));
    assert_int_equal(60 * 1000, content.mobility.backoff_ms);
}

TEST(a_fault_in_the_carried_message_leaves_the_carrier_whole)
{
    assert_int_equal(READ_INVALID_MANDATORY,
                     read_hex(SYSTEM_EPS, DOWNLINK, "0744 13 780003 0207d1"));
    assert_int_equal(19, content.mobility.cause);
    assert_int_equal(MESSAGE_SESSION_REJECT, content.session.kind);
    assert_int_equal(7, content.session.transaction);
}

TEST(a_kind_names_a_message_that_is_read_as_that_kind)
{
    for (unsigned way = 0; way < 2 * SYSTEM_COUNT; way++) {
        const enum system system = way / 2;
        const enum direction direction = way % 2;
        for (enum message_kind kind = MESSAGE_NONE; kind < MESSAGE_KIND_COUNT; kind++) {
            const struct message_table *table = message_table_of(system, direction, kind);
            if (table) {
                const bool shared = system == SYSTEM_5GS && kind >= MESSAGE_UPDATE_REQUEST &&
                                    kind <= MESSAGE_UPDATE_REJECT;
                assert_non_null(table->name);
                assert_int_equal(shared ? kind - MESSAGE_UPDATE_REQUEST + MESSAGE_ATTACH_REQUEST
                                        : kind,
                                 message_kind_of(system, direction, table));
            }
        }
    }
}

/* TS 24.008 10.5.1.4 */
TEST(only_the_last_digit_of_an_identity_may_be_a_filler)
{
    assert_int_equal(READ_OK, read_hex(SYSTEM_EPS, UPLINK, "0756 04 011032f4"));
    assert_string_equal("001234", content.mobility.identity.digits.text);
    const char *const bad[] = {"0756 04 01f03254", "0756 04 011032ff", "0756 04 01103a54",
                               "0756 04 011032e4", "0756 04 a1103254"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(READ_INVALID_MANDATORY, read_hex(SYSTEM_EPS, UPLINK, bad[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_imei_gets_its_check_digit_back),
        cmocka_unit_test(the_registration_type_tells_an_update_from_an_attach),
        cmocka_unit_test(a_session_reject_has_its_back_off_in_each_system),
        cmocka_unit_test(gprs_joins_the_two_parts_of_res),
        cmocka_unit_test(faults_are_told_apart),
        cmocka_unit_test(only_the_first_of_repeated_ies_counts),
        cmocka_unit_test(a_fault_in_the_carried_message_leaves_the_carrier_whole),
        cmocka_unit_test(a_kind_names_a_message_that_is_read_as_that_kind),
        cmocka_unit_test(only_the_last_digit_of_an_identity_may_be_a_filler),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
