/*
 * Random settings, steps and faults. Whatever happens, no rule is broken, no context is left
 * behind, and the rows add up. EMSIM_PROPERTY_RUNS widens the search.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/engine/run.h"
#include "nas/base/random.h"
#include "tests/support/scenario.h"

enum {
    USUAL_RUNS = 1500,
    STEPS_MAX = 24,
    LEDGER_SESSIONS = 256
};

#define ONE_OF(random, ...)                                                                        \
    ((const char *[]){__VA_ARGS__})[random_next(random) %                                          \
                                    (sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))]

static const char *any_system(uint64_t *random)
{
    return ONE_OF(random, "gprs", "eps", "5gs");
}

static const char *any_regulation(uint64_t *random)
{
    return ONE_OF(random, "normal", "valid-imsi-limited", "imsi-required", "all-emcalls",
                  "all-emcalls");
}

static void add_settings(struct text *yaml, uint64_t *random)
{
    static const char *const rare[] = {"ue.usim: none",
                                       "subscriber.location: invalid",
                                       "subscriber.service: invalid",
                                       "subscriber.reachable: false",
                                       "ue.imei_after_plmn_not_allowed: true",
                                       "ue.emergency_attach_after_failure: false",
                                       "ue.detach_after_emergency: true",
                                       "network.cs: true",
                                       "network.always_authenticate: true",
                                       "network.check_after_relocation: true",
                                       "network.replace_emergency_session: true",
                                       "network.emergency_fallback: true",
                                       "network.stay_attached: 20s",
                                       "wlan.available: true",
                                       "links.jitter: 30ms",
                                       "links.loss: 10%"};
    for (size_t i = 0; i < COUNT_OF(rare); i++) {
        if (random_next(random) % 7 == 0) {
            text_add_format(yaml, "%s\n", rare[i]);
        }
    }
    text_add_format(yaml, "system: %s\n", any_system(random));
    text_add_format(yaml, "rules: %s\n", ONE_OF(random, "annex-c", "rel-19"));
    text_add_format(yaml, "subscriber.imsi: %s\n",
                    ONE_OF(random, "valid", "valid", "valid", "valid", "unknown", "wrong-key"));
    text_add_format(yaml, "network.regulation: %s\n", any_regulation(random));
    text_add_format(yaml, "network.emergency_authentication: %s\n",
                    ONE_OF(random, "with-imsi", "with-imsi", "ask-imsi", "skip"));
    text_add(yaml, "cells:\n  a: {}\n  b: {area: 2}\n  c: {area: 3, allowed: false}\n");
    text_add_format(yaml, "  d: {area: 4, node: 2, regulation: %s}\n", any_regulation(random));
    text_add_format(yaml, "  e: {area: 5, node: 3, system: %s}\n", any_system(random));
    text_add(yaml, "  f: {area: 6, node: 4, plmn: 002-02, neighbours: [a]}\n");
}

static const char *any_message(uint64_t *random)
{
    return ONE_OF(random, "ATTACH REQUEST", "ATTACH ACCEPT", "ATTACH COMPLETE", "ATTACH REJECT",
                  "AUTHENTICATION REQUEST", "AUTHENTICATION RESPONSE", "AUTHENTICATION REJECT",
                  "SECURITY MODE COMMAND", "SECURITY MODE COMPLETE", "IDENTITY RESPONSE",
                  "TRACKING AREA UPDATE REQUEST", "TRACKING AREA UPDATE ACCEPT", "SERVICE REQUEST",
                  "DETACH REQUEST", "PDN CONNECTIVITY REQUEST",
                  "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST", "RRC CONNECTION RELEASE",
                  "CONTEXT RESPONSE", "FORWARD RELOCATION REQUEST", "UPDATE LOCATION REQUEST",
                  "INVITE", "REGISTER", "200 OK");
}

static void add_fault(struct text *yaml, uint64_t *random)
{
    const char *kind = ONE_OF(random, "drop", "drop", "duplicate", "corrupt", "delay", "reject");
    text_add_format(yaml, "%s: {count: %s, ", kind, ONE_OF(random, "1", "1", "1", "2", "5"));
    if (strcmp(kind, "reject") == 0) {
        text_add_format(yaml, "message: %s, ",
                        ONE_OF(random, "ATTACH REQUEST", "TRACKING AREA UPDATE REQUEST",
                               "SERVICE REQUEST", "PDN CONNECTIVITY REQUEST"));
        text_add_format(yaml, "protected: %s, ", ONE_OF(random, "true", "true", "false"));
        text_add_format(yaml, "cause: %s}",
                        ONE_OF(random, "3", "5", "7", "9", "10", "11", "12", "13", "14", "15", "17",
                               "22", "25", "26", "27", "40", "42", "111"));
        return;
    }
    if (strcmp(kind, "delay") == 0) {
        text_add_format(yaml, "by: %s, ", ONE_OF(random, "15ms", "1s", "7s", "16s", "40s"));
    }
    text_add_format(yaml, "message: %s}", any_message(random));
}

static void add_injection(struct text *yaml, uint64_t *random)
{
    uint8_t octets[6];
    random_fill(random, octets, sizeof octets);
    text_add_format(yaml, "inject: {to: %s, ", ONE_OF(random, "ue", "network"));
    text_add_format(yaml, "hex: \"%s",
                    ONE_OF(random, "07", "0744", "0741", "08", "0804", "8a", "7e00", "7e0044",
                           "27000000000907", "7e0200000000097e00"));
    text_add_hex(yaml, (struct bytes){octets, random_between(random, 0, sizeof octets)});
    text_add(yaml, "\"}");
}

static void add_step(struct text *yaml, uint64_t *random)
{
    const uint64_t choice = random_next(random) % 32;
    text_add(yaml, "  - ");
    if (choice < 10) {
        text_add(yaml, ONE_OF(random, "settle", "settle", "settle", "wait: 12ms", "wait: 35ms",
                              "wait: 70ms", "wait: 8s", "wait: 20s", "wait: 2min", "wait: 1h"));
    } else if (choice < 15) {
        text_add(yaml, ONE_OF(random, "dial: \"112\"", "dial: \"112\"", "emergency_attach",
                              "dial: \"5551234\"", "power_on"));
    } else if (choice < 20) {
        text_add(yaml, ONE_OF(random, "hang_up", "hang_up", "power_off", "power_on", "remove_usim",
                              "insert_usim", "detach", "lose_radio_link", "open_session",
                              "close_session", "close_emergency_session", "release_connection",
                              "network_detach", "network_detach: {reattach: true}",
                              "network_close_session", "network_close_emergency_session"));
    } else if (choice < 24) {
        text_add_format(yaml, "move_to: %s", ONE_OF(random, "a", "b", "c", "d", "e", "f", "none"));
    } else if (choice < 29) {
        add_fault(yaml, random);
    } else if (choice == 29) {
        add_injection(yaml, random);
    } else if (choice == 30) {
        text_add_format(yaml, "set: {network.regulation: %s}", any_regulation(random));
    } else {
        text_add_format(yaml, "set: {subscriber.%s}",
                        ONE_OF(random, "service: invalid", "service: valid", "location: invalid",
                               "location: valid", "imsi: unknown", "imsi: valid"));
    }
    text_add_char(yaml, '\n');
}

struct ledger {
    size_t calls;
    size_t session_count;
    struct {
        uint32_t address;
        bool open;
    } sessions[LEDGER_SESSIONS];
    const char *fault;
};

static void enter(void *context, uint64_t seq, const struct record *record)
{
    (void)seq;
    struct ledger *ledger = context;
    ledger->calls += record->kind == RECORD_CALL;
    if (record->kind != RECORD_SESSION) {
        return;
    }
    size_t place = 0;
    while (place < ledger->session_count &&
           ledger->sessions[place].address != record->session.address) {
        place++;
    }
    const bool opens = record->session.closed_ms == NO_TIME;
    if (opens == (place < ledger->session_count) || place == LEDGER_SESSIONS) {
        ledger->fault = opens ? "an address was given twice" : "a session closed that never opened";
        return;
    }
    ledger->session_count += opens;
    ledger->sessions[place].address = record->session.address;
    ledger->sessions[place].open = opens;
}

static bool any_open(const struct ledger *ledger)
{
    for (size_t i = 0; i < ledger->session_count; i++) {
        if (ledger->sessions[i].open) {
            return true;
        }
    }
    return false;
}

/* Returns what went wrong, in `fault`. */
static void play(const char *yaml, struct text *fault)
{
    const struct scenario *scenario = load(yaml);
    struct ledger ledger = {0};
    struct run *run = run_new(scenario, (struct record_sink){.take = enter, .context = &ledger});
    size_t dials = 0;
    for (size_t i = 0; i < scenario->step_count; i++) {
        dials +=
            scenario->steps[i].kind == STEP_ORDER && scenario->steps[i].order.kind == ORDER_DIAL;
    }
    if (run_advance(run, UINT64_MAX) != RUN_PASSED) {
        text_add(fault, text_string(&run_judge(run)->reason));
    } else if (ledger.fault) {
        text_add(fault, ledger.fault);
    } else if (ledger.calls != dials) {
        text_add(fault, "a dial has no row in calls, or more than one");
    } else if (any_open(&ledger)) {
        text_add(fault, "a session is still open a day after the switch-off");
    }
    run_free(run);
}

TEST(random_steps_and_faults_break_no_rule)
{
    const char *wanted = getenv("EMSIM_PROPERTY_RUNS");
    const uint64_t runs = wanted ? strtoull(wanted, NULL, 10) : USUAL_RUNS;
    size_t failures = 0;
    for (uint64_t seed = 1; seed <= runs; seed++) {
        uint64_t random = seed;
        struct text yaml = {0};
        struct text fault = {0};
        text_add_format(&yaml, "seed: %u\n", (unsigned)seed);
        add_settings(&yaml, &random);
        text_add(&yaml, "steps:\n  - power_on\n");
        for (uint64_t steps = random_between(&random, 2, STEPS_MAX); steps > 0; steps--) {
            add_step(&yaml, &random);
        }
        text_add(&yaml, "  - settle\n  - power_off\n  - wait: 27h\n");
        play(text_string(&yaml), &fault);
        if (fault.length > 0) {
            fprintf(stderr, "--- # %s\n%s", text_string(&fault), text_string(&yaml));
            failures++;
        }
        text_free(&yaml);
        text_free(&fault);
    }
    assert_int_equal(failures, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_steps_and_faults_break_no_rule)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
