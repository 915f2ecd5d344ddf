/* The core's tunnels for one outside UE, and which of them each SIP text of the P-CSCF takes. */
#ifndef CORE_RAN_REMOTE_SIP_H
#define CORE_RAN_REMOTE_SIP_H

#include "core/engine/world.h"
#include "core/ran/user_plane.h"

enum {
    REMOTE_FLOW = 1 /* the default QoS flow of each session */
};

struct remote_tunnels {
    struct sip_path {
        struct tunnel tunnel;
        struct udp_end ue; /* where its SIP last came from; it outlasts the connection */
        uint32_t pcscf;
    } of_session[RAN_SESSIONS_MAX];
    uint8_t last_heard;
};

/* Notes the base station's ends from its response. */
void remote_tunnels_change(struct remote_tunnels *tunnels, const struct ran_message *response);

/* The connection has ended. */
void remote_tunnels_close(struct remote_tunnels *tunnels);

void remote_tunnels_send(const struct remote_tunnels *tunnels, struct user_plane *plane,
                         struct bytes text);

/* Whether a datagram from that session's tunnel goes from an address of the UE to its P-CSCF. */
bool remote_tunnels_accept(struct remote_tunnels *tunnels, const struct world *world,
                           const struct ue_instance *instance, uint8_t id,
                           const struct datagram *datagram);

#endif
