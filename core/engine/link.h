/* The links between nodes: latency, loss, faults, and the record of each message. */
#ifndef CORE_ENGINE_LINK_H
#define CORE_ENGINE_LINK_H

#include "core/engine/world.h"

void link_send(struct world *world, struct ue_instance *instance, const struct signal *signal);
void link_inject(struct world *world, struct ue_instance *instance, const struct step *step);

/* Sends NAS octets that no node wrote, and that none is blamed for. `plain` may be empty. */
void link_forge(struct world *world, struct ue_instance *instance, const struct signal *signal);

static inline size_t flight_size(const struct flight *flight)
{
    return sizeof *flight + flight->signal.payload.length + flight->signal.plain.length;
}

static inline void flight_point_at_octets(struct flight *flight)
{
    flight->signal.payload.data = flight->octets;
    flight->signal.plain.data = flight->octets + flight->signal.payload.length;
}

/* The original may have been moved since its launch. The caller frees the copy. */
struct flight *flight_copy(const struct flight *flight);

/* Takes the instance's earliest flight, which the caller frees. */
struct flight *link_take(struct ue_instance *instance);

/* Whether a signal to or from the UE finds a radio to carry it. */
bool link_is_up(const struct ue_instance *instance, const struct signal *signal);

#endif
