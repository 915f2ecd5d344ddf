/* What a scenario may say, but its writer hardly means. */
#ifndef CORE_SCENARIO_WARNINGS_H
#define CORE_SCENARIO_WARNINGS_H

#include "core/scenario/arena.h"

enum warning_kind {
    WARNING_PLAIN,
    WARNING_UNTESTED /* something is not tested, so --strict fails the run */
};

struct warning {
    enum warning_kind kind;
    const char *place; /* "file:line:column" */
    const char *why;   /* one printable line */
    const char *topic; /* its address tells the warnings of one place apart */
};

/* Start from {0}. */
struct warnings {
    struct warning *items;
    size_t count;
    size_t capacity;
};

/* Copies it into the arena, unless its place has one on that topic, or there are very many. */
void warnings_add(struct warnings *warnings, struct arena *arena, const struct warning *warning);

#endif
