/* The NAS and SIP messages of a capture file, freed of their carriers. */
#ifndef CORE_CAPTURE_CAPTURE_H
#define CORE_CAPTURE_CAPTURE_H

#include <stdio.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/capture/ran_pdu.h"
#include "core/monitor/monitor.h"
#include "core/trace/pcap.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

enum {
    HOST_TEXT_SIZE = 46 /* an IPv6 address */
};

enum content {
    CONTENT_NONE, /* the carrier only tells something about its connection */
    CONTENT_NAS,
    CONTENT_SIP
};

/* Which way a packet went for whoever captured it, who may be either side. */
enum flow {
    FLOW_UNKNOWN,
    FLOW_SENT,
    FLOW_RECEIVED
};

/* What the layers around a message say. */
struct carrier {
    uint64_t time_ms; /* from the first packet, and never going back */
    uint32_t frame;
    enum system system;
    enum direction direction;
    enum flow flow;
    bool has_direction;
    bool labelled;   /* by emsim: the first handle names a UE, whatever identities it shows */
    uint8_t remarks; /* enum pcap_remark */
    enum connection_news news;
    bool emergency;       /* the establishment cause */
    bool by_reference;    /* SCCP: each end names the connection in its own way */
    bool strips_headers;  /* a log that may show a protected message with no security header */
    bool orders_fallback; /* NGAP's Emergency Fallback Indicator */
    bool from_log;        /* written by a stack, which may have deciphered it */
    bool ciphered;        /* LLC says so */
    bool cut_short;       /* by the snapshot length: the message may lack its end, or be lost */
    bool has_connections; /* else the first handle stands for all the traffic of its endpoints */
    uint64_t handles[2];  /* name the connection, as its two ends do; 0: absent */
    uint64_t radio_id;    /* these two name it whichever of its addresses an end uses */
    uint64_t core_id;
    uint64_t handover; /* the same in the two requests of one; 0: absent */
    uint64_t wrapping; /* the same for all that one protocol carries */
    uint64_t session;  /* the same for all that passes between the same two points */
    uint64_t hosts;    /* the same between two hosts or signalling points, whatever the path */
    uint32_t tmsi;     /* 0: absent */
    struct plmn plmn;
    char source[HOST_TEXT_SIZE]; /* the innermost addresses; empty: none */
    char target[HOST_TEXT_SIZE];
};

struct captured {
    enum content content;
    struct carrier carrier;
    struct bytes pdu;

    /* Set by capture_resolve */
    struct bytes plain; /* empty: it stays ciphered */
    uint32_t connection;
    uint32_t ue;           /* from 1 */
    bool is_copy;          /* of a message that was seen on another session */
    uint64_t copied_on;    /* the session of its last copy */
    bool between_servers;  /* SIP that neither comes from the UE nor goes to it */
    bool mixed;            /* in a log of several UEs at once, so it may be another's */
    bool has_envelope;     /* `plain` came from under a security header */
    bool after_handover;   /* the first on its connection since one */
    bool after_gap;        /* the capture may lack a message of its UE just before it */
    bool fallback_ordered; /* anywhere on its connection */
    enum response_check response;
};

/* Start with all zero. */
struct capture {
    FILE *messages; /* a spool */
    FILE *reframed; /* a pcap of the packets that tshark reads only in another frame, or NULL */
    uint32_t reframed_count;
    uint64_t
        resent; /* packets with an SCTP chunk whose TSN came before, which tshark passes over */
    bool cut_short;
    bool snapped; /* some packets were stored only in part */
    bool has_messages;
    bool has_sip;
    struct text protocols; /* those in the file, if it has no message */
};

/* Rules as tshark's -d takes them. */
struct decode_rules {
    const char *const *items;
    size_t count;
};

/* Runs tshark on the file. The capture must be freed, also after a failure. */
bool capture_read(const char *path, struct decode_rules rules, struct capture *capture,
                  struct error *error);
void capture_free(struct capture *capture);

#endif
