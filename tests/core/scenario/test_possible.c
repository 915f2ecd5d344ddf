/* What can never match is refused, what this run cannot match is warned of, and the rest loads. */
#include <stdio.h>
#include <string.h>

#include "tests/support/scenario.h"

static const char *with_step(const char *step)
{
    static char yaml[1024];
    snprintf(yaml, sizeof yaml, "steps:\n- %s\n", step);
    return yaml;
}

/* clang-format off */
static const char *const refused[][2] = {
    {"expect_no: {message: ATTACH REQUEST, attach_type: emergancy}", "did you mean 'emergency'?"},
    {"expect_no: {message: ATTACH REQUEST, attach_type: '!= emergancy'}", "did you mean 'emergency'?"},
    {"expect_no: {message: ATTACH REQUEST, attach_type: periodic}", "did you mean 'registration_type: periodic'?"},
    {"expect_no: {message: ATTACH REQUEST, identity: imei}", "did you mean 'identity_type: imei'?"},
    {"expect_no: {message: ATTACH REQUEST, cause: 12}", "never has the field 'cause'"},
    {"expect_no: {message: ATTACH REJECT, cause_name: congestoin}", "did you mean 'congestion'?"},
    {"expect_no: {message: ATTACH REJECT, cause: 256}", "from 0 to 255"},
    {"expect_no: {message: ATTACH REJECT, emer: maybe}", "Y or N"},
    {"expect_no: {message: ATTACH REQUEST, ksi: '> 7'}", "from 0 to 7"},
    {"expect_no: {message: ATTACH REQUEST, imsi: 00101x}", "6 to 15 digits"},
    {"expect_no: {message: ATTACH REQUEST, imsi: '> 001010000000001'}", "'>' never holds"},
    {"expect_no: {message: ATTACH REQUEST, imei: mine}", "15 digits"},
    {"expect_no: {message: ATTACH ACCEPT, tmsi: c001}", "8 hex digits"},
    {"expect_no: {message: ATTACH ACCEPT, guti: c0000001}", "such as"},
    {"expect_no: {message: ATTACH ACCEPT, areas: 7}", "001-01-7"},
    {"expect_no: {message: ATTACH ACCEPT, address: 10.0.0}", "IPv4"},
    {"expect_no: {message: ATTACH ACCEPT, ims_voice: ture}", "true or false"},
    {"expect_no: {message: ATTACH ACCEPT, periodic_ms: long}", "deactivated"},
    {"expect_no: {message: SECURITY MODE COMPLETE, imeisv: 12}", "16 digits"},
    {"expect_no: {message: PAGING, apn: sos}", "never has the field"},
    {"expect_no: {message: PAGING, pdu: '07'}", "meets all of these"},
    {"expect_no: {message: INVITE, status: 200}", "never has the field"},
    {"expect_no: {message: INVITE, method: BYE}", "meets all of these"},
    {"expect_no: {message: 200, status: '>= 300'}", "meets all of these"},
    {"expect_no: {call: {domain: wlan, system: eps}}", "never hold together"},
    {"expect_no: {call: {emergency: no, urn: 'urn:service:sos'}}", "never hold together"},
    {"expect_no: {message: EMERGENCY SETUP, categories: fire+polise}", "did you mean 'police'?"},
    {"expect_no: {message: ATTACH ACCEPT, qci: '=> 5'}", "no comparison"},
    {"expect_no: {message: ATTACH ACCEPT, qci: '> five'}", "no comparison"},
    {"expect_no: {message: ATTACH ACCEPT, apn: '<> sos'}", "no comparison"},
    {"expect_no: {call: {psap: '!='}}", "no comparison"},
    {"expect_no: {call: {reason: '> 5'}}", "'>' never holds"},
    {"expect_no: {decision: {question: authentification}}", "did you mean 'authentication'?"},
    {"expect_no: {decision: {question: '!= authentification'}}", "did you mean 'authentication'?"},
    {"expect_no: {decision: {question: authentication, answer: skiped}}", "did you mean 'skipped'?"},
    {"expect_no: {decision: {question: authentication, answer: '!= home'}}", "succeeded, failed or skipped"},
    {"expect_no: {decision: {answer: skiped}}", "did you mean 'skipped'?"},
    {"expect_no: {decision: {question: authentication, node: ue}}", "give 'node' as mme"},
    {"expect_no:\n    decision: attach rejected #12", "the cause is missing"},
    {"expect_no: {decision: {clause: 5.5.1.2.5}}", "TS 24.301"},
    {"drop: {message: ATTACH ACCEPT, from: ue}", "goes from mme to ue"},
    {"drop: {message: ATTACH REQUEST, to: hss}", "goes from ue to mme"},
    {"delay: {message: UPDATE LOCATION REQUEST, by: 1s, from: hss}", "goes from mme or epdg to hss"},
    {"reject: {message: ATTACH REQUEST, cause: 3, to: ue}", "never goes that way"},
    {"duplicate: {message: REGISTER, from: network}", "goes from ue to pcscf"},
    {"expect_no: {message: ATTACH ACCEPT, direction: ul}", "never goes that way"},
    {"expect_no: {message: DETACH REQUEST, from: ue, direction: dl}", "never goes that way"},
    {"expect_no: {message: ATTACH ACCEPT, protocol: sip}", "meets all of these"},
    {"expect_no: {message: ATTACH ACCEPT, fate: null}", "never null"},
    {"expect: ATTACH REJECT #12", "write \"ATTACH REJECT #12\" in quotes"},
    {"expect_no:\n  - {message: PAGING, apn: null}\n  - \"ATTACH REJECT\" #12 (area)", "t.yaml:4:5: YAML drops #12"},
    {"expect: {message: ATTACH REJECT #12}", "in quotes"},
    {"expect: DETACH REQUEST #7", "YAML drops #7"},
    {"drop: ATTACH REJECT #12", "whatever its cause"},
    {"expect: {message: 'ATTACH REJECT #12', cause: 13}", "duplicate key"},
    {"expect_no: {state: COMMON-PROCEDURE-INITIATED}", "give 'node' as mme"},
    {"expect_no: {state: LIMITED-SERVICE, node: network}", "give 'node' as ue"},
    {"expect_no: {state: REGISTERED, machine: emn}", "did you mean 'emm'?"},
    {"expect_no: {state: REGISTERED, event: powr off}", "did you mean 'power off'?"},
    {"expect_no: {state: REGISTERED, event: power off}", "nothing enters"},
    {"expect_no: {state: REGISTERED, from_state: CALL-NONE}", "nothing enters"},
    {"expect_no: {timer: T3450, node: ue}", "give 'node' as mme"},
    {"expect_no: {timer: T3410, duration: '> 9s', duration_ms: '< 9001'}", "never hold together"},
    {"expect_no: {timer: T3410, time_ms: '< 0'}", "never <0"},
    {"expect_no: {attach: {result: accepted, cause: 12}}", "never hold together"},
    {"expect_no: {attach: {cause: 0}}", "from 1 to 255"},
    {"expect_no: {attach: {annex_c_row: 99}}", "annex_c_row is never 99"},
    {"expect_no: {session: {open: true, closed_ms: '> 0'}}", "never hold together"},
    {"expect_no: {call: {outcome: failed, setup_ms: '< 1s'}}", "never hold together"},
    {"expect_no: {call: {urn: sos}}", "a URN"},
    {"expect: {message: PAGING, share: '> 100%'}", "no share"},
    {"expect_no: []", "forbids nothing"},
    {"expect_no: [{message: PAGING, for: 1s}, {for: 2s}]", "one window"},
};

