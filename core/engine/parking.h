/* Makes a UE that waits take little memory. Its nodes unpack themselves when they are next used. */
#ifndef CORE_ENGINE_PARKING_H
#define CORE_ENGINE_PARKING_H

#include "core/engine/world.h"

/* What the UEs of one run share. Start from {0}. */
struct parking {
    uint8_t **models; /* of SIP texts, by their length */
};

void parking_free(struct parking *parking);

/* Packs its nodes alone, so it needs no parking_leave. */
void instance_pack(struct world *world, struct ue_instance *instance);

void parking_enter(struct parking *parking, struct world *world, struct ue_instance *instance);

/* Unpacks its flights. It may have left already. */
void parking_leave(const struct parking *parking, struct ue_instance *instance);

#endif
