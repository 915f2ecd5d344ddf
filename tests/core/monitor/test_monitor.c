/*
 * The monitors on made-up exchanges. scenarios/quirks shows that each can fire; these pin down what
 * they must leave unjudged or let pass.
 */
#include <stdio.h>
#include <string.h>

#include "core/monitor/monitor.h"
#include "tests/support/unit.h"

static const uint8_t challenge[16] = {1};

static struct bench {
    struct monitor monitor;
    struct network_plan plan;
    struct tally tally;
    struct watch watch;
    enum regulation regulation;
    struct signal model; /* its radio note goes into each signal */
    char violations[512];
} bench;

static void collect(void *context, const struct record *record)
{
    (void)context;
    const size_t used = strlen(bench.violations);
    snprintf(bench.violations + used, sizeof bench.violations - used, "%s:%s ", record->node,
             record->violation.rule);
}

static void start_capture(enum system system, enum regulation regulation)
{
    memset(&bench, 0, sizeof bench);
    bench.regulation = regulation;
    bench.watch =
        (struct watch){.report = collect,
                       .tally = &bench.tally,
                       .system = system,
                       .regulation = regulation == REGULATION_COUNT ? NULL : &bench.regulation};
}

static void start_run(enum system system, enum regulation regulation)
{
    start_capture(system, regulation);
    bench.plan.cell_count = 1;
    bench.plan.cells[0] = (struct cell){system, 1, 1, 1, true, 0, default_network_settings};
    bench.plan.cells[0].network.regulation = regulation;
    bench.watch.plan = &bench.plan;
    bench.model.radio.connection = 1;
}

static void pass(enum direction direction, const struct nas_content *content, bool sent,
                 enum passage arrival)
{
    uint8_t octets[NAS_MESSAGE_MAX];
    struct signal signal = bench.model;
    signal.from.kind = direction == UPLINK ? NODE_UE : NODE_SERVING;
    signal.to.kind = direction == UPLINK ? NODE_SERVING : NODE_UE;
    signal.plain = signal.payload = (struct bytes){
        octets, nas_write(bench.watch.system, direction, content, octets, sizeof octets)};
    assert_int_not_equal(signal.plain.length, 0);
    if (sent) {
        monitor_signal(&bench.monitor, &bench.watch, &signal, PASSAGE_SENT);
    }
    if (arrival != PASSAGE_SENT) {
        monitor_signal(&bench.monitor, &bench.watch, &signal, arrival);
    }
}

#define CONTENT(...) (&(struct nas_content){__VA_ARGS__})
#define UP(...) pass(UPLINK, CONTENT(__VA_ARGS__), true, PASSAGE_ARRIVED)
#define DOWN(...) pass(DOWNLINK, CONTENT(__VA_ARGS__), true, PASSAGE_ARRIVED)

static struct nas_content attach_request(bool emergency, enum identity_type identity)
{
    struct nas_content request = {.mobility = {.kind = MESSAGE_ATTACH_REQUEST,
                                               .ksi = KSI_NONE,
                                               .emergency = emergency,
                                               .capability = {7, 7},
                                               .identity = {identity, {"490154203237518"}, 2}}};
    if (bench.watch.system == SYSTEM_EPS) {
        request.session = (struct session_content){
            .kind = MESSAGE_SESSION_REQUEST, .transaction = 1, .emergency = emergency};
    }
    return request;
}

static void attach(bool emergency, enum identity_type identity)
{
    const struct nas_content request = attach_request(emergency, identity);
    pass(UPLINK, &request, true, PASSAGE_ARRIVED);
}

static struct session_content session_accept(uint8_t id, uint8_t transaction)
{
    return (struct session_content){.kind = MESSAGE_SESSION_ACCEPT,
                                    .id = id,
                                    .transaction = transaction,
                                    .qci = 5,
                                    .apn = "sos",
                                    .address = 1};
}

static void accept_attach(bool emergency)
{
    const struct plmn plmn = {1, 1, 2};
    DOWN(.mobility = {.kind = MESSAGE_ATTACH_ACCEPT,
                      .emergency = emergency,
                      .area_count = 1,
                      .areas = {{plmn, 1, 1}},
                      .periodic_ms = 60000},
         .session =
             bench.watch.system == SYSTEM_EPS ? session_accept(5, 1) : (struct session_content){0});
}

