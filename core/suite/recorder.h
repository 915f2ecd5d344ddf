/* Writes one run at a time to a trace, and to a capture if there is one. */
#ifndef CORE_SUITE_RECORDER_H
#define CORE_SUITE_RECORDER_H

#include "core/engine/player.h"
#include "core/suite/result.h"
#include "core/trace/pcap.h"

struct recorder {
    struct store *store;
    struct pcap *pcap; /* may be NULL */
    enum trace_detail detail;
    const char *label;    /* may be NULL */
    bool strict;          /* a run that left something untested fails */
    struct error failure; /* its status is STATUS_PASSED until a write fails */
    double began;         /* this and the next two are of the last run */
    struct text untested;
    struct text warnings;
};

static inline bool recorder_failed(const struct recorder *recorder)
{
    return recorder->failure.status != STATUS_PASSED;
}

/* Returns the sink for the run's records. */
struct record_sink recorder_begin(struct recorder *recorder, const struct scenario *scenario,
                                  uint64_t position);

/*
 * Ends the run. `ending` has its verdict, status and reason. The whole result lasts as long as the
 * judge, and until the next run ends.
 */
struct result recorder_finish(struct recorder *recorder, const struct judge *judge,
                              struct result ending);

/* Leaves the store and the capture to their owner. */
void recorder_free(struct recorder *recorder);

#endif
