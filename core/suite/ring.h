/*
 * Shared memory in which one process leaves octets for another, who takes them in the same order.
 * That spares the two copies which a pipe makes. Nobody waits here: what does not fit is refused.
 */
#ifndef CORE_SUITE_RING_H
#define CORE_SUITE_RING_H

#include <stdatomic.h>

#include "nas/base/bytes.h"

enum {
    RING_SIZE = 2 << 20
};

/* Start from all zero. Places count on for ever, and are taken modulo the size. */
struct ring {
    uint64_t filled;
    _Atomic uint64_t released;
    uint8_t octets[RING_SIZE];
};

struct ring_span {
    uint64_t start;
    uint64_t length;
};

/* The reader has to be told `*span` in some other way. */
bool ring_put(struct ring *ring, struct bytes octets, struct ring_span *span);

/* They last until the span is released. */
struct bytes ring_get(const struct ring *ring, struct ring_span span);
void ring_release(struct ring *ring, struct ring_span span);

#endif
