#include "core/base/closed_pipe.h"

#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t closed;

static void on_closed(int number)
{
    (void)number;
    closed = 1;
}

void closed_pipe_defer(void)
{
    struct sigaction action;
    if (sigaction(SIGPIPE, NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
        signal(SIGPIPE, on_closed);
    }
}

void closed_pipe_obey(void)
{
    if (closed) {
        signal(SIGPIPE, SIG_DFL);
        raise(SIGPIPE);
    }
}
