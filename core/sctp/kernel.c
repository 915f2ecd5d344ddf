/* The kernel's SCTP, with one socket an association (RFC 6458 4). */
#include <errno.h>
#include <netinet/in.h>
#include <stdalign.h>
#include <string.h>
#include <unistd.h>

#include <linux/sctp.h>

#include "core/sctp/options.h"

static void set_option(void *socket, int option, const void *value, socklen_t size)
{
    setsockopt(*(const int *)socket, IPPROTO_SCTP, option, value, size);
}

/* An accepted socket inherits its options. */
static int new_socket(const struct sctp_endpoint *endpoint)
{
    int made = socket(endpoint->request.address.storage.ss_family,
                      SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, IPPROTO_SCTP);
    if (made >= 0) {
        sctp_set_options(endpoint, &made, set_option);
    }
    return made;
}

static void on_accept(void *context, int socket, struct socket_address peer)
{
    struct association *association = association_new(context, peer);
    ev_io_set(&association->watcher, socket, 0);
    association_announce(association);
}

static bool explain_failure(const struct sctp_request *request, struct error *error)
{
    static const char other_way[] =
        "or give --sctp-udp to carry SCTP over UDP, if the peer can do that too";
    const int failure = errno;
    char name[ADDRESS_NAME_SIZE];
    if (failure == EPROTONOSUPPORT || failure == ESOCKTNOSUPPORT) {
        return error_set(error, STATUS_ENVIRONMENT,
                         "emsim: this kernel has no SCTP; load it with 'modprobe sctp', %s",
                         other_way);
    }
    if (failure == ENOSYS) { /* from listen, when net.sctp.cookie_hmac_alg cannot be loaded */
        return error_set(error, STATUS_ENVIRONMENT,
                         "emsim: this kernel's SCTP cannot listen, as it lacks the hash that signs "
                         "its cookies; load that with 'modprobe -a hmac md5 sha1', %s",
                         other_way);
    }
    address_name(&request->address, name);
    return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot %s %s: %s",
                     request->accept ? "listen on" : "make an SCTP socket for", name,
                     strerror(failure));
}

/* One that connects makes a socket too, so that a kernel with no SCTP is found before any run. */
static bool open_endpoint(struct sctp_endpoint *endpoint, struct error *error)
{
    struct sctp_request *request = &endpoint->request;
    const int made = new_socket(endpoint);
    endpoint->listener = (struct listener){request->loop, on_accept, endpoint};
    return (request->accept ? listener_start(&endpoint->listener, made, &request->address)
                            : made >= 0 && close(made) == 0) ||
           explain_failure(request, error);
}

static void stop_listening(struct sctp_endpoint *endpoint)
{
    listener_stop(&endpoint->listener);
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

static void bundle(struct association *association, bool bundles)
{
    set_option(&association->watcher.fd, SCTP_NODELAY, &(int){!bundles}, sizeof(int));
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
    open_endpoint, stop_listening, close_endpoint, connect_socket, streams, bundle,
    send_message,  receive,        wait_for,       shut_down,      release};
