/* Which record meets which expectation, and what a failure says (docs/running.md). */
#include <stdio.h>
#include <string.h>

#include "core/engine/run.h"
#include "tests/support/scenario.h"

static char reason[2048];
static char untested[512]; /* the first thing */
static uint64_t last_time_ms;

static void note_time(void *context, uint64_t seq, const struct record *record)
{
    (void)context;
    (void)seq;
    assert_true(record->time_ms >= last_time_ms);
    last_time_ms = record->time_ms;
}

static enum run_state play_once(const char *yaml)
{
    last_time_ms = 0;
    struct run *run = run_new(load(yaml), (struct record_sink){.take = note_time});
    const enum run_state state = run_advance(run, UINT64_MAX);
    snprintf(reason, sizeof reason, "%s", text_string(&run_judge(run)->reason));
    const struct judge *judge = run_judge(run);
    snprintf(untested, sizeof untested, "%s", judge->untested_count ? judge->untested[0].text : "");
    run_free(run);
    return state;
}

/* Many more expectations, which make each UE keep a journal, must change no verdict. */
static enum run_state play(const char *yaml)
{
    struct text longer = {0};
    text_add(&longer, yaml);
    for (int cause = 1; cause <= 20; cause++) {
        text_add_format(
            &longer, "\n- wait: 0\n- expect_no: {message: EMM STATUS, cause: %d, for: 0}", cause);
    }
    const enum run_state journalled = play_once(text_string(&longer));
    text_free(&longer);
    char journalled_reason[sizeof reason];
    memcpy(journalled_reason, reason, sizeof reason);
    assert_int_equal(play_once(yaml), journalled);
    assert_string_equal(reason, journalled_reason);
    return journalled;
}

static void passes(const char *yaml)
{
    if (play(yaml) != RUN_PASSED) {
        fail_msg("%s\n%s", yaml, reason);
    }
}

static void fails(const char *yaml, const char *wanted)
{
    if (play(yaml) != RUN_FAILED || !strstr(reason, wanted)) {
        fail_msg("%s\nshould fail with '%s', not '%s'", yaml, wanted, reason);
    }
}

#define ON "steps:\n- power_on\n"

TEST(messages_match_in_their_order)
{
    passes(ON "- expect: ATTACH REQUEST\n- expect: ATTACH ACCEPT");
    fails(ON "- expect: ATTACH ACCEPT\n- expect: ATTACH REQUEST",
          "t.yaml:4:3: expected ATTACH REQUEST; actual: none after the previous expect");
    fails(ON "- expect: ATTACH ACCEPT\n- expect: ATTACH ACCEPT", "t.yaml:4:3");
}

TEST(a_match_may_lie_in_a_wait)
{
    passes(ON "- wait: 5min\n- expect: ATTACH REQUEST\n- expect: ATTACH ACCEPT");
}

TEST(a_row_moves_the_messages_on)
{
    fails(ON "- expect: {attach: {result: accepted}}\n- expect: AUTHENTICATION REQUEST", ":4:3");
    passes("system: gprs\nue.usim: none\n" ON "- emergency_attach\n"
           "- expect: {attach: {result: accepted}}\n- expect: PDN CONNECTIVITY REQUEST");
}

TEST(rows_of_different_kinds_have_no_order_until_an_action)
{
#define CALLED "ue.usim: none\n" ON "- dial: '112'\n- expect: {call: {outcome: connected}}\n"
    passes(CALLED "- expect: {session: {emergency: true}}\n- expect: {attach: {type: emergency}}");
    fails(CALLED "- hang_up\n- expect: {attach: {type: emergency}}", ":7:3");
}

TEST(a_state_is_met_while_it_lasts)
{
    passes(ON "- expect: {timer: inactivity, event: expired}\n- expect: {state: REGISTERED}");
    fails(ON "- expect: ATTACH COMPLETE\n- expect: {state: REGISTERED-INITIATED}", ":4:3");
}

TEST(within_includes_its_last_instant)
{
#define LOST "steps:\n- drop: ATTACH REQUEST\n- power_on\n"
    passes(LOST "- expect: {timer: T3410, event: expired, within: 15s}");
    fails(LOST "- expect: {timer: T3410, event: expired, within: 14999ms}",
          "event is started, not expired");
}

