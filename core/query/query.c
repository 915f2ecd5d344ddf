#include "core/query/query.h"

#include <string.h>

#include "core/base/spelling.h"
#include "core/coverage/coverage.h"
#include "core/trace/database.h"

void query_add_name(struct text *text, const struct embedded_file *file)
{
    text_add_span(text, file->name, strcspn(file->name, "."));
}

void query_add_description(struct text *text, const struct embedded_file *file)
{
    const char *start = file->text + strspn(file->text, "- ");
    text_add_span(text, start, strcspn(start, "\n"));
}

const struct embedded_file *query_find(const char *name, struct error *error)
{
    const struct embedded_file *found = NULL;
    struct text best = {0};
    struct text candidate = {0};
    struct nearest nearest = {.typed = name};
    for (const struct embedded_file *file = query_files; file->name && !found; file++) {
        text_clear(&candidate);
        query_add_name(&candidate, file);
        found = spelling_same(name, text_string(&candidate)) ? file : NULL;
        nearest_consider(&nearest, text_string(&candidate));
        if (nearest.best == candidate.data) {
            text_clear(&best);
            text_add_format(&best, "did you mean %s? ", candidate.data);
            nearest.best = best.data;
        }
    }
    if (!found) {
        error_set(error, STATUS_BAD_INPUT, "no query is named '%s'; %s'emsim query' lists them",
                  name, text_string(&best));
    }
    text_free(&candidate);
    text_free(&best);
    return found;
}

static bool pragma_only_reads(const char *name, const char *argument)
{
    static const char *const reports[] = {"integrity_check", "quick_check", "table_info",
                                          "table_xinfo",     "table_list",  "index_list",
                                          "index_info",      "index_xinfo", "function_list",
                                          "compile_options", NULL};
    static const char *const settings[] = {"user_version", "application_id", "page_size",
                                           "page_count",   "freelist_count", NULL};
    return spelling_index(name, reports) >= 0 || (!argument && spelling_index(name, settings) >= 0);
}

/* What sqlite3_stmt_readonly lets through, or what acts before it can be asked. */
static int authorise(void *context, int action, const char *first, const char *second,
                     const char *database, const char *view)
{
    (void)context, (void)database, (void)view;
    static const char *const native_code[] = {"load_extension", "fts3_tokenizer", NULL};
    switch (action) {
    case SQLITE_ATTACH:
    case SQLITE_DETACH:
    case SQLITE_TRANSACTION:
    case SQLITE_SAVEPOINT:
        return SQLITE_DENY;
    case SQLITE_PRAGMA:
        return pragma_only_reads(first, second) ? SQLITE_OK : SQLITE_DENY;
    case SQLITE_FUNCTION:
        return spelling_index(second, native_code) < 0 ? SQLITE_OK : SQLITE_DENY;
    default:
        return SQLITE_OK;
    }
}

static bool refuse_writing(struct error *error)
{
    return error_set(error, STATUS_BAD_INPUT,
                     "the query is read-only: give a SELECT, and use sqlite3 to change a trace");
}

static bool refuse_sql(sqlite3 *db, const char *sql, struct error *error)
{
    const int code = sqlite3_errcode(db);
    const char *message = sqlite3_errmsg(db);
    if (code == SQLITE_AUTH || strncmp(message, "cannot modify", strlen("cannot modify")) == 0) {
        return refuse_writing(error);
    }
    if (code != SQLITE_ERROR) {
        return database_failed(db, error);
    }
    static const char hint[] = "'emsim query columns' lists the views and their columns";
#if SQLITE_VERSION_NUMBER >= 3038000
    size_t line = 1;
    size_t column = 1;
    const int offset = sqlite3_error_offset(db);
    for (int i = 0; i < offset && sql[i]; i++) {
        line += sql[i] == '\n';
        column = sql[i] == '\n' ? 1 : column + 1;
    }
    return error_set(error, STATUS_BAD_INPUT, "<query>:%zu:%zu: %s; %s", line, column, message,
                     hint);
#else
    const bool has_arrow = strstr(sql, "->") && strstr(message, "\">");
    return error_set(
        error, STATUS_BAD_INPUT, "<query>: %s; %s", message,
        has_arrow ? "-> and ->> need SQLite 3.38, so write json_extract(fields, '$.cause')" : hint);
#endif
}

static bool nothing_follows(sqlite3 *db, const char *rest, struct error *error)
{
    sqlite3_stmt *next = NULL;
    const bool nothing = sqlite3_prepare_v2(db, rest, -1, &next, NULL) == SQLITE_OK && !next;
    sqlite3_finalize(next);
    return nothing || error_set(error, STATUS_BAD_INPUT, "the query has more than one statement");
}

sqlite3_stmt *query_prepare(sqlite3 *db, const char *sql, struct error *error)
{
    coverage_register(db);
    sqlite3_limit(db, SQLITE_LIMIT_ATTACHED, 0);
    sqlite3_set_authorizer(db, authorise, NULL);
    sqlite3_stmt *statement = NULL;
    const char *rest = NULL;
    if (sqlite3_prepare_v2(db, sql, -1, &statement, &rest) != SQLITE_OK) {
        refuse_sql(db, sql, error);
    } else if (!statement) {
        error_set(error, STATUS_BAD_INPUT, "the query is empty");
    } else if (sqlite3_column_count(statement) == 0 || !sqlite3_stmt_readonly(statement)) {
        refuse_writing(error);
    } else if (nothing_follows(db, rest, error)) {
        return statement;
    }
    sqlite3_finalize(statement);
    return NULL;
}
