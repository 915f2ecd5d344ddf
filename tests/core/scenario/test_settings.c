/* Keys and their values, as people write them. */
#include "tests/support/scenario.h"

#include <stdio.h>

static const struct network_settings *network_of(const char *yaml)
{
    return &load(yaml)->settings.plan.cells[0].network;
}

TEST(defaults_are_those_of_the_manual)
{
    const struct scenario *scenario = load(STEPS);
    const struct settings *settings = &scenario->settings;
    assert_string_equal(scenario->name, "t");
    assert_string_equal(scenario->params, "{}");
    assert_int_equal(scenario->seed, 1);
    assert_int_equal(scenario->ue_count, 1);
    assert_true(scenario->has_usim && settings->home.reachable);
    assert_true(settings->subscription.location_valid && settings->subscription.service_valid);
    assert_string_equal(settings->home.first_imsi.text, "001010000000001");
    assert_hex("465b5ce8b199b49faa5f0a2ee238a6bc", BYTES_OF(settings->home.keys.k));
    assert_int_equal(settings->plan.cell_count, 1);
    assert_int_equal(settings->plan.cells[0].system, SYSTEM_EPS);
    assert_int_equal(settings->plan.cells[0].network.regulation, REGULATION_ALL_EMCALLS);
}

TEST(choices_take_the_spellings_of_the_annex_and_of_the_trade)
{
    assert_int_equal(load("System: LTE" STEPS)->system, SYSTEM_EPS);
    assert_int_equal(load("system: 4g" STEPS)->system, SYSTEM_EPS);
    assert_int_equal(load("SYSTEM: 5G" STEPS)->system, SYSTEM_5GS);
    assert_int_equal(load("rules: Rel19" STEPS)->settings.plan.rules, RULES_REL_19);
    assert_int_equal(network_of("network: {regulation: Normal only}" STEPS)->regulation,
                     REGULATION_NORMAL);
    assert_int_equal(network_of("network.regulation: Valid IMSI limited" STEPS)->regulation,
                     REGULATION_VALID_IMSI_LIMITED);
    assert_string_equal(
        network_of("Network: {Emergency-APN: SOS.x}" STEPS)->sessions[SESSION_EMERGENCY].apn,
        "sos.x");
    const struct subscription annex =
        load("subscriber: {IMSI: N, Location: Y, Service: n}" STEPS)->settings.subscription;
    assert_int_equal(annex.imsi, IMSI_UNKNOWN);
    assert_true(annex.location_valid);
    assert_false(annex.service_valid);
    assert_refused("subscriber: {service: Y or N}" STEPS, "it must be invalid or valid");
}

TEST(identities_keep_their_zeros_and_lose_their_separators)
{
    const struct ue_settings *ue =
        &load("ue: {imei: 49-015420-323751, usim: {imsi: 001010000000008}}" STEPS)->settings.ue;
    assert_string_equal(ue->imei.text, "490154203237518"); /* TS 23.003 annex B */
    assert_string_equal(ue->usim.imsi.text, "001010000000008");
    static const char *const plmns[] = {"26201", "262/01", "262-01", "262 01"};
    for (size_t i = 0; i < COUNT_OF(plmns); i++) {
        char yaml[80];
        snprintf(yaml, sizeof yaml, "network.plmn: %s" STEPS, plmns[i]);
        assert_true(plmn_equal(network_of(yaml)->plmn, (struct plmn){262, 1, 2}));
    }
    assert_true(plmn_equal(network_of("network.plmn: 001001" STEPS)->plmn, (struct plmn){1, 1, 3}));
    assert_int_equal(load("seed: 010" STEPS)->seed, 10);
}

