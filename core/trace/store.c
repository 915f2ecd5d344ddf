#include "core/trace/store.h"

#include <stdlib.h>

#include "core/base/clock.h"
#include "core/base/memory.h"
#include "core/trace/database.h"
#include "core/trace/rows.h"

enum {
    BUFFER_SIZE = 1 << 20,
    BATCH_ROWS = 32
};

static const double commit_interval = 0.25;

const char *const trace_detail_names[] = {"full", "summary", NULL};
const char *const verdict_names[] = {"pass", "fail", "interrupted", NULL};

/* Rows of one table, inserted by one statement so that SQLite keeps its place in the table. */
struct batch {
    sqlite3_stmt *statement;
    int parameter; /* the next one to bind */
    unsigned count;
    struct row rows[BATCH_ROWS];
};

struct store {
    enum trace_detail detail;
    struct text rows;
    struct known_phrases phrases;
    struct error failure; /* its status is STATUS_PASSED until there is one */

    chunk_sink *sink; /* of a relay, which has none of the rest */
    void *context;

    sqlite3 *db;
    sqlite3_stmt *statements[OPERATION_COUNT];
    struct batch batches[RECORD_KIND_COUNT];
    double committed_at;
    int64_t *ids;
    size_t id_count;
    size_t id_capacity;
};

bool trace_keeps(enum trace_detail detail, enum record_kind kind)
{
    return detail == TRACE_FULL || kind >= RECORD_ATTACH;
}

struct store *store_open_relay(enum trace_detail detail, chunk_sink *sink, void *context)
{
    struct store *store = memory_new(1, sizeof *store);
    *store = (struct store){.detail = detail, .sink = sink, .context = context};
    return store;
}

static sqlite3_stmt *prepare(struct store *store, unsigned operation, unsigned row_count)
{
    struct text sql = {0};
    rows_add_sql(&sql, operation, row_count);
    sqlite3_stmt *statement = database_prepare(store->db, text_string(&sql), &store->failure);
    text_free(&sql);
    return statement;
}

struct store *store_open(const char *path, enum trace_detail detail, struct error *error)
{
    sqlite3 *db = database_open_writing(path, error);
    if (!db) {
        return NULL;
    }
    struct store *store = memory_new(1, sizeof *store);
    *store = (struct store){.detail = detail, .db = db, .committed_at = clock_seconds()};
    for (unsigned operation = 0; operation < OPERATION_COUNT; operation++) {
        store->statements[operation] = prepare(store, operation, 1);
        if (operation < RECORD_KIND_COUNT) {
            store->batches[operation].statement = prepare(store, operation, BATCH_ROWS);
        }
        if (store->failure.status != STATUS_PASSED) {
            store_close(store, error);
            return NULL;
        }
    }
    return store;
}

static bool healthy(const struct store *store, struct error *error)
{
    if (store->failure.status != STATUS_PASSED) {
        *error = store->failure;
    }
    return store->failure.status == STATUS_PASSED;
}

static bool execute(struct store *store, sqlite3_stmt *statement)
{
    const bool done =
        sqlite3_step(statement) == SQLITE_DONE || database_failed(store->db, &store->failure);
    sqlite3_reset(statement);
    return done;
}

/* These two return the end of the row's values, or NULL after a failure. */
static const char *apply_alone(struct store *store, unsigned operation, struct row row)
{
    const char *end = rows_bind(row, store->statements[operation], &(int){1});
    if (!execute(store, store->statements[operation])) {
        return NULL;
    }
    if (operation == OPERATION_BEGIN_RUN) {
        store->ids =
            memory_grow(store->ids, store->id_count, &store->id_capacity, sizeof *store->ids);
        store->ids[store->id_count++] = sqlite3_last_insert_rowid(store->db);
    }
    return end;
}

static const char *add_to_batch(struct store *store, struct batch *batch, struct row row)
{
    if (batch->count == 0) {
        batch->parameter = 1;
    }
    const char *end = rows_bind(row, batch->statement, &batch->parameter);
    batch->rows[batch->count] = row;
    batch->count = (batch->count + 1) % BATCH_ROWS;
    return batch->count > 0 || execute(store, batch->statement) ? end : NULL;
}