TEST(a_failure_gives_the_nearest_miss)
{
    fails("subscriber.service: invalid\n" ON "- expect: {message: ATTACH REJECT, cause: 12}",
          "cause is 15, not 12");
    fails(ON "- expect: {message: ATTACH REJECT, within: 2s}", "none came within 2.000 s");
}

TEST(expect_no_looks_back_to_where_the_clock_stopped)
{
    fails(ON "- expect_no: ATTACH REQUEST", "one came at 0.000 s");
    passes(ON "- settle\n- expect_no: ATTACH REQUEST");
    passes(ON "- expect: ATTACH REQUEST\n- expect_no: ATTACH REQUEST");
    passes(ON "- expect_no: {timer: T3412, event: expired, for: 54min}");
    fails(ON "- expect_no: {timer: T3412, event: expired, for: 55min}", "expected no");
}

TEST(an_action_waits_for_the_expected_message_but_a_fault_does_not)
{
    passes("cells: {a: {}, b: {area: 2}}\n" ON "- expect: ATTACH ACCEPT\n- move_to: b\n"
           "- expect: TRACKING AREA UPDATE REQUEST");
    passes(ON "- expect: ATTACH ACCEPT\n- drop: ATTACH COMPLETE\n"
              "- expect: {message: ATTACH COMPLETE, fate: dropped}");
}

TEST(faults_take_messages_in_the_order_armed)
{
    passes("steps:\n- drop: {message: ATTACH ACCEPT, count: 2}\n"
           "- delay: {message: ATTACH ACCEPT, by: 1s}\n- power_on\n"
           "- expect: {message: ATTACH ACCEPT, fate: dropped, time_ms: '< 1s'}\n"
           "- expect: {message: ATTACH ACCEPT, fate: dropped, time_ms: '> 6s'}\n"
           "- expect: {message: ATTACH ACCEPT, fate: delayed}\n"
           "- expect: {message: ATTACH COMPLETE, time_ms: '> 13s'}");
}

TEST(settling_awaits_answers_but_not_retries)
{
    passes("steps:\n- drop: ATTACH ACCEPT\n- power_on");
    assert_in_range(last_time_ms, 6000, 7000); /* T3450 */
    passes("steps:\n- drop: {message: ATTACH REQUEST, count: all}\n- power_on");
    assert_in_range(last_time_ms, 15000, 15100); /* T3410, and not T3411 */
}

TEST(only_an_expected_violation_lets_the_run_pass)
{
#define QUIRK "network.quirks: [null-integrity-for-all]\n" ON
    fails(QUIRK, "violation of null-integrity by mme");
    passes(QUIRK "- expect: {violation: null-integrity}");
    fails(ON "- expect: {violation: null-integrity}", ":3:3");
}

TEST(every_ue_is_judged)
{
#define MIXED "ue: {count: 40, arrival: 1s, mix: {barred: 25%}}\n" ON
    fails(MIXED "- expect: ATTACH ACCEPT", ": ue ");
    passes(MIXED "- expect: {message: ATTACH ACCEPT, share: '>= 75%'}");
    fails(MIXED "- expect: {message: ATTACH ACCEPT, share: '> 75%'}", "30 of 40");
}

TEST(a_run_is_stopped_at_the_limit_on_events)
{
    assert_int_equal(play_once("timers: {T3412: 2s}\n" ON "- wait: 500h"), RUN_TOO_LONG);
    assert_non_null(strstr(reason, "limit of 251000 events"));
}

TEST(a_cause_in_quotes_is_a_condition)
{
    passes("subscriber.service: invalid\n" ON "- expect: 'ATTACH REJECT #15'");
    fails("subscriber.service: invalid\n" ON "- expect: 'ATTACH REJECT #12'", "cause is 15");
}

/* TS 23.003 6.2.1: the UE sends 0 in place of the check digit. */
TEST(an_imei_matches_however_it_ends)
{
#define NO_USIM "ue.usim: none\n" ON "- emergency_attach\n"
    passes(NO_USIM "- expect: {message: ATTACH REQUEST, imei: 490154203237518}\n"
                   "- expect: {message: CREATE SESSION REQUEST, imei: 490154203237510}");
    fails(NO_USIM "- expect: {message: ATTACH REQUEST, imei: 49015420323752}", "imei is");
}

