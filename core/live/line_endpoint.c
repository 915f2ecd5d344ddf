/* The sockets that listen at HOST:PORT or connect to it. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/listener.h"
#include "core/base/memory.h"
#include "core/live/line_channel.h"

#define USAGE(option) option " takes HOST:PORT, such as 127.0.0.1:7000 or [::1]:7000"

struct line_endpoint {
    struct endpoint endpoint;
    struct endpoint_request request;
    struct socket_address address;
    struct listener listener;
};

static int new_socket(const struct line_endpoint *self)
{
    return socket(self->address.storage.ss_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
}

static void on_accept(void *context, int socket, struct socket_address peer)
{
    const struct line_endpoint *self = context;
    struct channel *channel = line_channel_new(&self->request, socket, 0);
    address_name(&peer, channel->peer_name);
    self->request.accept(self->request.context, channel);
}

static struct channel *connect_channel(struct endpoint *endpoint)
{
    struct line_endpoint *self = (struct line_endpoint *)endpoint;
    const int made = new_socket(self);
    const bool begun =
        made >= 0 && (connect(made, address_raw(&self->address), self->address.length) == 0 ||
                      errno == EINPROGRESS);
    struct channel *channel = line_channel_new(&self->request, made, begun ? 0 : errno);
    memcpy(channel->peer_name, endpoint->name, sizeof channel->peer_name);
    return channel;
}

static void close_endpoint(struct endpoint *endpoint)
{
    listener_stop(&((struct line_endpoint *)endpoint)->listener);
    free(endpoint);
}

static bool start_listening(struct line_endpoint *self, struct error *error)
{
    self->listener = (struct listener){self->request.loop, on_accept, self};
    return listener_start(&self->listener, new_socket(self), &self->address) ||
           error_set(error, STATUS_ENVIRONMENT, "emsim: cannot listen on %s: %s",
                     self->request.address, strerror(errno));
}

static struct endpoint *open_endpoint(const struct endpoint_request *request, struct error *error)
{
    struct line_endpoint *self = memory_new(1, sizeof *self);
    self->endpoint = (struct endpoint){connect_channel, close_endpoint};
    self->request = *request;
    const bool listening = request->accept != NULL;
    const struct address_syntax syntax = {listening ? USAGE("--listen") : USAGE("--peer"), 0,
                                          listening};
    if (!address_resolve(request->address, syntax, &self->address, error) ||
        (listening && !start_listening(self, error))) {
        free(self);
        return NULL;
    }
    address_name(&self->address, self->endpoint.name);
    return &self->endpoint;
}

const struct link_protocol line_protocol = {open_endpoint};
