/* The steps of a scenario, as a table. */
#ifndef CORE_SCENARIO_STEPS_H
#define CORE_SCENARIO_STEPS_H

#include "core/scenario/settings.h"

/* The table ends with a NULL name. */
struct step_form {
    const char *name;
    struct step start; /* before its arguments are read */
    /* In a struct step. A lone value stands for the first, and is the only form if it is alone. */
    const struct key *arguments;
    size_t required; /* so many of them, from the first */
    const char *help;
};

extern const struct step_form step_forms[];

/* A list within the list is spliced in, so an alias or a variable can stand for several steps. */
bool steps_read(struct builder *builder, const struct node *list, struct scenario *scenario);

#endif
