/* Writes one run at a time to a trace, and to a capture if there is one. */
#ifndef CORE_SUITE_RECORDER_H
#define CORE_SUITE_RECORDER_H

#include "core/engine/player.h"
#include "core/trace/pcap.h"

struct recorder {
    struct store *store;
    struct pcap *pcap; /* may be NULL */
    enum trace_detail detail;
    const char *label;    /* may be NULL */
    struct error failure; /* its status is STATUS_PASSED until a write fails */
};

static inline bool recorder_failed(const struct recorder *recorder)
{
    return recorder->failure.status != STATUS_PASSED;
}

/* Returns the sink for the run's records. store_finish ends it. */
struct record_sink recorder_begin(struct recorder *recorder, const struct scenario *scenario,
                                  uint64_t position);

#endif