TEST(a_list_under_expect_no_has_one_window)
{
    fails(ON "- expect_no: [ATTACH REJECT, ATTACH ACCEPT]",
          "t.yaml:3:30: expected no ATTACH ACCEPT");
    passes(ON "- expect_no: [ATTACH REJECT, PAGING, for: 20s]");
    passes(ON "- expect_no: [PAGING, INVITE, for: 20s]\n- power_off\n"
              "- expect: {state: 'NULL', time_ms: '< 21s'}");
    passes(ON "- expect_no: [PAGING, {timer: T3412, event: expired}, for: 54min]");
    fails(ON "- expect_no: [{message: PAGING, for: 55min}, {timer: T3412, event: expired}]",
          "expected no {timer");
}

TEST(a_fault_that_never_struck_is_untested)
{
    passes(ON "- settle\n- drop: {message: ATTACH ACCEPT, count: all}");
    assert_non_null(
        strstr(untested, "t.yaml:4:3: 'drop: {message: ATTACH ACCEPT, count: all}' never"));
    passes(ON "- sip_answer: 403");
    assert_non_null(strstr(untested, "t.yaml:3:3: 'sip_answer: 403' never struck"));
    passes(ON "- drop: {message: ATTACH ACCEPT, count: all}");
    assert_string_equal(untested, "");
    passes(ON "- settle\n- sip_answer: 403\n- dial: '112'");
    assert_string_equal(untested, "");
    passes("ue: {count: 40, mix: {barred: 5%}}\n" ON "- duplicate: ATTACH REJECT");
    assert_string_equal(untested, "");
}

/* With 7.5 s each way, the reject arrives just as the 15 s of T3410 end. */
TEST(a_message_comes_before_a_timer_of_the_same_instant)
{
#define REJECTED "- reject: {message: ATTACH REQUEST, cause: 3, protected: false}\n- power_on\n"
#define NO_EXPIRY "- expect_no: {timer: T3410, event: expired, for: 20s}"
    passes("links.radio: 7500ms\nsteps:\n" REJECTED NO_EXPIRY);
    fails("links.radio: 7501ms\nsteps:\n" REJECTED NO_EXPIRY, "one came at 15.000 s");
}

/* By nearest rank, the p-th percentile of n values is the one at p * n / 100, rounded up. */
TEST(the_rank_of_a_percentile_rounds_up)
{
    static const struct {
        const char *p;
        int value;
    } rows[] = {{"1", 10}, {"33", 10}, {"34", 20}, {"50", 20}, {"67", 30}, {"100", 30}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char yaml[128];
        snprintf(yaml, sizeof yaml,
                 "ue.count: 3\nsteps: [expect: {call: {}, percentile: {p: %s, setup_ms: %d}}]",
                 rows[i].p, rows[i].value);
        struct judge judge;
        judge_init(&judge, load(yaml));
        judge_met(&judge, 0, 30);
        judge_met(&judge, 0, 10);
        judge_met(&judge, 0, 20);
        judge_conclude(&judge);
        assert_string_equal(text_string(&judge.reason), "");
        judge_free(&judge);
    }
}

#define TWO "ue.count: 2\nsteps:\n"

TEST(for_ue_gives_steps_to_one_ue)
{
    passes(TWO "- for_ue: 2\n- power_on\n- expect: ATTACH ACCEPT\n"
               "- for_ue: 1\n- expect_no: ATTACH REQUEST\n- power_on\n"
               "- for_ue: all\n- expect: {state: REGISTERED.NORMAL-SERVICE}");
    fails(TWO "- for_ue: 2\n- power_on\n- for_ue: all\n- expect: ATTACH ACCEPT",
          "ue 1: expected ATTACH ACCEPT");
    fails(TWO "- for_ue: 2\n- expect: {message: ATTACH ACCEPT, share: '>= 50%'}",
          "it held for 0 of 1 UEs");
    passes(TWO "- for_ue: 2\n- set: {subscriber.service: invalid}\n"
               "- for_ue: all\n- set: {links.radio: 20ms}\n- power_on\n"
               "- for_ue: 1\n- expect: ATTACH ACCEPT\n- for_ue: 2\n- expect: ATTACH REJECT");
}

