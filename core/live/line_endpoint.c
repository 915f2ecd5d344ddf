/* HOST:PORT, and the sockets that listen there or connect to it. */
#include <errno.h>
#include <ev.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/live/line_channel.h"

enum {
    HOST_SIZE = 256,
    PORT_DIGITS_MAX = 5,
    SOCKET_TYPE = SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC
};

static const double accept_pause_seconds = 0.1;

struct socket_address {
    struct sockaddr_storage storage;
    socklen_t length;
};

struct line_endpoint {
    struct endpoint endpoint;
    struct endpoint_request request;
    struct socket_address address;
    int listener; /* -1 if it connects */
    ev_io acceptor;
    ev_timer pause;
};

static struct sockaddr *raw(struct socket_address *address)
{
    return (struct sockaddr *)&address->storage;
}

static void name_address(struct socket_address *address, char name[PEER_NAME_SIZE])
{
    char host[PEER_NAME_SIZE - sizeof "[]:65535"] = "?";
    char port[PORT_DIGITS_MAX + 1] = "?";
    getnameinfo(raw(address), address->length, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    snprintf(name, PEER_NAME_SIZE, strchr(host, ':') ? "[%s]:%s" : "%s:%s", host, port);
}

/* With no host it is loopback. Returns the port, or NULL. */
static const char *split(const char *text, bool listening, char host[HOST_SIZE])
{
    const char *colon = strrchr(text, ':');
    const char *port = colon ? colon + 1 : text;
    size_t length = colon ? (size_t)(colon - text) : 0;
    const bool bracketed = length > 2 && text[0] == '[' && text[length - 1] == ']';
    length -= bracketed ? 2 : 0;
    const size_t digits = strspn(port, "0123456789");
    if (digits == 0 || digits > PORT_DIGITS_MAX || port[digits] || length >= HOST_SIZE ||
        (!bracketed && memchr(text, ':', length))) {
        return NULL;
    }
    snprintf(host, HOST_SIZE, "%.*s", length ? (int)length : HOST_SIZE - 1,
             length ? text + bracketed : "127.0.0.1");
    const unsigned long number = strtoul(port, NULL, 10);
    return number <= UINT16_MAX && (listening || number > 0) ? port : NULL;
}

/* IPv4 comes first, so that both sides take `localhost` for the same address. */
static bool resolve(const char *text, bool listening, struct socket_address *address,
                    struct error *error)
{
    char host[HOST_SIZE];
    const char *port = split(text, listening, host);
    if (!port) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --%s takes HOST:PORT, such as 127.0.0.1:7000 or [::1]:7000, not "
                         "'%s'",
                         listening ? "listen" : "peer", text);
    }
    const struct addrinfo hints = {.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
    struct addrinfo *found = NULL;
    const int failure = getaddrinfo(host, port, &hints, &found);
    if (failure || !found) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot find the host '%s': %s", host,
                         gai_strerror(failure));
    }
    const struct addrinfo *chosen = found;
    while (chosen && chosen->ai_family != AF_INET) {
        chosen = chosen->ai_next;
    }
    chosen = chosen ? chosen : found;
    memcpy(&address->storage, chosen->ai_addr, chosen->ai_addrlen);
    address->length = chosen->ai_addrlen;
    freeaddrinfo(found);
    return true;
}

static void on_pause_over(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct line_endpoint *self = watcher->data;
    ev_io_start(loop, &self->acceptor);
}

static void on_acceptable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)events;
    struct line_endpoint *self = watcher->data;
    struct socket_address peer = {.length = sizeof peer.storage};
    const int accepted =
        accept4(self->listener, raw(&peer), &peer.length, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (accepted >= 0) {
        struct channel *channel = line_channel_new(&self->request, accepted, 0);
        name_address(&peer, channel->peer_name);
        self->request.accept(self->request.context, channel);
    } else if (errno != EAGAIN) {
        /* With no descriptor left, the listener would stay readable and the loop would spin. */
        ev_io_stop(loop, watcher);
        ev_timer_set(&self->pause, accept_pause_seconds, 0);
        ev_timer_start(loop, &self->pause);
    }
}

static bool start_listening(struct line_endpoint *self, struct error *error)
{
    struct socket_address *address = &self->address;
    self->listener = socket(address->storage.ss_family, SOCKET_TYPE, 0);
    if (self->listener < 0 ||
        setsockopt(self->listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(self->listener, raw(address), address->length) != 0 ||
        listen(self->listener, SOMAXCONN) != 0 ||
        getsockname(self->listener, raw(address), &address->length) != 0) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot listen on %s: %s",
                         self->request.address, strerror(errno));
    }
    ev_io_init(&self->acceptor, on_acceptable, self->listener, EV_READ);
    ev_init(&self->pause, on_pause_over);
    self->acceptor.data = self->pause.data = self;
    ev_io_start(self->request.loop, &self->acceptor);
    return true;
}

static struct channel *connect_channel(struct endpoint *endpoint)
{
    struct line_endpoint *self = (struct line_endpoint *)endpoint;
    const int made = socket(self->address.storage.ss_family, SOCKET_TYPE, 0);
    const bool begun =
        made >= 0 &&
        (connect(made, raw(&self->address), self->address.length) == 0 || errno == EINPROGRESS);
    struct channel *channel = line_channel_new(&self->request, made, begun ? 0 : errno);
    memcpy(channel->peer_name, endpoint->name, sizeof channel->peer_name);
    return channel;
}

static void close_endpoint(struct endpoint *endpoint)
{
    struct line_endpoint *self = (struct line_endpoint *)endpoint;
    ev_io_stop(self->request.loop, &self->acceptor);
    ev_timer_stop(self->request.loop, &self->pause);
    if (self->listener >= 0) {
        close(self->listener);
    }
    free(self);
}

static struct endpoint *open_endpoint(const struct endpoint_request *request, struct error *error)
{
    struct line_endpoint *self = memory_new(1, sizeof *self);
    self->endpoint = (struct endpoint){connect_channel, close_endpoint};
    self->request = *request;
    self->listener = -1;
    const bool listening = request->accept != NULL;
    if (!resolve(request->address, listening, &self->address, error) ||
        (listening && !start_listening(self, error))) {
        close_endpoint(&self->endpoint);
        return NULL;
    }
    name_address(&self->address, self->endpoint.name);
    return &self->endpoint;
}

const struct link_protocol line_protocol = {open_endpoint};
