/* Steps, and what their patterns match. */
#include "tests/support/scenario.h"

#include <stdio.h>

#include "core/scenario/steps.h"

/* The header, 5GS registration type and an IMEI (TS 24.501 8.2.6). */
#define INITIAL_REGISTRATION "7e0041 71 0008 4b09512430325701"
#define MOBILITY_REGISTRATION "7e0041 72 0008 4b09512430325701"

static const char *as_file(const char *step)
{
    static char yaml[300];
    snprintf(yaml, sizeof yaml, "steps:\n- %s\n", step);
    return yaml;
}

static const struct step *step_of(const char *step)
{
    return load(as_file(step))->steps;
}

static bool meets(const char *expectation, struct record record)
{
    char step[200];
    snprintf(step, sizeof step, "expect: {%s}", expectation);
    return pattern_matches(&step_of(step)->expectation.pattern, &record);
}

static struct record message(enum system system, enum direction direction, const char *name)
{
    return (struct record){RECORD_MESSAGE,
                           .message = {"ue", "amf2", system, direction, .name = name}};
}

static struct record entering(const char *state)
{
    return (struct record){RECORD_TRANSITION, .node = "ue", .transition = {.to_state = state}};
}

TEST(steps_take_their_arguments)
{
    assert_int_equal(step_of("Power-On")->order.kind, ORDER_POWER_ON);
    assert_int_equal(step_of("power on:")->line, 2);
    assert_string_equal(step_of("dial: 000")->order.dialled, "000");
    assert_string_equal(step_of("dial: tel:112")->order.dialled, "tel:112");
    assert_int_equal(step_of("emergency_button")->order.categories, 0);
    assert_int_equal(step_of("emergency_button: [police, fire]")->order.categories, 0x05);
    assert_int_equal(step_of("move_to: none")->cell, NO_CELL);
    assert_int_equal(step_of("wait: 5 s")->wait_ms, 5000);
    assert_true(step_of("network_detach: {cause: \"#7\", reattach: yes}")->order.reattach);
    assert_true(step_of("sip_answer: {status: 380, body: false}")->sip_answer.no_body);

    const struct injection *injection = &step_of("inject: {to: UE, hex: 07 44 03}")->injection;
    assert_int_equal(injection->direction, DOWNLINK);
    assert_hex("074403", injection->octets);

    const struct fault *fault = &step_of("corrupt: attach accept")->fault;
    assert_int_equal(fault->count, 1);
    assert_int_equal(fault->offset, ANY_OFFSET);
    fault = &step_of("reject: {message: PDN CONNECTIVITY REQUEST, cause: 26, count: all}")->fault;
    assert_true(fault->forced.session);
    assert_false(fault->forced.unprotected);
    assert_int_equal(fault->count, COUNT_ALL);
}

TEST(every_step_without_a_required_value_stands_alone)
{
    for (const struct step_form *form = step_forms; form->name; form++) {
        if (form->required == 0) {
            assert_string_equal(step_of(form->name)->text, form->name);
        } else {
            assert_refused(as_file(form->name), "t.yaml:2:3: ");
        }
    }
}

TEST(expectations_take_times_shares_and_percentiles)
{
    assert_int_equal(step_of("expect: PAGING")->expectation.within_ms, 60000);
    assert_int_equal(step_of("expect_no: {message: INVITE, for: 2s}")->expectation.within_ms, 2000);
    const struct expectation *many = &step_of("expect: {call: connected, share: \">= 99%\", "
                                              "percentile: {p: 99.9, setup_ms: < 0.5s}}")
                                          ->expectation;
    assert_true(bound_holds(many->share, 990000));
    assert_false(bound_holds(many->share, 989999));
    assert_int_equal(many->percentile.rank, 999000);
    assert_true(bound_holds(many->percentile.bound, 499));
    assert_false(bound_holds(many->percentile.bound, 500));

    struct record call = {RECORD_CALL, .call = {.setup_ms = 120}};
    int64_t number = 0;
    assert_true(record_number(&call, many->percentile.column, &number));
    assert_int_equal(number, 120);
    call.call.setup_ms = NO_TIME;
    assert_false(record_number(&call, many->percentile.column, &number));
}

