/* Finds the first record at which two runs differ. */
#ifndef CORE_DIFF_DIVERGENCE_H
#define CORE_DIFF_DIVERGENCE_H

#include "core/base/text.h"
#include "core/trace/events.h"

enum side {
    SIDE_OLD,
    SIDE_NEW,
    SIDE_COUNT
};

/* Start from {0}. */
struct divergence {
    int64_t seq[SIDE_COUNT]; /* 0 on a side that had ended, and on both if nothing differs */
    struct text event[SIDE_COUNT];
    struct text what;
};

/*
 * Takes two started readers. `cut_short` marks a run that was interrupted: that it ends before the
 * other is then no divergence.
 */
bool divergence_find(struct divergence *divergence, struct event_reader *const readers[SIDE_COUNT],
                     const bool cut_short[SIDE_COUNT]);

void divergence_free(struct divergence *divergence);

#endif
