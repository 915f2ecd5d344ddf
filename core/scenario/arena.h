/* Memory that is freed all at once. */
#ifndef CORE_SCENARIO_ARENA_H
#define CORE_SCENARIO_ARENA_H

#include "core/base/memory.h"
#include "core/base/text.h"

struct arena;

NEVER_NULL struct arena *arena_new(void);
void arena_free(struct arena *arena);

/* Zero-filled. */
NEVER_NULL void *arena_take(struct arena *arena, size_t count, size_t size);
NEVER_NULL void *arena_copy(struct arena *arena, const void *data, size_t size);
NEVER_NULL char *arena_text(struct arena *arena, const char *text);

/* Copies the text and frees the original. */
NEVER_NULL char *arena_adopt(struct arena *arena, struct text *text);

#endif
