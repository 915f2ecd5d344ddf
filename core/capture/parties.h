/* Tells UEs apart: by their signalling connections, and across those by their identities. */
#ifndef CORE_CAPTURE_PARTIES_H
#define CORE_CAPTURE_PARTIES_H

#include "core/capture/keys.h"

/* Someone who may turn out to be a UE. */
struct party {
    struct key_watch security; /* it holds the IMSI */
    enum direction last_direction;
    enum flow uplink_flow;
    uint32_t connections; /* with none it is unused, and `ue` leads to the next such */
    uint32_t ue;          /* its number, once it is known to have a message */
};

/* Messages belong to a connection, which is given to another party when it shows who it is. */
struct connection {
    uint32_t party;
    uint32_t twin; /* the same connection on another session; 0: none known */
    uint64_t second_handle;
    uint64_t core_id;
    /* In a log: the attach that is still open, and the permanent identity that it gave */
    uint64_t attach_ms;
    enum identity_type attacher_type;
    struct digits attacher;
    /* SCCP with no confirm: where it was asked for, and the frame that awaits the UE's answer */
    uint64_t unconfirmed_on;
    uint32_t asked_frame;
    bool leaving; /* a handover has been asked for */
    bool moved;   /* by a handover, since its last message */
    bool mixed;   /* it began while another UE's attach was open */
    bool has_permanent_identity;
    bool fallback_ordered;
};

/* Start with all zero. Connections and parties are numbered from 1. */
struct parties {
    struct connection *connections;
    size_t connection_count, connection_capacity;
    struct party *parties;
    size_t party_count, party_capacity;
    uint32_t unused_party;
    void *names; /* a search tree */
};

/* The pointers last until the next call that takes `parties` as changeable. */
struct connection *parties_connection(const struct parties *parties, uint32_t connection);
struct party *parties_owner(const struct parties *parties, uint32_t connection);

void parties_give(struct parties *parties, uint32_t connection, uint32_t party);

/* The connection that a carrier names; 0 for the release of one that is not known. */
uint32_t parties_place(struct parties *parties, const struct carrier *carrier);

/* Learns from the identities and the address in a message, and returns its connection. */
uint32_t parties_identify(struct parties *parties, const struct captured *message,
                          const struct nas_content *content);

/* Learns which hosts are SIP servers. Give it every SIP message before placing the first. */
void parties_survey_sip(struct parties *parties, const struct captured *message);

/* Sets the connection and the direction of a SIP message. */
void parties_place_sip(struct parties *parties, struct captured *message);

void parties_free(struct parties *parties);

#endif
