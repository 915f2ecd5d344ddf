/* Prints the rows of a statement. Octets are printed as hex. */
#ifndef CORE_QUERY_RESULTS_H
#define CORE_QUERY_RESULTS_H

#include <sqlite3.h>
#include <stdio.h>

#include "core/base/error.h"

enum results_format {
    RESULTS_TABLE,
    RESULTS_CSV,
    RESULTS_JSON
};

extern const char *const results_format_names[];

/* Finalizes the statement. Stops early once the stream has an error, which is the caller's. */
bool results_print(sqlite3_stmt *statement, enum results_format format, FILE *stream,
                   struct error *error);

#endif
