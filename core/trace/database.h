/* Opening a trace, and knowing it from any other file. */
#ifndef CORE_TRACE_DATABASE_H
#define CORE_TRACE_DATABASE_H

#include <sqlite3.h>

#include "core/base/error.h"
#include "nas/node/record.h"

enum {
    TRACE_FORMAT_VERSION = 2,
    LOG_PAGES_MAX = 2000 /* then the log is copied into the trace, and starts again */
};

/* The table under each kind's view. */
extern const char *const trace_tables[RECORD_KIND_COUNT];

/*
 * NULL after an error. A file that is no trace, or is of a newer format, is left untouched. One of
 * an older format is read as it is, through today's views, and is upgraded to be written.
 */
sqlite3 *database_open_reading(const char *path, struct error *error);
sqlite3 *database_open_writing(const char *path, struct error *error); /* creates a missing one */

/* Leaves the trace as one file, unless somebody else has it open. Fails if the disk prevents it. */
bool database_close_writing(sqlite3 *db, struct error *error);

/* Copies as much of the log into the trace as nobody prevents. Returns SQLite's code. */
int database_checkpoint(sqlite3 *db);

/* Waits for the disk. `which` is SQLITE_FCNTL_FILE_POINTER, or _JOURNAL_POINTER for the log. */
void database_sync(sqlite3 *db, int which);

bool database_execute(sqlite3 *db, const char *sql, struct error *error);
sqlite3_stmt *database_prepare(sqlite3 *db, const char *sql, struct error *error);

/* Finalizes the statement, given what its last step returned, and reports a failure of that. */
bool database_finish(sqlite3_stmt *statement, int last_code, struct error *error);

/* "" for a NULL. */
const char *database_text(sqlite3_stmt *row, int column);

/* Reports the connection's last error under the file's name, and returns false. */
bool database_failed(sqlite3 *db, struct error *error);

#endif
