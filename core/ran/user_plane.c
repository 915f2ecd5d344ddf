#include "core/ran/user_plane.h"

#include <arpa/inet.h>
#include <errno.h>
#include <ev.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/base/warn.h"
#include "core/live/sip_guard.h"
#include "nas/call/sip.h"

enum {
    PACKET_MAX = 65535,
    PACKETS_A_TURN = 64,     /* so that a flood leaves the signalling its turn */
    RECEIVE_BUFFER = 4 << 20 /* for a crowd that dials at once; the kernel may grant less */
};

struct user_plane {
    struct user_plane_request request;
    ev_io reader;
    bool warned; /* of an emergency request */
    bool told_of_failure;
    uint16_t packets_sent;
    struct reassembly parts;
    uint8_t received[PACKET_MAX];
    uint8_t inner[DATAGRAM_HEADERS_SIZE + DATAGRAM_PAYLOAD_MAX];
    uint8_t outer[GTP_HEADER_MAX + DATAGRAM_HEADERS_SIZE + DATAGRAM_PAYLOAD_MAX];
};

static struct socket_address gtp_address(uint32_t ipv4)
{
    const struct sockaddr_in raw = {
        .sin_family = AF_INET, .sin_port = htons(GTP_PORT), .sin_addr.s_addr = htonl(ipv4)};
    struct socket_address address = {.length = sizeof raw};
    memcpy(&address.storage, &raw, sizeof raw);
    return address;
}

static bool send_message(struct user_plane *plane, const struct gtp_message *message,
                         struct socket_address *to)
{
    return sendto(plane->reader.fd, plane->outer, gtp_write(message, plane->outer), 0,
                  address_raw(to), to->length) >= 0;
}

static void take(struct user_plane *plane, struct bytes octets, struct socket_address *from)
{
    struct gtp_message message;
    struct datagram datagram;
    if (!gtp_read(octets, &message)) {
        return;
    }
    if (message.type == GTP_ECHO_REQUEST) {
        const struct gtp_message response = gtp_echo_response(&message);
        send_message(plane, &response, from);
    } else if (message.type == GTP_USER_PACKET &&
               datagram_read(message.payload, &plane->parts, &datagram) &&
               datagram.to.port == SIP_PORT) {
        datagram.payload = sip_without_keepalive(datagram.payload);
        if (datagram.payload.length > 0) {
            plane->request.receive(plane->request.context, message.teid, &datagram);
        }
    }
}

static void on_readable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)loop;
    (void)events;
    struct user_plane *plane = watcher->data;
    for (int i = 0; i < PACKETS_A_TURN; i++) {
        struct socket_address from = {.length = sizeof from.storage};
        const ssize_t length = recvfrom(watcher->fd, plane->received, sizeof plane->received, 0,
                                        address_raw(&from), &from.length);
        if (length < 0) {
            return;
        }
        take(plane, (struct bytes){plane->received, (size_t)length}, &from);
    }
}

struct user_plane *user_plane_open(const struct user_plane_request *request, struct error *error)
{
    struct socket_address own = gtp_address(request->address);
    const int fd = socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0 || bind(fd, address_raw(&own), own.length) != 0) {
        const int failure = errno;
        char name[ADDRESS_NAME_SIZE];
        address_name(&own, name);
        error_set(
            error, STATUS_ENVIRONMENT,
            "emsim: cannot open UDP %s for GTP-U: %s; its port is fixed, so each end needs an "
            "address of its own on this machine, as with %s127.0.0.2",
            name, strerror(failure),
            !request->plays_core            ? "--set base_station.address="
            : request->system == SYSTEM_5GS ? "--listen ngap://"
                                            : "--listen s1ap://");
        if (fd >= 0) {
            close(fd);
        }
        return NULL;
    }
    setsockopt(fd, SOL_SOCKET, SO_RCVBUF, &(int){RECEIVE_BUFFER}, sizeof(int));
    struct user_plane *plane = memory_new(1, sizeof *plane);
    plane->request = *request;
    ev_io_init(&plane->reader, on_readable, fd, EV_READ);
    plane->reader.data = plane;
    /* A last BYE is taken before the release that was sent behind it. */
    ev_set_priority(&plane->reader, EV_MAXPRI);
    return plane;
}

void user_plane_start(struct user_plane *plane)
{
    ev_io_start(plane->request.loop, &plane->reader);
}

void user_plane_close(struct user_plane *plane)
{
    if (plane) {
        if (ev_is_active(&plane->reader)) {
            ev_io_stop(plane->request.loop, &plane->reader);
        }
        close(plane->reader.fd);
        free(plane);
    }
}

void user_plane_send(struct user_plane *plane, const struct tunnel *tunnel,
                     const struct datagram *datagram)
{
    const bool downlink = plane->request.plays_core;
    struct socket_address to = gtp_address(tunnel->far.address);
    if (!tunnel->far.address || datagram->payload.length > DATAGRAM_PAYLOAD_MAX) {
        return;
    }
    if (!downlink) {
        sip_warn_once(&plane->warned, &to, datagram->payload);
    }
    const struct gtp_message message = {
        .type = GTP_USER_PACKET,
        .teid = tunnel->far.teid,
        .container = plane->request.system != SYSTEM_5GS ? CONTAINER_NONE
                     : downlink                          ? CONTAINER_DOWNLINK
                                                         : CONTAINER_UPLINK,
        .flow = tunnel->flow,
        .payload = {plane->inner, datagram_write(datagram, ++plane->packets_sent, plane->inner)}};
    if (!send_message(plane, &message, &to) && errno != EAGAIN && !plane->told_of_failure) {
        const int failure = errno;
        char name[ADDRESS_NAME_SIZE];
        address_name(&to, name);
        warn_at("emsim", "GTP-U does not reach %s: %s", name, strerror(failure));
        plane->told_of_failure = true;
    }
}

uint32_t sip_ue_address(struct bytes text, enum direction direction)
{
    struct sip_message message;
    char target[SIP_WORD_SIZE];
    struct in_addr address;
    if (!sip_read(text, &message) || (message.status && direction == UPLINK)) {
        return 0;
    }
    sip_place_of(message.request_uri, target);
    target[strcspn(target, ":")] = '\0';
    const char *host = message.status || direction == UPLINK ? message.via_host : target;
    return inet_pton(AF_INET, host, &address) == 1 ? ntohl(address.s_addr) : 0;
}
