/*
 * Processes that share the runs of a suite. Each takes the next run that nobody has, and sends its
 * rows down a pipe or through a ring; they are handed on in the suite's order, so nothing depends
 * on who ran what.
 */
#ifndef CORE_SUITE_WORKERS_H
#define CORE_SUITE_WORKERS_H

#include <ev.h>

#include "core/suite/job.h"

struct workers_client {
    struct recorder *recorder; /* gets the rows, the packets and any failure */
    void (*on_result)(void *context, const struct result *result);
    void (*on_end)(void *context); /* all have ended, or the recorder has failed */
    void *context;
};

struct workers;

/*
 * Forks them, so the trace must not be open yet. They copy the recorder's settings. NULL on
 * failure.
 */
struct workers *workers_start(const struct suite *suite, size_t count,
                              const struct recorder *settings, bool packets, struct error *error);

void workers_listen(struct workers *workers, struct ev_loop *loop, struct workers_client client);

/* They end their present runs as interrupted, and take no more. */
void workers_stop(struct workers *workers);

/* Ends those that are left, and waits for them. Takes NULL. */
void workers_free(struct workers *workers);

#endif
