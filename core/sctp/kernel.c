/* The kernel's SCTP, with one socket an association (RFC 6458 4). */
#include <errno.h>
#include <netinet/in.h>
#include <stdalign.h>
#include <string.h>
#include <unistd.h>

#include "core/sctp/stack.h"

#include <linux/sctp.h>

static const double accept_pause_seconds = 0.1;

#define SET(socket, option, value) setsockopt(socket, IPPROTO_SCTP, option, &(value), sizeof(value))

/* An accepted socket inherits these. */
static int new_socket(const struct sctp_endpoint *endpoint)
{
    const int made = socket(endpoint->request.address.storage.ss_family,
                            SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, IPPROTO_SCTP);
    if (made < 0) {
        return made;
    }
    const uint32_t patience = sctp_patience_ms(endpoint);
    const int on = 1;
    const struct sctp_initmsg streams = {.sinit_num_ostreams = SCTP_STREAMS};
    const struct sctp_rtoinfo timeouts = {
        .srto_initial = SCTP_RTO_MIN_MS, .srto_max = patience, .srto_min = SCTP_RTO_MIN_MS};
    const struct sctp_assocparams tries = {.sasoc_asocmaxrxt = SCTP_RETRANSMISSIONS};
    const struct sctp_sack_info sack = {.sack_delay = SCTP_SACK_DELAY_MS};
    const struct sctp_paddrparams heartbeat = {.spp_hbinterval = patience,
                                               .spp_flags = SPP_HB_ENABLE};
    SET(made, SCTP_NODELAY, on);
    SET(made, SCTP_INITMSG, streams);
    SET(made, SCTP_RTOINFO, timeouts);
    SET(made, SCTP_ASSOCINFO, tries);
    SET(made, SCTP_DELAYED_SACK, sack);
    SET(made, SCTP_PEER_ADDR_PARAMS, heartbeat);
    setsockopt(made, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    return made;
}

static void on_pause_over(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct sctp_endpoint *endpoint = watcher->data;
    ev_io_start(loop, &endpoint->watcher);
}

static void on_acceptable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)events;
    struct sctp_endpoint *endpoint = watcher->data;
    struct socket_address peer = {.length = sizeof peer.storage};
    const int accepted =
        accept4(watcher->fd, address_raw(&peer), &peer.length, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (accepted >= 0) {
        struct association *association = association_new(endpoint, peer);
        ev_io_set(&association->watcher, accepted, 0);
        association_announce(association);
    } else if (errno != EAGAIN) {
        /* With no descriptor left, the listener would stay readable and the loop would spin. */
        ev_io_stop(loop, watcher);
        ev_timer_set(&endpoint->timer, accept_pause_seconds, 0);
        ev_timer_start(loop, &endpoint->timer);
    }
}

static bool open_endpoint(struct sctp_endpoint *endpoint, struct error *error)
{
    struct socket_address *address = &endpoint->request.address;
    const int made = new_socket(endpoint);
    if (made < 0 && (errno == EPROTONOSUPPORT || errno == ESOCKTNOSUPPORT)) {
        return error_set(error, STATUS_ENVIRONMENT,
                         "emsim: this kernel has no SCTP; load it with 'modprobe sctp', or give "
                         "--sctp-udp to carry SCTP over UDP, if the peer can do that too");
    }
    const bool listening = endpoint->request.accept != NULL;
    if (made < 0 || (listening && (bind(made, address_raw(address), address->length) != 0 ||
                                   listen(made, SOMAXCONN) != 0 ||
                                   getsockname(made, address_raw(address), &address->length)))) {
        const int failure = errno;
        char name[ADDRESS_NAME_SIZE];
        address_name(address, name);
        if (made >= 0) {
            close(made);
        }
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot %s %s: %s",
                         listening ? "listen on" : "make an SCTP socket for", name,
                         strerror(failure));
    }
    ev_io_init(&endpoint->watcher, on_acceptable, made, EV_READ);
    ev_init(&endpoint->timer, on_pause_over);
    endpoint->watcher.data = endpoint->timer.data = endpoint;
    if (listening) {
        ev_io_start(endpoint->request.loop, &endpoint->watcher);
    }
    return true;
}

