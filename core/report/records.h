/*
 * The blocks behind the sequence diagrams. A line of "records" is [run, [seq, time_ms, ue,
 * body]...], with a number in place of the rows that were left out. `body` is a line number in
 * "bodies", which holds each distinct record once: runs share most of theirs. A line of
 * "failures" gives the record at which a run failed.
 */
#ifndef CORE_REPORT_RECORDS_H
#define CORE_REPORT_RECORDS_H

#include <sqlite3.h>

#include "core/base/error.h"
#include "core/base/text.h"

/*
 * `divergences` is a JSON array of [run, seq]. Runs that failed or diverged come first; the runs
 * after `room` octets get no line, and are counted in `*left_out`.
 */
bool records_add_blocks(struct text *page, sqlite3 *db, const char *divergences, size_t room,
                        size_t *left_out, struct error *error);

#endif
