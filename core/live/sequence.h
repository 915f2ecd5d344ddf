/* Takes the runs of a suite one after another in real time, and lets each UE in when it is due. */
#ifndef CORE_LIVE_SEQUENCE_H
#define CORE_LIVE_SEQUENCE_H

#include "core/live/host.h"
#include "core/live/pace.h"

/* Whoever plays the UEs. */
struct sequence_client {
    /* Returns the scenario to play for the sequence's own, before its world is made. */
    const struct scenario *(*begin)(void *context);
    /* Starts the UE with that index. It may call sequence_interrupt instead. */
    void (*admit)(void *context, uint32_t index);
    /* Ends every UE that is present, each with sequence_leave. */
    void (*halt)(void *context);
    void (*end)(void *context);
    uint32_t most_at_once;
};

/* Set the first three members, and leave the rest zero. */
struct sequence {
    const struct suite *suite;
    const struct sequence_client *client;
    void *context;

    struct host host;
    uint32_t speed;
    size_t next_entry;
    struct error interruption; /* its status is STATUS_PASSED until there is one */
    struct scenario *scenario; /* NULL between runs */
    struct playback playback;
    struct pace pace;
    uint32_t *arrivals;
    uint32_t arrived;
    uint32_t present;
    ev_timer arrival_timer;
};

/* As runner_run. The endpoint is opened with the sequence as its context. */
bool sequence_run(struct sequence *sequence, const struct live_request *live,
                  const struct output_request *request, enum status *status, struct error *error);

/* A UE has gone. */
void sequence_leave(struct sequence *sequence);

/* Ends the run for that reason, and starts no other. Set `interruption` first. */
void sequence_interrupt(struct sequence *sequence, const char *reason);

#endif