static void stop_listening(struct sctp_endpoint *endpoint)
{
    ev_io_stop(endpoint->request.loop, &endpoint->watcher);
    ev_timer_stop(endpoint->request.loop, &endpoint->timer);
    close(endpoint->watcher.fd);
}

static void close_endpoint(struct sctp_endpoint *endpoint)
{
    (void)endpoint;
}

/* Unbound, it would offer the peer every address of this machine. */
static int connect_socket(struct association *association)
{
    const int made = new_socket(association->endpoint);
    struct socket_address own = address_towards(&association->peer);
    ev_io_set(&association->watcher, made, 0);
    return made < 0 || bind(made, address_raw(&own), own.length) != 0
               ? -1
               : connect(made, address_raw(&association->peer), association->peer.length);
}

static int streams(struct association *association)
{
    const int socket = association->watcher.fd;
    int failure = 0;
    getsockopt(socket, SOL_SOCKET, SO_ERROR, &failure, &(socklen_t){sizeof failure});
    if (failure) {
        errno = failure;
        return -1;
    }
    struct sctp_status status = {0};
    if (getsockopt(socket, IPPROTO_SCTP, SCTP_STATUS, &status, &(socklen_t){sizeof status}) != 0) {
        return 1; /* it came up and is over, which a read will tell */
    }
    return status.sstat_state >= SCTP_ESTABLISHED ? status.sstat_outstrms : 0;
}

static ssize_t send_message(struct association *association, uint16_t stream, struct bytes message)
{
    const struct sctp_sndrcvinfo info = {
        .sinfo_stream = stream,
        .sinfo_ppid = htonl(association->endpoint->request.payload_protocol)};
    alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof info)] = {0};
    struct iovec data = {.iov_len = message.length};
    memcpy(&data.iov_base, &message.data, sizeof data.iov_base); /* it is only read */
    const struct msghdr header = {.msg_iov = &data,
                                  .msg_iovlen = 1,
                                  .msg_control = control,
                                  .msg_controllen = sizeof control};
    struct cmsghdr *item = CMSG_FIRSTHDR(&header);
    item->cmsg_len = CMSG_LEN(sizeof info);
    item->cmsg_level = IPPROTO_SCTP;
    item->cmsg_type = SCTP_SNDRCV;
    memcpy(CMSG_DATA(item), &info, sizeof info);
    return sendmsg(association->watcher.fd, &header, MSG_NOSIGNAL);
}

static ssize_t receive(struct association *association, void *room, size_t size, bool *whole)
{
    struct iovec data = {room, size};
    struct msghdr header = {.msg_iov = &data, .msg_iovlen = 1};
    const ssize_t length = recvmsg(association->watcher.fd, &header, 0);
    *whole = header.msg_flags & MSG_EOR;
    return length < 0 && errno == ENOTCONN ? 0 : length;
}

static void wait_for(struct association *association, int events)
{
    ev_io *watcher = &association->watcher;
    if (!ev_is_active(watcher) || (watcher->events & (EV_READ | EV_WRITE)) != events) {
        ev_io_stop(association->endpoint->request.loop, watcher);
        ev_io_set(watcher, watcher->fd, events);
        ev_io_start(association->endpoint->request.loop, watcher);
    }
}

static void shut_down(struct association *association)
{
    shutdown(association->watcher.fd, SHUT_WR);
}

static void release(struct association *association)
{
    const struct linger at_once = {.l_onoff = 1};
    if (association->watcher.fd < 0) {
        return;
    }
    if (association->failure) {
        setsockopt(association->watcher.fd, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
    }
    close(association->watcher.fd);
}

const struct sctp_stack kernel_stack = {
    open_endpoint, stop_listening, close_endpoint, connect_socket, streams,
    send_message,  receive,        wait_for,       shut_down,      release};
