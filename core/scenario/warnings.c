#include "core/scenario/warnings.h"

#include <string.h>

enum {
    WARNINGS_MAX = 100 /* of each kind */
};

void warnings_add(struct warnings *warnings, struct arena *arena, const struct warning *warning)
{
    size_t alike = 0;
    for (size_t i = 0; i < warnings->count; i++) {
        const struct warning *other = &warnings->items[i];
        alike += other->kind == warning->kind;
        if (alike == WARNINGS_MAX ||
            (other->topic == warning->topic && strcmp(other->place, warning->place) == 0)) {
            return;
        }
    }
    if (warnings->count == warnings->capacity) {
        warnings->capacity = 2 * warnings->capacity + 1;
        struct warning *items = arena_take(arena, warnings->capacity, sizeof *items);
        for (size_t i = 0; i < warnings->count; i++) {
            items[i] = warnings->items[i];
        }
        warnings->items = items;
    }
    warnings->items[warnings->count++] =
        (struct warning){warning->kind, arena_text(arena, warning->place),
                         arena_text(arena, warning->why), warning->topic};
}
