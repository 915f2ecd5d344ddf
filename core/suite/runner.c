#include "core/suite/runner.h"

#include "core/base/progress.h"
#include "core/base/stop_signals.h"
#include "core/suite/workers.h"

static const double tick_seconds = 0.25;

struct runner {
    const struct suite *suite;
    struct ev_loop *loop;
    struct stop_signals signals;
    struct outputs outputs;
    size_t done;
    struct workers *workers; /* NULL: the runs are made here, one job at a time */
    struct job job;
};

static void on_result(void *context, const struct result *result)
{
    struct runner *runner = context;
    outputs_add_result(&runner->outputs, result);
    runner->done++;
}

static void on_end(void *context)
{
    const struct runner *runner = context;
    ev_break(runner->loop, EVBREAK_ALL);
}

static void on_stop(void *context)
{
    const struct runner *runner = context;
    if (runner->workers) {
        workers_stop(runner->workers);
    }
}

/* The virtual clock runs whenever the loop has nothing else to do. */
static void on_idle(struct ev_loop *loop, ev_idle *watcher, int events)
{
    (void)loop;
    (void)events;
    struct runner *runner = watcher->data;
    struct recorder *recorder = &runner->outputs.recorder;
    struct job *job = &runner->job;
    const bool stopping = runner->signals.received || recorder_failed(recorder);
    if (!job->run) {
        if (stopping || runner->done == runner->suite->count) {
            on_end(runner);
            return;
        }
        job_begin(job, runner->suite, runner->done, recorder);
    }
    if (stopping || !job_advance(job)) {
        const struct result result = job_finish(job);
        on_result(runner, &result);
        job_free(job);
    }
}

/* A finished run must not wait in memory for a long one that follows it. */
static void on_tick(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct runner *runner = watcher->data;
    struct recorder *recorder = &runner->outputs.recorder;
    store_flush(recorder->store, &recorder->failure);
    progress_draw((double)runner->done + (runner->job.run ? run_progress(runner->job.run) : 0),
                  runner->suite->count, "runs");
    ev_now_update(loop);
    ev_timer_again(loop, watcher);
}

static void run_loop(struct runner *runner)
{
    ev_idle idle = {.data = runner};
    ev_timer tick = {.data = runner};
    ev_idle_init(&idle, on_idle);
    ev_timer_init(&tick, on_tick, tick_seconds, tick_seconds);
    ev_timer_start(runner->loop, &tick);
    if (runner->workers) {
        store_use_thread(runner->outputs.recorder.store);
        workers_listen(
            runner->workers, runner->loop,
            (struct workers_client){&runner->outputs.recorder, on_result, on_end, runner});
    } else {
        ev_idle_start(runner->loop, &idle);
    }
    ev_run(runner->loop, 0);
    ev_idle_stop(runner->loop, &idle);
    ev_timer_stop(runner->loop, &tick);
    progress_clear();
}

bool runner_run(const struct suite *suite, const struct output_request *request, size_t processes,
                enum status *status, struct error *error)
{
    struct runner runner = {.suite = suite, .signals = {.on_stop = on_stop, .context = &runner}};
    processes = processes < suite->count ? processes : suite->count;
    if (processes > 1) {
        const struct recorder settings = {
            .detail = request->detail, .label = request->label, .strict = request->strict};
        runner.workers =
            workers_start(suite, processes, &settings, request->pcap_path != NULL, error);
        if (!runner.workers) {
            return false;
        }
    }
    runner.loop = ev_loop_new(EVFLAG_NOENV);
    if (!runner.loop) {
        workers_free(runner.workers);
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot make an event loop");
    }
    stop_signals_start(&runner.signals, runner.loop);
    bool done = outputs_open(&runner.outputs, request, error);
    if (done) {
        run_loop(&runner);
        done = outputs_close(&runner.outputs, suite->count,
                             runner.signals.received ? "stopped by a signal" : NULL, status, error);
    }
    workers_free(runner.workers);
    stop_signals_end(&runner.signals, runner.loop);
    ev_loop_destroy(runner.loop);
    return done &&
           (!runner.signals.received ||
            error_set(error, STATUS_ENVIRONMENT, "emsim: interrupted; the finished runs are in %s",
                      request->trace_path));
}
