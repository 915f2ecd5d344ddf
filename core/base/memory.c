#include "core/base/memory.h"

#include <malloc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "core/base/error.h"

enum {
    HUGE_PAGE = 2 << 20
};

static void *checked(void *memory)
{
    if (!memory) {
        fputs("emsim: out of memory\n", stderr);
        exit(STATUS_ENVIRONMENT);
    }
    return memory;
}

void *memory_new(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size));
}

void *memory_resize(void *memory, size_t count, size_t size)
{
    return checked(!memory && count == 1 ? malloc(size)
                                         : reallocarray(memory, count ? count : 1, size));
}

char *memory_copy_text(const char *text)
{
    return checked(strdup(text));
}

void *memory_grow(void *array, size_t count, size_t *capacity, size_t size)
{
    if (array && count < *capacity) {
        return array;
    }
    *capacity = count < 4 ? 8 : 2 * count;
    return memory_resize(array, *capacity, size);
}

void memory_prefer_huge_pages(void *memory, size_t size)
{
    const size_t skipped = -(uintptr_t)memory % HUGE_PAGE;
    if (size >= skipped + HUGE_PAGE) {
        madvise((char *)memory + skipped, size - skipped, MADV_HUGEPAGE);
    }
}

/*
 * Grows the heap at once, and asks for huge pages there. In a virtual machine, the faults of small
 * pages take a sixth of a crowd's time. Pages that are never used cost nothing.
 */
void memory_expect(size_t size)
{
#ifdef __GLIBC__
    enum {
        USUAL_MMAP_MAX = 65536
    };
    static size_t advised; /* the heap never shrinks from here on, so the advice lasts */
    if (size < (size_t)16 * HUGE_PAGE || size <= advised) {
        return;
    }
    advised = size;
    mallopt(M_TRIM_THRESHOLD, -1);
    mallopt(M_MMAP_MAX, 0);
    char *block = malloc(size);
    mallopt(M_MMAP_MAX, USUAL_MMAP_MAX);
    if (block) {
        memory_prefer_huge_pages(block, size);
    }
    free(block);
#else
    (void)size;
#endif
}
