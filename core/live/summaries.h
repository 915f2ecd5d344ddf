/* The attaches and sessions of a UE whose network is outside, read off its messages. */
#ifndef CORE_LIVE_SUMMARIES_H
#define CORE_LIVE_SUMMARIES_H

#include "core/capture/rows.h"
#include "core/engine/world.h"

/* Start from {world, instance}. */
struct summaries {
    struct world *world;
    struct ue_instance *instance;
    struct rows rows;
    enum emer emer;
};

/* For each signal that reaches the UE or leaves for the network. */
void summaries_follow(struct summaries *summaries, const struct signal *signal);

/* No message follows the last one directly, so a held reject gets its row. */
void summaries_pause(struct summaries *summaries);

/* Writes the rows that are still open, and frees the rest. */
void summaries_finish(struct summaries *summaries);

#endif
