/* One run of a scenario in virtual time, taken in slices. */
#ifndef CORE_ENGINE_RUN_H
#define CORE_ENGINE_RUN_H

#include "core/engine/player.h"

enum {
    RUN_EVENTS_MAX = 250000,
    RUN_EVENTS_PER_UE = 1000 /* on top of that */
};

enum run_state {
    RUN_GOING,
    RUN_PASSED,
    RUN_FAILED,
    RUN_TOO_LONG /* it was stopped at the limit on events */
};

struct run;

/* The scenario must outlive it. */
struct run *run_new(const struct scenario *scenario, struct record_sink sink);
void run_free(struct run *run);

/* Takes at most `events` more. Where the slices end changes nothing. */
enum run_state run_advance(struct run *run, uint64_t events);

/* Has the reason of a run that did not pass. */
const struct judge *run_judge(const struct run *run);

/* The share of its UEs that are through, from 0 to 1. */
double run_progress(const struct run *run);

#endif
