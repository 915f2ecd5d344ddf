#include "core/trace/database.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

#include "core/base/closed_pipe.h"
#include "core/base/embedded.h"
#include "core/base/text.h"

extern const struct embedded_file schema_files[];

enum {
    APPLICATION_ID = 0x656d7369,
    JSON_BUILT_IN = 3038000,
    PAUSE_MS = 10,
    QUIET_PAUSES = 2000 / PAUSE_MS,
    PAUSES_MAX = 10 * 60 * 1000 / PAUSE_MS
};

const char *const trace_tables[RECORD_KIND_COUNT] = {
    [RECORD_MESSAGE] = "message",
    [RECORD_TRANSITION] = "transition",
    [RECORD_TIMER] = "timer",
    [RECORD_DECISION] = "decision",
    [RECORD_ATTACH] = "attach_attempt",
    [RECORD_SESSION] = "session",
    [RECORD_CALL] = "call",
    [RECORD_VIOLATION] = "violation",
};

bool database_failed(sqlite3 *db, struct error *error)
{
    if (sqlite3_extended_errcode(db) == SQLITE_READONLY_DIRECTORY) {
        return error_set(error, STATUS_ENVIRONMENT,
                         "%s: SQLite cannot make its log beside the trace; use a copy in a folder "
                         "that you can write to",
                         sqlite3_db_filename(db, "main"));
    }
    const int code = sqlite3_errcode(db) & 0xff;
    const bool input = code == SQLITE_NOTADB || code == SQLITE_CORRUPT || code == SQLITE_ERROR ||
                       code == SQLITE_AUTH || code == SQLITE_TOOBIG || code == SQLITE_MISMATCH;
    const int number = code == SQLITE_IOERR ? sqlite3_system_errno(db) : 0;
    return error_set(error, input ? STATUS_BAD_INPUT : STATUS_ENVIRONMENT, "%s: %s%s%s",
                     sqlite3_db_filename(db, "main"), sqlite3_errmsg(db), number ? ": " : "",
                     number ? strerror(number) : "");
}

bool database_execute(sqlite3 *db, const char *sql, struct error *error)
{
    return sqlite3_exec(db, sql, NULL, NULL, NULL) == SQLITE_OK || database_failed(db, error);
}

sqlite3_stmt *database_prepare(sqlite3 *db, const char *sql, struct error *error)
{
    sqlite3_stmt *statement = NULL;
    if (sqlite3_prepare_v2(db, sql, -1, &statement, NULL) != SQLITE_OK) {
        database_failed(db, error);
    }
    return statement;
}

static bool refuse_foreign(const char *path, struct error *error)
{
    return error_set(error, STATUS_BAD_INPUT,
                     "%s: not an emsim trace; name a file that 'emsim run' wrote", path);
}

static bool check_identity(const char *path, uint64_t id, uint64_t version, struct error *error)
{
    if (id == APPLICATION_ID && version > TRACE_FORMAT_VERSION) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: the trace has format version %" PRIu64
                         ", and this emsim reads up to %d; use a newer emsim",
                         path, version, TRACE_FORMAT_VERSION);
    }
    return (id == APPLICATION_ID && version > 0) || refuse_foreign(path, error);
}

/*
 * SQLite's first query would roll back a foreign file's journal, or leave a log beside it. The
 * header is read through SQLite's descriptor, because closing another would drop this process's
 * locks on the file.
 */
