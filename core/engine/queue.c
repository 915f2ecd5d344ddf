#include "core/engine/queue.h"

#include <stdbool.h>

#include "core/base/memory.h"

static bool before(struct appointment a, struct appointment b)
{
    return a.at != b.at ? a.at < b.at : a.ue < b.ue;
}

void queue_add(struct queue *queue, struct appointment appointment)
{
    queue->items = memory_grow(queue->items, queue->count, &queue->capacity, sizeof appointment);
    size_t place = queue->count++;
    for (; place > 0 && before(appointment, queue->items[(place - 1) / 2]);
         place = (place - 1) / 2) {
        queue->items[place] = queue->items[(place - 1) / 2];
    }
    queue->items[place] = appointment;
}

struct appointment queue_take(struct queue *queue)
{
    struct appointment *items = queue->items;
    const struct appointment first = items[0];
    const struct appointment last = items[--queue->count];
    size_t place = 0;
    for (size_t child = 1; child < queue->count; child = 2 * place + 1) {
        child += child + 1 < queue->count && before(items[child + 1], items[child]);
        if (!before(items[child], last)) {
            break;
        }
        items[place] = items[child];
        place = child;
    }
    items[place] = last;
    return first;
}
