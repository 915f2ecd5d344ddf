/* All that `run` leaves behind: the trace, the capture, the JUnit file and the printed results. */
#ifndef CORE_SUITE_OUTPUTS_H
#define CORE_SUITE_OUTPUTS_H

#include "core/base/output_file.h"
#include "core/suite/junit.h"
#include "core/suite/recorder.h"
#include "core/suite/results.h"

struct output_request {
    const char *trace_path;
    const char *pcap_path; /* this and the next two may be NULL */
    const char *junit_path;
    const char *label;
    enum trace_detail detail;
    bool strict;
    /* If not NULL, no result is printed, and this gets the int64_t id of each stored run. */
    struct text *run_ids;
};

struct outputs {
    struct recorder recorder;
    struct results results;
    struct junit junit;
    struct output_file junit_file;
    struct text *run_ids;
};

/* Opens every file, so that a bad path is found before the runs. After a failure, none is open. */
bool outputs_open(struct outputs *outputs, const struct output_request *request,
                  struct error *error);

/* For the run that was last finished in the trace. */
void outputs_add_result(struct outputs *outputs, const struct result *result);

/*
 * Prints the totals, closes and frees. `*status` is the worst of the runs. `interruption`, if not
 * NULL, is why the suite did not come to its end.
 */
bool outputs_close(struct outputs *outputs, size_t planned, const char *interruption,
                   enum status *status, struct error *error);

#endif
