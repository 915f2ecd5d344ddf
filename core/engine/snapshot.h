/* A world of one UE as a value: to be copied, put back and told from others. */
#ifndef CORE_ENGINE_SNAPSHOT_H
#define CORE_ENGINE_SNAPSHOT_H

#include "core/engine/world.h"

/* Start from {0}, and free `data`. Its memory is used again. */
struct snapshot {
    uint8_t *data;
    size_t length;
    size_t capacity;
};

void snapshot_take(struct snapshot *snapshot, const struct world *world,
                   struct ue_instance *instance);

/* Into the world and the instance that it was taken from. */
void snapshot_restore(const struct snapshot *snapshot, struct world *world,
                      struct ue_instance *instance);

/*
 * Equal for two worlds that differ only in the time on the clock, and in how far their timers lie
 * beyond `horizon`. It takes in `extra`, which is the caller's own state, and overwrites `scratch`.
 */
uint64_t world_hash(const struct world *world, struct ue_instance *instance, uint64_t horizon,
                    struct bytes extra, struct snapshot *scratch);

#endif
