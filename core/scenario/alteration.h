/* The `set` of an `alter` step. */
#ifndef CORE_SCENARIO_ALTERATION_H
#define CORE_SCENARIO_ALTERATION_H

#include "core/scenario/settings.h"

extern const struct value_type alteration_type; /* struct alteration */

/*
 * Refuses an `alter` that its message cannot take in the system of any cell, and passes any other
 * step. `arguments` has been read into `step`.
 */
bool alteration_check(struct builder *builder, const struct node *arguments,
                      const struct step *step);

/* Adds why a change cannot be made, as the rest of a sentence that begins with the message. */
void change_add_refusal(struct text *text, const struct field_change *change,
                        enum change_result result, const struct value_hint *hint);

#endif
