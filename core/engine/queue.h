/* The UEs that wait for something, the earliest first; at one instant, by their number. */
#ifndef CORE_ENGINE_QUEUE_H
#define CORE_ENGINE_QUEUE_H

#include <stddef.h>
#include <stdint.h>

enum {
    QUEUE_LANES = 3
};

struct appointment {
    uint64_t at;
    uint32_t ue;
};

struct appointments {
    struct appointment *items;
    size_t first; /* those before it have been taken */
    size_t end;
    size_t capacity;
};

/*
 * Appointments that are made the same time ahead come in order, and need no sorting: they join the
 * end of a lane. One that fits no lane goes into a heap. Start from {0}.
 */
struct queue {
    struct appointments lanes[QUEUE_LANES];
    struct appointments heap;
    size_t count;
    size_t earliest; /* the lane that has the earliest; QUEUE_LANES: the heap */
};

void queue_add(struct queue *queue, struct appointment appointment);

/* For these two the queue must not be empty. */
struct appointment queue_peek(const struct queue *queue);
struct appointment queue_take(struct queue *queue);

void queue_free(struct queue *queue);

#endif
