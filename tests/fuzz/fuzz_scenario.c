/* A scenario file. A first line such as "--set system=5gs" is taken as that option. */
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/scenario/scenario.h"
#include "tests/fuzz/fuzz.h"

static const char path[] = "fuzz.yaml";
static const char option[] = "--set ";

/* What scenario_write makes of a run loads as the same run. */
static void check_written(const struct scenario *scenario)
{
    const char **steps = memory_new(scenario->step_count, sizeof *steps);
    for (size_t i = 0; i < scenario->step_count; i++) {
        steps[i] = scenario->steps[i].text;
    }
    struct text yaml = {0};
    scenario_write(scenario, scenario->name, steps, scenario->step_count, &yaml);
    const char *text = text_string(&yaml);
    struct error error;
    struct scenario_file *file = scenario_file_parse(
        path, (struct bytes){(const uint8_t *)text, strlen(text)}, (struct overrides){0}, &error);
    if (!file) {
        fuzz_fail(text, 0, error.text);
    }
    struct scenario *again = scenario_new(file, 0);
    REQUIRE(scenario_file_runs(file) == 1);
    REQUIRE(again->system == scenario->system && again->seed == scenario->seed);
    REQUIRE(again->ue_count == scenario->ue_count && again->step_count == scenario->step_count);
    for (size_t i = 0; i < scenario->step_count; i++) {
        REQUIRE(strcmp(again->steps[i].text, steps[i]) == 0);
    }
    scenario_free(again);
    scenario_file_free(file);
    text_free(&yaml);
    free(steps);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct bytes text = {data, size};
    char *set = NULL;
    const size_t skip = strlen(option);
    const uint8_t *end = size > skip ? memchr(data, '\n', size) : NULL;
    if (end && memcmp(data, option, skip) == 0) {
        const size_t line = (size_t)(end - data);
        set = fuzz_copy((struct bytes){data + skip, line - skip}, 1);
        text = (struct bytes){end + 1, size - line - 1};
    }
    const struct overrides overrides = {(const char *const[]){set}, set ? 1 : 0};
    struct error error;
    struct scenario_file *file = scenario_file_parse(path, text, overrides, &error);
    if (file) {
        struct scenario *scenario = scenario_new(file, scenario_file_runs(file) - 1);
        check_written(scenario);
        scenario_free(scenario);
        scenario_file_free(file);
    } else {
        /* A refusal says where. */
        REQUIRE(error.status == STATUS_BAD_INPUT);
        REQUIRE(strstr(error.text, path) == error.text || (set && strstr(error.text, "--set")));
    }
    free(set);
    return 0;
}
