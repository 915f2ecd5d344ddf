/*
 * SCTP associations on the event loop: the kernel's, or usrsctp's inside UDP (RFC 6951). A message
 * that the stack has no room for waits here, so none is lost. Callbacks come from the loop alone.
 */
#ifndef CORE_SCTP_SCTP_H
#define CORE_SCTP_SCTP_H

#include "core/base/socket_address.h"

enum {
    SCTP_MESSAGE_MAX = 65536 /* a longer one is handed over cut to this */
};

struct association;
struct ev_loop;

struct sctp_udp {
    bool used;
    uint16_t local_port;  /* 0: any */
    uint16_t remote_port; /* a listener answers to the port that a packet came from */
};

struct sctp_request {
    struct ev_loop *loop;
    struct socket_address address; /* to listen on, or to connect to */
    struct sctp_udp udp;
    uint32_t payload_protocol;
    double timeout_seconds; /* of a peer that does not answer, or does not read */
    /* NULL: it connects. The new association is up, and is to be given its user. */
    void (*accept)(void *context, struct association *association);
    void *context;
};

struct association_user {
    void (*up)(void *context); /* only for one that connects */
    void (*receive)(void *context, struct bytes message);
    /* The association is freed after this. `reason` is NULL if the peer shut it down in order. */
    void (*down)(void *context, const char *reason);
    void *context;
};

struct sctp_endpoint;

/* A process has one at a time. */
struct sctp_endpoint *sctp_endpoint_open(const struct sctp_request *request, struct error *error);

/* The request, with the ports that were picked. */
const struct sctp_request *sctp_endpoint_bound(const struct sctp_endpoint *endpoint);

/* Takes no new associations, and frees itself when the last one is gone. */
void sctp_endpoint_close(struct sctp_endpoint *endpoint);

struct association *sctp_endpoint_connect(struct sctp_endpoint *endpoint,
                                          struct association_user user);

void association_set_user(struct association *association, struct association_user user);
const struct socket_address *association_peer(const struct association *association);

/*
 * Messages with one `key` stay in order. Key 0 has stream 0 to itself (TS 36.412 7). Those of one
 * turn of the loop leave together, in as few packets as they fit.
 */
void association_send(struct association *association, uint32_t key, struct bytes message);

/* Whether the stack has taken less than it was offered, so that messages wait for the peer. */
bool association_is_full(const struct association *association);

/* Its user is told nothing more. It sends what is waiting, shuts down, and frees itself. */
void association_close(struct association *association);

#endif
