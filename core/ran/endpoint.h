/* What `s1ap://` and `ngap://` stand for, and the SCTP endpoint that either role opens for one. */
#ifndef CORE_RAN_ENDPOINT_H
#define CORE_RAN_ENDPOINT_H

#include "core/live/host.h"
#include "core/sctp/sctp.h"

struct ran_request {
    struct live_request live; /* its address is the whole URL */
    enum system system;
    struct sctp_udp udp;
    bool user_plane; /* SIP travels in GTP-U; else a call ends at its session */
};

/* False if the text has neither scheme. */
bool ran_url_system(const char *url, enum system *system);

/* "s1ap://127.0.0.1:36412" */
void ran_url_format(enum system system, const struct socket_address *address,
                    char url[PEER_NAME_SIZE]);

/* Refuses a run that has no cell of the system, or a base station that the protocol cannot name. */
bool ran_check_suite(const struct suite *suite, const struct ran_request *ran, struct error *error);

/* The bits of the base station's identity, within that of a cell. */
uint8_t base_station_id_bits(const struct base_station_settings *settings, enum system system);

struct ran_endpoint {
    struct endpoint endpoint;
    struct sctp_endpoint *sctp;
};

/* For a link_protocol's `open`. With `accept` it listens. */
struct endpoint *ran_endpoint_open(const struct endpoint_request *request,
                                   const struct ran_request *ran,
                                   void (*accept)(void *context, struct association *association),
                                   struct error *error);

static inline struct sctp_endpoint *ran_endpoint_sctp(const struct host *host)
{
    return ((struct ran_endpoint *)host->endpoint)->sctp;
}

#endif
