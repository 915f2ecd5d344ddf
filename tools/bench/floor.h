/* The work that no simulator could leave out, done with no simulator around it. */
#ifndef TOOLS_BENCH_FLOOR_H
#define TOOLS_BENCH_FLOOR_H

#include "core/base/error.h"

/* The Nettle calls that both sides make in `count` attaches of attach.yaml. */
void floor_nettle(uint64_t count);

/* The rows of those attaches in a summary trace, inserted into a new trace. */
bool floor_summary_rows(const char *path, uint64_t count, struct error *error);

/* Rows of four numbers and a word, in a new database with SQLite's defaults and no key. */
bool floor_small_rows(const char *path, uint64_t count, struct error *error);

#endif
