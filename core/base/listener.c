#include "core/base/listener.h"

#include <errno.h>
#include <unistd.h>

static const double pause_seconds = 0.1;

static void on_pause_over(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct listener *listener = watcher->data;
    ev_io_start(loop, &listener->watcher);
}

static void on_acceptable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)events;
    struct listener *listener = watcher->data;
    struct socket_address peer = {.length = sizeof peer.storage};
    const int accepted =
        accept4(watcher->fd, address_raw(&peer), &peer.length, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (accepted >= 0) {
        listener->accept(listener->context, accepted, peer);
    } else if (errno != EAGAIN) {
        /* With no descriptor left, the listener would stay readable and the loop would spin. */
        ev_io_stop(loop, watcher);
        ev_timer_set(&listener->pause, pause_seconds, 0);
        ev_timer_start(loop, &listener->pause);
    }
}

bool listener_start(struct listener *listener, int socket, struct socket_address *address)
{
    if (socket < 0) {
        return false;
    }
    if (setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(socket, address_raw(address), address->length) != 0 ||
        listen(socket, SOMAXCONN) != 0 ||
        getsockname(socket, address_raw(address), &address->length) != 0) {
        const int failure = errno;
        close(socket);
        errno = failure;
        return false;
    }
    listener->listening = true;
    ev_io_init(&listener->watcher, on_acceptable, socket, EV_READ);
    ev_init(&listener->pause, on_pause_over);
    listener->watcher.data = listener->pause.data = listener;
    ev_io_start(listener->loop, &listener->watcher);
    return true;
}

void listener_stop(struct listener *listener)
{
    if (listener->listening) {
        listener->listening = false;
        ev_io_stop(listener->loop, &listener->watcher);
        ev_timer_stop(listener->loop, &listener->pause);
        close(listener->watcher.fd);
    }
}
