/* Prints how the runs of a suite ended, and warns of what they left untested. */
#ifndef CORE_SUITE_RESULTS_H
#define CORE_SUITE_RESULTS_H

#include <stdio.h>

#include "core/base/text.h"
#include "core/suite/result.h"

/* Start with the first two. */
struct results {
    FILE *stream; /* NULL: only warnings are printed */
    const char *trace_path;
    enum status status; /* the worst */
    size_t counts[VERDICT_INTERRUPTED + 1];
    size_t file_counts[VERDICT_INTERRUPTED + 1];
    size_t gaps[GAP_COUNT];
    struct text path;   /* of the file whose runs are coming in */
    struct text warned; /* its warnings so far, a line each */
};

/* `run_id` is only read for a run that did not pass. */
void results_add(struct results *results, const struct result *result, const char *title,
                 int64_t run_id);

size_t results_count(const struct results *results);

/* Prints the totals. `planned` is how many runs there should have been. */
void results_finish(struct results *results, size_t planned);

void results_free(struct results *results);

#endif
