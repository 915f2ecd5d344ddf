/* Reads one stored run's records in order, through the primary keys. */
#ifndef CORE_TRACE_EVENTS_H
#define CORE_TRACE_EVENTS_H

#include <sqlite3.h>

#include "core/trace/store.h"

/* Every row starts with these; the rest are the columns of its kind in schema.sql. */
enum event_column {
    COLUMN_RUN_ID,
    COLUMN_SEQ,
    COLUMN_TIME_MS,
    COLUMN_UE,
    COLUMN_OWN
};

/* Lasts until its reader moves. */
struct stored_event {
    enum record_kind kind;
    int64_t seq;
    int64_t time_ms;
    int64_t ue;
    sqlite3_stmt *row;
    sqlite3_stmt *fields; /* for event_first_field */
};

struct event_reader;

/* NULL on failure. */
struct event_reader *event_reader_open(sqlite3 *db, struct error *error);

/* Moves before the first of the run's records that `detail` keeps. `ue` picks one UE; 0 is all. */
void event_reader_start(struct event_reader *reader, int64_t run_id, enum trace_detail detail,
                        uint32_t ue);

/* NULL at the end, and after a failure. */
const struct stored_event *event_reader_next(struct event_reader *reader);

/* Frees it, and reports any failure since it was opened. Takes NULL. */
bool event_reader_close(struct event_reader *reader, struct error *error);

/* "" for a NULL, and for a column that this kind lacks. */
const char *event_column(const struct stored_event *event, const char *name);

struct event_field {
    const char *name; /* NULL after the last */
    const char *value;
};

/* Walk a message's decoded fields. A field lasts until the next call. */
struct event_field event_first_field(const struct stored_event *event);
struct event_field event_next_field(const struct stored_event *event);

#endif
