/* What there is to exercise, from the tables that drive the machines. */
#ifndef CORE_COVERAGE_COVERAGE_H
#define CORE_COVERAGE_COVERAGE_H

#include <sqlite3.h>

/*
 * Adds the SQL function standard_items(), which query/coverage.sql holds against a trace. It gives
 * a JSON array with an object for each transition, reject rule and Annex C row of each system:
 * kind, system, side, machine, from_state, event, to_state, detail and clause.
 */
void coverage_register(sqlite3 *db);

#endif
