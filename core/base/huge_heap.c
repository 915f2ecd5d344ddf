#include "core/base/huge_heap.h"

#include <malloc.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    STRETCH = 64 << 20,
    MAPPED_BLOCKS_MAX = 65536 /* glibc's default */
};

/* The advice stays on a stretch that is freed, and the heap keeps it for the blocks that follow. */
void huge_heap_prepare(void)
{
    static bool prepared;
    if (prepared) {
        return;
    }
    prepared = true;
    mallopt(M_TRIM_THRESHOLD, 2 * STRETCH);
    mallopt(M_MMAP_MAX, 0); /* so that it is taken from the heap */
    void *stretch = aligned_alloc(HUGE_PAGE, STRETCH);
    mallopt(M_MMAP_MAX, MAPPED_BLOCKS_MAX);
    if (stretch) {
        madvise(stretch, STRETCH, MADV_HUGEPAGE);
        free(stretch);
    }
}
