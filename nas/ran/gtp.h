/* GTP-U (TS 29.281): the header, its extensions, and the echo. */
#ifndef NAS_RAN_GTP_H
#define NAS_RAN_GTP_H

#include "nas/base/bytes.h"

enum {
    GTP_PORT = 2152,
    GTP_HEADER_MAX = 16 /* of those that we write */
};

enum gtp_type {
    GTP_ECHO_REQUEST = 1,
    GTP_ECHO_RESPONSE = 2,
    GTP_USER_PACKET = 255
};

/* The PDU session container, which 5GS has in every user packet (TS 38.415 5.5.2). */
enum gtp_container {
    CONTAINER_NONE,
    CONTAINER_DOWNLINK,
    CONTAINER_UPLINK
};

struct gtp_message {
    uint8_t type; /* enum gtp_type, or another of table 6.1-1 */
    uint32_t teid;
    uint16_t sequence; /* written only in an echo */
    enum gtp_container container;
    uint8_t flow; /* the container's QoS flow */
    struct bytes payload;
};

/* Skips every extension header but the container. The payload points into `octets`. */
bool gtp_read(struct bytes octets, struct gtp_message *message);

/* `room` has GTP_HEADER_MAX more than the payload. Returns the length. */
size_t gtp_write(const struct gtp_message *message, uint8_t *room);

struct gtp_message gtp_echo_response(const struct gtp_message *request);

#endif
