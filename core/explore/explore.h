/* Explores the runs of a suite, and prints what was searched and found. See docs/explore.md. */
#ifndef CORE_EXPLORE_EXPLORE_H
#define CORE_EXPLORE_EXPLORE_H

#include "core/explore/search.h"
#include "core/suite/suite.h"

struct exploration {
    struct search_bounds bounds; /* of each run; `stop` is not read */
    const char *folder;          /* for the findings */
    size_t threads;
};

/* Sets `status` to whether anything was found. */
bool explore_suite(const struct suite *suite, const struct exploration *exploration,
                   enum status *status, struct error *error);

#endif
