/* Work that is measured in a process and a folder of its own, so that no trial warms the next. */
#ifndef TOOLS_BENCH_TRIAL_H
#define TOOLS_BENCH_TRIAL_H

#include "core/trace/store.h"

struct trial {
    bool (*work)(const struct trial *trial, struct error *error);
    uint64_t count; /* of UEs, or of rows */
    /* For trial_simulate: */
    const char *workload; /* a YAML file of this folder */
    uint64_t arrival_ms;
    enum trace_detail detail;
    size_t processes;
};

struct cost {
    double cpu_seconds; /* user and system */
    double seconds;
    double peak_octets; /* resident */
    uint64_t rows;      /* in its trace, if it simulates */
};

/* The file that a trial writes. */
extern const char trial_database[];

bool trial_write_workload(const char *name, struct error *error);

/* Does what `emsim run` does, and fails unless every run passes. */
bool trial_simulate(const struct trial *trial, struct error *error);

/* Takes the trials in turn, `rounds` times, and keeps the least of each cost. Prints a failure. */
bool trials_measure(const struct trial *trials, size_t count, unsigned rounds, struct cost *costs);

#endif
