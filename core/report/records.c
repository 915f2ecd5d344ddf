#include "core/report/records.h"

#include <inttypes.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/report/block.h"
#include "core/report/failure.h"
#include "core/trace/database.h"

/* Of a UE, this many rows are kept at the start, at the end, and on each side of a landmark. */
enum {
    STRETCH = 1000
};

struct body {
    const char *json;
    size_t line;
};

/* Places among the rows of one UE. */
struct extent {
    int64_t ue;
    int64_t count;
    int64_t divergence;
    int64_t failure;
    int64_t violation; /* the first */
};

struct writer {
    sqlite3_stmt *runs;
    sqlite3_stmt *ues;
    sqlite3_stmt *records;
    struct event_reader *reader;
    struct text failures;
    void *known_bodies; /* a search tree */
    size_t body_count;
    struct text bodies;
    struct text *page;
    struct extent *extents; /* of the run at hand */
    size_t extent_count;
    size_t extent_capacity;
};

enum row_column {
    ROW_SEQ,
    ROW_TIME,
    ROW_UE,
    ROW_BODY
};

static int compare_bodies(const void *a, const void *b)
{
    return strcmp(((const struct body *)a)->json, ((const struct body *)b)->json);
}

static size_t body_line(struct writer *writer, const char *json)
{
    struct body *const *known =
        tfind(&(struct body){.json = json}, &writer->known_bodies, compare_bodies);
    if (known) {
        return (*known)->line;
    }
    const size_t size = strlen(json) + 1;
    struct body *body = memory_new(1, sizeof *body + size);
    *body = (struct body){.json = memcpy(body + 1, json, size), .line = writer->body_count};
    if (!tsearch(body, &writer->known_bodies, compare_bodies)) {
        free(body);
    }
    block_add_line(&writer->bodies, json);
    return writer->body_count++;
}

static const char *body_of(sqlite3_stmt *records)
{
    return (const char *)sqlite3_column_text(records, ROW_BODY);
}

/* The rows come one UE after another. */
static struct extent *extent_of(struct writer *writer, int64_t ue)
{
    const size_t count = writer->extent_count;
    if (count == 0 || writer->extents[count - 1].ue != ue) {
        writer->extents =
            memory_grow(writer->extents, count, &writer->extent_capacity, sizeof *writer->extents);
        writer->extents[writer->extent_count++] = (struct extent){.ue = ue};
    }
    return &writer->extents[writer->extent_count - 1];
}

static void measure(struct writer *writer, int64_t divergent_seq, int64_t failed_seq)
{
    static const char violation[] = "{\"kind\":\"violation\"";
    sqlite3_stmt *records = writer->records;
    writer->extent_count = 0;
    while (sqlite3_step(records) == SQLITE_ROW) {
        struct extent *extent = extent_of(writer, sqlite3_column_int64(records, ROW_UE));
        if (sqlite3_column_int64(records, ROW_SEQ) <= divergent_seq) {
            extent->divergence = extent->count;
        }
        if (sqlite3_column_int64(records, ROW_SEQ) == failed_seq) {
            extent->failure = extent->count;
        }
        if (!extent->violation && strncmp(body_of(records), violation, strlen(violation)) == 0) {
            extent->violation = extent->count;
        }
        extent->count++;
    }
}

static bool is_kept(struct extent extent, int64_t place)
{
    return place < STRETCH || place >= extent.count - STRETCH ||
           imaxabs(place - extent.divergence) < STRETCH ||
           imaxabs(place - extent.failure) < STRETCH || imaxabs(place - extent.violation) < STRETCH;
}

/* False if the rows ran out, which only an error can cause. */
static bool add_rows(struct writer *writer, struct extent extent)
{
    sqlite3_stmt *records = writer->records;
    size_t skipped = 0;
    for (int64_t place = 0; place < extent.count; place++) {
        if (sqlite3_step(records) != SQLITE_ROW) {
            return false;
        }
        if (!is_kept(extent, place)) {
            skipped++;
            continue;
        }
        if (skipped > 0) {
            text_add_format(writer->page, ",%zu", skipped);
            skipped = 0;
        }
        text_add_format(writer->page, ",[%lld,%lld,%" PRId64 ",%zu]",
                        sqlite3_column_int64(records, ROW_SEQ),
                        sqlite3_column_int64(records, ROW_TIME), extent.ue,
                        body_line(writer, body_of(records)));
    }
    return true;
}

