#include "core/trace/events.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/trace/database.h"

/* A merge of one cursor a table, so memory does not grow with the run. */
struct event_reader {
    sqlite3 *db;
    sqlite3_stmt *fields;
    struct stored_event heads[RECORD_KIND_COUNT];
    bool has_head[RECORD_KIND_COUNT];
    const struct stored_event *current;
    bool failed;
    struct error error;
};

/* Where a table holds only the id of a phrase, its view has the texts. */
static const char *source_of(enum record_kind kind)
{
    static const char *const views[RECORD_KIND_COUNT] = {[RECORD_TRANSITION] = "transitions",
                                                         [RECORD_TIMER] = "timers",
                                                         [RECORD_DECISION] = "decisions"};
    return views[kind] ? views[kind] : trace_tables[kind];
}

struct event_reader *event_reader_open(sqlite3 *db, struct error *error)
{
    struct event_reader *reader = memory_new(1, sizeof *reader);
    reader->db = db;
    reader->fields = database_prepare(db,
                                      "SELECT key, iif(type IN ('true', 'false', 'null'), type, "
                                      "value) FROM json_each(?)",
                                      &reader->error);
    reader->failed = !reader->fields;
    struct text sql = {0};
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT && !reader->failed; kind++) {
        text_clear(&sql);
        text_add_format(&sql,
                        "SELECT * FROM %s WHERE run_id = ?1 AND (?2 = 0 OR ue = ?2) ORDER BY seq",
                        source_of(kind));
        sqlite3_stmt *row = database_prepare(db, text_string(&sql), &reader->error);
        reader->heads[kind] =
            (struct stored_event){.kind = kind, .row = row, .fields = reader->fields};
        reader->failed = !row;
    }
    text_free(&sql);
    if (reader->failed) {
        event_reader_close(reader, error);
        return NULL;
    }
    return reader;
}

static void advance(struct event_reader *reader, enum record_kind kind)
{
    struct stored_event *head = &reader->heads[kind];
    const int code = sqlite3_step(head->row);
    reader->has_head[kind] = code == SQLITE_ROW;
    if (code == SQLITE_ROW) {
        head->seq = sqlite3_column_int64(head->row, COLUMN_SEQ);
        head->time_ms = sqlite3_column_int64(head->row, COLUMN_TIME_MS);
        head->ue = sqlite3_column_int64(head->row, COLUMN_UE);
    } else if (code != SQLITE_DONE && !reader->failed) {
        reader->failed = true;
        database_failed(reader->db, &reader->error);
    }
}

void event_reader_start(struct event_reader *reader, int64_t run_id, enum trace_detail detail,
                        uint32_t ue)
{
    reader->current = NULL;
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        sqlite3_stmt *row = reader->heads[kind].row;
        sqlite3_reset(row);
        reader->has_head[kind] = false;
        if (trace_keeps(detail, kind)) {
            sqlite3_bind_int64(row, 1, run_id);
            sqlite3_bind_int64(row, 2, ue);
            advance(reader, kind);
        }
    }
}

const struct stored_event *event_reader_next(struct event_reader *reader)
{
    if (reader->current) {
        advance(reader, reader->current->kind);
    }
    reader->current = NULL;
    for (int kind = 0; kind < RECORD_KIND_COUNT && !reader->failed; kind++) {
        const struct stored_event *head = &reader->heads[kind];
        if (reader->has_head[kind] && (!reader->current || head->seq < reader->current->seq)) {
            reader->current = head;
        }
    }
    return reader->current;
}

bool event_reader_close(struct event_reader *reader, struct error *error)
{
    if (!reader) {
        return true;
    }
    const bool failed = reader->failed;
    if (failed) {
        *error = reader->error;
    }
    for (int kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        sqlite3_finalize(reader->heads[kind].row);
    }
    sqlite3_finalize(reader->fields);
    free(reader);
    return !failed;
}

const char *event_column(const struct stored_event *event, const char *name)
{
    for (int i = COLUMN_OWN; i < sqlite3_column_count(event->row); i++) {
        if (strcmp(sqlite3_column_name(event->row, i), name) == 0) {
            return database_text(event->row, i);
        }
    }
    return "";
}

struct event_field event_first_field(const struct stored_event *event)
{
    const char *json = event_column(event, "fields");
    sqlite3_reset(event->fields);
    sqlite3_bind_text(event->fields, 1, *json ? json : "{}", -1, SQLITE_TRANSIENT);
    return event_next_field(event);
}

struct event_field event_next_field(const struct stored_event *event)
{
    if (sqlite3_step(event->fields) != SQLITE_ROW) {
        return (struct event_field){0};
    }
    return (struct event_field){database_text(event->fields, 0), database_text(event->fields, 1)};
}
