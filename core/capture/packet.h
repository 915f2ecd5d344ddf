/* One packet, as its layers are read, and the means to pass on the messages in it. */
#ifndef CORE_CAPTURE_PACKET_H
#define CORE_CAPTURE_PACKET_H

#include "core/capture/capture.h"
#include "core/capture/columns.h"

enum {
    SOURCE,
    TARGET
};

/* What the next octets are that tshark leaves undissected. */
enum payload {
    PAYLOAD_OTHER,
    PAYLOAD_BARE_NAS,
    PAYLOAD_NAS_IN_RRC,
    PAYLOAD_RAN_PDU,
    PAYLOAD_SIP
};

struct packet {
    struct capture *capture;
    struct decode_rules rules;
    struct columns *columns;
    const char *below;      /* the name of the layer before this one */
    struct carrier carrier; /* what the layers have said so far */
    uint64_t ends[2];       /* digests of the addresses and ports of its source and target */
    uint64_t hosts[2];      /* of the innermost addresses alone */
    uint64_t ports;         /* of its SCTP ports alone, either way round */
    uint64_t label;         /* of the run and the UE, in a capture that emsim wrote */
    struct bytes datagram;  /* the innermost UDP payload or exported PDU */
    enum payload payload;
    bool finished; /* the rest of it is read already, or of no use */
};

/* A number that stands for the text, with whatever `digest` stood for. */
uint64_t packet_digest(uint64_t digest, const char *text);

/* Stands for both ends, either way round. */
static inline uint64_t packet_path(const struct packet *packet)
{
    return packet->ends[SOURCE] + packet->ends[TARGET];
}

void packet_expect(struct packet *packet, enum payload payload, enum system system);

/* The carrier of what `protocol` holds. With no handle yet, the two hosts stand in for one. */
struct carrier packet_carrier(const struct packet *packet, const char *protocol);

void packet_add(struct packet *packet, enum content content, const struct carrier *carrier,
                struct bytes pdu);

/* Leaves out what is no part of an audit. */
void packet_add_nas(struct packet *packet, struct carrier carrier, struct bytes pdu);

/* Takes the octets as what is expected. */
void packet_add_payload(struct packet *packet, struct bytes octets);

#endif
