/* Users' SQL, and the named queries in this folder. */
#ifndef CORE_QUERY_QUERY_H
#define CORE_QUERY_QUERY_H

#include <sqlite3.h>

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/base/text.h"

extern const struct embedded_file query_files[];

/* A query is named by its file, and described by the comment on its first line. */
void query_add_name(struct text *text, const struct embedded_file *file);
void query_add_description(struct text *text, const struct embedded_file *file);

/* NULL, with an error that suggests a name, if there is none. */
const struct embedded_file *query_find(const char *name, struct error *error);

/*
 * Prepares one statement, and refuses any that could change this or another file. From then on the
 * connection allows nothing else.
 */
sqlite3_stmt *query_prepare(sqlite3 *db, const char *sql, struct error *error);

#endif
