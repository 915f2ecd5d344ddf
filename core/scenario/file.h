/* A scenario file after parsing: what its runs share, and what tells them apart. */
#ifndef CORE_SCENARIO_FILE_H
#define CORE_SCENARIO_FILE_H

#include "core/scenario/scenario.h"
#include "core/scenario/tree.h"

/* A part that the file lacks is an empty node. */
struct scenario_file {
    struct arena *arena;
    const char *path;
    const struct node *root;
    const struct node *body; /* the settings and the steps */
    const struct node *variables;
    const struct node *matrix;
    const struct node *cases;
    const struct node *overrides;
    struct warnings shared_warnings; /* those that bear on every run */
    struct warnings warnings;
    size_t runs;
    bool may_be_idle;
};

/* NULL after an error. Adds to `*work` the values that it read. */
struct scenario *scenario_build(const struct scenario_file *file, size_t number, size_t *work,
                                struct error *error);

#endif