static void reject(uint8_t cause)
{
    DOWN(.mobility = {.kind = MESSAGE_ATTACH_REJECT, .cause = cause});
}

static void authenticate(void)
{
    DOWN(.mobility = {.kind = MESSAGE_AUTHENTICATION_REQUEST,
                      .rand = BYTES_OF(challenge),
                      .autn = BYTES_OF(challenge)});
    UP(.mobility = {.kind = MESSAGE_AUTHENTICATION_RESPONSE, .res = BYTES_OF(challenge)});
}

static void command(uint8_t integrity, uint8_t ciphering)
{
    DOWN(.mobility = {.kind = MESSAGE_SECURITY_MODE_COMMAND,
                      .capability = {7, 7},
                      .integrity = integrity,
                      .ciphering = ciphering});
}

static void ask_for_session(uint8_t id, uint8_t transaction, bool emergency)
{
    UP(.session = {.kind = MESSAGE_SESSION_REQUEST,
                   .id = id,
                   .transaction = transaction,
                   .emergency = emergency});
}

static void assert_violations(const char *expected)
{
    assert_string_equal(bench.violations, expected);
}

static void assert_finding(enum monitor_rule rule, enum finding finding)
{
    assert_int_equal(bench.tally.cases[rule][finding], 1);
}

/* TS 23.401 4.3.12.1: behaviours a to d against the three kinds of UE in limited service. */
TEST(each_regulation_admits_whom_the_standard_says)
{
    static const struct {
        enum regulation regulation;
        const char *verdicts; /* IMEI only, unauthenticated IMSI, authenticated; ?: not judged */
    } rows[] = {{REGULATION_NORMAL, "nn?"},
                {REGULATION_VALID_IMSI_LIMITED, "nny"},
                {REGULATION_IMSI_REQUIRED, "nyy"},
                {REGULATION_ALL_EMCALLS, "yyy"},
                {REGULATION_COUNT, "???"}};
    for (size_t i = 0; i < COUNT_OF(rows) * 3 * 2; i++) {
        const size_t kind = i / 2 % 3;
        const bool accepted = i % 2;
        const char verdict = rows[i / 6].verdicts[kind];
        start_capture(SYSTEM_EPS, rows[i / 6].regulation);
        attach(true, kind == 0 ? IDENTITY_IMEI : IDENTITY_IMSI);
        if (kind == 2) {
            authenticate();
        }
        command(kind == 2 ? 2 : 0, 0);
        if (accepted) {
            accept_attach(true);
            assert_violations(verdict == 'n' ? "mme:admitted-beyond-regulation " : "");
        } else {
            reject(kind == 0 ? 5 : 12);
            assert_violations(verdict == 'y' ? "mme:refused-despite-regulation " : "");
        }
        const enum monitor_rule rule =
            accepted ? RULE_ADMITTED_BEYOND_REGULATION : RULE_REFUSED_DESPITE_REGULATION;
        assert_int_equal(tally_judged_whole(&bench.tally, rule), verdict != '?');
    }
}

TEST(congestion_and_an_ordered_reject_are_no_refusal)
{
    start_run(SYSTEM_EPS, REGULATION_ALL_EMCALLS);
    attach(true, IDENTITY_IMEI);
    reject(22);
    assert_violations("mme:emergency-rejected-for-congestion ");
    bench.violations[0] = '\0';
    bench.watch.forced_reject = true;
    attach(true, IDENTITY_IMEI);
    reject(22);
    attach(true, IDENTITY_IMEI);
    reject(3);
    assert_violations("");
    bench.watch.forced_reject = false;
    attach(true, IDENTITY_IMEI);
    reject(3);
    assert_violations("mme:wrong-imei-cause mme:refused-despite-regulation ");
}

TEST(a_regulation_that_changes_in_mid_attach_convicts_nobody)
{
    start_run(SYSTEM_GPRS, REGULATION_ALL_EMCALLS);
    attach(true, IDENTITY_IMEI);
    bench.plan.cells[0].network.regulation = REGULATION_NORMAL;
    accept_attach(true);
    accept_attach(true);
    assert_violations("");
}

