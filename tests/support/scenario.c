#include "tests/support/scenario.h"

#include <string.h>

static struct scenario_file *file;
static struct scenario *scenario;

static struct bytes octets_of(const char *text)
{
    return (struct bytes){(const uint8_t *)text, strlen(text)};
}

static void parse(struct bytes octets, const char *set, struct error *error)
{
    scenario_free(scenario);
    scenario_file_free(file);
    scenario = NULL;
    file = scenario_file_parse("t.yaml", octets, (struct overrides){&set, set ? 1 : 0}, error);
}

const struct scenario_file *load_octets(struct bytes octets, const char *set)
{
    struct error error;
    parse(octets, set, &error);
    if (!file) {
        fail_msg("%s", error.text);
    }
    return file;
}

const struct scenario_file *load_file(const char *yaml, const char *set)
{
    return load_octets(octets_of(yaml), set);
}

const struct scenario *loaded_run(size_t run)
{
    scenario_free(scenario);
    scenario = scenario_new(file, run);
    return scenario;
}

const struct scenario *load(const char *yaml)
{
    load_file(yaml, NULL);
    return loaded_run(0);
}

void assert_octets_refused(struct bytes octets, const char *set, const char *wanted)
{
    struct error error = {0};
    parse(octets, set, &error);
    if (file || !strstr(error.text, wanted)) {
        fail_msg("wanted \"%s\", got \"%s\"", wanted, error.text);
    }
    assert_int_equal(error.status, STATUS_BAD_INPUT);
}

void assert_refused(const char *yaml, const char *wanted)
{
    assert_octets_refused(octets_of(yaml), NULL, wanted);
}
