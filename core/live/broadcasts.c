#include "core/live/broadcasts.h"

static bool same_broadcast(const struct cell_info *a, const struct cell_info *b)
{
    return a->system == b->system && area_equal(a->area, b->area) && a->id == b->id &&
           a->emergency_support == b->emergency_support && a->access_barred == b->access_barred &&
           a->cs == b->cs;
}

void broadcasts_note(struct broadcasts *broadcasts, uint32_t index, const struct cell_info *cell)
{
    broadcasts->told |= BIT(index);
    broadcasts->cells[index] = *cell;
    broadcasts->cells[index].index = index;
}

void broadcasts_tell(struct broadcasts *broadcasts, const struct network_plan *plan,
                     struct channel *channel)
{
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        const struct cell_info cell = plan_broadcast(plan, i);
        if (!broadcasts_have(broadcasts, i) || !same_broadcast(&cell, &broadcasts->cells[i])) {
            broadcasts_note(broadcasts, i, &cell);
            channel->send(channel, &(struct notice){NOTICE_CELL, .broadcast = cell, .cell = i + 1});
        }
    }
}

void broadcasts_hear(const struct broadcasts *broadcasts, struct coverage *coverage)
{
    uint32_t heard = 0;
    for (uint32_t i = 0; i < coverage->count; i++) {
        const uint32_t index = coverage->cells[i].index;
        if (broadcasts_have(broadcasts, index)) {
            coverage->cells[heard++] = broadcasts->cells[index];
        }
    }
    coverage->count = heard;
}
