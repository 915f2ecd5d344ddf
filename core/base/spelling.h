/* Names as people type them. */
#ifndef CORE_BASE_SPELLING_H
#define CORE_BASE_SPELLING_H

#include "core/base/text.h"

/* Equal but for letter case, and for `-`, `_` and space standing for each other. */
bool spelling_same(const char *a, const char *b);

/* What follows `start` in `text`, or NULL if it does not begin so. */
const char *spelling_after(const char *text, const char *start);

/* The place of `typed` in a NULL-ended list by spelling_same, or -1. */
int spelling_index(const char *typed, const char *const *names);

/* A search for the name nearest to what was typed. Start from {.typed = ...}. */
struct nearest {
    const char *typed;
    const char *best; /* NULL until something is near enough to suggest */
    size_t distance;
};

void nearest_consider(struct nearest *nearest, const char *name);

/* "a, b or c" */
void spelling_add_choices(struct text *text, const char *const *names);

#endif
