/* What the explorer may do to a run. */
#ifndef CORE_EXPLORE_DISTURBANCE_H
#define CORE_EXPLORE_DISTURBANCE_H

#include "core/engine/world.h"
#include "core/explore/steps.h"

enum {
    DISTURBANCES_MAX = 8, /* in one schedule */
    ACTIONS_MAX = 5 + CELLS_MAX
};

enum disturbance_kind {
    /* To a message that a move sends */
    DISTURB_DROP,
    DISTURB_DUPLICATE,
    DISTURB_DELAY,
    /* A move of its own */
    DISTURB_RADIO_LINK,
    DISTURB_USIM,
    DISTURB_POWER,
    DISTURB_HANG_UP,
    DISTURB_DIAL,
    DISTURB_CELL
};

struct disturbance {
    uint32_t move; /* from 0 */
    uint32_t delay_ms;
    enum disturbance_kind kind;
    uint32_t which; /* of the move's messages, or of the cells */
};

/* In the order of their moves, and of the messages in a move. */
struct schedule {
    struct disturbance items[DISTURBANCES_MAX];
    uint32_t count;
};

static inline bool disturbs_message(const struct disturbance *disturbance)
{
    return disturbance->kind <= DISTURB_DELAY;
}

/* Lists those that are moves of their own and can be made now. Returns their count. */
size_t disturbance_list_actions(struct ue_instance *instance, uint32_t move,
                                struct disturbance actions[ACTIONS_MAX]);

/* Makes such a move, and adds it to `steps` unless that is NULL. */
void disturbance_act(const struct disturbance *action, struct world *world,
                     struct ue_instance *instance, struct steps *steps);

struct treatment disturbance_treatment(const struct disturbance *fault);

/* Adds the step that does it to the next message of this name between these nodes. */
void disturbance_write(const struct disturbance *fault, const struct message_record *message,
                       struct steps *steps);

#endif
