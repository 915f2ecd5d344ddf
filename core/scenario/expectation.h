/* Reads `expect` and `expect_no`, and the patterns that faults share with them. */
#ifndef CORE_SCENARIO_EXPECTATION_H
#define CORE_SCENARIO_EXPECTATION_H

#include "core/scenario/keys.h"

/* The key that asks for each kind of record, ending with NULL. */
extern const char *const subject_names[];

bool expectation_read(struct reader *reader, const struct node *value, bool negated,
                      struct expectation *expectation);

/* Sets the pattern's kind and name. */
bool pattern_read_name(struct reader *reader, enum record_kind kind, const struct node *value,
                       struct pattern *pattern);

/* Adds a condition on a column or a field. A message about the name points at `at`. */
bool pattern_read_condition(struct reader *reader, const struct node *at, const char *name,
                            const struct node *value, struct pattern *pattern);

/* The text after a sign such as ">=", if it has one. */
const char *take_sign(const char *text, enum comparison *comparison);

#endif
