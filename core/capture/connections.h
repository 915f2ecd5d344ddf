/*
 * The signalling connections of a capture, and whose they are. One that can no longer come up is
 * retired to a file, so that memory grows with the UEs alone.
 */
#ifndef CORE_CAPTURE_CONNECTIONS_H
#define CORE_CAPTURE_CONNECTIONS_H

#include "core/capture/counts.h"
#include "core/capture/keys.h"
#include "core/capture/names.h"

/* Someone who may turn out to be a UE. */
struct party {
    struct key_watch security; /* it holds the IMSI */
    struct count_watch counts;
    enum direction last_direction;
    enum flow uplink_flow;
    uint32_t connections; /* with none it is unused, and `ue` leads to the next such */
    uint32_t ue;          /* its number, once it is known to have a message */
};

/* Messages belong to a connection, which is given to another party when it shows who it is. */
struct connection {
    uint32_t number;
    uint32_t party;
    uint32_t twin;       /* the same connection on another session; 0: none known */
    uint64_t handles[2]; /* as last seen together; 0: not yet */
    uint64_t core_id;
    /* In a log: the attach that is still open, and the permanent identity that it gave */
    uint64_t attach_ms;
    enum identity_type attacher_type;
    struct digits attacher;
    /* SCCP with no confirm: where it was asked for, and the frame that awaits the UE's answer */
    uint64_t unconfirmed_on;
    uint32_t asked_frame;
    bool lacks_downlink; /* it began before the capture, and only the UE has spoken on it */
    bool leaving;        /* a handover has been asked for */
    bool moved;          /* by a handover, since its last message */
    bool missed;         /* a packet of it was cut short, since its last message */
    bool mixed;          /* it began while another UE's attach was open */
    bool has_messages;
    bool has_permanent_identity;
    bool fallback_ordered;
    bool needed; /* only while tidying */
};

/* Start with all zero but `retired`. Connections and parties are numbered from 1. */
struct parties {
    struct connection *connections; /* those not retired, by rising number */
    size_t connection_count, connection_capacity;
    uint32_t last_number;
    struct party *parties;
    size_t party_count, party_capacity;
    uint32_t unused_party;
    struct names names;
    size_t tidy_size; /* the names and connections that the last tidying left */
    FILE *retired;    /* a spool of struct connection_outcome, by number */
};

/* NULL if it is retired. Pointers last until the next call that takes `parties` as changeable. */
struct connection *parties_connection(const struct parties *parties, uint32_t number);
struct party *parties_owner(const struct parties *parties, uint32_t connection);

uint32_t parties_new(struct parties *parties);

/* Of the same party as `earlier`, or with 0 of a new one. */
uint32_t parties_new_connection(struct parties *parties, uint32_t earlier);

void parties_give(struct parties *parties, uint32_t connection, uint32_t party);

/* Now and then forgets each party's oldest names, and retires the connections that have none. */
void parties_tidy(struct parties *parties, const struct captured *waiting, size_t count);

struct connection_outcome {
    uint32_t party;
    uint32_t fallback_ordered;
};

/* Of any connection that has a message. Its party is 0 if the file cannot be read. */
struct connection_outcome parties_outcome(const struct parties *parties, uint32_t connection);

void parties_free(struct parties *parties);

#endif
