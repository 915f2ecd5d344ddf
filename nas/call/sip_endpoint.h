/*
 * Transactions and dialogs over UDP (RFC 3261 12 to 17), for the handset and the P-CSCF alike.
 * No message is kept: a repeat is written again from the state.
 */
#ifndef NAS_CALL_SIP_ENDPOINT_H
#define NAS_CALL_SIP_ENDPOINT_H

#include "nas/call/sip_store.h"
#include "nas/node/timer_set.h"

enum {
    /* They use the store's groups and the timers' sessions up to here; the rest are the user's. */
    SIP_EXCHANGES = 4,
    SIP_MEMORIES = 4
};

enum exchange_state {
    EXCHANGE_FREE,
    /* This side has sent the request */
    EXCHANGE_REGISTERING,
    EXCHANGE_CALLING,
    EXCHANGE_PROCEEDING,
    EXCHANGE_ABANDONED, /* unwanted, but no CANCEL may go before a provisional response */
    EXCHANGE_CANCELLING,
    EXCHANGE_CANCELLED, /* the INVITE's final response is still to come */
    /* This side has received the INVITE */
    EXCHANGE_OFFERED,
    EXCHANGE_ACCEPTED, /* until the ACK, as the next */
    EXCHANGE_REFUSED,
    /* Either */
    EXCHANGE_CONFIRMED,
    EXCHANGE_CLOSING
};

/* A REGISTER, or an INVITE with the dialog that it makes. There is no padding. */
struct sip_exchange {
    uint32_t id;              /* never 0 */
    uint32_t received;        /* sip_transaction_id of the last INVITE from the peer */
    uint32_t invite_sequence; /* its CSeq */
    uint32_t local_sequence;
    uint32_t remote_sequence;
    uint16_t status; /* the last response to that INVITE */
    uint8_t state;   /* enum exchange_state */
    uint8_t link;    /* the user's number for the IP connection that it runs on */
    uint8_t repeats;
    uint8_t age; /* how many were opened after it */
    bool unwanted;
    bool established; /* a 2xx has been sent or received */
    struct sdp_format format;
    bool priority; /* set by the user: no other exchange displaces it */
    uint8_t note;  /* the user's */
};

/* All zero at the start. */
struct sip_endpoint {
    struct sip_exchange exchanges[SIP_EXCHANGES];
    /* Transactions that are over, the latest first, so that a repeat does not count as new. */
    uint32_t past[SIP_MEMORIES];
    uint16_t past_status[SIP_MEMORIES];
    struct sip_store store;
};

/* This side of an IP connection. */
struct sip_link {
    char host[SIP_WORD_SIZE];
    char place[SIP_WORD_SIZE];
    char route[SIP_LIST_SIZE];     /* for an INVITE, its CANCEL and the ACK of a refusal */
    char next_hop[SIP_VALUE_SIZE]; /* the Route of a REGISTER */
};

/* What the node above the endpoint does for it. */
struct sip_user {
    /* False if the connection is gone. */
    bool (*link)(void *context, uint8_t number, struct sip_link *link);
    void (*send)(void *context, uint8_t link, struct bytes text, bool request);
    /* These add the header fields and the body that only the user knows. */
    struct bytes (*finish_request)(void *context, const struct sip_exchange *exchange,
                                   struct sip_text *text);
    struct bytes (*finish_refusal)(void *context, const struct sip_exchange *exchange,
                                   struct sip_text *text);
    bool is_proxy; /* it records its route, and takes REGISTER */
};

struct sip_turn {
    struct sip_endpoint *endpoint;
    struct timer_set *timers;
    const struct timer_settings *durations;
    enum system system;
    uint64_t now;
    struct outbox *out;
    const struct sip_user *user;
    void *context;
};

enum sip_news {
    SIP_NOTHING,
    SIP_REGISTRATION, /* a REGISTER, which the user answers */
    SIP_INVITED,      /* the user answers with sip_respond, now or later */
    SIP_PROGRESS,
    SIP_SUCCEEDED,
    SIP_FAILED,
    SIP_TIMED_OUT,
    SIP_ENDED /* by BYE or CANCEL, or for want of an ACK */
};

/* The exchange is a copy, since it may be over. */
struct sip_notice {
    enum sip_news news;
    struct sip_exchange exchange;
};

/* Takes what sip_read made of a text, even if that failed. `link` is where a request came from. */
struct sip_notice sip_receive(const struct sip_turn *turn, const struct sip_message *message,
                              uint8_t link);

/* For a timer whose session is from 1 to SIP_EXCHANGES. */
struct sip_notice sip_expire(const struct sip_turn *turn, struct timer_id timer);

/* Sends a REGISTER or an INVITE, by `head->method`, and returns its exchange. It needs no Via. */
struct sip_exchange *sip_request(const struct sip_turn *turn, const struct sip_head *head,
                                 const char *target, uint8_t link);

/* Answers an INVITE. Set `format` before a 2xx. `contact` is a URI, and may be empty in a refusal.
 */
void sip_respond(const struct sip_turn *turn, struct sip_exchange *exchange, unsigned status,
                 const char *contact);

/* Answers a request that has no exchange, and does the same for its repeats. */
void sip_reply(const struct sip_turn *turn, const struct sip_message *request, uint8_t link,
               unsigned status);

/* Ends it by whatever its state allows: CANCEL, a refusal or BYE. Takes NULL. */
void sip_hang_up(const struct sip_turn *turn, struct sip_exchange *exchange);

/* Gives it up without a word. */
void sip_drop(const struct sip_turn *turn, struct sip_exchange *exchange);

/* NULL if it is over. */
struct sip_exchange *sip_find(struct sip_endpoint *endpoint, uint32_t id);

/* Its group in the store. */
static inline unsigned sip_group(const struct sip_endpoint *endpoint,
                                 const struct sip_exchange *exchange)
{
    return (unsigned)(exchange - endpoint->exchanges);
}

/* Whether a request of this side awaits its answer. */
bool sip_busy(const struct sip_endpoint *endpoint);

/* The same for a request, its repeats and its CANCEL (RFC 3261 17.2.3). */
uint32_t sip_transaction_id(const struct sip_message *request);

#endif
