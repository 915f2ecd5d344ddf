#include "core/engine/queue.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"

enum {
    ROOM_MIN = 64,
    CHILDREN = 4 /* of a node in the heap: they lie together, and halve its depth */
};

static bool before(struct appointment a, struct appointment b)
{
    return a.at != b.at ? a.at < b.at : a.ue < b.ue;
}

static void append(struct appointments *list, struct appointment appointment)
{
    if (list->end == list->capacity) {
        if (list->first > 0) {
            list->end -= list->first;
            memmove(list->items, list->items + list->first, list->end * sizeof appointment);
            list->first = 0;
        }
        list->capacity = 2 * list->end + ROOM_MIN;
        list->items = memory_resize(list->items, list->capacity, sizeof appointment);
    }
    list->items[list->end++] = appointment;
}

static void heap_add(struct appointments *heap, struct appointment appointment)
{
    size_t place = heap->end;
    append(heap, appointment);
    for (; place > 0 && before(appointment, heap->items[(place - 1) / CHILDREN]);
         place = (place - 1) / CHILDREN) {
        heap->items[place] = heap->items[(place - 1) / CHILDREN];
    }
    heap->items[place] = appointment;
}

static struct appointment heap_take(struct appointments *heap)
{
    struct appointment *items = heap->items;
    const struct appointment first = items[0];
    const struct appointment last = items[--heap->end];
    size_t place = 0;
    for (size_t eldest = 1; eldest < heap->end; eldest = CHILDREN * place + 1) {
        size_t child = eldest;
        for (size_t i = eldest + 1; i < eldest + CHILDREN && i < heap->end; i++) {
            child = before(items[i], items[child]) ? i : child;
        }
        if (!before(items[child], last)) {
            break;
        }
        items[place] = items[child];
        place = child;
    }
    items[place] = last;
    return first;
}

struct appointment queue_peek(const struct queue *queue)
{
    const struct appointments *list =
        queue->earliest < QUEUE_LANES ? &queue->lanes[queue->earliest] : &queue->heap;
    return list->items[list->first];
}

void queue_add(struct queue *queue, struct appointment appointment)
{
    const bool earliest = queue->count++ == 0 || before(appointment, queue_peek(queue));
    struct appointments *lane = queue->lanes;
    while (lane < queue->lanes + QUEUE_LANES && lane->first < lane->end &&
           !before(lane->items[lane->end - 1], appointment)) {
        lane++;
    }
    if (lane < queue->lanes + QUEUE_LANES) {
        append(lane, appointment);
    } else {
        heap_add(&queue->heap, appointment);
    }
    if (earliest) {
        queue->earliest = (size_t)(lane - queue->lanes);
    }
}

static size_t earliest_lane(const struct queue *queue)
{
    size_t best = QUEUE_LANES;
    const struct appointment *earliest = queue->heap.end > 0 ? queue->heap.items : NULL;
    for (size_t i = 0; i < QUEUE_LANES; i++) {
        const struct appointments *lane = &queue->lanes[i];
        if (lane->first < lane->end && (!earliest || before(lane->items[lane->first], *earliest))) {
            earliest = &lane->items[lane->first];
            best = i;
        }
    }
    return best;
}

struct appointment queue_take(struct queue *queue)
{
    const size_t i = queue->earliest;
    const struct appointment taken =
        i < QUEUE_LANES ? queue->lanes[i].items[queue->lanes[i].first++] : heap_take(&queue->heap);
    queue->count--;
    queue->earliest = earliest_lane(queue);
    return taken;
}

void queue_free(struct queue *queue)
{
    for (size_t i = 0; i < QUEUE_LANES; i++) {
        free(queue->lanes[i].items);
    }
    free(queue->heap.items);
}
