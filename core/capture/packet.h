/* What Wireshark's protocols and fields mean to an audit. They come in the order of the packet. */
#ifndef CORE_CAPTURE_PACKET_H
#define CORE_CAPTURE_PACKET_H

#include "core/base/text.h"
#include "core/capture/capture.h"

/* Start with all zero but `capture`. */
struct packet {
    struct capture *capture;
    uint64_t time_ms;

    /* Of this packet */
    struct carrier outer; /* what its lower layers have said so far */
    uint64_t ends[2];     /* digests of the addresses and ports of its source and target */
    uint64_t hosts[2];    /* of the innermost addresses alone */
    uint64_t ports;       /* of its SCTP ports alone, either way round */
    uint64_t label;       /* of the run and the UE, in a capture that emsim wrote */
    bool bare_nas;        /* the next undissected octets are a NAS message */
    uint64_t interface;   /* its number in the file */
    bool reframes;        /* the octets of this exported PDU need another frame */
    bool taken;           /* the rest of it is read already */

    /* Of the layer being read */
    const struct layer *layer; /* NULL for one that carries no NAS */
    struct carrier carrier;
    struct text octets; /* its SIP message, or its NAS messages in hex with a space after each */
    struct text scratch;
};

void packet_on_protocol(struct packet *packet, const char *name);
void packet_on_inner_protocol(struct packet *packet, const char *name);

/* `shown` is the value as people read it, and `hex` its octets. */
void packet_on_field(struct packet *packet, const char *name, const char *shown, const char *hex);

/* A layer that comes as octets alone: "s1ap", "ngap" or "raw_sip". */
void packet_on_whole(struct packet *packet, const char *layer, const char *hex);

void packet_end(struct packet *packet);
void packet_free(struct packet *packet);

#endif
