/* NAS messages that a scenario makes under a node's keys: altered ones and injected ones. */
#ifndef CORE_ENGINE_FORGERY_H
#define CORE_ENGINE_FORGERY_H

#include "core/engine/world.h"

/* `signal` points into the rest. */
struct forgery {
    struct signal signal;
    struct altered plain;
    uint8_t pdu[NAS_MESSAGE_MAX];
    alignas(max_align_t) uint8_t supl[sizeof(struct location_message) + ALTERED_MAX];
};

/* Each returns false, and adds the reason to `why`, if the message cannot be made. */
bool forgery_alter(struct world *world, struct ue_instance *instance, const struct signal *original,
                   const struct fault *fault, struct forgery *forgery, struct text *why);

/* `unprotected` has the plain octets as its payload. Advances its sender's NAS COUNT. */
bool forgery_protect(struct world *world, struct ue_instance *instance,
                     const struct signal *unprotected, struct forgery *forgery, struct text *why);

#endif
