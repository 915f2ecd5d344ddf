/* A socket that takes connections on the event loop. */
#ifndef CORE_BASE_LISTENER_H
#define CORE_BASE_LISTENER_H

#include <ev.h>

#include "core/base/socket_address.h"

/* The first three are the user's to set. */
struct listener {
    struct ev_loop *loop;
    void (*accept)(void *context, int socket, struct socket_address peer); /* it does not block */
    void *context;
    bool listening;
    ev_io watcher;
    ev_timer pause;
};

/*
 * Takes over a new socket, or the -1 of a failure to make one. `address` gets the port that was
 * picked. After a failure errno has the reason, and the socket is closed.
 */
bool listener_start(struct listener *listener, int socket, struct socket_address *address);

/* Closes the socket, if it has one. */
void listener_stop(struct listener *listener);

#endif
