/* From the PATH operands of a command to scenario files. */
#ifndef CORE_SCENARIO_FIND_H
#define CORE_SCENARIO_FIND_H

#include "core/base/error.h"

/* Start from {0}. */
struct path_list {
    char **items;
    size_t count;
    size_t capacity;
};

/*
 * Adds `path` if it is no folder; else every .yaml and .yml file below it that is not hidden, in
 * the order of their names. A folder with none is an error.
 */
bool scenario_find(const char *path, struct path_list *found, struct error *error);

void path_list_free(struct path_list *list);

/* Says why a path cannot be read, by its errno, and returns false. */
bool refuse_path(struct error *error, const char *path, int number);

#endif
