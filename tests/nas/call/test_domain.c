#include "nas/call/domain.h"
#include "tests/support/unit.h"

enum {
    NONE = DOMAIN_COUNT
};

static unsigned chosen(const struct domain_facts *facts)
{
    const struct domain_choice choice = select_emergency_domain(facts);
    assert_non_null(choice.reason);
    assert_non_null(choice.clause);
    return choice.found ? choice.domain : NONE;
}

TEST(table_h1_gives_the_first_and_second_attempts)
{
    static const struct {
        bool cs_attached, ps_attached, ims_voice, support, fallback, other_system;
        unsigned first, second;
    } rows[] = {
        {0, 1, 1, 1, 0, 0, DOMAIN_PS, DOMAIN_CS}, /* A */
        {0, 1, 0, 1, 0, 0, DOMAIN_PS, DOMAIN_CS}, /* B */
        {0, 1, 1, 0, 1, 0, DOMAIN_PS, DOMAIN_CS}, /* C */
        {0, 1, 1, 0, 0, 1, DOMAIN_CS, DOMAIN_PS}, /* C */
        {0, 1, 0, 0, 0, 0, DOMAIN_CS, NONE},      /* C */
        {1, 0, 0, 0, 0, 0, DOMAIN_CS, DOMAIN_PS}, /* D */
        {1, 1, 1, 1, 0, 0, DOMAIN_PS, DOMAIN_CS}, /* E */
        {1, 1, 1, 0, 1, 0, DOMAIN_PS, DOMAIN_CS}, /* F */
        {1, 1, 1, 0, 0, 1, DOMAIN_PS, DOMAIN_CS}, /* F */
        {1, 1, 1, 0, 0, 0, DOMAIN_CS, NONE},      /* F */
        {1, 1, 0, 1, 0, 0, DOMAIN_CS, DOMAIN_PS}, /* G */
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct domain_facts facts = {
            .rules = RULES_REL_19,
            .camped = true,
            .cs_available = true,
            .cs_attached = rows[i].cs_attached,
            .ps_attached = rows[i].ps_attached,
            .features = {rows[i].support, rows[i].ims_voice, rows[i].fallback},
            .other_system = rows[i].other_system};
        assert_int_equal(chosen(&facts), rows[i].first);
        facts.failed = (uint8_t)BIT(rows[i].first);
        assert_int_equal(chosen(&facts), rows[i].second);
        facts.rules = RULES_ANNEX_C;
        facts.failed = 0;
        assert_int_equal(chosen(&facts), DOMAIN_CS);
    }
}

TEST(in_limited_service_the_broadcast_decides)
{
    struct domain_facts facts = {
        .rules = RULES_REL_19, .camped = true, .cs_available = true, .limited_service = true};
    assert_int_equal(chosen(&facts), DOMAIN_CS);
    facts.limited_service_support = true;
    assert_int_equal(chosen(&facts), DOMAIN_PS);
}

TEST(wlan_comes_after_both_3gpp_domains_and_takes_credentials)
{
    struct domain_facts facts = {.voice_domain = DOMAIN_WLAN,
                                 .camped = true,
                                 .cs_available = true,
                                 .wlan_available = true,
                                 .credentials = true};
    static const unsigned order[] = {DOMAIN_CS, DOMAIN_PS, DOMAIN_WLAN, NONE};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        assert_int_equal(chosen(&facts), order[i]);
        facts.failed |= (uint8_t)BIT(order[i]);
    }
    facts = (struct domain_facts){.wlan_available = true};
    assert_int_equal(chosen(&facts), NONE);
}

TEST(an_ordinary_call_takes_normal_service)
{
    struct domain_facts facts = {.camped = true, .cs_available = true, .credentials = true};
    assert_int_equal(select_ordinary_domain(&facts).domain, DOMAIN_CS);
    facts.limited_service = true;
    assert_false(select_ordinary_domain(&facts).found);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(table_h1_gives_the_first_and_second_attempts),
        cmocka_unit_test(in_limited_service_the_broadcast_decides),
        cmocka_unit_test(wlan_comes_after_both_3gpp_domains_and_takes_credentials),
        cmocka_unit_test(an_ordinary_call_takes_normal_service),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