TEST(a_resent_accept_is_judged_once)
{
    start_run(SYSTEM_GPRS, REGULATION_NORMAL);
    attach(true, IDENTITY_IMEI);
    accept_attach(true);
    attach(true, IDENTITY_IMEI);
    accept_attach(true);
    assert_violations("sgsn:admitted-beyond-regulation ");
}

TEST(the_network_is_judged_by_the_request_that_reached_it)
{
    start_run(SYSTEM_EPS, REGULATION_ALL_EMCALLS);
    const struct nas_content overtaken = attach_request(false, IDENTITY_IMSI);
    pass(UPLINK, &overtaken, true, PASSAGE_SENT);
    bench.model.radio.connection = 2;
    attach(true, IDENTITY_IMEI);
    bench.model.radio.connection = 1;
    pass(UPLINK, &overtaken, false, PASSAGE_ARRIVED);
    bench.model.radio.connection = 2;
    command(0, 0);
    UP(.mobility.kind = MESSAGE_SECURITY_MODE_COMPLETE);
    accept_attach(true);
    assert_violations("");
    assert_finding(RULE_ADMITTED_BEYOND_REGULATION, FINDING_HELD);
}

TEST(forged_octets_suspend_judgement_until_the_next_connection)
{
    start_run(SYSTEM_5GS, REGULATION_ALL_EMCALLS);
    const struct nas_content request = attach_request(false, IDENTITY_IMSI);
    pass(UPLINK, &request, true, PASSAGE_FORGED);
    command(0, 0);
    assert_violations("");
    bench.model.radio.connection = 2;
    attach(false, IDENTITY_IMSI);
    command(0, 0);
    UP(.mobility.kind = MESSAGE_SECURITY_MODE_COMPLETE);
    assert_violations("amf:null-integrity ue:null-integrity ");
}

TEST(a_capture_that_starts_midway_is_not_judged)
{
    start_capture(SYSTEM_EPS, REGULATION_NORMAL);
    command(0, 0);
    UP(.mobility.kind = MESSAGE_SECURITY_MODE_COMPLETE);
    accept_attach(true);
    assert_violations("");
    assert_finding(RULE_NULL_INTEGRITY, FINDING_NO_START);
    assert_finding(RULE_ADMITTED_BEYOND_REGULATION, FINDING_NO_START);
    assert_int_equal(bench.tally.cases[RULE_NULL_INTEGRITY][FINDING_HELD], 0);
}

TEST(a_response_may_be_wrong_so_null_integrity_after_it_needs_more_proof)
{
    start_capture(SYSTEM_EPS, REGULATION_ALL_EMCALLS);
    attach(true, IDENTITY_IMSI);
    authenticate();
    command(0, 0);
    assert_finding(RULE_NULL_INTEGRITY, FINDING_NOT_VISIBLE);
    assert_violations("");
    command(0, 2);
    assert_violations("mme:null-integrity ");
}

TEST(a_normal_attach_needs_an_imsi_under_any_regulation)
{
    start_capture(SYSTEM_GPRS, REGULATION_COUNT);
    attach(false, IDENTITY_IMEI);
    accept_attach(false);
    assert_violations("sgsn:admitted-beyond-regulation ");
}

TEST(asking_again_for_a_session_is_not_asking_for_a_second)
{
    start_capture(SYSTEM_GPRS, REGULATION_ALL_EMCALLS);
    attach(true, IDENTITY_IMEI);
    accept_attach(true);
    for (int i = 0; i < 2; i++) {
        ask_for_session(6, 1, true);
        DOWN(.session = session_accept(0, 1));
    }
    UP(.session = {.kind = MESSAGE_RELEASE_REQUEST, .transaction = 1, .cause = 36});
    ask_for_session(7, 2, true);
    DOWN(.session = session_accept(0, 2));
    assert_violations("");
    ask_for_session(8, 3, true);
    DOWN(.session = session_accept(0, 3));
    assert_violations("ue:second-emergency-session sgsn:second-emergency-session ");
}

