/*
 * Spoils each write to a trace in turn: once, from then on, or by killing the writer halfway
 * through it. SQLite's table of system calls lets a test stand in for pwrite.
 */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/trace/database.h"
#include "core/trace/merge.h"
#include "core/trace/store.h"
#include "tests/support/folder.h"
#include "tests/support/unit.h"

enum {
    RUNS = 3,
    RECORDS_A_RUN = 6,
    PAGE_OCTETS = 16384,
    LARGE_RUN_OCTETS = 2 << 20,
    LARGE_RUNS = 20
};

enum fault {
    ONE_ERROR,
    DISK_FULL,
    KILL
};

/* Shared with the child that does the writing. */
static struct {
    enum fault fault;
    _Atomic long writes_to_fault;
    bool spares_main_thread;
    int acknowledged_runs;
    off_t log_octets;
    bool succeeded;
    struct error error;
} * trial;

static ssize_t spoiled_write(int descriptor, const void *data, size_t length, off_t offset)
{
    const bool spared = trial->spares_main_thread && gettid() == getpid();
    const long left = spared ? 1 : trial->writes_to_fault--;
    if (left > 0 || (left < 0 && trial->fault == ONE_ERROR)) {
        return pwrite(descriptor, data, length, offset);
    }
    if (left == 0 && pwrite(descriptor, data, length / 2, offset) >= 0 && trial->fault == KILL) {
        raise(SIGKILL);
    }
    errno = trial->fault == DISK_FULL ? ENOSPC : EIO;
    return -1;
}

/* Each run takes two transactions, as a long one does. */
static bool write_runs(const char *path, struct error *error)
{
    const struct record record = {RECORD_TIMER, 1, 0, "ue", .timer = {"T3410", TIMER_STARTED, 1}};
    struct store *store = store_open(path, TRACE_FULL, error);
    bool sound = store != NULL;
    for (uint64_t i = 0; sound && i < RUNS; i++) {
        store_begin(store, &(struct run_info){.scenario = "s", .name = "n", .position = i}, error);
        for (uint64_t seq = 1; seq <= RECORDS_A_RUN; seq++) {
            store_record(store, seq, &record, error);
            if (seq == RECORDS_A_RUN / 2) {
                store_flush(store, error);
            }
        }
        sound = store_finish(store, VERDICT_PASS, NULL, error) && store_flush(store, error);
        trial->acknowledged_runs += sound;
    }
    return store_close(store, error) && sound;
}

/* Each is so large that the thread has something to copy, and all of them overfill the log. */
static bool write_large_runs(const char *path, struct error *error)
{
    static uint8_t octets[LARGE_RUN_OCTETS];
    const struct record timer = {RECORD_TIMER, 1, 0, "ue", .timer = {"T3410", TIMER_STARTED, 1}};
    const struct record message = {RECORD_MESSAGE, 1, 0, "ue", .message.pdu = BYTES_OF(octets)};
    struct store *store = store_open(path, TRACE_FULL, error);
    if (!store) {
        return false;
    }
    store_use_thread(store);
    trial->spares_main_thread = true;
    bool sound = true;
    for (uint64_t i = 0; sound && i < LARGE_RUNS; i++) {
        store_begin(store, &(struct run_info){.scenario = "s", .name = "n", .position = i}, error);
        for (uint64_t seq = 1; seq <= RECORDS_A_RUN + 1; seq++) {
            store_record(store, seq, seq > RECORDS_A_RUN ? &message : &timer, error);
        }
        sound = store_finish(store, VERDICT_PASS, NULL, error) && store_flush(store, error);
        trial->acknowledged_runs += sound;
    }
    struct stat log;
    trial->log_octets = stat("trace.db-wal", &log) == 0 ? log.st_size : 0;
    return store_close(store, error) && sound;
}

static bool merge_shard(const char *path, struct error *error)
{
    char shard[] = "shard.db";
    struct merge_totals totals;
    return merge_traces(path, (char *[]){shard}, 1, &totals, error);
}

static int number(sqlite3 *db, const char *sql)
{
    struct error error;
    sqlite3_stmt *row = database_prepare(db, sql, &error);
    assert_int_equal(SQLITE_ROW, sqlite3_step(row));
    const int value = sqlite3_column_int(row, 0);
    sqlite3_finalize(row);
    return value;
}

