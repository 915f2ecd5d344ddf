/* Scenarios from text, for cmocka tests. The file is called t.yaml. */
#ifndef TESTS_SUPPORT_SCENARIO_H
#define TESTS_SUPPORT_SCENARIO_H

#include "core/scenario/scenario.h"
#include "tests/support/unit.h"

#define STEPS "\nsteps: [power_on]\n"

/* The file must load. It lasts until the next call; so do its runs. `set` is a --set, or NULL. */
const struct scenario_file *load_octets(struct bytes octets, const char *set);
const struct scenario_file *load_file(const char *yaml, const char *set);
const struct scenario *loaded_run(size_t run);

/* The first run. */
const struct scenario *load(const char *yaml);

/* The file must be refused as bad input, with a message that holds `wanted`. */
void assert_octets_refused(struct bytes octets, const char *set, const char *wanted);
void assert_refused(const char *yaml, const char *wanted);

#endif
