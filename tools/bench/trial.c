#include "tools/bench/trial.h"

#include <errno.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "core/base/embedded.h"
#include "core/suite/runner.h"
#include "core/trace/database.h"

extern const struct embedded_file workloads[];

const char trial_database[] = "trace.db";

bool trial_write_workload(const char *name, struct error *error)
{
    FILE *file = fopen(name, "w");
    const bool written = file && fputs(embedded_find(workloads, name)->text, file) >= 0;
    return (file && fclose(file) == 0 && written) ||
           error_set(error, STATUS_ENVIRONMENT, "%s: %s", name, strerror(errno));
}

bool trial_simulate(const struct trial *trial, struct error *error)
{
    char path[32];
    char count[48];
    char arrival[48];
    snprintf(path, sizeof path, "%s", trial->workload);
    snprintf(count, sizeof count, "ue.count=%" PRIu64, trial->count);
    snprintf(arrival, sizeof arrival, "ue.arrival=%" PRIu64 "ms", trial->arrival_ms);
    const struct selection selection = {
        .paths = (char *[]){path},
        .path_count = 1,
        .overrides = {(const char *[]){count, arrival}, 2, .processes = trial->processes},
        .shard_count = 1};
    const struct output_request request = {.trace_path = trial_database, .detail = trial->detail};
    struct suite suite = {0};
    enum status status = STATUS_PASSED;
    const bool done = trial_write_workload(path, error) && suite_load(&suite, &selection, error) &&
                      runner_run(&suite, &request, trial->processes, &status, error);
    suite_free(&suite);
    return done && (status == STATUS_PASSED || error_set(error, status, "%s failed", path));
}

static _Noreturn void work_in(const char *folder, const struct trial *trial)
{
    struct error error;
    const bool done = ((chdir(folder) == 0 && freopen("/dev/null", "w", stdout)) ||
                       error_set(&error, STATUS_ENVIRONMENT, "%s: %s", folder, strerror(errno))) &&
                      trial->work(trial, &error);
    if (!done) {
        fprintf(stderr, "emsim-bench: %s\n", error.text);
    }
    _exit(done ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool count_rows(const char *folder, uint64_t *rows, struct error *error)
{
    struct text text = {0};
    text_add_format(&text, "%s/%s", folder, trial_database);
    sqlite3 *db = database_open_reading(text_string(&text), error);
    text_clear(&text);
    text_add(&text, "SELECT 0");
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        text_add_format(&text, " + (SELECT count(*) FROM %s)", trace_tables[kind]);
    }
    sqlite3_stmt *query = db ? database_prepare(db, text_string(&text), error) : NULL;
    const int code = sqlite3_step(query);
    *rows = (uint64_t)sqlite3_column_int64(query, 0);
    const bool counted = query && database_finish(query, code, error);
    sqlite3_close(db);
    text_free(&text);
    return counted;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static bool measure_in(const char *folder, const struct trial *trial, struct cost *cost,
                       struct error *error)
{
    fflush(NULL);
    const double start = clock_seconds();
    const pid_t child = fork();
    if (child == 0) {
        work_in(folder, trial);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0) {
        return error_set(error, STATUS_ENVIRONMENT, "a trial did not finish");
    }
    *cost = (struct cost){.cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                          .seconds = clock_seconds() - start,
                          .peak_octets = 1024 * (double)usage.ru_maxrss};
    return !trial->workload || count_rows(folder, &cost->rows, error);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status;
    (void)type;
    (void)place;
    return remove(path);
}

static bool measure(const struct trial *trial, struct cost *cost, struct error *error)
{
    const char *parent = getenv("TMPDIR");
    struct text folder = {0};
    text_add_format(&folder, "%s/emsim-bench-XXXXXX", parent && *parent ? parent : "/tmp");
    bool measured = false;
    if (mkdtemp(folder.data)) {
        measured = measure_in(folder.data, trial, cost, error);
        nftw(folder.data, remove_entry, 1, FTW_DEPTH | FTW_PHYS);
    } else {
        error_set(error, STATUS_ENVIRONMENT, "%s: %s; set TMPDIR to a folder that you can write to",
                  folder.data, strerror(errno));
    }
    text_free(&folder);
    return measured;
}

static void lower(double *least, double value)
{
    *least = value < *least ? value : *least;
}

bool trials_measure(const struct trial *trials, size_t count, unsigned rounds, struct cost *costs)
{
    for (unsigned round = 0; round < rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            struct cost cost = {0};
            struct error error;
            if (!measure(&trials[i], &cost, &error)) {
                fprintf(stderr, "emsim-bench: %s\n", error.text);
                return false;
            }
            if (round == 0) {
                costs[i] = cost;
            }
            lower(&costs[i].cpu_seconds, cost.cpu_seconds);
            lower(&costs[i].seconds, cost.seconds);
            lower(&costs[i].peak_octets, cost.peak_octets);
        }
    }
    return true;
}
