#include "core/live/pace.h"

#include "core/base/clock.h"
#include "nas/node/timer_set.h"

struct pace pace_start(uint32_t speed, uint64_t now_ms)
{
    speed = speed ? speed : 1;
    return (struct pace){clock_seconds() - (double)now_ms / SECOND / speed, speed};
}

uint64_t pace_now(struct pace pace)
{
    return (uint64_t)((clock_seconds() - pace.origin) * pace.speed * SECOND);
}

void pace_wake(struct pace pace, struct ev_loop *loop, ev_timer *timer, uint64_t at_ms)
{
    ev_timer_stop(loop, timer);
    if (at_ms != NO_TIME) {
        ev_now_update(loop);
        const double due = pace.origin + (double)at_ms / SECOND / pace.speed;
        ev_timer_set(timer, due - clock_seconds(), 0);
        ev_timer_start(loop, timer);
    }
}
