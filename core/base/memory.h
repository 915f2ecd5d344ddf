/*
 * Allocation that never returns NULL. With no memory left the program says so and exits with
 * STATUS_ENVIRONMENT; finished runs are already committed, so nothing is lost.
 */
#ifndef CORE_BASE_MEMORY_H
#define CORE_BASE_MEMORY_H

#include <stddef.h>

#define NEVER_NULL __attribute__((returns_nonnull))

/* Zero-filled. */
NEVER_NULL void *memory_new(size_t count, size_t size);
NEVER_NULL void *memory_resize(void *memory, size_t count, size_t size);
NEVER_NULL char *memory_copy_text(const char *text);

/* Makes room for element number `count` of a growing array. */
NEVER_NULL void *memory_grow(void *array, size_t count, size_t *capacity, size_t size);

/* A hint for a large block that is read at random, where small pages are slow to find. */
void memory_prefer_huge_pages(void *memory, size_t size);

/* A hint that up to so many octets will soon be taken, in small blocks. */
void memory_expect(size_t size);

#endif