/* Inserts the rows of a batch that did not fill. */
static bool drain_batch(struct store *store, enum record_kind kind)
{
    struct batch *batch = &store->batches[kind];
    for (unsigned i = 0; i < batch->count; i++) {
        if (!apply_alone(store, kind, batch->rows[i])) {
            return false;
        }
    }
    batch->count = 0;
    return true;
}

static bool insert_rows(struct store *store)
{
    const char *end = store->rows.data + store->rows.length;
    for (const char *next = store->rows.data; next < end;) {
        const unsigned operation = (unsigned char)*next;
        const struct row row = {store->id_count ? store->ids[store->id_count - 1] : 0, next + 1};
        if ((operation == OPERATION_CLOSE_SESSION && !drain_batch(store, RECORD_SESSION)) ||
            (operation == OPERATION_LOCATE_CALL && !drain_batch(store, RECORD_CALL))) {
            return false;
        }
        next = operation < RECORD_KIND_COUNT ? add_to_batch(store, &store->batches[operation], row)
                                             : apply_alone(store, operation, row);
        if (!next) {
            return false;
        }
    }
    bool drained = true;
    for (enum record_kind kind = 0; drained && kind < RECORD_KIND_COUNT; kind++) {
        drained = drain_batch(store, kind);
    }
    return drained;
}

static void commit(struct store *store)
{
    const size_t committed_runs = store->id_count;
    if (!database_execute(store->db, "BEGIN IMMEDIATE", &store->failure) || !insert_rows(store) ||
        !database_execute(store->db, "COMMIT", &store->failure)) {
        sqlite3_exec(store->db, "ROLLBACK", NULL, NULL, NULL);
        store->id_count = committed_runs;
    }
    store->committed_at = clock_seconds();
}

bool store_flush(struct store *store, struct error *error)
{
    if (store->rows.length > 0 && store->failure.status == STATUS_PASSED) {
        if (store->sink) {
            const struct bytes chunk = {(const uint8_t *)store->rows.data, store->rows.length};
            store->sink(store->context, chunk, &store->failure);
        } else {
            commit(store);
        }
    }
    text_clear(&store->rows);
    return healthy(store, error);
}

static bool flush_if(struct store *store, bool due, struct error *error)
{
    return due || store->rows.length >= BUFFER_SIZE ? store_flush(store, error)
                                                    : healthy(store, error);
}

static bool commit_is_due(const struct store *store)
{
    return store->sink || clock_seconds() - store->committed_at >= commit_interval;
}

bool store_begin(struct store *store, const struct run_info *run, struct error *error)
{
    rows_add_begin(&store->rows, run, store->detail);
    return flush_if(store, false, error);
}

bool store_record(struct store *store, uint64_t seq, const struct record *record,
                  struct error *error)
{
    if (trace_keeps(store->detail, record->kind)) {
        rows_add_record(&store->rows, &store->phrases, seq, record);
    }
    return flush_if(store, false, error);
}

bool store_finish(struct store *store, enum verdict verdict, const char *reason,
                  struct error *error)
{
    rows_add_finish(&store->rows, verdict, reason);
    return flush_if(store, commit_is_due(store), error);
}

bool store_append(struct store *store, struct bytes chunk, struct error *error)
{
    text_add_span(&store->rows, (const char *)chunk.data, chunk.length);
    return flush_if(store, commit_is_due(store), error);
}

struct run_ids store_run_ids(const struct store *store)
{
    return (struct run_ids){store->ids, store->id_count};
}

bool store_close(struct store *store, struct error *error)
{
    if (!store) {
        return true;
    }
    const bool flushed = store_flush(store, error);
    for (size_t i = 0; i < OPERATION_COUNT; i++) {
        sqlite3_finalize(store->statements[i]);
    }
    for (size_t i = 0; i < RECORD_KIND_COUNT; i++) {
        sqlite3_finalize(store->batches[i].statement);
    }
    struct error later;
    const bool closed = database_close_writing(store->db, flushed ? error : &later);
    text_free(&store->rows);
    free(store->ids);
    free(store);
    return flushed && closed;
}
