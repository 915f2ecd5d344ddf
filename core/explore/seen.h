/* The hashes of the states that have been searched. */
#ifndef CORE_EXPLORE_SEEN_H
#define CORE_EXPLORE_SEEN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Start from {0}, and free `slots`. */
struct seen {
    uint64_t *slots; /* 0: empty */
    size_t count;
    size_t capacity;
};

/* False if it was there already. */
bool seen_add(struct seen *seen, uint64_t hash);

/* The most memory that the next seen_add can take, with what it holds already. */
size_t seen_peak_size(const struct seen *seen);

#endif
