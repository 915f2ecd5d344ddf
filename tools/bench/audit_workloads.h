/* The captures that `emsim-bench audit` times. Each UE attaches, and is then asked for its identity
 * again and again. */
#ifndef TOOLS_BENCH_AUDIT_WORKLOADS_H
#define TOOLS_BENCH_AUDIT_WORKLOADS_H

#include "core/base/text.h"

enum {
    AUDITED_UES = 100
};

struct audit_workload {
    const char *name;
    uint32_t link;
    /* Adds a packet in hex. In turn 0 the UE attaches, and in the odd ones the network speaks. */
    void (*add_packet)(struct text *hex, uint32_t ue, uint32_t turn);
    const char *field; /* that tshark prints */
    const char *rule;  /* for --decode-as; may be NULL */
};

/* The last has no name. */
extern const struct audit_workload audit_workloads[];

bool audit_workload_write(const struct audit_workload *workload, const char *path,
                          uint32_t packets);

#endif
