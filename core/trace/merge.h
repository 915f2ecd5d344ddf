/* Copies the runs of several traces into one. */
#ifndef CORE_TRACE_MERGE_H
#define CORE_TRACE_MERGE_H

#include "core/base/error.h"

struct merge_totals {
    int64_t added;
    int64_t completed; /* interrupted copies that a finished one replaced */
    int64_t known;     /* met before, in the output or in an earlier input */
    int64_t held;      /* all that the output now has */
};

/*
 * Adds to `output`, which is created if missing, in one transaction. Its runs keep their ids. The
 * shards of a suite are put back in the suite's order; all else follows in the order given. It
 * warns of an input with no runs.
 */
bool merge_traces(const char *output, char *const *inputs, size_t count,
                  struct merge_totals *totals, struct error *error);

#endif
