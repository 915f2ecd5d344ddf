#include "core/suite/ring.h"

#include <string.h>

bool ring_put(struct ring *ring, struct bytes octets, struct ring_span *span)
{
    /* A span is never split at the end of the memory. */
    const uint64_t before_end = RING_SIZE - ring->filled % RING_SIZE;
    const uint64_t start = ring->filled + (octets.length > before_end ? before_end : 0);
    if (start + octets.length - ring->released > RING_SIZE) {
        return false;
    }
    memcpy(ring->octets + start % RING_SIZE, octets.data, octets.length);
    ring->filled = start + octets.length;
    *span = (struct ring_span){start, octets.length};
    return true;
}

struct bytes ring_get(const struct ring *ring, struct ring_span span)
{
    return (struct bytes){ring->octets + span.start % RING_SIZE, span.length};
}

void ring_release(struct ring *ring, struct ring_span span)
{
    ring->released = span.start + span.length;
}
