/* One run of a suite, from its scenario to its result. */
#ifndef CORE_SUITE_JOB_H
#define CORE_SUITE_JOB_H

#include "core/engine/run.h"
#include "core/suite/recorder.h"
#include "core/suite/suite.h"

/* All zero: none. */
struct job {
    struct recorder *recorder;
    struct scenario *scenario;
    struct run *run;
    enum run_state state;
};

void job_begin(struct job *job, const struct suite *suite, size_t entry, struct recorder *recorder);

/* Takes a few milliseconds of it. False when there is no more. */
bool job_advance(struct job *job);

/* Ends it in the trace, as interrupted if it was still going. The result lasts until job_free. */
struct result job_finish(struct job *job);

void job_free(struct job *job);

#endif
