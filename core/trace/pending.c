#include "core/trace/pending.h"

#include <stdlib.h>

#include "core/trace/database.h"

enum {
    ROWS_AHEAD = 2 /* those of one table lie far apart, and have left the nearest caches */
};

static const unsigned column_counts[RECORD_KIND_COUNT] = {
    [RECORD_MESSAGE] = 13, [RECORD_TRANSITION] = 5, [RECORD_TIMER] = 6, [RECORD_DECISION] = 5,
    [RECORD_ATTACH] = 13,  [RECORD_SESSION] = 13,   [RECORD_CALL] = 17, [RECORD_VIOLATION] = 8,
};

struct table {
    sqlite3_vtab base;
    const struct pending *pending;
};

struct cursor {
    sqlite3_vtab_cursor base;
    const struct row *row;
    const struct row *end;
    int column;        /* the one that `value` is of */
    const char *value; /* SQLite asks for them in order, so each is found from the one before */
};

static int table_connect(sqlite3 *db, void *pending, int count, const char *const *arguments,
                         sqlite3_vtab **base, char **message)
{
    (void)count;
    (void)arguments;
    (void)message;
    /* As wide as the widest table. */
    const int code = sqlite3_declare_vtab(db, "CREATE TABLE x (a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q)");
    if (code == SQLITE_OK) {
        struct table *table = memory_new(1, sizeof *table);
        table->pending = pending;
        *base = &table->base;
    }
    return code;
}

static int table_disconnect(sqlite3_vtab *table)
{
    free(table);
    return SQLITE_OK;
}

static int table_plan(sqlite3_vtab *table, sqlite3_index_info *plan)
{
    (void)table;
    (void)plan;
    return SQLITE_OK;
}

static int cursor_open(sqlite3_vtab *table, sqlite3_vtab_cursor **cursor)
{
    (void)table;
    *cursor = memory_new(1, sizeof(struct cursor));
    return SQLITE_OK;
}

static int cursor_close(sqlite3_vtab_cursor *cursor)
{
    free(cursor);
    return SQLITE_OK;
}

static int cursor_start(sqlite3_vtab_cursor *base, int plan, const char *plan_name, int count,
                        sqlite3_value **arguments)
{
    (void)plan;
    (void)plan_name;
    (void)count;
    (void)arguments;
    struct cursor *cursor = (struct cursor *)base;
    const struct pending *pending = ((const struct table *)base->pVtab)->pending;
    cursor->row = pending->rows;
    cursor->end = pending->rows + pending->count;
    cursor->column = 0;
    return SQLITE_OK;
}

static int cursor_next(sqlite3_vtab_cursor *base)
{
    struct cursor *cursor = (struct cursor *)base;
    cursor->row++;
    if (cursor->end - cursor->row > ROWS_AHEAD) {
        __builtin_prefetch(cursor->row[ROWS_AHEAD].values);
    }
    cursor->column = 0;
    return SQLITE_OK;
}

static int cursor_ended(sqlite3_vtab_cursor *base)
{
    const struct cursor *cursor = (const struct cursor *)base;
    return cursor->row == cursor->end;
}

static int cursor_column(sqlite3_vtab_cursor *base, sqlite3_context *result, int column)
{
    struct cursor *cursor = (struct cursor *)base;
    if (column == 0) {
        sqlite3_result_int64(result, cursor->row->run_id);
        return SQLITE_OK;
    }
    if (cursor->column == 0 || cursor->column > column) {
        cursor->column = 1;
        cursor->value = cursor->row->values;
    }
    struct value value;
    do {
        value = rows_take_value(&cursor->value);
    } while (cursor->column++ < column);
    if (value.kind == VALUE_NUMBER) {
        sqlite3_result_int64(result, value.number);
    } else if (value.kind == VALUE_TEXT) {
        sqlite3_result_text(result, value.octets, (int)value.number, SQLITE_STATIC);
    } else if (value.kind == VALUE_OCTETS) {
        sqlite3_result_blob(result, value.octets, (int)value.number, SQLITE_STATIC);
    }
    return SQLITE_OK;
}

/* With no xCreate, the table exists in this connection alone, and leaves nothing in the file. */
static const sqlite3_module module = {.xConnect = table_connect,
                                      .xBestIndex = table_plan,
                                      .xDisconnect = table_disconnect,
                                      .xOpen = cursor_open,
                                      .xClose = cursor_close,
                                      .xFilter = cursor_start,
                                      .xNext = cursor_next,
                                      .xEof = cursor_ended,
                                      .xColumn = cursor_column};

sqlite3_stmt *pending_prepare(sqlite3 *db, enum record_kind kind, struct pending *pending,
                              struct error *error)
{
    struct text name = {0};
    struct text sql = {0};
    text_add_format(&name, "emsim_pending_%s", trace_tables[kind]);
    /* A failure undoes the whole transaction, so the statement needs no journal of its own. */
    text_add_format(&sql, "INSERT OR FAIL INTO %s SELECT a", trace_tables[kind]);
    for (unsigned i = 1; i < column_counts[kind]; i++) {
        text_add_format(&sql, ", %c", 'a' + i);
    }
    text_add_format(&sql, " FROM %s", name.data);
    const bool known = sqlite3_create_module(db, name.data, &module, pending) == SQLITE_OK ||
                       database_failed(db, error);
    sqlite3_stmt *statement = known ? database_prepare(db, sql.data, error) : NULL;
    text_free(&name);
    text_free(&sql);
    return statement;
}
