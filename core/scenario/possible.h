/* Holds a step's conditions against each other, and against the run that it stands in. */
#ifndef CORE_SCENARIO_POSSIBLE_H
#define CORE_SCENARIO_POSSIBLE_H

#include "core/scenario/settings.h"

/* Refuses what no run could match, and warns of what this run cannot. */
bool step_is_possible(struct builder *builder, const struct step *step);

#endif
