/* The results of a suite as JUnit XML: a test suite for each file, and a test case for each run. */
#ifndef CORE_SUITE_JUNIT_H
#define CORE_SUITE_JUNIT_H

#include "core/base/text.h"
#include "core/suite/result.h"

struct junit_counts {
    size_t verdicts[VERDICT_INTERRUPTED + 1];
    size_t skipped;
    double seconds;
};

/* Start from {0}. */
struct junit {
    struct junit_counts all;
    struct junit_counts file;
    struct text path; /* of the file whose runs are coming in */
    struct text cases;
    struct text suites;
    void *case_names; /* trees of the names that are taken */
    void *suite_names;
};

void junit_add(struct junit *junit, const struct result *result, const char *title);

/* Adds a case for what went wrong with the suite as a whole. */
void junit_add_trouble(struct junit *junit, enum verdict verdict, const char *reason);

void junit_add_document(struct junit *junit, struct text *xml);
void junit_free(struct junit *junit);

/*
 * If `path` holds earlier results, puts one error in their place. However this command then ends,
 * they are not taken for its own.
 */
void junit_withdraw(const char *path);

#endif
