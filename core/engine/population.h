/* Who the UEs of a run are, and when they come. */
#ifndef CORE_ENGINE_POPULATION_H
#define CORE_ENGINE_POPULATION_H

#include "core/scenario/scenario.h"

/* The enum ue_kind of each UE: the shares of the mix exactly, in a seeded order. To be freed. */
uint8_t *population_kinds(const struct scenario *scenario, uint64_t seed);

/* When each UE starts its steps: uniform over the span, the earliest first. To be freed. */
uint32_t *population_arrivals(const struct scenario *scenario, uint64_t seed);

struct subscription population_subscription(const struct scenario *scenario, enum ue_kind kind);

#endif
