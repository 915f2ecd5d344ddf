/* Who is owed an emergency session, and who has one. */
#ifndef CORE_EXPLORE_LIVENESS_H
#define CORE_EXPLORE_LIVENESS_H

#include "core/engine/world.h"

/* The regulation of the UE's cell admits it, as its USIM and its subscription now are. */
bool liveness_owed(const struct world *world, struct ue_instance *instance);

/* Its call has a session that the serving node holds too, or has got through without one. */
bool liveness_met(const struct world *world, struct ue_instance *instance);

#endif
