/* The GTP-U socket of either role, which carries SIP and passes over all else. */
#ifndef CORE_RAN_USER_PLANE_H
#define CORE_RAN_USER_PLANE_H

#include "core/base/error.h"
#include "nas/ran/datagram.h"
#include "nas/ran/gtp.h"
#include "nas/ran/message.h"

struct ev_loop;
struct user_plane;

/* The far end of one session's tunnel. Its address is 0 while there is none. */
struct tunnel {
    struct ran_tunnel far;
    uint8_t flow; /* in 5GS */
};

struct user_plane_request {
    struct ev_loop *loop;
    enum system system;
    bool plays_core;
    uint32_t address;
    /* A datagram to SIP's port, which may be for no tunnel of ours. It must not close the plane. */
    void (*receive)(void *context, uint32_t teid, const struct datagram *datagram);
    void *context;
};

struct user_plane *user_plane_open(const struct user_plane_request *request, struct error *error);

/* Begins to read. Until then it may be closed even after its loop is gone. */
void user_plane_start(struct user_plane *plane);

/* Takes NULL too. */
void user_plane_close(struct user_plane *plane);

/* What cannot be sent is a lost datagram to SIP, whose timers deal with it. */
void user_plane_send(struct user_plane *plane, const struct tunnel *tunnel,
                     const struct datagram *datagram);

/*
 * The UE's address, as a SIP text that goes that way names it: in the Via of the UE's own
 * transactions, or in the target of a request to it. 0 if it names none.
 */
uint32_t sip_ue_address(struct bytes text, enum direction direction);

#endif
