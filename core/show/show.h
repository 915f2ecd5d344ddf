/* Draws one stored run. */
#ifndef CORE_SHOW_SHOW_H
#define CORE_SHOW_SHOW_H

#include <sqlite3.h>
#include <stdio.h>

#include "core/base/error.h"
#include "core/trace/events.h"

enum show_format {
    SHOW_LADDER,
    SHOW_MERMAID
};

struct show_options {
    enum show_format format;
    uint32_t ue; /* 0 is all */
    bool all_fields;
    bool only_messages;
    bool only_expiries; /* of the timers' records */
    bool colour;        /* this and the next are the ladder's */
    size_t width;       /* to wrap at; 0 is never */
};

struct shown_run {
    int64_t id;
    bool summary;
};

/*
 * Finds the run with this id, or for 0 the last failed run, else the last. Fails if there is none,
 * or if it has no record of `ue`.
 */
bool show_find_run(sqlite3 *db, int64_t id, uint32_t ue, struct shown_run *run,
                   struct error *error);

/* These are many and seldom explain anything, so a diagram for a reader leaves them out. */
bool is_timer_start_or_stop(const struct stored_event *event);

/* Stops early once the stream has an error, which is the caller's. */
bool show_run(sqlite3 *db, int64_t id, const struct show_options *options, FILE *stream,
              struct error *error);

#endif
