/* `$name` and `${name}` in a scenario. `$$` is a dollar sign. */
#ifndef CORE_SCENARIO_VARIABLES_H
#define CORE_SCENARIO_VARIABLES_H

#include "core/scenario/tree.h"

struct scope {
    struct reader *reader;
    struct member *variables; /* of two with one name, the later counts */
    size_t count;
    size_t work; /* the values visited so far */
};

/*
 * A value that is one variable and nothing else becomes the variable's value, be it a list or a
 * mapping. Within a text, the variable's text is put in. NULL after an error.
 */
const struct node *variables_expand(struct scope *scope, const struct node *node);

/* Masks each variable that a subscriber key is made from, in `body` or in another variable. */
void variables_mask_secrets(struct scope *scope, const struct node *body);

bool variable_is_used(const struct node *node, const char *name);

#endif
