/* The signals that ask the program to stop cleanly: Ctrl-C, a scheduler's TERM, a hang-up. */
#ifndef CORE_BASE_STOP_SIGNALS_H
#define CORE_BASE_STOP_SIGNALS_H

#include <ev.h>
#include <stdbool.h>

struct stop_signals {
    ev_signal watchers[3];
    void (*on_stop)(void *context); /* set by the caller, as is the next */
    void *context;
    bool received;
};

void stop_signals_start(struct stop_signals *signals, struct ev_loop *loop);
void stop_signals_end(struct stop_signals *signals, struct ev_loop *loop);

#endif
