/* The block "changes": a line for each run that differs from the baseline. */
#ifndef CORE_REPORT_CHANGES_H
#define CORE_REPORT_CHANGES_H

#include "core/base/text.h"
#include "core/diff/diff.h"

/* Adds the lines to `page`, and [run, seq] to an open JSON array for each pair that differs. */
bool changes_add_lines(struct text *page, struct diff_side old, struct diff_side new,
                       struct text *divergences, struct error *error);

#endif
