/* The UEs that wait for something, the earliest first; at one instant, by their number. */
#ifndef CORE_ENGINE_QUEUE_H
#define CORE_ENGINE_QUEUE_H

#include <stddef.h>
#include <stdint.h>

struct appointment {
    uint64_t at;
    uint32_t ue;
};

/* A binary heap. Start from {0}, and free `items`. */
struct queue {
    struct appointment *items;
    size_t count;
    size_t capacity;
};

void queue_add(struct queue *queue, struct appointment appointment);

/* The queue must not be empty. */
struct appointment queue_take(struct queue *queue);

#endif
