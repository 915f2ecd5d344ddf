/* The runs that a server has, and which of them a UE's hello asks for. */
#ifndef CORE_LIVE_SERVED_RUN_H
#define CORE_LIVE_SERVED_RUN_H

#include "core/live/channel.h"
#include "core/suite/suite.h"

struct served_run {
    struct hello hello;
    bool has_expectations;
    bool explained; /* as in struct script */
};

/* One for each entry. To be freed. */
struct served_run *served_runs_new(const struct suite *suite);

/* False if several fit equally well and are not the same run. */
bool served_runs_choose(const struct served_run *served_runs, size_t count,
                        const struct hello *hello, size_t *entry);

#endif