static bool check_header(sqlite3 *db, const char *path, struct error *error)
{
    enum {
        AT_LOG_MODE = 18,
        AT_VERSION = 60,
        AT_ID = 68,
        AT_SCHEMA_CELLS = 103,
        HEADER_SIZE = 105
    };
    sqlite3_file *file = NULL;
    uint8_t header[HEADER_SIZE];
    sqlite3_file_control(db, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    if (!file || !file->pMethods ||
        file->pMethods->xRead(file, header, sizeof header, 0) != SQLITE_OK) {
        return true; /* short or unreadable: check_format tells which */
    }
    const uint64_t id = read_big_endian(header + AT_ID, 4);
    const uint64_t version = read_big_endian(header + AT_VERSION, 4);
    const bool empty = id == 0 && version == 0 && header[AT_LOG_MODE] == 1 &&
                       read_big_endian(header + AT_SCHEMA_CELLS, 2) == 0;
    return empty || check_identity(path, id, version, error);
}

/* Passes a trace that this release can read, and a database with nothing in it: its format is 0. */
static bool check_format(sqlite3 *db, const char *path, int *format, struct error *error)
{
    sqlite3_stmt *query = NULL;
    int code = sqlite3_prepare_v2(db,
                                  "SELECT application_id, user_version, "
                                  "(SELECT count(*) FROM sqlite_schema) "
                                  "FROM pragma_application_id, pragma_user_version",
                                  -1, &query, NULL);
    if (code == SQLITE_OK) {
        code = sqlite3_step(query);
    }
    bool passed = false;
    if (code == SQLITE_ROW) {
        const int id = sqlite3_column_int(query, 0);
        const int version = sqlite3_column_int(query, 1);
        const bool empty = id == 0 && version == 0 && sqlite3_column_int(query, 2) == 0;
        *format = version;
        passed = empty || check_identity(path, (uint32_t)id, (uint32_t)version, error);
    } else if (code == SQLITE_NOTADB) {
        refuse_foreign(path, error);
    } else {
        database_failed(db, error);
    }
    sqlite3_finalize(query);
    return passed;
}

static bool check_path(const char *path, bool may_be_missing, struct error *error)
{
    struct stat status;
    if (!*path) {
        return error_set(error, STATUS_BAD_INPUT, "the trace's file name is empty");
    }
    if (stat(path, &status) != 0) {
        return may_be_missing ||
               error_set(error, errno == EACCES ? STATUS_ENVIRONMENT : STATUS_BAD_INPUT,
                         "%s: %s; 'emsim run' writes a trace, and --db names it", path,
                         strerror(errno));
    }
    /* SQLite takes a file of one octet for an empty database. */
    return (S_ISREG(status.st_mode) && status.st_size != 1) || refuse_foreign(path, error);
}

/*
 * A short wait is another writer's turn, and is sat out even after Ctrl-C so that no finished run
 * is lost. A long one is explained, and a caught signal ends it.
 */
static int wait_for_lock(void *db, int pauses)
{
    static bool signalled;
    if (pauses == QUIET_PAUSES) {
        struct text path = {0};
        text_add_printable(&path, sqlite3_db_filename(db, "main"));
        fprintf(stderr, "%s: waiting for another program to unlock it\n", text_string(&path));
        text_free(&path);
    }
    signalled |= nanosleep(&(struct timespec){.tv_nsec = PAUSE_MS * 1000000L}, NULL) != 0;
    return pauses < (signalled ? QUIET_PAUSES : PAUSES_MAX);
}

static sqlite3 *open_checked(const char *path, int flags, int *format, struct error *error)
{
    if (!check_path(path, flags & SQLITE_OPEN_CREATE, error)) {
        return NULL;
    }
    closed_pipe_defer(); /* or the log would stay beside the trace */
    /* With "./" in front, ":memory:" and "file:x" are file names like any other. */
    struct text name = {0};
    text_add_format(&name, "%s%s", path[0] == '/' ? "" : "./", path);
    sqlite3 *db = NULL;
    const int code = sqlite3_open_v2(text_string(&name), &db, flags | SQLITE_OPEN_NOMUTEX, NULL);
    text_free(&name);
    if (code != SQLITE_OK) {
        const int number = sqlite3_system_errno(db);
        error_set(error, STATUS_ENVIRONMENT, "%s: cannot open the trace: %s", path,
                  number ? strerror(number) : sqlite3_errstr(code));
        sqlite3_close(db);
        return NULL;
    }
    sqlite3_busy_handler(db, wait_for_lock, db);
    sqlite3_db_config(db, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    if (!check_header(db, path, error) || !check_format(db, path, format, error)) {
        sqlite3_close(db);
        return NULL;
    }
    sqlite3_db_config(db, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, NULL);
    return db;
}

/* A temporary view hides the file's own, and changes nothing in the file. */
static bool show_as_today(sqlite3 *db, int format, struct error *error)
{
    return (format > 1 ||
            database_execute(db, embedded_find(schema_files, "view_1.sql")->text, error)) &&
           database_execute(db, "PRAGMA query_only = 1", error);
}

/* Not SQLITE_OPEN_READONLY, which can neither recover from a kill nor tidy the log away. */
sqlite3 *database_open_reading(const char *path, struct error *error)
{
    if (sqlite3_libversion_number() < JSON_BUILT_IN &&
        !sqlite3_compileoption_used("ENABLE_JSON1")) {
        error_set(
            error, STATUS_ENVIRONMENT,
            "emsim: reading a trace needs SQLite 3.38, or 3.37 with JSON1; this is %s without it",
            sqlite3_libversion());
        return NULL;
    }
    int format = 0;
    sqlite3 *db = open_checked(path, SQLITE_OPEN_READWRITE, &format, error);
    if (db && (format == 0 ? !refuse_foreign(path, error) : !show_as_today(db, format, error))) {
        sqlite3_close(db);
        return NULL;
    }
    return db;
}

static bool create_or_upgrade(sqlite3 *db, const char *path, struct error *error)
{
    static const char *const scripts[TRACE_FORMAT_VERSION] = {"schema.sql", "upgrade_1.sql"};
    int format = 0;
    /* Another writer may have come first. */
    return database_execute(db, "PRAGMA page_size = 16384; BEGIN IMMEDIATE", error) &&
           check_format(db, path, &format, error) &&
           (format == TRACE_FORMAT_VERSION ||
            database_execute(db, embedded_find(schema_files, scripts[format])->text, error)) &&
           database_execute(db, "COMMIT", error);
}

/*
 * Before 3.51.3, SQLite loses commits if another connection starts the log again just as a
 * checkpoint begins (its "WAL-reset bug"). A reader in the middle of a query prevents both the new
 * start and, if the log was spent already, the copying.
 */
int database_checkpoint(sqlite3 *db)
{
    sqlite3 *reader = NULL;
    sqlite3_stmt *query = NULL;
    if (sqlite3_open_v2(sqlite3_db_filename(db, "main"), &reader,
                        SQLITE_OPEN_READONLY | SQLITE_OPEN_NOMUTEX, NULL) == SQLITE_OK &&
        sqlite3_prepare_v2(reader, "PRAGMA schema_version", -1, &query, NULL) == SQLITE_OK) {
        sqlite3_step(query);
    }
    const int code = sqlite3_wal_checkpoint(db, "main");
    sqlite3_finalize(query);
    sqlite3_close(reader);
    return code;
}

static int on_commit(void *context, sqlite3 *db, const char *name, int pages)
{
    (void)context;
    (void)name;
    if (pages >= LOG_PAGES_MAX) {
        database_checkpoint(db);
    }
    return SQLITE_OK;
}

/* The log lets readers query during a run. Without it they only have to wait their turn. */
static void use_write_ahead_log(sqlite3 *db)
{
    sqlite3_busy_timeout(db, 0);
    for (int pauses = 0; pauses < QUIET_PAUSES; pauses++) {
        if (sqlite3_exec(db, "PRAGMA journal_mode = WAL", NULL, NULL, NULL) != SQLITE_BUSY) {
            break;
        }
        wait_for_lock(db, pauses);
    }
    sqlite3_busy_handler(db, wait_for_lock, db);
    sqlite3_wal_hook(db, on_commit, NULL);
}

sqlite3 *database_open_writing(const char *path, struct error *error)
{
    int format = 0;
    sqlite3 *db = open_checked(path, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, &format, error);
    if (!db) {
        return NULL;
    }
    if (sqlite3_db_readonly(db, "main") == 1) {
        error_set(error, STATUS_ENVIRONMENT, "%s: the trace is read-only", path);
    } else if (database_execute(db,
                                "PRAGMA synchronous = NORMAL; PRAGMA cache_size = -4096; "
                                "PRAGMA secure_delete = OFF",
                                error) &&
               (format == TRACE_FORMAT_VERSION || create_or_upgrade(db, path, error))) {
        use_write_ahead_log(db);
        return db;
    }
    sqlite3_close(db);
    return NULL;
}

void database_sync(sqlite3 *db, int which)
{
    sqlite3_file *file = NULL;
    sqlite3_file_control(db, "main", which, &file);
    if (file && file->pMethods) {
        file->pMethods->xSync(file, SQLITE_SYNC_NORMAL);
    }
}

/* Out of log mode, the file can be read where nothing may be written beside it. */
bool database_close_writing(sqlite3 *db, struct error *error)
{
    if (!db) {
        return true;
    }
    sqlite3_busy_timeout(db, 0);
    const int code = database_checkpoint(db);
    if (code == SQLITE_BUSY) {
        /* Another writer is copying the log, perhaps without our last runs. */
        database_sync(db, SQLITE_FCNTL_JOURNAL_POINTER);
    }
    const bool whole = code == SQLITE_OK || code == SQLITE_BUSY;
    if (whole) {
        sqlite3_exec(db, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL);
    } else {
        struct error cause;
        database_failed(db, &cause);
        error_set(error, STATUS_ENVIRONMENT, "%s; the last runs are safe in %s-wal: keep it",
                  cause.text, sqlite3_db_filename(db, "main"));
    }
    sqlite3_close(db);
    return whole;
}

bool database_finish(sqlite3_stmt *statement, int last_code, struct error *error)
{
    const bool sound = last_code == SQLITE_DONE || last_code == SQLITE_ROW ||
                       database_failed(sqlite3_db_handle(statement), error);
    sqlite3_finalize(statement);
    return sound;
}

const char *database_text(sqlite3_stmt *row, int column)
{
    const unsigned char *text = sqlite3_column_text(row, column);
    return text ? (const char *)text : "";
}
