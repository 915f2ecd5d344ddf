/* A NAS message from the UE: the security checks, and which procedure gets it. */
#ifndef NAS_NETWORK_RECEIVE_H
#define NAS_NETWORK_RECEIVE_H

#include "nas/network/turn.h"
#include "nas/system/exchange.h"

struct received {
    const struct nas_reading *earlier; /* as in nas_read_again */
    struct uplink message;
    const char *flaw; /* why it must be discarded, or NULL */
    enum read_result result;
    struct opened_pdu opened;
};

/* Checks, deciphers and reads `received->message.pdu`. */
void node_read_uplink(enum system system, struct security_context *security, bool secured,
                      struct received *received);

void node_on_uplink(struct node_turn *turn, const struct received *received);

/* Reads a PDU that came on the connection of the turn. */
void node_read_on_connection(struct node_turn *turn, struct received *received);

#endif
