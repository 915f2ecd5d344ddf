/*
 * Finds which run of one side stands for which of the other. Runs with the same scenario and
 * parameters are a pair, by preference those that also share the name and the seed. What is left is
 * tried without the scenario's folder, so that a suite can be moved. Repeats of a run are paired
 * from the latest backwards, and those left over are superseded.
 */
#ifndef CORE_DIFF_PAIRING_H
#define CORE_DIFF_PAIRING_H

#include "core/diff/diff.h"

struct listed_run {
    int64_t id;
    int64_t seed;
    char *scenario;
    char *name;
    char *params;
    char *sorted_params; /* the order of --set options does not make another run */
    char *verdict;
    char *reason; /* may be NULL */
    bool summary;
    bool superseded;
    const struct listed_run *partner;
};

struct run_list {
    struct listed_run *runs; /* by id */
    size_t count;
};

/* Free the list after a failure too. */
bool run_list_read(struct run_list *list, struct diff_side side, struct error *error);
void run_list_free(struct run_list *list);

void pair_runs(struct run_list *old, struct run_list *new);

#endif