/* TS 24.501 6.4.1.7 */
TEST(a_capture_cannot_tell_whether_5gs_replaced_the_first_session)
{
    start_capture(SYSTEM_5GS, REGULATION_ALL_EMCALLS);
    attach(true, IDENTITY_IMEI);
    accept_attach(true);
    for (uint8_t id = 1; id <= 2; id++) {
        ask_for_session(id, id, true);
        DOWN(.session = session_accept(id, id));
    }
    assert_violations("ue:second-emergency-session ");
    assert_finding(RULE_SECOND_EMERGENCY_SESSION, FINDING_NOT_VISIBLE);
}

TEST(a_power_cycle_wipes_the_emer_indicator)
{
    start_run(SYSTEM_EPS, REGULATION_NORMAL);
    attach(true, IDENTITY_IMEI);
    bench.model.radio.emer = EMER_NO;
    reject(5);
    monitor_order(&bench.monitor, &(struct order){ORDER_POWER_OFF});
    bench.model.radio.connection = 2;
    attach(true, IDENTITY_IMEI);
    reject(5);
    assert_violations("");
    bench.model.radio.connection = 3;
    attach(true, IDENTITY_IMEI);
    assert_violations("ue:emergency-attach-without-support ");
}

TEST(the_state_is_small_enough_for_a_million_ues)
{
    assert_in_range(sizeof(struct monitor), 1, 108);
}

/* What the monitors say of an accepted fallback, and then of the release of its connection. */
static void accept_fallback_and_release(bool on_ngap, bool redirected, const char *after_accept,
                                        const char *after_release)
{
    const struct target_cell target = {1, 2};
    start_run(SYSTEM_5GS, REGULATION_COUNT - 1);
    bench.watch.outside_network = true;
    bench.watch.moves_after_accept = on_ngap;
    bench.plan.cells[0].network.features.emergency_fallback = true;
    bench.plan.cells[bench.plan.cell_count++] =
        (struct cell){SYSTEM_EPS, 2, 2, 1, true, 0, default_network_settings};
    UP(.mobility = {.kind = MESSAGE_SERVICE_REQUEST,
                    .service_type = SERVICE_EMERGENCY_FALLBACK,
                    .identity = {.type = IDENTITY_TEMPORARY, .temporary.tmsi = 1}});
    DOWN(.mobility.kind = MESSAGE_SERVICE_ACCEPT);
    assert_string_equal(bench.violations, after_accept);
    struct signal release = bench.model;
    release.kind = SIGNAL_CONNECTION_RELEASE;
    release.from.kind = NODE_SERVING;
    release.payload = redirected ? AS_PAYLOAD(&target) : (struct bytes){0};
    monitor_signal(&bench.monitor, &bench.watch, &release, PASSAGE_SENT);
    assert_string_equal(bench.violations, after_release);
}

TEST(over_ngap_the_order_to_fall_back_may_follow_the_accept)
{
    const char *blamed = "amf:fallback-not-performed ";
    accept_fallback_and_release(true, true, "", "");
    accept_fallback_and_release(true, false, "", blamed);
    accept_fallback_and_release(false, false, blamed, blamed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_regulation_admits_whom_the_standard_says),
        cmocka_unit_test(congestion_and_an_ordered_reject_are_no_refusal),
        cmocka_unit_test(a_regulation_that_changes_in_mid_attach_convicts_nobody),
        cmocka_unit_test(a_resent_accept_is_judged_once),
        cmocka_unit_test(the_network_is_judged_by_the_request_that_reached_it),
        cmocka_unit_test(forged_octets_suspend_judgement_until_the_next_connection),
        cmocka_unit_test(a_capture_that_starts_midway_is_not_judged),
        cmocka_unit_test(a_response_may_be_wrong_so_null_integrity_after_it_needs_more_proof),
        cmocka_unit_test(a_normal_attach_needs_an_imsi_under_any_regulation),
        cmocka_unit_test(asking_again_for_a_session_is_not_asking_for_a_second),
        cmocka_unit_test(a_capture_cannot_tell_whether_5gs_replaced_the_first_session),
        cmocka_unit_test(a_power_cycle_wipes_the_emer_indicator),
        cmocka_unit_test(over_ngap_the_order_to_fall_back_may_follow_the_accept),
        cmocka_unit_test(the_state_is_small_enough_for_a_million_ues),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