/* Returns the record's seq, or 0. `reason` is NULL if the run did not fail. */
static int64_t add_failure(struct writer *writer, int64_t run, const char *reason)
{
    const struct failure failure =
        reason ? failure_find(writer->reader, run, reason) : (struct failure){0};
    if (failure.seq) {
        text_add_format(&writer->failures,
                        "{\"run\":%" PRId64 ",\"seq\":%" PRId64 ",\"role\":\"%s\"}\n", run,
                        failure.seq, failure_role_names[failure.role]);
    }
    return failure.seq;
}

static bool add_run(struct writer *writer)
{
    const int64_t run = sqlite3_column_int64(writer->runs, 0);
    const int64_t divergent_seq = sqlite3_column_int64(writer->runs, 1);
    const int64_t failed_seq =
        add_failure(writer, run, (const char *)sqlite3_column_text(writer->runs, 2));
    sqlite3_bind_int64(writer->ues, 3, failed_seq);
    sqlite3_bind_int64(writer->ues, 1, run);
    sqlite3_bind_int64(writer->ues, 2, divergent_seq);
    if (sqlite3_step(writer->ues) != SQLITE_ROW) {
        return false;
    }
    sqlite3_bind_int64(writer->records, 1, run);
    sqlite3_bind_value(writer->records, 2, sqlite3_column_value(writer->ues, 0));
    sqlite3_reset(writer->ues);

    measure(writer, divergent_seq, failed_seq);
    if (sqlite3_reset(writer->records) != SQLITE_OK) {
        return false;
    }
    text_add_format(writer->page, "[%" PRId64, run);
    for (size_t i = 0; i < writer->extent_count; i++) {
        if (!add_rows(writer, writer->extents[i])) {
            return false;
        }
    }
    text_add(writer->page, "]\n");
    return sqlite3_reset(writer->records) == SQLITE_OK;
}

static bool add_runs(struct writer *writer, size_t room, size_t *left_out)
{
    const size_t start = writer->page->length;
    while (sqlite3_step(writer->runs) == SQLITE_ROW) {
        if (writer->page->length - start + writer->bodies.length >= room) {
            ++*left_out;
        } else if (!add_run(writer)) {
            return false;
        }
    }
    return sqlite3_reset(writer->runs) == SQLITE_OK;
}

bool records_add_blocks(struct text *page, sqlite3 *db, const char *divergences, size_t room,
                        size_t *left_out, struct error *error)
{
    struct writer writer = {.page = page};
    writer.runs = database_prepare(db, block_query("urgency.sql"), error);
    writer.ues = database_prepare(db, block_query("ues.sql"), error);
    writer.records = database_prepare(db, block_query("records.sql"), error);
    writer.reader = event_reader_open(db, error);
    bool added = writer.reader && writer.runs && writer.ues && writer.records;
    if (added) {
        sqlite3_bind_text(writer.runs, 1, divergences, -1, SQLITE_STATIC);
        block_begin(page, "records");
        added = add_runs(&writer, room, left_out) || database_failed(db, error);
        block_end(page);
        block_begin(page, "bodies");
        text_add(page, text_string(&writer.bodies));
        block_end(page);
        block_begin(page, "failures");
        text_add(page, text_string(&writer.failures));
        block_end(page);
    }
    added = event_reader_close(writer.reader, error) && added;
    sqlite3_finalize(writer.runs);
    sqlite3_finalize(writer.ues);
    sqlite3_finalize(writer.records);
    tdestroy(writer.known_bodies, free);
    text_free(&writer.bodies);
    text_free(&writer.failures);
    free(writer.extents);
    return added;
}
