#include "nas/call/dial_string.h"
#include "nas/call/urn.h"
#include "tests/support/unit.h"

TEST(each_form_gives_its_number)
{
    static const struct {
        const char *text;
        enum dial_form form;
        const char *number;
    } rows[] = {
        {"112", DIAL_NUMBER, "112"},
        {"+1 (555) 010-0", DIAL_NUMBER, "+15550100"},
        {"*31#", DIAL_NUMBER, "*31#"},
        {"Tel:1-1-2;phone-context=+44", DIAL_NUMBER, "112"},
        {"tel:*31%23", DIAL_NUMBER, "*31#"},
        {"sip:911@ims.example;user=phone", DIAL_SIP_URI, "911"},
        {"sips:help@ims.example", DIAL_SIP_URI, ""},
        {"sip:1.1.2", DIAL_SIP_URI, ""},
        {"SIP:SOS@ims.example", DIAL_GLOBAL_SIP_URI, ""},
        {"urn:service:sos.fire", DIAL_SERVICE_URN, ""},
        {"", DIAL_INVALID, ""},
        {"+", DIAL_INVALID, ""},
        {"1+1", DIAL_INVALID, ""},
        {"tel:", DIAL_INVALID, ""},
        {"police", DIAL_INVALID, ""},
        {"sip:a b@ims.example", DIAL_INVALID, ""},
        {"sip:a@ims.example\r\nTo: b", DIAL_INVALID, ""},
        {"urn:service:counseling", DIAL_INVALID, ""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const struct dial_string dial = dial_string_read(rows[i].text);
        assert_string_equal(dial.number, rows[i].number);
        assert_int_equal(dial.form, rows[i].form);
    }
}

TEST(a_sos_urn_is_read_in_any_letter_case)
{
    char urn[URN_SIZE];
    assert_true(urn_read("URN:Service:SOS.Police", urn));
    assert_string_equal(urn, "urn:service:sos.police");
    assert_int_equal(urn_category(urn), BIT(CATEGORY_POLICE));
    assert_int_equal(urn_category("urn:service:sos.police.municipal"), 0);
    assert_int_equal(urn_category("urn:service:sos"), 0);
}

TEST(near_misses_are_not_sos_urns)
{
    static const char *const texts[] = {
        "urn:services:sos", "urn:service.sos.fire", "urn:service:sosa",     "urn:service:sos.",
        "urn:service:so",   "urn:service:sos..a",   "urn:service:sos.-gas", "urn:service:sos.gas-",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        char urn[URN_SIZE];
        assert_false(urn_read(texts[i], urn));
    }
}

TEST(a_sub_service_that_makes_no_urn_leaves_the_general_one)
{
    char urn[URN_SIZE];
    assert_false(urn_of_sub_service("g?s", urn));
    assert_string_equal(urn, "urn:service:sos");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_form_gives_its_number),
        cmocka_unit_test(a_sos_urn_is_read_in_any_letter_case),
        cmocka_unit_test(near_misses_are_not_sos_urns),
        cmocka_unit_test(a_sub_service_that_makes_no_urn_leaves_the_general_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
