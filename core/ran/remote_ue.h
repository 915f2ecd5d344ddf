/* What the core holds for one outside UE: its S1AP or NGAP becomes signals, and back. */
#ifndef CORE_RAN_REMOTE_UE_H
#define CORE_RAN_REMOTE_UE_H

#include "core/live/peer_session.h"
#include "core/ran/remote_sip.h"
#include "core/ran/wire.h"

enum {
    TEID_ID_BITS = 4, /* a TEID has the core's name for the connection, then the session's id */
    CARRIERS_MAX = 4  /* on their way through the scenario's faults at a time */
};

struct remote_ue;

/* The part of a base station's link that its UEs use. */
struct served_site {
    struct wire wire;
    /* Gives the UE's session what is due and then the notice. */
    void (*attend)(struct remote_ue *ue, const struct notice *notice);
    /* Its connection has ended. */
    void (*released)(struct remote_ue *ue);
    /* Sends it to every base station that serves one of its areas. */
    void (*page)(struct remote_ue *ue, struct ran_message *paging);
    struct user_plane *user_plane; /* NULL: there is none */
};

/* A primitive of the node, kept until the signal that was made of it has passed the faults. */
struct kept_primitive {
    uint64_t serial;
    struct access_message access; /* its pointers are void */
    uint8_t key[RAN_KEY_SIZE];
    bool has_null_keys;
};

enum link_state {
    LINK_NONE,
    LINK_OPEN,
    /* In these two the node has let go of it, and the base station has not yet. */
    LINK_FALLING_BACK, /* it is to move the UE, and then to ask for the release */
    LINK_RELEASING
};

struct remote_ue {
    struct channel channel;
    struct served_site *site;
    struct peer_session *peer;
    uint32_t number; /* from 1 */

    struct ran_ids ids;  /* of its last logical connection */
    uint32_t connection; /* counts those */
    uint32_t cell;
    enum link_state state;
    bool emergency;
    bool has_context;  /* the base station has been given its keys */
    uint16_t sessions; /* BIT(id) of those that it has been asked to set up */
    uint16_t paging_index;
    struct remote_tunnels tunnels;
    uint64_t carried;
    struct kept_primitive *carriers; /* NULL while it is idle */
};

void remote_ue_init(struct remote_ue *ue, struct served_site *site, uint32_t number);

/* Takes an INITIAL UE MESSAGE, for which the core has picked the name in `ids`. */
void remote_ue_connect(struct remote_ue *ue, const struct ran_message *message, struct ran_ids ids,
                       uint32_t cell);

/* Takes a later message about its connection. */
void remote_ue_receive(struct remote_ue *ue, const struct ran_message *message, uint32_t cell);

/* Takes SIP from the tunnel of one of its sessions. */
void remote_ue_receive_sip(struct remote_ue *ue, uint8_t session, const struct datagram *datagram);

/* The base station has forgotten its connection. */
void remote_ue_reset(struct remote_ue *ue);

#endif
