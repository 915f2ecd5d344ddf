/* A signal of the world as a notice on a channel, and back. */
#ifndef CORE_LIVE_PEER_SIGNAL_H
#define CORE_LIVE_PEER_SIGNAL_H

#include "core/engine/world.h"
#include "core/live/channel.h"

/* It points into the flight. */
struct notice peer_signal_notice(const struct flight *flight);

/*
 * Sends what came from outside on its way to our side, with such plain octets as that side's keys
 * give. `cell` and the notice's target must be in the plan.
 */
void peer_signal_receive(struct world *world, struct ue_instance *instance,
                         const struct notice *notice, uint32_t cell);

#endif
