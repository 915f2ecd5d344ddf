/* A run of a server. A trace takes one run at a time, so its rows wait here until it ends. */
#ifndef CORE_LIVE_HELD_RUN_H
#define CORE_LIVE_HELD_RUN_H

#include "core/suite/outputs.h"

struct held_run {
    struct recorder recorder;
    struct text rows;
    struct text packets;
};

/* As recorder_begin. The run must stay where it is. */
struct record_sink held_run_begin(struct held_run *run, const struct outputs *outputs,
                                  const struct scenario *scenario, uint64_t position);

static inline size_t held_run_size(const struct held_run *run)
{
    return run->rows.length + run->packets.length;
}

/* Ends it, hands it to the outputs and frees it. `interruption` is as for live_result. */
void held_run_store(struct held_run *run, struct outputs *outputs, struct playback *playback,
                    const char *peer_name, const char *interruption);

#endif
