/*
 * Compares two sets of runs. Runs are paired by scenario and parameters (core/diff/pairing.h);
 * wall-clock time, row ids, labels and the program's version are not compared.
 */
#ifndef CORE_DIFF_DIFF_H
#define CORE_DIFF_DIFF_H

#include <sqlite3.h>

#include "core/base/error.h"

/* The two sides may share a connection. */
struct diff_side {
    sqlite3 *db;       /* from database_open_reading */
    const char *label; /* NULL: every run in the file */
};

enum change {
    CHANGE_REGRESSED, /* the verdict changed, to fail or interrupted */
    CHANGE_FIXED,     /* the verdict changed, to pass */
    CHANGE_DIVERGED,  /* the same verdict by other events */
    CHANGE_REMOVED,
    CHANGE_ADDED,
    CHANGE_COUNT
};

/* "regressed", "fixed", "diverged", "removed", "added", NULL */
extern const char *const change_names[];

struct compared_run {
    int64_t id; /* 0, and all else empty, on the side that lacks the run */
    const char *verdict;
    const char *reason; /* may be NULL */
    int64_t seq;        /* of the first divergent event; 0 if none, or if this side had ended */
    const char *event;  /* that event on one line; NULL when `seq` is 0 */
};

/* Its strings last for the callback. They are users' text: escape them. */
struct difference {
    enum change change;
    const char *scenario;
    const char *name;
    const char *params; /* a JSON object */
    struct compared_run old;
    struct compared_run new;
    const char *what; /* as "cause: 12 -> 15", if the two events differ only in details; or NULL */
};

struct diff_totals {
    size_t changes[CHANGE_COUNT];
    size_t same;
    size_t summarised; /* pairs with a summary on either side, compared by what a summary keeps */
    size_t superseded; /* runs left out because the same side has a later run of the same */
};

typedef void difference_sink(void *context, const struct difference *difference);

/*
 * Calls `sink` once for each run that differs: first the pairs and added runs in the order of the
 * new side, then the removed runs. A label that no run has is an error.
 */
bool diff_traces(struct diff_side old, struct diff_side new, difference_sink *sink, void *context,
                 struct diff_totals *totals, struct error *error);

#endif
