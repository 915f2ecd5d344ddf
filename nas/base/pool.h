/*
 * Items of one size, each with a handle and a few keys to be found by. The items hold no pointer
 * into the pool, so it can be saved and put back as a value.
 */
#ifndef NAS_BASE_POOL_H
#define NAS_BASE_POOL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A key below this is taken to count upward in its low 32 bits. Any other is hashed. */
#define POOL_SCATTERED (UINT64_C(1) << 60)

/* As reallocarray, but it never returns NULL. What it gives is freed with free. */
typedef void *allocator(void *memory, size_t count, size_t size);

/* Start from {resize, item_size, key_count}. Handles count from 1, and 0 is none. */
struct pool {
    allocator *resize;
    uint32_t item_size; /* a multiple of 8 */
    uint32_t key_count;
    uint32_t used; /* the highest handle that may be in use */
    uint32_t vacant;
    uint32_t capacity;
    uint8_t *rows;
    uint32_t *buckets;
};

void pool_free(struct pool *pool);
size_t pool_bucket_count(const struct pool *pool);

/* A new item that is all zero and has no keys. The other items may move. */
uint32_t pool_add(struct pool *pool);
void pool_remove(struct pool *pool, uint32_t handle);

/* NULL if the handle is not in use. */
void *pool_item(const struct pool *pool, uint32_t handle);

/* Replaces one of the item's keys; 0 is none. Several items may have the same key. */
void pool_set_key(struct pool *pool, uint32_t handle, uint32_t place, uint64_t key);

/* The next item that has `key` in any place, or 0. Start `cursor` from 0, and again after a change.
 */
uint32_t pool_find(const struct pool *pool, uint64_t key, uint32_t *cursor);

size_t pool_saved_size(const struct pool *pool);

/* These return where the copy ends. A pool is restored from its own copy. */
uint8_t *pool_save(const struct pool *pool, uint8_t *copy);
const uint8_t *pool_restore(struct pool *pool, const uint8_t *copy);

#endif
