#include "core/report/block.h"

#include "core/base/embedded.h"
#include "core/trace/database.h"

extern const struct embedded_file report_queries[];

void block_begin(struct text *page, const char *name)
{
    text_add_format(page, "<script type=\"application/x-ndjson\" id=\"data-%s\">\n", name);
}

void block_end(struct text *page)
{
    text_add(page, "</script>\n");
}

/*
 * In JSON, `<` and all but ASCII occur only within strings, where an escape means the same; a line
 * break occurs only outside them.
 */
void block_add_line(struct text *page, const char *json)
{
    const char *plain = json;
    while (*json) {
        const size_t length = (unsigned char)*json < 0x80 ? 1 : utf8_length(json);
        if (length > 0 && *json != '<' && *json != '\n' && *json != '\r') {
            json += length;
            continue;
        }
        text_add_span(page, plain, (size_t)(json - plain));
        text_add(page, *json == '<' ? "\\u003c" : length > 0 ? " " : "\\ufffd");
        plain = ++json;
    }
    text_add(page, plain);
    text_add_char(page, '\n');
}

bool block_add_rows(struct text *page, sqlite3 *db, const char *sql, struct error *error)
{
    sqlite3_stmt *query = database_prepare(db, sql, error);
    if (!query) {
        return false;
    }
    while (sqlite3_step(query) == SQLITE_ROW) {
        block_add_line(page, (const char *)sqlite3_column_text(query, 0));
    }
    return sqlite3_finalize(query) == SQLITE_OK || database_failed(db, error);
}

const char *block_query(const char *name)
{
    return embedded_find(report_queries, name)->text;
}
