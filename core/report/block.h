/* A data block of the page: a script element that is never run, with one JSON value a line. */
#ifndef CORE_REPORT_BLOCK_H
#define CORE_REPORT_BLOCK_H

#include <sqlite3.h>

#include "core/base/error.h"
#include "core/base/text.h"

void block_begin(struct text *page, const char *name);
void block_end(struct text *page);

/* Adds a line. No text within `json` can end the block or start a comment. */
void block_add_line(struct text *page, const char *json);

/* Adds a line for each row of a query whose first column is JSON. */
bool block_add_rows(struct text *page, sqlite3 *db, const char *sql, struct error *error);

/* The text of a file in report/sql. */
const char *block_query(const char *name);

#endif
