/* Tells how the runs of a suite ended: on standard output, and as JUnit XML. */
#ifndef CORE_SUITE_RESULTS_H
#define CORE_SUITE_RESULTS_H

#include "core/base/text.h"
#include "core/trace/store.h"

struct result {
    const char *path;
    const char *name;
    const char *params; /* this and the next two may be empty */
    const char *reason;
    const char *events;
    enum verdict verdict;
    enum status status;
};

/* Start from {.trace_path = ...}. */
struct results {
    const char *trace_path;
    enum status status; /* the worst */
    size_t counts[VERDICT_INTERRUPTED + 1];
    size_t file_counts[VERDICT_INTERRUPTED + 1];
    struct text path; /* of the file whose runs are coming in */
    struct text cases;
    struct text suites;
};

/* `run_id` is only read for a run that did not pass. */
void results_add(struct results *results, const struct result *result, int64_t run_id);

/* Prints the totals. `planned` is how many runs there should have been. */
void results_finish(struct results *results, size_t planned);

/* After results_finish. */
void results_add_junit(const struct results *results, struct text *xml);

void results_free(struct results *results);

#endif
