/*
 * The access interface: all that passes between a serving node and a radio access network. These
 * are the primitives that RANAP, S1AP and NGAP share. An adapter maps them to what it has: radio.h
 * to the signals that a UE sends and hears, in this process or over the line protocol.
 *
 * Each primitive but paging is about one signalling connection. The access names it, and may use
 * the name again once it is released. The node ignores a primitive about a connection that it does
 * not have, and the access does the same. Neither side acknowledges anything: a failure to set up
 * a resource is told as ACCESS_RELEASE_REQUEST. Slices and pointers last for the call alone.
 */
#ifndef NAS_ACCESS_ACCESS_H
#define NAS_ACCESS_ACCESS_H

#include "nas/node/record.h"
#include "nas/security/protection.h"
#include "nas/system/session_model.h"

enum access_primitive {
    /* To the node. Each gives `cell`, where the UE is now, and `in_call`. */

    /*
     * Opens the connection with its first NAS PDU (TS 36.413 8.6.2.1, TS 38.413 8.6.1), which is
     * empty if the radio lost it. It gives `emergency`, and `s_tmsi` and `replaces` if they are
     * known. Unless the PDU ties the connection to a context, or starts one, the node releases it
     * at once.
     */
    ACCESS_INITIAL_MESSAGE,
    /* Every later NAS PDU, in order (TS 36.413 8.6.2.3, TS 38.413 8.6.3). */
    ACCESS_UPLINK_NAS,
    /* The access has lost the UE (TS 36.413 8.3.2). The connection is over, and gets no answer. */
    ACCESS_RELEASE_REQUEST,
    /* `cell` or `in_call` has changed (TS 36.413 8.11.3, TS 38.413 8.12.3). */
    ACCESS_LOCATION_REPORT,
    /* Asks to move the UE to `target`. The answer is ACCESS_HANDOVER_COMMAND or ACCESS_RELEASE. */
    ACCESS_HANDOVER_REQUIRED,
    /*
     * The UE has arrived in `cell` (TS 36.413 8.4.3). After ACCESS_HANDOVER_REQUEST it opens the
     * connection, and gives what ACCESS_INITIAL_MESSAGE gives.
     */
    ACCESS_HANDOVER_NOTIFY,

    /* From the node. Each gives `cell`, the last one that it knows. `nas` is for the UE. */

    /* One NAS PDU, with `emer` beside a reject (TS 36.413 8.6.2.2, TS 38.413 8.6.2). */
    ACCESS_DOWNLINK_NAS,
    /*
     * Ends an attach or a service request: sets up radio security, and resources for all of
     * `sessions` (TS 36.413 8.3.1, TS 38.413 8.3.1). `nas` is the accept, where the system has one.
     * It is sent again with a repeated accept.
     */
    ACCESS_CONTEXT_SETUP,
    /* Sets up the one session in `sessions`, whose accept is `nas` (TS 36.413 8.2.1). */
    ACCESS_SESSION_SETUP,
    /* Releases the one session in `sessions`; `nas` tells the UE (TS 36.413 8.2.3). */
    ACCESS_SESSION_RELEASE,
    /*
     * These three set up, change and release `voice` of the one session in `sessions`, and `nas`
     * tells the UE. In EPS it is an E-RAB of its own (TS 36.413 8.2.1 to 8.2.3); in 5GS each is a
     * change to the session's flows (TS 38.413 8.2.3). Each is sent again with a repeated `nas`.
     */
    ACCESS_BEARER_SETUP,
    ACCESS_BEARER_MODIFY,
    ACCESS_BEARER_RELEASE,
    /* Ends the connection, for `release`. What was sent before it still reaches the UE. */
    ACCESS_RELEASE,
    /* Asks the idle UE that has `s_tmsi` to connect (TS 36.413 8.5). The node repeats it. */
    ACCESS_PAGING,
    /* A UE is about to arrive in `cell`, with `sessions` (TS 36.413 8.4.2). It has no connection
     * yet. */
    ACCESS_HANDOVER_REQUEST,
    /* Moves the UE to `target`, keeping `sessions` (TS 36.413 8.4.1). */
    ACCESS_HANDOVER_COMMAND
};

enum access_release {
    RELEASE_TO_IDLE,
    RELEASE_REDIRECTED, /* the UE is sent to `target` */
    RELEASE_UE_GONE     /* it is at another node, and is not told */
};

struct access_session {
    uint8_t id;
    uint8_t qci;
    uint8_t arp; /* tells the radio an emergency session (TS 23.401 4.3.12.4) */
    enum pdn_type pdn_type;
    struct dedicated_bearer
        voice; /* it has the session's ARP, and goes wherever the session does */
};

struct access_message {
    enum access_primitive primitive;
    uint32_t cell;       /* its place in the network plan, as is `target` */
    uint64_t connection; /* never 0, but for paging and a handover request */
    uint64_t replaces;   /* an open connection of the same UE, which is hereby over; 0: none */
    struct bytes nas;
    struct bytes plain;                  /* of a downlink PDU, for the trace alone */
    const struct security_context *keys; /* as in struct signal */
    uint32_t s_tmsi;                     /* its TMSI, which holds the node's number too; 0: none */
    uint32_t target;
    enum access_release release;
    enum emer emer;
    bool emergency;        /* the establishment cause */
    bool in_call;          /* the user plane is in use */
    uint16_t paging_index; /* the IMSI mod 1024, or 0 with no IMSI (TS 36.304 7.1) */
    /* From the node, for the security of the radio: */
    struct security_capability capability;
    uint32_t key_count; /* the uplink NAS COUNT that K_eNB or K_gNB is bound to */
    uint8_t session_count;
    struct access_session sessions[SESSIONS_MAX];
};

#endif
