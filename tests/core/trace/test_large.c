/* Showing one run of a million-record trace reads a few pages, as the kernel counts them. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "core/show/show.h"
#include "core/trace/database.h"
#include "core/trace/pcap.h"
#include "tests/support/folder.h"
#include "tests/support/unit.h"

enum {
    RUNS = 10000,
    RECORDS_A_RUN = 100,
    FAILED_RUN = 7,
    READ_MAX = 400 * 1024 /* less than the table of runs alone */
};

static int write_trace(void **state)
{
    static const uint8_t attach_reject[] = {0x07, 0x44, 0x0c};
    const struct record records[] = {
        {RECORD_MESSAGE, 1, 0, "mme",
         .message = {.source = "mme",
                     .target = "ue",
                     .protocol = PROTOCOL_EMM,
                     .name = "ATTACH REJECT",
                     .plain = BYTES_OF(attach_reject)}},
        {RECORD_TRANSITION, 1, 0, "ue", .transition = {"emm", "A", "B", "event", NULL}},
        {RECORD_TIMER, 2, 0, "ue", .timer = {"T3410", TIMER_STARTED, 15000}},
        {RECORD_DECISION, 1, 0, "mme", .decision = {"admit", "no", "barred", NULL}},
        {RECORD_ATTACH, 1, 0, "mme", .attach = {.identity = "imsi"}},
        {RECORD_SESSION, 1, 0, "mme", .session = {.closed_ms = NO_TIME}},
        {RECORD_CALL, 1, 0, "ue", .call = {.dialled = "112"}},
        {RECORD_VIOLATION, 1, 0, "ue", .violation = {"rule", "detail", NULL}},
    };
    struct error error;
    struct store *store = folder_enter(state) ? NULL : store_open("trace.db", TRACE_FULL, &error);
    assert_non_null(store);
    for (uint64_t id = 1; id <= RUNS; id++) {
        store_begin(store, &(struct run_info){.scenario = "many.yaml", .name = "one of many"},
                    &error);
        for (uint64_t seq = 1; seq <= RECORDS_A_RUN; seq++) {
            store_record(store, seq, &records[seq % COUNT_OF(records)], &error);
        }
        store_finish(store, id == FAILED_RUN ? VERDICT_FAIL : VERDICT_PASS, NULL, &error);
    }
    return !store_close(store, &error);
}

static long long octets_read(void)
{
    char line[64] = "";
    FILE *counts = fopen("/proc/self/io", "r");
    if (counts) {
        assert_non_null(fgets(line, sizeof line, counts));
        fclose(counts);
    }
    if (strncmp(line, "rchar:", strlen("rchar:")) != 0) {
        skip();
    }
    return strtoll(line + strlen("rchar:"), NULL, 10);
}

/* Returns how many records were drawn. */
static int show_cheaply(int64_t id, uint32_t ue, int64_t expected_id)
{
    const long long before = octets_read();
    struct error error;
    char *ladder = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&ladder, &length);
    sqlite3 *db = database_open_reading("trace.db", &error);
    struct shown_run run;
    assert_true(show_find_run(db, id, ue, &run, &error));
    assert_int_equal(expected_id, run.id);
    assert_true(show_run(db, run.id, &(struct show_options){.ue = ue}, stream, &error));
    sqlite3_close(db);
    fclose(stream);
    const long long cost = octets_read() - before;
    print_message("%lld octets read\n", cost);
    assert_in_range(cost, 8192, READ_MAX);
    int records = 0;
    for (const char *at = ladder; (at = strstr(at, " 0.000 ")); at++) {
        records++;
    }
    free(ladder);
    return records;
}

TEST(the_trace_is_far_larger_than_what_may_be_read)
{
    struct stat status;
    assert_int_equal(0, stat("trace.db", &status));
    print_message("%lld octets in the file\n", (long long)status.st_size);
    assert_true(status.st_size > 50 * READ_MAX);
}

TEST(a_run_by_its_id)
{
    assert_int_equal(RECORDS_A_RUN, show_cheaply(RUNS / 2, 0, RUNS / 2));
}

TEST(the_last_failure_though_it_is_long_ago)
{
    assert_int_equal(RECORDS_A_RUN, show_cheaply(0, 0, FAILED_RUN));
}

TEST(one_ue)
{
    assert_int_equal(13, show_cheaply(RUNS, 2, RUNS)); /* seq 2, 10, ... 98 */
}

TEST(a_pcap)
{
    const long long before = octets_read();
    struct error error;
    struct pcap *pcap = pcap_open("run.pcapng", &error);
    const int64_t id = RUNS / 2;
    assert_true(pcap_add_stored(pcap, "trace.db", (struct run_ids){&id, 1}, 0, &error));
    assert_true(pcap_close(pcap, &error));
    assert_in_range(octets_read() - before, 8192, READ_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_trace_is_far_larger_than_what_may_be_read),
        cmocka_unit_test(a_run_by_its_id),
        cmocka_unit_test(the_last_failure_though_it_is_long_ago),
        cmocka_unit_test(one_ue),
        cmocka_unit_test(a_pcap),
    };
    return cmocka_run_group_tests(tests, write_trace, folder_leave);
}
