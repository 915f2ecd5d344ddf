/*
 * usrsctp inside UDP (RFC 6951). The library gets each packet from our own socket and its time from
 * our loop, so it opens no raw socket and needs no privilege. It knows a peer's UDP address only as
 * a pointer to its path.
 */
#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <usrsctp.h>

#include "core/base/clock.h"
#include "core/sctp/options.h"

enum {
    PATHS_MAX = 4096,
    PACKETS_A_TURN = 64,
    PACKET_MAX = 65536,
    RECEIVE_BUFFER = 1 << 20,
    TICK_MS = 20,
    TICKS_A_ROUND = 10,
    FREE_PORT = 49152 /* SCTP's ports are ours alone, so any is free */
};

struct udp_path {
    struct socket_address address;
    uint32_t associations;
    bool has_news;
    bool refused; /* by ICMP: the peer's UDP port is closed */
};

/* The library is one a process, and may use a path after its association is gone. */
static struct {
    bool started;
    int socket;
    ev_io watcher;
    ev_timer timer;
    struct socket *listener;
    double ticked;
    unsigned ticks;
    size_t path_count;
    size_t next_reused;
    struct udp_path paths[PATHS_MAX];
} udp;

/* A packet that the socket does not take is lost, and SCTP sends it again. */
static int put_out(void *address, void *packet, size_t length, uint8_t tos, uint8_t set_df)
{
    (void)tos;
    (void)set_df;
    struct udp_path *path = address;
    for (int tries = 0; tries < 2; tries++) { /* the first may only collect another's ICMP error */
        if (sendto(udp.socket, packet, length, 0, address_raw(&path->address),
                   path->address.length) >= 0) {
            break;
        }
    }
    return 0;
}

static struct udp_path *find_path(const struct socket_address *address)
{
    for (struct udp_path *path = udp.paths; path < udp.paths + udp.path_count; path++) {
        if (memcmp(&path->address.storage, &address->storage, address->length) == 0) {
            return path;
        }
    }
    return NULL;
}

/* NULL if every path has an association. */
static struct udp_path *path_to(const struct socket_address *address)
{
    struct udp_path *path = find_path(address);
    if (!path && udp.path_count < PATHS_MAX) {
        path = &udp.paths[udp.path_count++];
        usrsctp_register_address(path);
    }
    for (size_t i = 0; !path && i < PATHS_MAX; i++) {
        struct udp_path *old = &udp.paths[udp.next_reused++ % PATHS_MAX];
        path = old->associations == 0 ? old : NULL;
    }
    if (path) {
        path->address = *address;
        path->refused = false;
    }
    return path;
}

static struct sockaddr_conn conn_address(struct udp_path *path, uint16_t port)
{
    return (struct sockaddr_conn){
        .sconn_family = AF_CONN, .sconn_port = htons(port), .sconn_addr = path};
}

static void set_option(void *socket, int option, const void *value, socklen_t size)
{
    usrsctp_setsockopt(socket, IPPROTO_SCTP, option, value, size);
}

static struct socket *new_socket(const struct sctp_endpoint *endpoint, struct udp_path *path,
                                 uint16_t port)
{
    struct socket *made = usrsctp_socket(AF_CONN, SOCK_STREAM, IPPROTO_SCTP, NULL, NULL, 0, NULL);
    if (!made) {
        return NULL;
    }
    usrsctp_set_non_blocking(made, 1);
    sctp_set_options(endpoint, made, set_option);
    struct sockaddr_conn own = conn_address(path, port);
    if (usrsctp_bind(made, (struct sockaddr *)&own, sizeof own) != 0) {
        usrsctp_close(made);
        return NULL;
    }
    return made;
}

static void adopt(struct association *association, struct socket *socket, struct udp_path *path)
{
    association->socket = socket;
    association->path = path;
    path->associations++;
}

static void accept_all(struct sctp_endpoint *endpoint)
{
    while (udp.listener) {
        struct sockaddr_conn from = {0};
        struct socket *accepted =
            usrsctp_accept(udp.listener, (struct sockaddr *)&from, &(socklen_t){sizeof from});
        struct udp_path *path = from.sconn_addr;
        if (!accepted) {
            return;
        }
        if (!path) { /* it is over already */
            usrsctp_close(accepted);
            continue;
        }
        struct association *association = association_new(endpoint, path->address);
        usrsctp_set_non_blocking(accepted, 1);
        adopt(association, accepted, path);
        association_announce(association);
    }
}

