#include "core/suite/job.h"

enum {
    SLICE_EVENTS = 2000
};

void job_begin(struct job *job, const struct suite *suite, size_t entry, struct recorder *recorder)
{
    *job = (struct job){.recorder = recorder, .scenario = suite_scenario(suite, entry)};
    job->run = run_new(job->scenario,
                       recorder_begin(recorder, job->scenario, suite->entries[entry].position));
}

bool job_advance(struct job *job)
{
    job->state = run_advance(job->run, SLICE_EVENTS);
    return job->state == RUN_GOING && !recorder_failed(job->recorder);
}

struct result job_finish(struct job *job)
{
    static const struct {
        enum verdict verdict;
        enum status status;
    } ends[] = {
        [RUN_GOING] = {VERDICT_INTERRUPTED, STATUS_ENVIRONMENT},
        [RUN_PASSED] = {VERDICT_PASS, STATUS_PASSED},
        [RUN_FAILED] = {VERDICT_FAIL, STATUS_FAILED},
        [RUN_TOO_LONG] = {VERDICT_INTERRUPTED, STATUS_BAD_INPUT},
    };
    const struct judge *judge = run_judge(job->run);
    const char *reason =
        job->state == RUN_GOING ? "stopped by a signal" : text_string(&judge->reason);
    return recorder_finish(job->recorder, judge,
                           (struct result){.reason = reason,
                                           .verdict = ends[job->state].verdict,
                                           .status = ends[job->state].status});
}

void job_free(struct job *job)
{
    if (job->run) {
        run_free(job->run);
        scenario_free(job->scenario);
    }
    *job = (struct job){0};
}
