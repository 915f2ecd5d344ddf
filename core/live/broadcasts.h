/* What the cells broadcast, as the network's side has told the UE's. */
#ifndef CORE_LIVE_BROADCASTS_H
#define CORE_LIVE_BROADCASTS_H

#include "core/live/channel.h"
#include "nas/network/plan.h"

/* All zero at the start. */
struct broadcasts {
    uint32_t told; /* BIT(index) */
    struct cell_info cells[CELLS_MAX];
};

static inline bool broadcasts_have(const struct broadcasts *broadcasts, uint32_t index)
{
    return broadcasts->told & BIT(index);
}

void broadcasts_note(struct broadcasts *broadcasts, uint32_t index, const struct cell_info *cell);

/* The network's side: sends each cell that is new or has changed. */
void broadcasts_tell(struct broadcasts *broadcasts, const struct network_plan *plan,
                     struct channel *channel);

/* The UE's side: the scenario says which cells are heard together, and the peer what they say. */
void broadcasts_hear(const struct broadcasts *broadcasts, struct coverage *coverage);

#endif
