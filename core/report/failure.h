/* The record at which a run failed, found from the run's reason. */
#ifndef CORE_REPORT_FAILURE_H
#define CORE_REPORT_FAILURE_H

#include "core/trace/events.h"

enum failure_role {
    FAILURE_VIOLATION,
    FAILURE_FORBIDDEN, /* it broke an `expect_no` */
    FAILURE_NEAREST,   /* it came nearest to an `expect` */
    FAILURE_LAST,      /* the trace has no such record, and this is the last before the failure */
};

extern const char *const failure_role_names[];

struct failure {
    int64_t seq; /* 0 if no one record is to blame, as for a share or a percentile */
    enum failure_role role;
};

/* Errors stay in the reader. */
struct failure failure_find(struct event_reader *reader, int64_t run, const char *reason);

#endif
