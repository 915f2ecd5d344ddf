/*
 * Rows on their way to the database, as octets: an operation, then its values. They never leave the
 * machine, so numbers are in its own order.
 */
#ifndef CORE_TRACE_ROWS_H
#define CORE_TRACE_ROWS_H

#include <sqlite3.h>

#include "core/base/text.h"
#include "core/trace/store.h"

/* Below these, an operation is the enum record_kind of a row to insert. */
enum operation {
    OPERATION_CLOSE_SESSION = RECORD_KIND_COUNT,
    OPERATION_LOCATE_CALL,
    OPERATION_ADD_PHRASE,
    OPERATION_BEGIN_RUN,
    OPERATION_FINISH_RUN,
    OPERATION_COUNT
};

/* The ids of some of the phrases that have been added, so as not to add them again. */
struct known_phrases {
    uint64_t ids[4096];
};

void rows_add_begin(struct text *rows, const struct run_info *run, enum trace_detail detail);
void rows_add_record(struct text *rows, struct known_phrases *known, uint64_t seq,
                     const struct record *record);
void rows_add_finish(struct text *rows, enum verdict verdict, const char *reason);

/* Adds the statement of an operation. Only one that inserts a record can take several rows. */
void rows_add_sql(struct text *sql, unsigned operation, unsigned row_count);

struct row {
    int64_t run_id;
    const char *values; /* those that follow the operation */
};

/* Binds a row from `*parameter` on, without copying it, and returns the end of its values. */
const char *rows_bind(struct row row, sqlite3_stmt *statement, int *parameter);

#endif
