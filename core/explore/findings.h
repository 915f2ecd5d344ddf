/* The distinct findings of an exploration: each is written and printed once. */
#ifndef CORE_EXPLORE_FINDINGS_H
#define CORE_EXPLORE_FINDINGS_H

#include "core/explore/cell_workers.h"

/* Start with the folder alone, and free `known`. */
struct findings {
    const char *folder; /* made when the first one is written */
    struct known_finding {
        struct symptom symptom;
        enum system system;
    } * known;
    size_t count;
    size_t capacity;
};

/* False if the folder is there but is none, or cannot be written. */
bool findings_check_folder(const struct findings *findings, struct error *error);

/* Takes those of a task that no earlier task has shown. */
bool findings_take(struct findings *findings, const struct task *task, struct error *error);

#endif
