#include "core/explore/seen.h"

#include <stdlib.h>

#include "core/base/memory.h"

enum {
    FIRST_CAPACITY = 1024 /* a power of two */
};

static uint64_t *slot_for(const struct seen *seen, uint64_t hash)
{
    size_t place = hash & (seen->capacity - 1);
    while (seen->slots[place] && seen->slots[place] != hash) {
        place = (place + 1) & (seen->capacity - 1);
    }
    return &seen->slots[place];
}

static bool is_full(const struct seen *seen)
{
    return seen->count >= seen->capacity / 4 * 3;
}

static void grow(struct seen *seen)
{
    const struct seen old = *seen;
    seen->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    seen->slots = memory_new(seen->capacity, sizeof *seen->slots);
    memory_prefer_huge_pages(seen->slots, seen->capacity * sizeof *seen->slots);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.slots[i]) {
            *slot_for(seen, old.slots[i]) = old.slots[i];
        }
    }
    free(old.slots);
}

bool seen_add(struct seen *seen, uint64_t hash)
{
    if (is_full(seen)) {
        grow(seen);
    }
    hash += hash == 0;
    uint64_t *slot = slot_for(seen, hash);
    const bool is_new = *slot == 0;
    *slot = hash;
    seen->count += is_new;
    return is_new;
}

size_t seen_peak_size(const struct seen *seen)
{
    return seen->capacity * sizeof *seen->slots * (is_full(seen) ? 3 : 1);
}
