/* The cost of whole runs, in time and memory. */
#include <inttypes.h>

#include "tools/bench/bench.h"
#include "tools/bench/floor.h"
#include "tools/bench/trial.h"

enum {
    ROUNDS = 3,
    SUMMARY_UES = 100000,
    FULL_UES = 20000,
    SCALE_UES = 20000,
    MEMORY_UES = 1500
};

enum arrival {
    SPREAD, /* a thousand UEs a second */
    AT_ONCE
};

static const double microseconds = 1e6;

static struct trial attaches(uint64_t count, enum arrival arrival, enum trace_detail detail)
{
    return (struct trial){trial_simulate, count, "attach.yaml", arrival == SPREAD ? count : 0,
                          detail};
}

static bool bare_attaches(const struct trial *trial, struct error *error)
{
    floor_nettle(trial->count);
    return floor_summary_rows(trial_database, trial->count, error);
}

static bool bare_rows(const struct trial *trial, struct error *error)
{
    return floor_small_rows(trial_database, trial->count, error);
}

static enum status status_of(bool met)
{
    return met ? STATUS_PASSED : STATUS_FAILED;
}

/* The trials are the run with each enum arrival, and then their floor. */
static enum status compare_with_floor(const struct trial trials[3], const char *const names[2],
                                      const double most[2], const char *unit)
{
    struct cost costs[3];
    if (!trials_measure(trials, COUNT_OF(costs), ROUNDS, costs)) {
        return STATUS_ENVIRONMENT;
    }
    const double floor = costs[2].cpu_seconds;
    const double scale = microseconds / (double)trials[2].count;
    bool met = true;
    for (enum arrival arrival = SPREAD; arrival <= AT_ONCE; arrival++) {
        const double seconds = costs[arrival].cpu_seconds;
        met &= figure_print((struct target){names[arrival], AT_MOST, most[arrival], 2},
                            seconds / floor, "%.2f us %s; floor %.2f", seconds * scale, unit,
                            floor * scale);
    }
    return status_of(met);
}

enum status bench_summary(void)
{
    static const char *const names[] = {"summary trace, spread, times the floor",
                                        "summary trace, at once, times the floor"};
    const struct trial trials[] = {attaches(SUMMARY_UES, SPREAD, TRACE_SUMMARY),
                                   attaches(SUMMARY_UES, AT_ONCE, TRACE_SUMMARY),
                                   {bare_attaches, SUMMARY_UES}};
    return compare_with_floor(trials, names, (const double[]){2, 3}, "an attach");
}

enum status bench_full(void)
{
    static const char *const names[] = {"full trace, spread, times the floor",
                                        "full trace, at once, times the floor"};
    const struct trial one = attaches(1, AT_ONCE, TRACE_FULL);
    struct cost of_one;
    if (!trials_measure(&one, 1, 1, &of_one)) {
        return STATUS_ENVIRONMENT;
    }
    const struct trial trials[] = {attaches(FULL_UES, SPREAD, TRACE_FULL),
                                   attaches(FULL_UES, AT_ONCE, TRACE_FULL),
                                   {bare_rows, FULL_UES * of_one.rows}};
    return compare_with_floor(trials, names, (const double[]){3, 3}, "a row");
}

enum status bench_scale(void)
{
    const struct trial trials[] = {attaches(SCALE_UES, AT_ONCE, TRACE_SUMMARY),
                                   attaches(10 * (uint64_t)SCALE_UES, AT_ONCE, TRACE_SUMMARY)};
    struct cost costs[COUNT_OF(trials)];
    if (!trials_measure(trials, COUNT_OF(trials), ROUNDS, costs)) {
        return STATUS_ENVIRONMENT;
    }
    return status_of(
        figure_print((struct target){"ten times the UEs, times the time", AT_MOST, 12, 2},
                     costs[1].cpu_seconds / costs[0].cpu_seconds, "%.2f s; %d UEs take %.2f s",
                     costs[1].cpu_seconds, SCALE_UES, costs[0].cpu_seconds));
}

enum status bench_memory(void)
{
    const struct trial trials[] = {{trial_simulate, MEMORY_UES, "call.yaml"},
                                   {trial_simulate, 2 * (uint64_t)MEMORY_UES, "call.yaml"}};
    struct cost costs[COUNT_OF(trials)];
    if (!trials_measure(trials, COUNT_OF(trials), 1, costs)) {
        return STATUS_ENVIRONMENT;
    }
    return status_of(figure_print((struct target){"memory, octets a UE", AT_MOST, 4096, 0},
                                  (costs[1].peak_octets - costs[0].peak_octets) / MEMORY_UES,
                                  "%" PRIu64 " rows a UE; %d UEs peak at %.0f MiB",
                                  costs[0].rows / MEMORY_UES, MEMORY_UES,
                                  costs[0].peak_octets / (1 << 20)));
}

enum status bench_jobs(void)
{
    static const char *const names[] = {[TRACE_FULL] = "-j 2, full trace, times as fast",
                                        [TRACE_SUMMARY] = "-j 2, summary trace, times as fast"};
    bool met = true;
    for (enum trace_detail detail = TRACE_FULL; detail <= TRACE_SUMMARY; detail++) {
        const struct trial trials[] = {{trial_simulate, 1, "suite.yaml", 0, detail, 1},
                                       {trial_simulate, 1, "suite.yaml", 0, detail, 2}};
        struct cost costs[COUNT_OF(trials)];
        if (!trials_measure(trials, COUNT_OF(trials), ROUNDS, costs)) {
            return STATUS_ENVIRONMENT;
        }
        met &= figure_print((struct target){names[detail], AT_LEAST, 1.7, 2},
                            costs[0].seconds / costs[1].seconds, "%.2f s; -j 1 takes %.2f s",
                            costs[1].seconds, costs[0].seconds);
    }
    return status_of(met);
}