static void spread_news(struct sctp_endpoint *endpoint, bool to_all)
{
    struct association *association = NULL;
    LIST_FOREACH(association, &endpoint->associations, link)
    {
        const struct udp_path *path = association->path;
        if (path && path->refused && !association->failure) {
            association->failure = ECONNREFUSED;
        }
        if (to_all || (path && path->has_news)) {
            ev_feed_event(endpoint->request.loop, &association->watcher, EV_CUSTOM);
        }
    }
    for (size_t i = 0; i < udp.path_count; i++) {
        udp.paths[i].has_news = false;
    }
}

/* An error names the address that the packet was for. */
static void read_errors(void)
{
    struct socket_address address = {0};
    struct msghdr header = {.msg_name = &address.storage, .msg_namelen = sizeof address.storage};
    while (recvmsg(udp.socket, &header, MSG_ERRQUEUE) >= 0) {
        address.length = header.msg_namelen;
        struct udp_path *path = find_path(&address);
        if (path) {
            path->refused = path->has_news = true;
        }
    }
}

static void on_readable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)loop;
    (void)events;
    static uint8_t packet[PACKET_MAX];
    struct sctp_endpoint *endpoint = watcher->data;
    for (int turn = 0; turn < PACKETS_A_TURN; turn++) {
        struct socket_address from = {.length = sizeof from.storage};
        const ssize_t length =
            recvfrom(udp.socket, packet, sizeof packet, 0, address_raw(&from), &from.length);
        if (length < 0) {
            if (turn == 0 || errno != EAGAIN) {
                read_errors();
            }
            break;
        }
        struct udp_path *path = endpoint->request.accept ? path_to(&from) : find_path(&from);
        if (path) {
            path->has_news = true;
            usrsctp_conninput(path, packet, (size_t)length, 0);
            accept_all(endpoint);
        }
    }
    spread_news(endpoint, false);
}

/* A timer may end an association, which only a read tells. */
static void on_tick(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    const uint32_t elapsed_ms = (uint32_t)((clock_seconds() - udp.ticked) * 1000);
    udp.ticked += elapsed_ms / 1000.0;
    usrsctp_handle_timers(elapsed_ms);
    spread_news(watcher->data, ++udp.ticks % TICKS_A_ROUND == 0);
}

static bool open_udp_socket(struct sctp_request *request, struct error *error)
{
    struct socket_address own =
        request->accept ? request->address : address_towards(&request->address);
    const bool ipv6 = own.storage.ss_family == AF_INET6;
    address_set_port(&own, request->udp.local_port);
    udp.socket = socket(own.storage.ss_family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (udp.socket < 0 || bind(udp.socket, address_raw(&own), own.length) != 0 ||
        getsockname(udp.socket, address_raw(&own), &own.length) != 0) {
        const int failure = errno;
        char name[ADDRESS_NAME_SIZE];
        address_name(&own, name);
        if (udp.socket >= 0) {
            close(udp.socket);
        }
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot use the UDP port %s: %s", name,
                         strerror(failure));
    }
    request->udp.local_port = address_port(&own);
    setsockopt(udp.socket, SOL_SOCKET, SO_RCVBUF, &(int){RECEIVE_BUFFER}, sizeof(int));
    setsockopt(udp.socket, ipv6 ? IPPROTO_IPV6 : IPPROTO_IP, ipv6 ? IPV6_RECVERR : IP_RECVERR,
               &(int){1}, sizeof(int));
    return true;
}

