#include "core/explore/explore.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/progress.h"
#include "core/base/stop_signals.h"
#include "core/explore/findings.h"

struct explorer {
    const struct suite *suite;
    struct search_bounds bounds;
    atomic_bool stop;
    struct ev_loop *loop;
    ev_async task_done;
    struct stop_signals signals;
    struct cell_workers *workers;
    struct findings findings;
    struct error *error;
    bool failed;
    size_t done;
    size_t ends[SEARCH_END_COUNT]; /* how many runs ended in each way */
    struct search_result total;
};

static const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static void print_bound(const struct explorer *explorer, const struct task *task)
{
    const bool time = task->result.end == SEARCH_OUT_OF_TIME;
    struct text lines = {0};
    text_add(&lines, "BOUND ");
    text_add_printable(&lines, task->title);
    progress_clear();
    printf("%s\n  stopped at %" PRIu64 " %s; complete up to %u disturbance%s\n",
           text_string(&lines), time ? explorer->bounds.seconds : explorer->bounds.mebibytes,
           time ? "s (--seconds)" : "MiB (--memory)", task->result.faults_covered,
           plural(task->result.faults_covered));
    fflush(stdout);
    text_free(&lines);
}

static bool take_task(struct explorer *explorer, const struct task *task)
{
    const struct search_result *result = &task->result;
    if (task->refusal) {
        *explorer->error = *task->refusal;
        return false;
    }
    explorer->ends[result->end]++;
    explorer->total.states += result->states;
    explorer->total.schedules += result->schedules;
    explorer->total.dials += result->dials;
    if (result->end == SEARCH_OUT_OF_TIME || result->end == SEARCH_OUT_OF_MEMORY) {
        print_bound(explorer, task);
    }
    return findings_take(&explorer->findings, task, explorer->error);
}

/* In the suite's order, so that nothing depends on which thread was the faster. */
static void take_tasks(struct ev_loop *loop, ev_async *watcher, int events)
{
    (void)events;
    struct explorer *explorer = watcher->data;
    const size_t count = explorer->suite->count;
    while (explorer->done < count && !explorer->failed) {
        struct task *task = cell_workers_task(explorer->workers, explorer->done);
        if (!task->done) {
            progress_draw((double)explorer->done, count, "runs");
            return;
        }
        explorer->failed = !take_task(explorer, task);
        task_clear(task);
        explorer->done++;
    }
    ev_break(loop, EVBREAK_ALL);
}

static void on_task_done(void *context)
{
    struct explorer *explorer = context;
    ev_async_send(explorer->loop, &explorer->task_done);
}

static void on_stop(void *context)
{
    struct explorer *explorer = context;
    explorer->stop = true;
}

static void print_totals(const struct explorer *explorer)
{
    const struct search_result *total = &explorer->total;
    const size_t runs = explorer->suite->count;
    const size_t *ends = explorer->ends;
    printf("%zu run%s with up to %u disturbance%s: %" PRIu64 " schedule%s, %" PRIu64
           " state%s, %" PRIu64 " check%s of liveness\n",
           runs, plural(runs), explorer->bounds.faults, plural(explorer->bounds.faults),
           total->schedules, plural(total->schedules), total->states, plural(total->states),
           total->dials, plural(total->dials));
    if (ends[SEARCH_COMPLETE] == runs) {
        printf("The search was complete");
    } else {
        printf("The search was not complete:");
        static const char *const causes[] = {[SEARCH_OUT_OF_TIME] = "hit the bound on time",
                                             [SEARCH_OUT_OF_MEMORY] = "hit the bound on memory",
                                             [SEARCH_STOPPED] = "interrupted"};
        const char *separator = " ";
        for (enum search_end end = SEARCH_OUT_OF_TIME; end < SEARCH_END_COUNT; end++) {
            if (ends[end] > 0) {
                printf("%s%zu run%s %s", separator, ends[end], plural(ends[end]), causes[end]);
                separator = ", ";
            }
        }
    }
    printf("; %zu finding%s\n", explorer->findings.count, plural(explorer->findings.count));
}

static bool run_loop(struct explorer *explorer, size_t threads)
{
    const size_t count = explorer->suite->count;
    explorer->workers =
        cell_workers_start(explorer->suite, threads < count ? threads : count + (count == 0),
                           &explorer->bounds, on_task_done, explorer, explorer->error);
    if (!explorer->workers) {
        return false;
    }
    on_task_done(explorer);
    ev_run(explorer->loop, 0);
    explorer->stop = true;
    cell_workers_free(explorer->workers);
    progress_clear();
    if (!explorer->failed) {
        print_totals(explorer);
    }
    return !explorer->failed;
}

static bool check_runs(const struct suite *suite, struct error *error)
{
    for (size_t i = 0; i < suite->count; i++) {
        struct scenario *scenario = suite_scenario(suite, i);
        const uint32_t count = scenario->ue_count;
        scenario_free(scenario);
        if (count > 1) {
            return error_set(error, STATUS_BAD_INPUT,
                             "%s: explore follows one UE, and this has %u; add --set ue.count=1",
                             suite_path(suite, i), count);
        }
    }
    return true;
}

bool explore_suite(const struct suite *suite, const struct exploration *exploration,
                   enum status *status, struct error *error)
{
    struct explorer explorer = {.suite = suite,
                                .bounds = exploration->bounds,
                                .task_done.data = &explorer,
                                .signals = {.on_stop = on_stop, .context = &explorer},
                                .findings = {exploration->folder},
                                .error = error};
    explorer.bounds.stop = &explorer.stop;
    if (!check_runs(suite, error) || !findings_check_folder(&explorer.findings, error)) {
        return false;
    }
    explorer.loop = ev_loop_new(EVFLAG_NOENV);
    if (!explorer.loop) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot make an event loop");
    }
    stop_signals_start(&explorer.signals, explorer.loop);
    ev_async_init(&explorer.task_done, take_tasks);
    ev_async_start(explorer.loop, &explorer.task_done);
    const bool done = run_loop(&explorer, exploration->threads);
    ev_async_stop(explorer.loop, &explorer.task_done);
    stop_signals_end(&explorer.signals, explorer.loop);
    ev_loop_destroy(explorer.loop);
    free(explorer.findings.known);
    *status = explorer.findings.count > 0 ? STATUS_FAILED : STATUS_PASSED;
    return done && (!explorer.signals.received ||
                    error_set(error, STATUS_ENVIRONMENT, "emsim: interrupted"));
}
