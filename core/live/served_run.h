/* The runs that a server has, and which of them a UE's hello asks for. */
#ifndef CORE_LIVE_SERVED_RUN_H
#define CORE_LIVE_SERVED_RUN_H

#include "core/live/channel.h"
#include "core/live/shared_network.h"
#include "core/suite/suite.h"

struct served_run {
    struct hello hello;
    bool has_expectations;
    bool explained;                 /* as in struct script */
    struct scenario *scenario;      /* with --one-network, from its first UE on; else NULL */
    struct shared_network *network; /* the same */
};

/* One for each entry. */
struct served_run *served_runs_new(const struct suite *suite);
void served_runs_free(struct served_run *served_runs, size_t count);

/* False if several fit equally well and are not the same run. */
bool served_runs_choose(const struct served_run *served_runs, size_t count,
                        const struct hello *hello, size_t *entry);

#endif
