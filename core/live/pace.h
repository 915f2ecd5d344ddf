/* A world's clock, tied to real time. */
#ifndef CORE_LIVE_PACE_H
#define CORE_LIVE_PACE_H

#include <ev.h>
#include <stdint.h>

struct pace {
    double origin; /* the real time, in seconds, at which the clock read 0 */
    uint32_t speed;
};

/* A clock that reads `now_ms` at present. A speed of 0 stands for 1. */
struct pace pace_start(uint32_t speed, uint64_t now_ms);
uint64_t pace_now(struct pace pace);

/* NO_TIME stops the timer. */
void pace_wake(struct pace pace, struct ev_loop *loop, ev_timer *timer, uint64_t at_ms);

#endif