static const char *const accepted[] = {
    "expect: ATTACH REJECT # 12 is the cause",
    "expect: ATTACH REJECT #1st of two",
    "expect: ATTACH REQUEST #2",
    "expect: ATTACH ACCEPT #1",
    "expect: DETACH REQUEST #2 is ignored",
    "wait: 5s #2",
    "expect:\n    message: ATTACH REJECT #12\n    cause: 12",
    "expect: {message: ATTACH REQUEST, request_type: emergency, attach_type: code-0}",
    "expect: {message: PDN CONNECTIVITY REQUEST, attach_type: Emergency, protocol: emm}",
    "expect: {message: ATTACH REJECT, emer: yes, session_cause: '!= null', unknown_ie_5f: '00'}",
    "expect: {message: INVITE, contact: '<sip:a@b>', anonymous: '!= true'}",
    "expect: {decision: {question: 'attach rejected #12', answer: EMM-DEREGISTERED.LIMITED-SERVICE}}",
    "expect: {decision: {question: emergency call, answer: true, node: network}}",
    "expect: {decision: {answer: default}}",
    "expect_no: {call: {psap: default}}",
    "expect: {call: {outcome: connected, reason: '!= null'}}",
    "expect: {message: 200, method: BYE, status: '< 300', codecs: amr-wb amr}",
    "expect_no: {message: INVITE, request_uri: 'urn:service:sos.gas', codecs: cs}",
    "expect_no: {call: {urn: 'urn:service:test.sos', position: '-1.500000 2.000000'}}",
    "expect: {state: LIMITED-SERVICE, event: 'attach rejected #12'}",
    "drop: {message: DETACH REQUEST, from: network}",
    "expect_no: PAGING\n- expect_no: {message: PAGING, for: 5min}",
    "expect_no: PAGING\n- wait: 0\n- expect_no: INVITE",
};

