/* What `serve` and `run --peer` share: the event loop, the endpoint and the outputs. */
#ifndef CORE_LIVE_HOST_H
#define CORE_LIVE_HOST_H

#include "core/base/stop_signals.h"
#include "core/live/peer_session.h"
#include "core/suite/outputs.h"
#include "core/suite/suite.h"

struct live_request {
    const struct link_protocol *protocol;
    const char *address;
    uint64_t timeout_ms;
    uint32_t speed;   /* of `run --peer`; a server follows each UE's */
    uint64_t peers;   /* a server ends after this many; 0: at a signal */
    bool one_network; /* of a server: its UEs share a world */
};

struct host {
    struct ev_loop *loop;
    struct endpoint *endpoint; /* NULL once it is closed */
    struct outputs outputs;
    struct stop_signals signals;
    ev_timer tick;
};

struct host_client {
    void (*accept)(void *context, struct channel *channel); /* NULL: it connects */
    /* At a signal or a write error. It must close every channel, and call host_stop. */
    void (*stop)(void *context);
    void *context;
};

/* After a failure nothing is open. */
bool host_open(struct host *host, const struct suite *suite, const struct live_request *live,
               const struct output_request *request, struct host_client client,
               struct error *error);

/* Makes no more channels. The loop ends when the last one is gone. */
void host_stop(struct host *host);

/* As outputs_close. */
bool host_close(struct host *host, size_t planned, const char *interruption, enum status *status,
                struct error *error);

/* Ends a run in the trace of `recorder`. `interruption`, if any, is why it has no verdict. */
struct result live_result(struct recorder *recorder, struct playback *playback,
                          const char *interruption);

#endif