TEST(durations_and_shares_are_exact)
{
    const struct link_settings links =
        load("links: {radio: 5 s, core: 1.5min, jitter: 1h 30MIN, loss: 0.5 %}" STEPS)
            ->settings.links;
    assert_int_equal(links.radio_ms, 5000);
    assert_int_equal(links.core_ms, 90000);
    assert_int_equal(links.jitter_ms, 5400000);
    assert_int_equal(links.loss, 5000);
    assert_int_equal(load("links.loss: 0.01" STEPS)->settings.links.loss, 10000);
}

TEST(what_is_wrong_or_ambiguous_is_refused_at_its_place)
{
    static const char *const rows[][2] = {
        {"sytem: eps", "t.yaml:1:1: unknown key 'sytem'; did you mean 'system'?"},
        {"network:\n  regulaton: normal", "2:3: unknown key 'network.regulaton'; did you mean "
                                          "'network.regulation'?"},
        {"regulation: normal", "did you mean 'network.regulation'?"},
        {"ue: {mnc_length: 3}", "did you mean 'ue.usim.mnc_length'?"},
        {"system: esp", "1:9: system is 'esp'; it must be gprs, eps or 5gs; did you mean 'eps'?"},
        {"system: [eps]", "system is a list"},
        {"system:", "system has no value"},
        {"ue: {count:2}", "a space must follow the colon"},
        {"ue: 2", "it must be a mapping"},
        {"ue.count: 0", "from 1 to 1000000"},
        {"ue.count: 1000001", "from 1 to 1000000"},
        {"ue.count: 1.000", "a whole number"},
        {"seed: 18446744073709551617", "a whole number"},
        {"ue.imei: 490154203237519", "wrong check digit; write 490154203237518"},
        {"ue.imei: 4901542032", "15 digits"},
        {"ue.usim.imsi: 1.01E+12", "6 to 15 digits"},
        {"ue.usim.imsi: 0010100000000011", "6 to 15 digits"},
        {"ue: {count: 3, usim.imsi: 001019999999998}", "no room for 3 UEs"},
        {"ue.usim.k: 1234", "must be 32 hex digits"},
        {"ue.usim:", "ue.usim has no value"},
        {"network.plmn: 1-1", "an MCC of 3 digits"},
        {"network.plmn: 0010-1", "an MCC of 3 digits"},
        {"network.apn: a..b", "letters, digits"},
        {"network.pcscf: 192.0.2", "an IPv4 address"},
        {"network.cs: maybe", "true or false"},
        {"network.quirks: [fallback]", "did you mean 'accept-fallback-only'?"},
        {"links.radio: 5", "with its unit"},
        {"links.radio: 5m", "with its unit"},
        {"links.radio: 0.5ms", "whole milliseconds"},
        {"links.radio: 1,5s", "with its unit"},
        {"links.radio: 600h", "limit"},
        {"links.loss: 1", "such as 1% or 0.01"},
        {"links.loss: 101%", "up to 100%"},
        {"tags: a, b", "in brackets"},
        {"timers: {T3499: 1s}", "unknown timer 'T3499'"},
        {"timers: {T3410: 0}", "at least 1ms"},
        {"timers: {T3410: 1s, T3510: 2s}", "duplicate key"},
        {"network: {cs: true}\nnetwork.cs: false", "2:1: duplicate key"},
        {"ue.mix: {barred: 60%, valid: 50%}", "add up to 110%"},
        {"cells: {a: {aera: 2}}", "did you mean 'area'?"},
        {"cells: {a: {area: 70000}}", "in eps it must be from 1 to 65535"},
        {"cells: {none: {}}", "cannot be called"},
        {"cells: {a: {neighbours: [c]}, b: {}}", "1:26: unknown cell 'c'; name a or b"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char yaml[200];
        snprintf(yaml, sizeof yaml, "%s" STEPS, rows[i][0]);
        assert_refused(yaml, rows[i][1]);
    }
}

TEST(a_timer_is_set_by_the_name_of_any_system)
{
    const struct settings *settings = &load("timers: {t3310: 5s, After_Call: 2s}" STEPS)->settings;
    assert_int_equal(timer_duration(&settings->ue.timers, TIMER_ATTACH, SYSTEM_5GS), 5000);
    assert_int_equal(settings->plan.timers.ms[TIMER_AFTER_CALL], 2000);
    assert_int_equal(settings->plan.timers.ms[TIMER_UPDATE], 0);
}

TEST(a_cell_inherits_what_it_does_not_give)
{
    const struct scenario *scenario = load("cells:\n"
                                           "  home: {neighbours: far}\n"
                                           "  far: {system: 5gs, area: 70000, regulation: normal}\n"
                                           "system: gprs\n"
                                           "network: {cs: true, regulation: imsi-required}\n"
                                           "steps:\n"
                                           "  - set: {network.regulation: all-emcalls}\n"
                                           "  - set: {cells.far.cs: no, subscriber.service: N}\n");
    const struct cell *cells = scenario->settings.plan.cells;
    assert_int_equal(cells[0].system, SYSTEM_GPRS);
    assert_int_equal(cells[0].neighbours, BIT(1));
    assert_int_equal(cells[0].network.regulation, REGULATION_IMSI_REQUIRED);
    assert_int_equal(cells[1].system, SYSTEM_5GS);
    assert_int_equal(cells[1].id, 2);
    assert_true(cells[1].network.cs);

    assert_int_equal(scenario->steps[0].change.provisioned, 0);
    assert_int_equal(scenario->steps[1].change.provisioned, BIT(PART_SERVICE));
    cells = scenario->steps[1].change.settings->plan.cells;
    assert_int_equal(cells[0].network.regulation, REGULATION_ALL_EMCALLS);
    assert_int_equal(cells[1].network.regulation, REGULATION_NORMAL);
    assert_true(cells[0].network.cs);
    assert_false(cells[1].network.cs);
}

TEST(quirks_reach_their_side)
{
    const struct settings *settings =
        &load("network.quirks: [ignore-emer, admit-everyone]" STEPS)->settings;
    assert_int_equal(settings->ue.quirks, BIT(QUIRK_IGNORE_EMER));
    assert_int_equal(settings->plan.cells[0].network.quirks, BIT(QUIRK_ADMIT_EVERYONE));
}

TEST(valid_ues_make_up_the_rest_of_a_mix)
{
    const uint32_t *mix = load("ue: {mix: {no-usim: 10%, barred: 0.2}}" STEPS)->mix;
    assert_int_equal(mix[KIND_NO_USIM], 100000);
    assert_int_equal(mix[KIND_BARRED], 200000);
    assert_int_equal(mix[KIND_VALID], 700000);
}

TEST(the_public_key_follows_from_the_private_one)
{
    /* TS 33.501 C.4.3 */
    const struct settings *settings =
        &load("ue.usim.suci: {scheme: A, private_key: "
              "c53c22208b61860b06c62e5406a7b330c2b577aa5558981510d128247d38bd1d}" STEPS)
             ->settings;
    assert_hex("5a8d38864820197c3394b92613b20b91633cbd897119273bf8e4a6f4eec0a650",
               (struct bytes){settings->ue.usim.suci_key.public_key, 32});
    assert_int_equal(settings->home.suci_key.id, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(defaults_are_those_of_the_manual),
        cmocka_unit_test(choices_take_the_spellings_of_the_annex_and_of_the_trade),
        cmocka_unit_test(identities_keep_their_zeros_and_lose_their_separators),
        cmocka_unit_test(durations_and_shares_are_exact),
        cmocka_unit_test(what_is_wrong_or_ambiguous_is_refused_at_its_place),
        cmocka_unit_test(a_timer_is_set_by_the_name_of_any_system),
        cmocka_unit_test(a_cell_inherits_what_it_does_not_give),
        cmocka_unit_test(quirks_reach_their_side),
        cmocka_unit_test(valid_ues_make_up_the_rest_of_a_mix),
        cmocka_unit_test(the_public_key_follows_from_the_private_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
