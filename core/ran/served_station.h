/* One outside base station at our core: its set-up, its UEs, and its run in the trace. */
#ifndef CORE_RAN_SERVED_STATION_H
#define CORE_RAN_SERVED_STATION_H

#include <sys/queue.h>

#include "core/ran/endpoint.h"
#include "core/ran/user_plane.h"

enum {
    STATION_UES_MAX = 20000 /* past it, the UE that has been silent for longest is ended */
};

struct served_station;

/* What all base stations meet. */
struct served_core {
    struct host host;
    const struct ran_request *request;
    struct scenario *scenario;
    struct shared_network *network;
    struct user_plane *user_plane; /* NULL: there is none */
    uint32_t address;              /* that it listens on; 0: all, or IPv6 */
    bool warned;                   /* that calls end at their sessions */
    LIST_HEAD(, served_station) stations;
    uint64_t begun; /* counts runs, as `ended` does */
    uint64_t ended;
    uint64_t ues;         /* that have come */
    uint32_t connections; /* the last name given to one */
    bool explained;       /* as in struct script */
    /* Called when a base station has gone by itself, and its run is stored. */
    void (*on_departure)(struct served_core *core);
};

void served_station_accept(struct served_core *core, struct association *association);

/* As a user plane's `receive`, whose context is the core. */
void served_core_take_sip(void *context, uint32_t teid, const struct datagram *datagram);

/* Ends it for a signal, and stores its run. */
void served_station_stop(struct served_station *station);

#endif
