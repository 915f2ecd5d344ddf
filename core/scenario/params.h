/* What tells one run of a file from another, as the trace stores it. */
#ifndef CORE_SCENARIO_PARAMS_H
#define CORE_SCENARIO_PARAMS_H

#include "core/scenario/keys.h"

/* Start from {.arena = ...}. A name that comes again keeps its place and takes the new value. */
struct params {
    struct arena *arena;
    struct param {
        const char *name;
        const char *json;
    } * items;
    size_t count;
    size_t capacity;
};

/* `place` holds what the key's type made of `value`. */
void params_add_key(struct params *params, const struct key *key, const struct node *value,
                    const void *place);
void params_add_variable(struct params *params, const char *name, const struct node *value);

/* Sets the scenario's `params` and `params_text`, and frees the list. */
void params_finish(struct params *params, struct scenario *scenario);

#endif