TEST(a_violation_is_excused_only_for_the_ue_that_expects_it)
{
#define BREAKS_A_RULE                                                                              \
    "ue.quirks: [apn-in-emergency-request]\n" TWO "- power_on\n- settle\n- dial: '112'\n"
#define EXPECTS_IT "- expect: {violation: {node: ue}}\n"
    fails(BREAKS_A_RULE "- for_ue: 1\n" EXPECTS_IT, "ue 2: violation");
    passes(BREAKS_A_RULE "- for_ue: 1\n" EXPECTS_IT "- for_ue: 2\n" EXPECTS_IT);
}

TEST(for_ue_refuses_what_it_cannot_do)
{
    assert_refused(TWO "- for_ue: 3", "from 1 to ue.count, which is 2");
    assert_refused(TWO "- for_ue: 0", "from 1 to ue.count, which is 2");
    assert_refused(TWO "- for_ue: [1, 2]", "for_ue");
    assert_refused(TWO
                   "- for_ue: 2\n- set: {links.radio: 1s}\n- for_ue: all\n- set: {links.core: 1s}",
                   "line 4 gives UE 2 settings of its own");
}

TEST(later_ues_copy_what_they_are_told_to)
{
#define SECOND_UE TWO "- for_ue: 2\n- power_on\n"
#define WITH_IMSI(last) "- expect: {message: ATTACH REQUEST, imsi: '00101000000000" last "'}\n"
    passes(SECOND_UE WITH_IMSI("2") "- expect: ATTACH ACCEPT");
    passes("ue.copies: [imsi, key]\n" SECOND_UE WITH_IMSI("1") "- expect: ATTACH ACCEPT");
    passes("ue.copies: imsi\n" SECOND_UE WITH_IMSI("1") "- expect: AUTHENTICATION FAILURE");
    passes("ue.copies: imsi\n" TWO "- for_ue: 1\n- power_on\n- expect: ATTACH ACCEPT");
#define CALLS_WITH_IMEI                                                                            \
    SECOND_UE "- dial: '112'\n- expect: {message: ATTACH REQUEST, imei: '490154203237518'}"
    passes("ue: {usim: none, copies: imei}\n" CALLS_WITH_IMEI);
    fails("ue: {usim: none}\n" CALLS_WITH_IMEI, "expected");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(for_ue_gives_steps_to_one_ue),
        cmocka_unit_test(a_violation_is_excused_only_for_the_ue_that_expects_it),
        cmocka_unit_test(for_ue_refuses_what_it_cannot_do),
        cmocka_unit_test(later_ues_copy_what_they_are_told_to),
        cmocka_unit_test(messages_match_in_their_order),
        cmocka_unit_test(a_match_may_lie_in_a_wait),
        cmocka_unit_test(a_row_moves_the_messages_on),
        cmocka_unit_test(rows_of_different_kinds_have_no_order_until_an_action),
        cmocka_unit_test(a_state_is_met_while_it_lasts),
        cmocka_unit_test(within_includes_its_last_instant),
        cmocka_unit_test(a_failure_gives_the_nearest_miss),
        cmocka_unit_test(expect_no_looks_back_to_where_the_clock_stopped),
        cmocka_unit_test(an_action_waits_for_the_expected_message_but_a_fault_does_not),
        cmocka_unit_test(faults_take_messages_in_the_order_armed),
        cmocka_unit_test(settling_awaits_answers_but_not_retries),
        cmocka_unit_test(only_an_expected_violation_lets_the_run_pass),
        cmocka_unit_test(every_ue_is_judged),
        cmocka_unit_test(a_cause_in_quotes_is_a_condition),
        cmocka_unit_test(an_imei_matches_however_it_ends),
        cmocka_unit_test(a_list_under_expect_no_has_one_window),
        cmocka_unit_test(a_fault_that_never_struck_is_untested),
        cmocka_unit_test(a_message_comes_before_a_timer_of_the_same_instant),
        cmocka_unit_test(the_rank_of_a_percentile_rounds_up),
        cmocka_unit_test(a_run_is_stopped_at_the_limit_on_events),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
