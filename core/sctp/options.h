/*
 * The options of every socket. Both stacks have them by the names of RFC 6458, with layouts of
 * their own, so each includes this after its own header.
 */
#ifndef CORE_SCTP_OPTIONS_H
#define CORE_SCTP_OPTIONS_H

#include "core/sctp/stack.h"

enum {
    SCTP_STREAMS = 16,
    SCTP_RETRANSMISSIONS = 8,
    SCTP_RTO_MIN_MS = 300,
    SCTP_RTO_MAX_MS = 30000,
    SCTP_SACK_DELAY_MS = 50
};

/* The longest retransmission timeout and the heartbeat interval, which fit the user's timeout. */
static inline uint32_t sctp_patience_ms(const struct sctp_endpoint *endpoint)
{
    const double share = endpoint->request.timeout_seconds * 1000 / (SCTP_RETRANSMISSIONS + 2);
    return share < SCTP_RTO_MIN_MS   ? SCTP_RTO_MIN_MS
           : share > SCTP_RTO_MAX_MS ? SCTP_RTO_MAX_MS
                                     : (uint32_t)share;
}

static inline void sctp_set_options(const struct sctp_endpoint *endpoint, void *socket,
                                    void (*set)(void *socket, int option, const void *value,
                                                socklen_t size))
{
    const uint32_t patience = sctp_patience_ms(endpoint);
    const int on = 1;
    /* The association's deadline ends the attempts. */
    const struct sctp_initmsg streams = {.sinit_num_ostreams = SCTP_STREAMS,
                                         .sinit_max_attempts = UINT16_MAX};
    const struct sctp_rtoinfo timeouts = {
        .srto_initial = SCTP_RTO_MIN_MS, .srto_max = patience, .srto_min = SCTP_RTO_MIN_MS};
    const struct sctp_assocparams tries = {.sasoc_asocmaxrxt = SCTP_RETRANSMISSIONS};
    const struct sctp_sack_info sack = {.sack_delay = SCTP_SACK_DELAY_MS};
    const struct sctp_paddrparams heartbeat = {.spp_hbinterval = patience,
                                               .spp_pathmaxrxt = SCTP_RETRANSMISSIONS,
                                               .spp_flags = SPP_HB_ENABLE};
    set(socket, SCTP_NODELAY, &on, sizeof on);
    set(socket, SCTP_INITMSG, &streams, sizeof streams);
    set(socket, SCTP_RTOINFO, &timeouts, sizeof timeouts);
    set(socket, SCTP_ASSOCINFO, &tries, sizeof tries);
    set(socket, SCTP_DELAYED_SACK, &sack, sizeof sack);
    set(socket, SCTP_PEER_ADDR_PARAMS, &heartbeat, sizeof heartbeat);
}

#endif
