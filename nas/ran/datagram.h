/* UDP (RFC 768) in IPv4 (RFC 791), as a tunnel carries it. */
#ifndef NAS_RAN_DATAGRAM_H
#define NAS_RAN_DATAGRAM_H

#include "nas/base/bytes.h"

enum {
    DATAGRAM_HEADERS_SIZE = 28, /* of those that we write */
    DATAGRAM_PAYLOAD_MAX = 16384
};

struct udp_end {
    uint32_t address;
    uint16_t port;
};

struct datagram {
    struct udp_end from;
    struct udp_end to;
    struct bytes payload;
};

/* The fragments so far of one datagram. They must come in order. Start it all zero. */
struct reassembly {
    uint64_t addresses;
    uint16_t id;
    size_t length;
    uint8_t octets[DATAGRAM_HEADERS_SIZE + DATAGRAM_PAYLOAD_MAX];
};

/*
 * False unless the packet is, or completes, a sound UDP datagram of at most DATAGRAM_PAYLOAD_MAX.
 * The payload points into `packet` or `parts`.
 */
bool datagram_read(struct bytes packet, struct reassembly *parts, struct datagram *datagram);

/* One packet, which routers may fragment. `room` holds the headers and the payload. */
size_t datagram_write(const struct datagram *datagram, uint16_t id, uint8_t *room);

#endif
