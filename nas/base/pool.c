#include "nas/base/pool.h"

#include <stdlib.h>
#include <string.h>

#define VACANT UINT32_MAX

/*
 * A row is the item's keys, then the item. The keys of a bucket are chained both ways, by a number
 * that is the handle and the key's place. In a vacant row, the first key chains the vacant rows.
 */
struct key {
    uint64_t value;
    uint32_t next;
    uint32_t previous;
};

enum {
    PLACE_BITS = 3,
    PLACE_MASK = (1 << PLACE_BITS) - 1,
    FIRST_CAPACITY = 4,
    HASHED_BUCKETS = 4 /* for each row, since a step along a chain misses the cache */
};

static size_t row_size(const struct pool *pool)
{
    return pool->key_count * sizeof(struct key) + pool->item_size;
}

static struct key *keys_of(const struct pool *pool, uint32_t handle)
{
    return (struct key *)(void *)(pool->rows + (handle - 1) * row_size(pool));
}

static struct key *key_at(const struct pool *pool, uint32_t number)
{
    return keys_of(pool, number >> PLACE_BITS) + (number & PLACE_MASK);
}

size_t pool_bucket_count(const struct pool *pool)
{
    return (1 + HASHED_BUCKETS) * (size_t)pool->capacity;
}

/*
 * Counting keys have the first buckets, in order, so that a crowd which is served in that order
 * reads them from the processor's cache.
 */
static uint32_t *bucket_of(const struct pool *pool, uint64_t value)
{
    const uint64_t factor = UINT64_C(0x9e3779b97f4a7c15);
    if (value < POOL_SCATTERED) {
        return &pool->buckets[(value + (value >> 32) * factor) & (pool->capacity - 1)];
    }
    /* Only the top bits of a product depend on all of the value. */
    const uint64_t count = (uint64_t)HASHED_BUCKETS * pool->capacity;
    return &pool->buckets[pool->capacity + ((value * factor >> 32) * count >> 32)];
}

static void chain(struct pool *pool, uint32_t number, uint64_t value)
{
    uint32_t *first = bucket_of(pool, value);
    *key_at(pool, number) = (struct key){value, *first};
    if (*first) {
        key_at(pool, *first)->previous = number;
    }
    *first = number;
}

static void chain_all(struct pool *pool)
{
    memset(pool->buckets, 0, pool_bucket_count(pool) * sizeof *pool->buckets);
    for (uint32_t handle = 1; handle <= pool->used; handle++) {
        const struct key *keys = keys_of(pool, handle);
        for (uint32_t place = 0; place < pool->key_count; place++) {
            if (keys[place].value) {
                chain(pool, handle << PLACE_BITS | place, keys[place].value);
            }
        }
    }
}

void pool_free(struct pool *pool)
{
    free(pool->rows);
    free(pool->buckets);
}

static void grow(struct pool *pool)
{
    pool->capacity = pool->capacity ? 2 * pool->capacity : FIRST_CAPACITY;
    pool->rows = pool->resize(pool->rows, pool->capacity, row_size(pool));
    pool->buckets = pool->resize(pool->buckets, pool_bucket_count(pool), sizeof *pool->buckets);
    chain_all(pool);
}

uint32_t pool_add(struct pool *pool)
{
    if (!pool->vacant && pool->used == pool->capacity) {
        grow(pool);
    }
    const uint32_t handle = pool->vacant ? pool->vacant : ++pool->used;
    if (pool->vacant) {
        pool->vacant = keys_of(pool, handle)->next;
    }
    memset(keys_of(pool, handle), 0, row_size(pool));
    return handle;
}

void pool_remove(struct pool *pool, uint32_t handle)
{
    for (uint32_t place = 0; place < pool->key_count; place++) {
        pool_set_key(pool, handle, place, 0);
    }
    if (handle == pool->used) {
        pool->used--;
    } else {
        *keys_of(pool, handle) = (struct key){.next = pool->vacant, .previous = VACANT};
        pool->vacant = handle;
    }
}

void *pool_item(const struct pool *pool, uint32_t handle)
{
    if (handle == 0 || handle > pool->used) {
        return NULL;
    }
    struct key *keys = keys_of(pool, handle);
    return keys->previous == VACANT ? NULL : keys + pool->key_count;
}

void pool_set_key(struct pool *pool, uint32_t handle, uint32_t place, uint64_t key)
{
    struct key *old = keys_of(pool, handle) + place;
    if (old->value == key) {
        return;
    }
    if (old->value) {
        *(old->previous ? &key_at(pool, old->previous)->next : bucket_of(pool, old->value)) =
            old->next;
        if (old->next) {
            key_at(pool, old->next)->previous = old->previous;
        }
        *old = (struct key){0};
    }
    if (key) {
        chain(pool, handle << PLACE_BITS | place, key);
    }
}

uint32_t pool_find(const struct pool *pool, uint64_t key, uint32_t *cursor)
{
    if (pool->used == 0) {
        return 0;
    }
    uint32_t number = *cursor ? key_at(pool, *cursor)->next : *bucket_of(pool, key);
    while (number && key_at(pool, number)->value != key) {
        number = key_at(pool, number)->next;
    }
    *cursor = number;
    return number >> PLACE_BITS;
}

struct counts {
    uint32_t used;
    uint32_t vacant;
};

size_t pool_saved_size(const struct pool *pool)
{
    return sizeof(struct counts) + pool->used * row_size(pool);
}

uint8_t *pool_save(const struct pool *pool, uint8_t *copy)
{
    const struct counts counts = {pool->used, pool->vacant};
    memcpy(copy, &counts, sizeof counts);
    if (pool->used > 0) {
        memcpy(copy + sizeof counts, pool->rows, pool->used * row_size(pool));
    }
    return copy + pool_saved_size(pool);
}

/* A pool never shrinks, so there is room for what it once held. */
const uint8_t *pool_restore(struct pool *pool, const uint8_t *copy)
{
    struct counts counts;
    memcpy(&counts, copy, sizeof counts);
    pool->used = counts.used;
    pool->vacant = counts.vacant;
    if (pool->capacity > 0) {
        memcpy(pool->rows, copy + sizeof counts, pool->used * row_size(pool));
        chain_all(pool);
    }
    return copy + pool_saved_size(pool);
}
