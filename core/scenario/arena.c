#include "core/scenario/arena.h"

#include <stdlib.h>
#include <string.h>

/* Each piece is its own allocation, so that the sanitizers see its bounds. */
struct arena {
    void **pieces;
    size_t count;
    size_t capacity;
};

struct arena *arena_new(void)
{
    return memory_new(1, sizeof(struct arena));
}

void arena_free(struct arena *arena)
{
    for (size_t i = 0; i < arena->count; i++) {
        free(arena->pieces[i]);
    }
    free(arena->pieces);
    free(arena);
}

void *arena_take(struct arena *arena, size_t count, size_t size)
{
    arena->pieces = memory_grow(arena->pieces, arena->count, &arena->capacity, sizeof(void *));
    arena->pieces[arena->count] = memory_new(count, size);
    return arena->pieces[arena->count++];
}

void *arena_copy(struct arena *arena, const void *data, size_t size)
{
    void *copy = arena_take(arena, size, 1);
    return size > 0 ? memcpy(copy, data, size) : copy;
}

char *arena_text(struct arena *arena, const char *text)
{
    return arena_copy(arena, text, strlen(text) + 1);
}

char *arena_adopt(struct arena *arena, struct text *text)
{
    char *copy = arena_text(arena, text_string(text));
    text_free(text);
    return copy;
}