/* Opens it as the next run would, and returns the number of finished runs. */
static int check_trace(void)
{
    struct error error;
    sqlite3 *db = database_open_writing("trace.db", &error);
    if (!db) {
        fail_msg("%s", error.text);
    }
    assert_true(number(db, "SELECT integrity_check = 'ok' FROM pragma_integrity_check"));
    const int finished = number(db, "SELECT count(*) FROM runs WHERE verdict = 'pass'");
    assert_int_equal(finished * RECORDS_A_RUN,
                     number(db, "SELECT count(*) FROM timers WHERE run_id NOT IN "
                                "(SELECT id FROM runs WHERE verdict = 'interrupted')"));
    assert_true(database_close_writing(db, &error));
    return finished;
}

typedef bool writer(const char *path, struct error *error);

/* False once the writer needs no more than `writes`. */
static bool try_with_fault(writer *write, enum fault fault, long writes)
{
    memset(trial, 0, sizeof *trial);
    trial->fault = fault;
    trial->writes_to_fault = writes;
    const pid_t child = fork();
    if (child == 0) {
        sqlite3_vfs *vfs = sqlite3_vfs_find(NULL);
        vfs->xSetSystemCall(vfs, "pwrite", (sqlite3_syscall_ptr)spoiled_write);
        vfs->xSetSystemCall(vfs, "pwrite64", (sqlite3_syscall_ptr)spoiled_write);
        trial->succeeded = write("trace.db", &trial->error);
        _exit(0);
    }
    int status = 0;
    assert_int_equal(child, waitpid(child, &status, 0));
    const bool struck = trial->writes_to_fault < 0;
    assert_int_equal(struck && fault == KILL ? SIGKILL : 0, status);
    if (!trial->succeeded && fault != KILL) {
        assert_int_equal(STATUS_ENVIRONMENT, trial->error.status);
        assert_non_null(strstr(trial->error.text, "trace.db"));
    }
    return struck;
}

static void sweep(writer *write, bool appending)
{
    /* A fork is slow under the sanitizers, and the plain build spoils every write. */
    const char *sanitize = getenv("EMSIM_SANITIZE");
    const long stride = sanitize && strcmp(sanitize, "ON") == 0 ? 7 : 1;
    struct error error;
    for (enum fault fault = ONE_ERROR; fault <= KILL; fault++) {
        long writes = 0;
        for (bool struck = true; struck; writes += stride) {
            unlink("trace.db");
            assert_true(!appending || write_runs("trace.db", &error));
            struck = try_with_fault(write, fault, writes);
            const int added = check_trace() - (appending ? RUNS : 0);
            assert_in_range(added, trial->succeeded ? RUNS : trial->acknowledged_runs, RUNS);
            assert_true(write != merge_shard || added == 0 || added == RUNS);
        }
        print_message("%ld writes\n", writes);
        assert_true(writes > 10);
        assert_true(trial->succeeded);
    }
}

TEST(a_new_trace)
{
    sweep(write_runs, false);
}

TEST(an_append_keeps_the_earlier_runs)
{
    sweep(write_runs, true);
}

TEST(a_merge_adds_all_or_nothing)
{
    struct error error;
    assert_true(write_runs("shard.db", &error));
    sweep(merge_shard, true);
}

/* The writer makes up for an error, so only a kill can stop it. */
TEST(a_fault_in_the_thread_loses_no_run)
{
    for (enum fault fault = ONE_ERROR; fault <= KILL; fault++) {
        unlink("trace.db");
        assert_true(try_with_fault(write_large_runs, fault, 50));
        assert_int_equal(fault != KILL, trial->succeeded);
        assert_in_range(trial->log_octets, 0, LOG_PAGES_MAX * PAGE_OCTETS + 2 * LARGE_RUN_OCTETS);
        assert_int_equal(fault == KILL, access("trace.db-wal", F_OK) == 0);
        assert_in_range(check_trace(), fault == KILL ? trial->acknowledged_runs : LARGE_RUNS,
                        LARGE_RUNS);
    }
}

int main(void)
{
    trial = mmap(NULL, sizeof *trial, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_trace),
        cmocka_unit_test(an_append_keeps_the_earlier_runs),
        cmocka_unit_test(a_merge_adds_all_or_nothing),
        cmocka_unit_test(a_fault_in_the_thread_loses_no_run),
    };
    return trial == MAP_FAILED || cmocka_run_group_tests(tests, folder_enter, folder_leave);
}

/* SQLite finds these before the C library's. No power is cut here, so waiting would gain nothing.
 */
int fsync(int fd __attribute__((unused)))
{
    return 0;
}

int fdatasync(int fildes __attribute__((unused)))
{
    return 0;
}
