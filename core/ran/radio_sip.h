/* A base station's tunnels for one UE, and which of them each SIP text takes. */
#ifndef CORE_RAN_RADIO_SIP_H
#define CORE_RAN_RADIO_SIP_H

#include "core/ran/user_plane.h"
#include "nas/call/handset.h"

struct radio_tunnels {
    struct tunnel of_session[RAN_SESSIONS_MAX];
    uint32_t asked_at; /* the address of the UE that the last request came to */
};

/* Notes the core's ends from a request that is granted. */
void radio_tunnels_change(struct radio_tunnels *tunnels, const struct ran_message *request);

void radio_tunnels_send(const struct radio_tunnels *tunnels, struct user_plane *plane,
                        const struct handset *handset, struct bytes text);

/* Whether a datagram from that session's tunnel is for the UE. */
bool radio_tunnels_accept(struct radio_tunnels *tunnels, const struct handset *handset, uint8_t id,
                          const struct datagram *datagram);

#endif
