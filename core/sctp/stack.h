/* What sctp.c asks of an SCTP stack. Only core/sctp includes this. */
#ifndef CORE_SCTP_STACK_H
#define CORE_SCTP_STACK_H

#include <sys/queue.h>

#include "core/base/listener.h"
#include "core/base/text.h"
#include "core/sctp/sctp.h"

struct association {
    LIST_ENTRY(association) link;
    struct sctp_endpoint *endpoint;
    struct association_user user;
    struct socket_address peer;
    ev_io watcher;     /* of the kernel's socket; any stack feeds it an event when there is news */
    ev_timer deadline; /* runs while it waits for the peer */
    void *socket;      /* usrsctp's, as is the path */
    struct udp_path *path;
    int failure;      /* an errno that has ended it */
    uint16_t streams; /* outbound; 0 until it is up */
    bool unread;      /* its last turn ended before its messages did */
    bool full;
    bool closing;
    bool shut;
    struct text partial; /* the start of a message that comes in pieces */
    struct text queue;   /* each message behind a struct queued */
    size_t queue_sent;
};

struct sctp_endpoint {
    const struct sctp_stack *stack;
    struct sctp_request request;
    LIST_HEAD(, association) associations;
    bool closed;
    struct listener listener; /* the kernel's */
};

/* As with sockets, a negative result leaves its reason in errno, which is EAGAIN for "not now". */
struct sctp_stack {
    bool (*open)(struct sctp_endpoint *endpoint, struct error *error);
    void (*stop_listening)(struct sctp_endpoint *endpoint);
    void (*close)(struct sctp_endpoint *endpoint);
    int (*connect)(struct association *association);
    /* The outbound streams, or 0 while it is not up. */
    int (*streams)(struct association *association);
    /* While it bundles, it may keep a message until a packet is full, or until one is sent after.
     */
    void (*bundle)(struct association *association, bool bundles);
    ssize_t (*send)(struct association *association, uint16_t stream, struct bytes message);
    /* 0: the peer has shut down. `*whole`: this piece ends its message. */
    ssize_t (*receive)(struct association *association, void *room, size_t size, bool *whole);
    /* Which of EV_READ and EV_WRITE it waits for. */
    void (*wait)(struct association *association, int events);
    void (*shut_down)(struct association *association);
    /* Aborts it after a failure. */
    void (*release)(struct association *association);
};

extern const struct sctp_stack kernel_stack;
extern const struct sctp_stack udp_stack;

/* For a stack that has accepted one: make it, give it its socket, and announce it. */
struct association *association_new(struct sctp_endpoint *endpoint, struct socket_address peer);
void association_announce(struct association *association);

#endif
