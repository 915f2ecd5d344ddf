/*
 * The link to an outside stack, one channel a UE. The rest of core/live knows only this file.
 * The line protocol and core/ran both stand behind it.
 */
#ifndef CORE_LIVE_CHANNEL_H
#define CORE_LIVE_CHANNEL_H

#include "core/base/error.h"
#include "nas/access/access.h"
#include "nas/call/call_signal.h"
#include "nas/node/event.h"

enum {
    LIVE_UES_MAX = 10000,
    LIVE_SPEED_MAX = 1000,
    PEER_NAME_SIZE = 80
};

enum notice_kind {
    NOTICE_HELLO,
    NOTICE_CELL,  /* what a cell broadcasts */
    NOTICE_ENTER, /* the cell that the UE stands in */
    NOTICE_SIGNAL,
    NOTICE_STEP, /* how many of the shared steps the sender has finished */
    NOTICE_BYE,
    NOTICE_FAIL,
    NOTICE_PING, /* these two are answered inside the channel */
    NOTICE_PONG
};

/* All is optional, and 0 or empty when it is not given. */
struct hello {
    uint32_t version;
    uint32_t ue; /* from 1 */
    uint32_t speed;
    char system[8];
    uint8_t steps[8]; /* digests, by which a server knows that it has the same run */
    uint8_t params[8];
    bool shared; /* the server's answer: it has, and each step is taken by one side */
    bool s_tmsi; /* the sender may be given the S-TMSI of a signal */
};

/* Whatever passes on a channel. Cells count from 1, and 0 is none. Pointers last for the call. */
struct notice {
    enum notice_kind kind;
    struct hello hello;
    struct cell_info broadcast; /* its index is not used */
    uint32_t cell;
    uint32_t step;
    const char *reason;

    enum signal_kind signal; /* one that crosses the radio */
    struct radio_note radio;
    struct bytes octets; /* of NAS, SIP and LPP */
    struct call_event call;
    struct location_message supl;
    uint32_t target;  /* the cell of a handover or a redirection */
    uint64_t carrier; /* what `carry` returned for the primitive that it was made of; else 0 */
    bool wlan;
    bool forged; /* by a fault in the sender's scenario */
};

enum breakage {
    BREAKAGE_UNREACHABLE, /* there never was a connection */
    BREAKAGE_UNUSED,      /* the peer closed it without sending an octet */
    BREAKAGE_RULE_BROKEN  /* it stalled, vanished or sent rubbish */
};

/* Called from the event loop alone. The first notice is a hello, and none follows `broken`. */
struct channel_user {
    void (*receive)(void *context, const struct notice *notice);
    void (*broken)(void *context, enum breakage breakage, const char *reason);
    void *context;
};

struct channel {
    void (*send)(struct channel *channel, const struct notice *notice);
    /* Its user is told nothing more. It sends what is waiting, and then frees itself. */
    void (*close)(struct channel *channel);
    /* May be NULL. Sees each primitive of our serving node, before the faults on its way. */
    uint64_t (*carry)(struct channel *channel, const struct access_message *access);
    bool has_own_cells;       /* a UE's: there is no hello, and the cells are the scenario's */
    struct channel_user user; /* to be set before the loop goes on */
    char peer_name[PEER_NAME_SIZE];
};

struct ev_loop;

struct endpoint_request {
    struct ev_loop *loop;
    const char *address;
    double timeout_seconds;                                 /* of a peer's silence */
    void (*accept)(void *context, struct channel *channel); /* NULL: it connects, as UEs */
    void *context;
};

/* Where channels come from. They outlast it. */
struct endpoint {
    struct channel *(*connect)(struct endpoint *endpoint);
    void (*close)(struct endpoint *endpoint);
    char name[PEER_NAME_SIZE]; /* with the port that was picked */
};

struct link_protocol {
    struct endpoint *(*open)(const struct endpoint_request *request, struct error *error);
};

/* Lines of text over TCP: see docs/live.md. */
extern const struct link_protocol line_protocol;

#endif
