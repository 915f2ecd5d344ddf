#include "core/base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/error.h"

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