static const struct {
    const char *yaml;
    enum warning_kind kind;
    const char *place;
    const char *why;
} warned[] = {
    {"matrix: {system: [gprs, eps], seed: [1, 2]}\nsteps:\n- expect_no: SECURITY MODE REJECT",
     WARNING_UNTESTED, "t.yaml:3:14", "never matches in gprs"},
    {"system: gprs\nsteps:\n- drop: SECURITY MODE COMMAND", WARNING_PLAIN, "t.yaml:3:9", "in gprs"},
    {"steps:\n- expect_no: {message: ATTACH REQUEST, registration_type: initial}", WARNING_UNTESTED, "t.yaml:2:24", "in eps"},
    {"steps:\n- expect_no: {timer: T3519}", WARNING_UNTESTED, "t.yaml:2:22", "in eps"},
    {"steps:\n- expect_no: {timer: T3450, node: mme2}", WARNING_UNTESTED, "t.yaml:2:35", "no cell has mme2"},
    {"steps:\n- expect_no: {attach: {system: 5g}}", WARNING_UNTESTED, "t.yaml:2:32", "no cell has 5gs"},
    {"steps:\n- expect: {message: PAGING, share: '>= 0%'}", WARNING_UNTESTED, "t.yaml:2:21", "tests nothing"},
    {"steps:\n- expect: {message: PAGING, share: 50%}", WARNING_PLAIN, "t.yaml:2:21", "exactly"},
    {"steps:\n- expect_no: PAGING\n- expect_no: INVITE", WARNING_UNTESTED, "t.yaml:3:3", "the one on line 2"},
    {"steps:\n- expect_no: {call: {psap: polise}}", WARNING_UNTESTED, "t.yaml:2:28", "no setting names"},
    {"steps:\n- expect_no: {call: {urn: 'urn:service:sos.polise'}}", WARNING_UNTESTED, "t.yaml:2:27", "'police'"},
    {"steps:\n- expect: {message: INVITE, request_uri: '!= urn:servce:sos'}", WARNING_UNTESTED, "t.yaml:2:42", "'urn:service:sos'"},
    {"steps:\n- expect: {message: INVITE, codecs: amr pcmv}", WARNING_PLAIN, "t.yaml:2:37", "'pcma'"},
    {"steps:\n- expect_no: {message: 380, alternative_service: emergancy}", WARNING_UNTESTED, "t.yaml:2:50", "'emergency'"},
    {"steps:\n- expect_no: {call: {position: '48.1, 2'}}", WARNING_UNTESTED, "t.yaml:2:32", "'48.100000 2.000000'"},
    {"matrix: {colour: [red, blue]}" STEPS, WARNING_UNTESTED, "t.yaml:1:10", "nothing reads 'colour'"},
};
/* clang-format on */

TEST(what_can_never_match_is_refused)
{
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        assert_refused(with_step(refused[i][0]), refused[i][1]);
    }
}

TEST(what_can_match_loads_with_no_warning)
{
    for (size_t i = 0; i < COUNT_OF(accepted); i++) {
        const struct warnings *warnings = &load(with_step(accepted[i]))->warnings;
        if (warnings->count > 0) {
            fail_msg("%s: %s", accepted[i], warnings->items[0].why);
        }
    }
}

TEST(a_file_has_each_warning_once)
{
    for (size_t i = 0; i < COUNT_OF(warned); i++) {
        const struct warnings *warnings = scenario_file_warnings(load_file(warned[i].yaml, NULL));
        assert_int_equal(warnings->count, 1);
        assert_int_equal(warnings->items[0].kind, warned[i].kind);
        assert_string_equal(warnings->items[0].place, warned[i].place);
        assert_non_null(strstr(warnings->items[0].why, warned[i].why));
    }
}

TEST(a_run_has_only_its_own_warnings)
{
    load_file("matrix: {system: [gprs, eps]}\nsteps: [expect_no: SECURITY MODE REJECT]", NULL);
    assert_int_equal(loaded_run(0)->warnings.count, 1);
    assert_int_equal(loaded_run(1)->warnings.count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_can_never_match_is_refused),
        cmocka_unit_test(what_can_match_loads_with_no_warning),
        cmocka_unit_test(a_file_has_each_warning_once),
        cmocka_unit_test(a_run_has_only_its_own_warnings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