TEST(a_wrong_step_is_refused)
{
    static const char *const rows[][2] = {
        {"poweron", "2:3: unknown step 'poweron'; did you mean 'power_on'?"},
        {"wait 5s", "a colon is missing; write 'wait: 5s'"},
        {"wait:5s", "a space must follow the colon"},
        {"", "an empty step"},
        {"power_on: false", "takes no value"},
        {"expect:\n  message: PAGING", "3:3: a step has one key"},
        {"move_to: b", "unknown cell 'b'"},
        {"set: {system: 5gs}", "cannot change during a run"},
        {"dial: \"\"", "1 to 63 printable"},
        {"dial: one one two", "a number, a tel or SIP URI"},
        {"sip_answer: {status: 380, contact: a b}", "it must be a URI"},
        {"delay: PAGING", "delay lacks 'by'"},
        {"drop: {mesage: PAGING}", "did you mean 'message'?"},
        {"drop: {message: PAGING, count: 0}", "from 1, or all"},
        {"drop: {message: PAGING, to: enb}", "it must be a node"},
        {"reject: {message: ATTACH ACCEPT, cause: 3}", "a request that the network can reject"},
        {"inject: {to: ue, hex: 074}", "pairs of hex digits"},
        {"sip_answer: 180", "200, or from 300 to 699"},
        {"expect: ATACH ACCEPT", "did you mean 'ATTACH ACCEPT'?"},
        {"expect: {state: REGISTRED}", "unknown state"},
        {"expect: {mesage: PAGING}", "did you mean 'message'?"},
        {"expect: {violation: null-integrty}", "did you mean 'null-integrity'?"},
        {"expect: {message: PAGING, cuase_2: 3}", "unknown field"},
        {"expect: {cause: 3}", "say what is expected"},
        {"expect: {message: PAGING, cuase: 3}", "unknown field 'cuase'; did you mean 'cause'?"},
        {"expect: {message: PAGING, cause: twelve}", "a number, or null"},
        {"expect: {message: PAGING, for: 1s}", "expect takes 'within'"},
        {"expect: {state: NULL, timer: T3410}", "about one thing"},
        {"expect: {timer: T3410, event: expird}", "did you mean 'expired'?"},
        {"expect: {timer: T3410, duration: 15}", "a time"},
        {"expect: {attach: {identiy: imei}}", "did you mean 'identity'?"},
        {"expect: {attach: {cause: 3}, cause: 4}", "duplicate key"},
        {"expect: {session: {emergency: sos}}", "true or false"},
        {"expect: {call: {}, percentile: {p: 99, psap: x}}", "a time or a count"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_refused(as_file(rows[i][0]), rows[i][1]);
    }
}

TEST(a_message_has_the_name_of_any_system)
{
    struct record request = message(SYSTEM_5GS, UPLINK, "REGISTRATION REQUEST");
    request.message.plain = hex(INITIAL_REGISTRATION);
    assert_true(meets("message: attach request", request));
    assert_false(meets("message: TRACKING AREA UPDATE REQUEST", request));
    request.message.plain = hex(MOBILITY_REGISTRATION);
    assert_false(meets("message: ATTACH REQUEST", request));
    assert_true(meets("message: ROUTING AREA UPDATE REQUEST", request));
    assert_true(meets("message: REGISTRATION REQUEST, from: ue, to: mme2", request));
    assert_true(meets("message: REGISTRATION REQUEST, to: network", request));
    assert_false(meets("message: REGISTRATION REQUEST, to: amf", request));

    const struct record update = message(SYSTEM_EPS, DOWNLINK, "TRACKING AREA UPDATE ACCEPT");
    assert_true(meets("message: REGISTRATION ACCEPT", update));
    assert_false(meets("message: ATTACH ACCEPT", update));

    struct record transport = message(SYSTEM_5GS, UPLINK, "UL NAS TRANSPORT");
    transport.message.inner_name = "PDU SESSION ESTABLISHMENT REQUEST";
    assert_true(meets("message: ACTIVATE PDP CONTEXT REQUEST", transport));
    assert_true(
        meets("message: UL NAS TRANSPORT, inner_name: PDN CONNECTIVITY REQUEST", transport));

    assert_true(
        meets("message: CONTEXT REQUEST", message(SYSTEM_GPRS, UPLINK, "SGSN CONTEXT REQUEST")));
    assert_true(meets("message: 200", message(SYSTEM_EPS, DOWNLINK, "200 OK")));
}

TEST(a_state_or_timer_has_the_name_of_any_system)
{
    const struct record no_supi = entering("5GMM-DEREGISTERED.NO-SUPI");
    assert_true(meets("state: EMM-DEREGISTERED.NO-IMSI", no_supi));
    assert_true(meets("state: deregistered", no_supi));
    assert_true(meets("state: no-imsi", no_supi));
    assert_false(meets("state: REGISTERED", no_supi));
    assert_false(meets("state: DEREGISTERED, node: mme", no_supi));
    assert_false(meets("state: REGISTERED", entering("EMM-REGISTERED-INITIATED")));
    assert_false(
        meets("state: REGISTERED-INITIATED", entering("EMM-TRACKING-AREA-UPDATING-INITIATED")));
    assert_true(
        meets("state: TRACKING-AREA-UPDATING-INITIATED", entering("5GMM-REGISTERED-INITIATED")));

    const struct record timer = {RECORD_TIMER, .timer = {"T3310", TIMER_EXPIRED, 15000}};
    assert_true(meets("timer: t3510, event: Expired, duration: 15s", timer));
    assert_false(meets("timer: T3430", timer));
    assert_false(meets("timer: T3410, event: started", timer));
}

TEST(fields_and_columns_compare_by_their_type)
{
    static struct fields fields;
    fields_add_number(&fields, "cause", 15);
    fields_add_text(&fields, "emer", "Y");
    fields_add_text(&fields, "imei", "490154203237518");
    fields_add_text(&fields, "unknown_ie_5f", "01");
    fields_add_number(&fields, "ksi_2", 7);
    struct record reject = message(SYSTEM_EPS, DOWNLINK, "ATTACH REJECT");
    reject.message.fields = &fields;
    assert_true(meets("message: ATTACH REJECT, cause: \"#15\", emer: true, apn: null", reject));
    assert_true(meets("message: ATTACH REJECT, cause: \">= 15\"", reject));
    assert_true(meets("message: ATTACH REJECT, cause: \"!= null\", emer: \"!= N\"", reject));
    struct record request = message(SYSTEM_EPS, UPLINK, "ATTACH REQUEST");
    request.message.fields = &fields;
    assert_true(meets("message: ATTACH REQUEST, imei: 49-015420-323751", request));
    assert_true(meets("message: ATTACH REQUEST, Unknown-IE-5F: 01, KSI_2: 7", request));
    assert_false(meets("message: ATTACH REJECT, cause: null", reject));
    assert_false(meets("message: ATTACH REJECT, backoff_ms: 5s", reject));

    struct text misses = {0};
    pattern_add_misses(
        &step_of("expect: {message: ATTACH REJECT, cause: 12, emer: Y, backoff_ms: 5}")
             ->expectation.pattern,
        &reject, &misses);
    assert_string_equal(text_string(&misses), "cause is 15, not 12; backoff_ms is absent, not 5");
    text_free(&misses);

    const struct record attach = {
        RECORD_ATTACH, .attach = {SYSTEM_5GS, true, "imei", OUTCOME_SKIPPED, .emer = EMER_YES}};
    assert_true(meets("attach: {system: 5g, type: emergency, cause: null, emer: yes}", attach));
    assert_false(meets("attach: {authentication: failed}", attach));
    const struct record session = {RECORD_SESSION,
                                   .session = {.address = 0x0a000001, .closed_ms = NO_TIME}};
    assert_true(meets("session: {open: Y, emergency: 0, address: 10.0.0.1, pcscf: none}", session));
    const struct record call = {RECORD_CALL, .call = {"08"}};
    assert_true(meets("call: {dialled: 08, outcome: failed, urn: null}", call));
    assert_false(meets("call: {dialled: 8}", call));
    assert_false(meets("attach: {}", call));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_take_their_arguments),
        cmocka_unit_test(every_step_without_a_required_value_stands_alone),
        cmocka_unit_test(expectations_take_times_shares_and_percentiles),
        cmocka_unit_test(a_wrong_step_is_refused),
        cmocka_unit_test(a_message_has_the_name_of_any_system),
        cmocka_unit_test(a_state_or_timer_has_the_name_of_any_system),
        cmocka_unit_test(fields_and_columns_compare_by_their_type),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
