/* Whatever passes between two nodes. */
#ifndef NAS_NODE_SIGNAL_H
#define NAS_NODE_SIGNAL_H

#include "nas/node/record.h"

enum node_kind {
    NODE_UE,
    NODE_SERVING,
    NODE_HSS,
    NODE_GATEWAY,
    NODE_PCSCF,
    NODE_MSC,
    NODE_EPDG,
    NODE_PSAP,
    NODE_GMLC,
    NODE_LOCATION_SERVER, /* E-SMLC or LMF */
    NODE_SLP,
    NODE_KIND_COUNT
};

/* The cell picks the serving node, and tells every other node which settings apply. */
struct address {
    enum node_kind kind;
    uint32_t cell;
};

enum signal_kind {
    SIGNAL_NAS,  /* the payload is the PDU */
    SIGNAL_SIP,  /* the payload is the text */
    SIGNAL_CALL, /* CS call control, the WLAN tunnel and the PSAP: see nas/call */

    /* The rest carry the structs of nas/system/events.h. First the radio's: */
    SIGNAL_CONNECTION_RELEASE,
    SIGNAL_CONNECTION_LOST,
    SIGNAL_BEARERS_READY, /* ends the service request of EPS, which has no accept */
    SIGNAL_USER_PLANE,
    SIGNAL_PAGING,
    SIGNAL_HANDOVER_REQUIRED,
    SIGNAL_HANDOVER_COMMAND,
    SIGNAL_HANDOVER_NOTIFY,
    /* SUPL passes between the UE and the E-SLP, with the struct of nas/location/message.h. */
    SIGNAL_SUPL_INIT,
    SIGNAL_SUPL_POS_INIT,
    SIGNAL_SUPL_POS,
    SIGNAL_SUPL_END,
    /* Then the core's: */
    SIGNAL_LOCATION_REPORT,
    SIGNAL_MEDIA,
    SIGNAL_DOWNLINK_DATA,
    SIGNAL_VECTOR_REQUEST,
    SIGNAL_VECTOR_ANSWER,
    SIGNAL_UPDATE_LOCATION_REQUEST,
    SIGNAL_UPDATE_LOCATION_ANSWER,
    SIGNAL_CANCEL_LOCATION,
    SIGNAL_SUBSCRIBER_DATA,
    SIGNAL_CREATE_SESSION_REQUEST,
    SIGNAL_CREATE_SESSION_RESPONSE,
    SIGNAL_MODIFY_SESSION,
    SIGNAL_DELETE_SESSION,
    SIGNAL_CONTEXT_REQUEST,
    SIGNAL_CONTEXT_RESPONSE,
    SIGNAL_CONTEXT_ACKNOWLEDGE,
    SIGNAL_RELOCATION_REQUEST,
    SIGNAL_RELOCATION_RESPONSE,
    SIGNAL_RELOCATION_COMPLETE,
    /* These too carry the struct of nas/location/message.h. */
    SIGNAL_POSITION_REQUEST,
    SIGNAL_POSITION_ANSWER,
    SIGNAL_SUPL_REQUEST,
    SIGNAL_SUPL_ANSWER,
    SIGNAL_PROVIDE_LOCATION,
    SIGNAL_PROVIDE_LOCATION_ANSWER,
    SIGNAL_DETERMINE_LOCATION,
    SIGNAL_DETERMINE_LOCATION_ANSWER,
    SIGNAL_LPP_TRANSFER,
    SIGNAL_KIND_COUNT
};

enum {
    /* Stands for the current connection, in a signal from a link that does not number them. */
    ANY_CONNECTION = 0
};

/* What the lower layers carry beside a message between the UE and the serving node. */
struct radio_note {
    uint32_t connection; /* the UE numbers its signalling connections upward from 1 */
    uint32_t s_tmsi;     /* the TMSI that the UE gave the radio for this connection; 0: none */
    enum emer emer;      /* with a reject; no IE holds it */
    bool emergency;      /* the connection's establishment cause */
    bool in_call;        /* the user plane is in use */
    uint16_t bearers;    /* EPS: those that are set up or handed over, as a status; 0: not told */
};

struct signal {
    enum signal_kind kind;
    struct address from;
    struct address to;
    struct radio_note radio;
    uint32_t context;     /* the serving node's handle in a request, which the answer repeats */
    uint64_t reference;   /* pairs an answer in the core with its request */
    struct bytes payload; /* aligned for any struct */
    struct bytes plain;   /* of a NAS PDU, for the trace alone: the receiver never reads it */
    /* What protected a NAS PDU, with the count that it used, for a fault alone; else NULL. */
    const struct security_context *keys;
};

/* A reference is the time of its request plus 1. This is the same in a world that is later. */
static inline uint64_t reference_age(uint64_t reference, uint64_t now)
{
    return reference ? now + 2 - reference : 0;
}

#endif