static bool open_endpoint(struct sctp_endpoint *endpoint, struct error *error)
{
    struct sctp_request *request = &endpoint->request;
    if (!open_udp_socket(request, error)) {
        return false;
    }
    if (!udp.started) {
        udp.started = true;
        usrsctp_init_nothreads(0, put_out, NULL);
        usrsctp_sysctl_set_sctp_ecn_enable(0);
        usrsctp_sysctl_set_sctp_asconf_enable(0);
        usrsctp_sysctl_set_sctp_auth_enable(0);
    }
    if (request->accept) {
        if (address_port(&request->address) == 0) {
            address_set_port(&request->address, FREE_PORT);
        }
        udp.listener = new_socket(endpoint, NULL, address_port(&request->address));
        if (!udp.listener || usrsctp_listen(udp.listener, SOMAXCONN) != 0) {
            error_set(error, STATUS_ENVIRONMENT, "emsim: usrsctp cannot listen: %s",
                      strerror(errno));
            close(udp.socket);
            return false;
        }
    }
    udp.ticked = clock_seconds();
    ev_io_init(&udp.watcher, on_readable, udp.socket, EV_READ);
    ev_timer_init(&udp.timer, on_tick, TICK_MS / 1000.0, TICK_MS / 1000.0);
    udp.watcher.data = udp.timer.data = endpoint;
    ev_io_start(request->loop, &udp.watcher);
    ev_timer_start(request->loop, &udp.timer);
    return true;
}

static void stop_listening(struct sctp_endpoint *endpoint)
{
    (void)endpoint;
    if (udp.listener) {
        usrsctp_close(udp.listener);
        udp.listener = NULL;
    }
}

static void close_endpoint(struct sctp_endpoint *endpoint)
{
    ev_io_stop(endpoint->request.loop, &udp.watcher);
    ev_timer_stop(endpoint->request.loop, &udp.timer);
    close(udp.socket);
    udp.socket = -1;
}

static int connect_socket(struct association *association)
{
    const struct sctp_endpoint *endpoint = association->endpoint;
    struct socket_address remote = association->peer;
    address_set_port(&remote, endpoint->request.udp.remote_port);
    struct udp_path *path = path_to(&remote);
    struct socket *made = path ? new_socket(endpoint, path, 0) : NULL;
    if (!made) {
        return -1;
    }
    adopt(association, made, path);
    struct sockaddr_conn peer = conn_address(path, address_port(&association->peer));
    return usrsctp_connect(made, (struct sockaddr *)&peer, sizeof peer);
}

static int streams(struct association *association)
{
    struct sctp_status status = {0};
    if (usrsctp_getsockopt(association->socket, IPPROTO_SCTP, SCTP_STATUS, &status,
                           &(socklen_t){sizeof status}) != 0 ||
        status.sstat_state == SCTP_CLOSED) {
        errno = ECONNREFUSED;
        return -1;
    }
    const bool coming =
        status.sstat_state == SCTP_COOKIE_WAIT || status.sstat_state == SCTP_COOKIE_ECHOED;
    return coming ? 0 : status.sstat_outstrms;
}

static void bundle(struct association *association, bool bundles)
{
    set_option(association->socket, SCTP_NODELAY, &(int){!bundles}, sizeof(int));
}

static ssize_t send_message(struct association *association, uint16_t stream, struct bytes message)
{
    struct sctp_sndinfo info = {.snd_sid = stream,
                                .snd_ppid = htonl(association->endpoint->request.payload_protocol)};
    return usrsctp_sendv(association->socket, message.data, message.length, NULL, 0, &info,
                         sizeof info, SCTP_SENDV_SNDINFO, 0);
}

static ssize_t receive(struct association *association, void *room, size_t size, bool *whole)
{
    int flags = 0;
    const ssize_t length = usrsctp_recvv(association->socket, room, size, NULL, NULL, NULL,
                                         &(socklen_t){0}, &(unsigned){0}, &flags);
    *whole = flags & MSG_EOR;
    return length < 0 && errno == ENOTCONN ? 0 : length;
}

/* Every packet from the peer is news. */
static void wait_for(struct association *association, int events)
{
    if (association->unread && events & EV_READ) {
        ev_feed_event(association->endpoint->request.loop, &association->watcher, EV_CUSTOM);
    }
}

static void shut_down(struct association *association)
{
    usrsctp_shutdown(association->socket, SHUT_WR);
}

static void release(struct association *association)
{
    const struct linger at_once = {.l_onoff = 1};
    if (!association->socket) {
        return;
    }
    if (association->failure) {
        usrsctp_setsockopt(association->socket, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
    }
    usrsctp_close(association->socket);
    association->path->associations--;
}

const struct sctp_stack udp_stack = {open_endpoint, stop_listening, close_endpoint, connect_socket,
                                     streams,       bundle,         send_message,   receive,
                                     wait_for,      shut_down,      release};
