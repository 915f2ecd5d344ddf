/* A trace as one HTML file: the sources in web/, with the trace's data in blocks between them. */
#ifndef CORE_REPORT_REPORT_H
#define CORE_REPORT_REPORT_H

#include "core/base/error.h"

struct report_request {
    const char *output;
    const char *trace;
    /* What to compare with. A label alone is one of `trace`; with neither, nothing is compared. */
    const char *baseline;
    const char *baseline_label;
    const char *const *history; /* earlier traces, which only add to the trend */
    size_t history_count;
    size_t record_room; /* in octets; once it is used up, runs are listed without their records */
};

/* `*left_out` is the number of runs that had no room for their records. */
bool report_write(const struct report_request *request, size_t *left_out, struct error *error);

#endif
