/*
 * The rows that wait for one table, as a virtual table. One statement inserts any number of them,
 * and SQLite fetches each value when it needs it, which costs less than binding it.
 */
#ifndef CORE_TRACE_PENDING_H
#define CORE_TRACE_PENDING_H

#include "core/trace/rows.h"

struct pending {
    struct row *rows;
    size_t count;
    size_t capacity;
};

/*
 * Returns the statement that inserts the rows that `pending` has at the time, or NULL after an
 * error. `pending` must stay in its place until the connection is closed.
 */
sqlite3_stmt *pending_prepare(sqlite3 *db, enum record_kind kind, struct pending *pending,
                              struct error *error);

#endif
