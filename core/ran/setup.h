/* The core's side of S1 and NG set-up, and where an outside cell lies in the scenario's plan. */
#ifndef CORE_RAN_SETUP_H
#define CORE_RAN_SETUP_H

#include "core/ran/wire.h"

/* All zero at the start. */
struct station_setup {
    bool done;
    uint8_t id_bits;
    uint32_t cell; /* the first of the plan that is in one of its areas; it picks the node */
    size_t area_count;
    struct area areas[RAN_AREAS_MAX];
};

/*
 * Answers a set-up request or a configuration update. If it is refused, adds why to `refusal`,
 * going on from "the peer ".
 */
bool setup_answer(struct station_setup *setup, struct wire *wire, const struct scenario *scenario,
                  const struct ran_message *request, struct text *refusal);

bool setup_serves(const struct station_setup *setup, struct area area);

/* The cell with the message's area and identity, or else with its area, or else `otherwise`. */
uint32_t setup_find_cell(const struct station_setup *setup, const struct network_plan *plan,
                         const struct ran_message *message, uint32_t otherwise);

#endif
