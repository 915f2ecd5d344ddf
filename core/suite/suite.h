/* The runs that a command line names, all read and checked before any starts. */
#ifndef CORE_SUITE_SUITE_H
#define CORE_SUITE_SUITE_H

#include "core/base/embedded.h"
#include "core/scenario/scenario.h"

struct selection {
    char *const *paths;
    size_t path_count;
    const struct embedded_file *embedded; /* in place of the paths; else NULL */
    struct overrides overrides;
    struct word_list tags; /* a run must have one of them, if there are any */
    const uint64_t *seed;  /* for every run; NULL: each has its own */
    uint64_t shard;        /* from 0 */
    uint64_t shard_count;
    bool strict; /* each tag must match */
};

struct suite {
    struct scenario_file **files;
    size_t file_count;
    struct suite_entry {
        uint32_t file;
        uint32_t run;
        uint64_t position; /* before sharding */
    } * entries;
    size_t count;
    size_t capacity;
    bool reseeded;
    uint64_t seed;
};

/*
 * It is to be freed after a failure too. A shard may be empty; a selection may not. Prints the
 * warnings of the selection, and of each file that has a run in it.
 */
bool suite_load(struct suite *suite, const struct selection *selection, struct error *error);
void suite_free(struct suite *suite);

/* Moves the runs of `more`, which is still to be freed, to the end of `suite`. */
void suite_append(struct suite *suite, struct suite *more);

void print_file_warnings(const struct scenario_file *file);

/* The caller frees it. */
struct scenario *suite_scenario(const struct suite *suite, size_t entry);
const char *suite_path(const struct suite *suite, size_t entry);

#endif
