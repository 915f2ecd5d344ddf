/* What the steps of a scenario do to the world, for whoever decides when. */
#ifndef CORE_ENGINE_ACTION_H
#define CORE_ENGINE_ACTION_H

#include "core/engine/world.h"

struct armed_fault {
    const struct fault *fault;
    uint32_t left;
};

/* The fault that was armed first takes the message; the next one waits for the next. */
bool faults_take(struct armed_fault *faults, size_t count, const struct record *message,
                 struct treatment *treatment);

/* Takes an order, a move, a change, an injection or a SIP answer. False if the last has no room. */
bool instance_act(struct world *world, struct ue_instance *instance, const struct step *step);

#endif
