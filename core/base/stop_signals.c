#include "core/base/stop_signals.h"

#include <signal.h>

#include "nas/base/bytes.h"

static void on_signal(struct ev_loop *loop, ev_signal *watcher, int events)
{
    (void)loop;
    (void)events;
    struct stop_signals *signals = watcher->data;
    signals->received = true;
    signals->on_stop(signals->context);
}

/* As under nohup. */
static bool hang_up_is_ignored(void)
{
    struct sigaction action;
    return sigaction(SIGHUP, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

void stop_signals_start(struct stop_signals *signals, struct ev_loop *loop)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        ev_signal *watcher = &signals->watchers[i];
        ev_signal_init(watcher, on_signal, numbers[i]);
        watcher->data = signals;
        if (numbers[i] != SIGHUP || !hang_up_is_ignored()) {
            ev_signal_start(loop, watcher);
        }
    }
}

void stop_signals_end(struct stop_signals *signals, struct ev_loop *loop)
{
    for (size_t i = 0; i < COUNT_OF(signals->watchers); i++) {
        ev_signal_stop(loop, &signals->watchers[i]);
    }
}
