/*
 * Keeps a UE that waits in one small block. Most of an instance is room for lists, texts and timers
 * that are empty, and empty is zero, so the block leaves out the zeros.
 */
#ifndef CORE_ENGINE_PARKING_H
#define CORE_ENGINE_PARKING_H

#include "core/engine/player.h"

/* A player with its instance, flights, hits and faults. It is freed with free(). */
struct parked;

/* What the UEs of one run use in turn. Start from {0}. */
struct parking {
    struct text scratch;
    struct ue_instance *spare;
    uint8_t **models; /* of SIP texts, by their length */
};

void parking_free(struct parking *parking);

/* Frees the player, which has no evidence. `old` may be NULL, and is used again or freed. */
struct parked *parking_enter(struct parking *parking, struct player *player, struct parked *old);

/* Starts to fetch it from memory, as it is about to leave. Takes NULL. */
void parking_prefetch(const struct parked *parked);

/* Makes the player again. */
struct player *parking_leave(struct parking *parking, const struct parked *parked);

#endif
