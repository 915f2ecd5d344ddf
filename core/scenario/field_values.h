/* Refuses a value that a field can never have, and gives any other the spelling of the trace. */
#ifndef CORE_SCENARIO_FIELD_VALUES_H
#define CORE_SCENARIO_FIELD_VALUES_H

#include "core/scenario/pattern.h"

/* In each, `value` is the condition's, without its sign. */
bool field_check(struct reader *reader, const struct node *value, const struct pattern *pattern,
                 struct condition *condition);
bool value_fits_form(struct reader *reader, const struct node *value, struct field_form form,
                     struct condition *condition);
bool check_range(struct reader *reader, const struct node *value, const struct condition *condition,
                 int64_t least, int64_t most);

/* For a sign such as < before what is no number. */
bool refuse_order(struct reader *reader, const struct node *value,
                  const struct condition *condition);

#endif
