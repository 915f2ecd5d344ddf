#include "core/trace/store.h"

#include <stdlib.h>

#include "core/base/clock.h"
#include "core/base/memory.h"
#include "core/trace/checkpointer.h"
#include "core/trace/database.h"
#include "core/trace/pending.h"

enum {
    BUFFER_SIZE = 1 << 20
};

static const double commit_interval = 0.25;

const char *const trace_detail_names[] = {"full", "summary", NULL};
const char *const verdict_names[] = {"pass", "fail", "interrupted", NULL};

struct store {
    enum trace_detail detail;
    struct text rows;
    struct known_phrases phrases;
    struct error failure; /* its status is STATUS_PASSED until there is one */

    chunk_sink *sink; /* of a relay, which has none of the rest */
    void *context;

    sqlite3 *db;
    sqlite3_stmt *statements[OPERATION_COUNT];
    struct pending pending[RECORD_KIND_COUNT];
    struct checkpointer *checkpointer;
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

struct store *store_open(const char *path, enum trace_detail detail, struct error *error)
{
    sqlite3 *db = database_open_writing(path, error);
    if (!db) {
        return NULL;
    }
    struct store *store = memory_new(1, sizeof *store);
    *store = (struct store){.detail = detail, .db = db, .committed_at = clock_seconds()};
    for (unsigned operation = 0; operation < OPERATION_COUNT; operation++) {
        store->statements[operation] =
            operation < RECORD_KIND_COUNT
                ? pending_prepare(db, operation, &store->pending[operation], &store->failure)
                : database_prepare(db, rows_sql(operation), &store->failure);
        if (store->failure.status != STATUS_PASSED) {
            store_close(store, error);
            return NULL;
        }
    }
    return store;
}

void store_use_thread(struct store *store)
{
    store->checkpointer = checkpointer_start(store->db);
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

static bool insert_pending(struct store *store, enum record_kind kind)
{
    const bool done = store->pending[kind].count == 0 || execute(store, store->statements[kind]);
    store->pending[kind].count = 0;
    return done;
}

static bool apply(struct store *store, enum operation operation, struct row row)
{
    if ((operation == OPERATION_CLOSE_SESSION && !insert_pending(store, RECORD_SESSION)) ||
        (operation == OPERATION_LOCATE_CALL && !insert_pending(store, RECORD_CALL))) {
        return false;
    }
    rows_bind(row, store->statements[operation]);
    if (!execute(store, store->statements[operation])) {
        return false;
    }
    if (operation == OPERATION_BEGIN_RUN) {
        store->ids =
            memory_grow(store->ids, store->id_count, &store->id_capacity, sizeof *store->ids);
        store->ids[store->id_count++] = sqlite3_last_insert_rowid(store->db);
    }
    return true;
}

static bool insert_rows(struct store *store)
{
    const char *end = store->rows.data + store->rows.length;
    bool sound = true;
    for (const char *next = store->rows.data; sound && next < end;) {
        struct row row = {store->id_count ? store->ids[store->id_count - 1] : 0};
        const unsigned operation = rows_take(&next, &row.values);
        if (operation < RECORD_KIND_COUNT) {
            struct pending *pending = &store->pending[operation];
            pending->rows =
                memory_grow(pending->rows, pending->count, &pending->capacity, sizeof row);
            pending->rows[pending->count++] = row;
        } else {
            sound = apply(store, operation, row);
        }
    }
    for (enum record_kind kind = 0; sound && kind < RECORD_KIND_COUNT; kind++) {
        sound = insert_pending(store, kind);
    }
    return sound;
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
        free(store->pending[i].rows);
    }
    checkpointer_end(store->checkpointer);
    struct error later;
    const bool closed = database_close_writing(store->db, flushed ? error : &later);
    text_free(&store->rows);
    free(store->ids);
    free(store);
    return flushed && closed;
}
