/*
 * A NAS message injected into a running UE or serving node. Its first octet gives the system. Its
 * last also chooses the situation, so that an appended one-octet IE changes nothing else.
 */
#include <string.h>

#include "core/engine/run.h"
#include "nas/codec/codec.h"
#include "tests/fuzz/fuzz.h"

#define NULL_INTEGRITY                                                                             \
    "ue.quirks: [accept-null-integrity]\nnetwork.quirks: [null-integrity-for-all]"

enum {
    MESSAGE_MAX = 512
};

static const char *const receivers[] = {"ue", "network"};
static const char *const subscribers[] = {"ue.usim: none", "subscriber.service: invalid",
                                          "subscriber.imsi: wrong-key", NULL_INTEGRITY};
static const char *const moments[] = {"wait: 1ms",
                                      "wait: 15ms",
                                      "wait: 45ms",
                                      "wait: 75ms",
                                      "settle",
                                      "settle, dial: '112', wait: 15ms",
                                      "settle, dial: '112', settle",
                                      "settle, dial: '112', settle, move_to: b, wait: 15ms"};
/* Under null integrity any MAC will do. */
static const char *const headers[SYSTEM_COUNT] = {"", "270000000009", "7e020000000009"};

static enum system system_of(uint8_t first)
{
    if (first == DISCRIMINATOR_5GMM || first == DISCRIMINATOR_5GSM) {
        return SYSTEM_5GS;
    }
    const int low = first & 0x0f;
    return low == DISCRIMINATOR_GMM || low == DISCRIMINATOR_SM ? SYSTEM_GPRS : SYSTEM_EPS;
}

static void ignore(void *context, uint64_t seq, const struct record *record)
{
    (void)context;
    (void)seq;
    (void)record;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0 || size > MESSAGE_MAX) {
        return 0;
    }
    const enum system system = system_of(data[0]);
    const uint8_t choice = data[size - 1];
    struct text yaml = {0};
    text_add_format(&yaml,
                    "system: %s\n%s\ncells: {a: {}, b: {area: 2, node: 2}}\n"
                    "steps: [power_on, %s, inject: {to: %s, hex: '%s",
                    system_names[system], subscribers[choice >> 2 & 3], moments[choice >> 4 & 7],
                    receivers[choice & 1], choice & 2 ? "" : headers[system]);
    text_add_hex(&yaml, (struct bytes){data, size});
    text_add(&yaml, "'}, settle, dial: '112', wait: 1min, hang_up, power_off]");

    struct error error;
    struct scenario_file *file =
        scenario_file_parse("fuzz.yaml", (struct bytes){(const uint8_t *)yaml.data, yaml.length},
                            (struct overrides){0}, &error);
    if (!file) {
        fuzz_fail(yaml.data, 0, error.text);
    }
    struct scenario *scenario = scenario_new(file, 0);
    struct run *run = run_new(scenario, (struct record_sink){.take = ignore});
    /* The message may break a rule and fail the run, but the two sides must come to rest. */
    REQUIRE(run_advance(run, UINT64_MAX) != RUN_TOO_LONG);
    REQUIRE(!strstr(text_string(&run_judge(run)->reason), "a bug in emsim"));
    run_free(run);
    scenario_free(scenario);
    scenario_file_free(file);
    text_free(&yaml);
    return 0;
}
