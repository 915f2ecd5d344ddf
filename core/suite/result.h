/* How one run ended. */
#ifndef CORE_SUITE_RESULT_H
#define CORE_SUITE_RESULT_H

#include "core/trace/store.h"

enum gap {
    GAP_UNJUDGED, /* an expectation, whole or in part */
    GAP_UNSTRUCK, /* a fault */
    GAP_SCENARIO, /* what the loader warned of */
    GAP_COUNT
};

struct result {
    const char *path;
    const char *name;
    const char *params; /* this and the next three may be empty */
    const char *reason; /* of a run that passed: what it left untested */
    const char *events;
    const char *warnings; /* a line each, as "place: why" */
    enum verdict verdict;
    enum status status;
    size_t gaps[GAP_COUNT];
    double seconds; /* of real time */
};

#endif
