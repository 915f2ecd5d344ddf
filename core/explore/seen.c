#include "core/explore/seen.h"

#include <stdlib.h>
#include <sys/mman.h>

#include "core/base/memory.h"

enum {
    FIRST_CAPACITY = 1024, /* a power of two */
    HUGE_PAGE = 2 << 20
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

/* The slots are read at random, so with small pages nearly every look-up has to find its page. */
static void advise_huge_pages(uint8_t *memory, size_t size)
{
    const size_t skipped = -(uintptr_t)memory % HUGE_PAGE;
    if (size >= skipped + HUGE_PAGE) {
        madvise(memory + skipped, size - skipped, MADV_HUGEPAGE);
    }
}

static void grow(struct seen *seen)
{
    const struct seen old = *seen;
    seen->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    seen->slots = memory_new(seen->capacity, sizeof *seen->slots);
    advise_huge_pages((uint8_t *)seen->slots, seen->capacity * sizeof *seen->slots);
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
