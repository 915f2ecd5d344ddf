#include "nas/call/sip_scratch.h"

#include <osipparser2/osip_port.h>
#include <stdalign.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    UNIT = alignof(max_align_t),
    ROOM = 1024 * UNIT /* what does not fit comes from the heap */
};

static _Thread_local struct {
    alignas(max_align_t) uint8_t octets[ROOM];
    size_t used;
} scratch;

static bool in_scratch(const void *block)
{
    return (uintptr_t)block - (uintptr_t)scratch.octets < ROOM;
}

static void *take(size_t size)
{
    if (size >= ROOM - scratch.used) {
        return malloc(size);
    }
    void *block = scratch.octets + scratch.used;
    scratch.used += (size / UNIT + 1) * UNIT;
    return block;
}

/* A block's size is not kept, so what follows it may be copied too. */
static void *resize(void *block, size_t size)
{
    if (!in_scratch(block)) {
        return realloc(block, size);
    }
    const size_t most = (size_t)(scratch.octets + scratch.used - (uint8_t *)block);
    void *moved = take(size);
    return moved ? memcpy(moved, block, size < most ? size : most) : NULL;
}

static void give_back(void *block)
{
    if (!in_scratch(block)) {
        free(block);
    }
}

void sip_scratch_install(void)
{
    osip_set_allocators(take, resize, give_back);
}

void sip_scratch_reset(void)
{
    scratch.used = 0;
}
