/* What there is to exercise, from the tables that drive the machines and from the requirements. */
#ifndef CORE_COVERAGE_COVERAGE_H
#define CORE_COVERAGE_COVERAGE_H

#include <sqlite3.h>

/*
 * Adds the SQL function standard_items(), which query/coverage.sql holds against a trace. It gives
 * a JSON array with an object for each transition, reject rule and Annex C row of each system:
 * kind, system, side, machine, from_state, event, to_state, detail and clause.
 *
 * Adds shipped_table(NAME) for query/requirements.sql. It gives the rows of requirements.tsv or
 * scenario-names.tsv, without the heading, as a JSON array of arrays.
 */
void coverage_register(sqlite3 *db);

#endif
