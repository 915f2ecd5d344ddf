#include "core/live/served_run.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/memory.h"
#include "core/live/script.h"

struct served_run *served_runs_new(const struct suite *suite)
{
    struct served_run *served_runs = memory_new(suite->count, sizeof *served_runs);
    for (size_t i = 0; i < suite->count; i++) {
        struct scenario *scenario = suite_scenario(suite, i);
        served_runs[i].hello = script_hello(scenario);
        for (size_t step = 0; step < scenario->step_count; step++) {
            served_runs[i].has_expectations |= scenario->steps[step].kind == STEP_EXPECT;
        }
        scenario_free(scenario);
    }
    return served_runs;
}

void served_runs_free(struct served_run *served_runs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (served_runs[i].network) {
            shared_network_free(served_runs[i].network);
            scenario_free(served_runs[i].scenario);
        }
    }
    free(served_runs);
}

enum {
    SAME_PARAMS = 1,
    SAME_STEPS = 2,
    SAME_SYSTEM = 4
};

static unsigned likeness(const struct hello *a, const struct hello *b)
{
    return (strcasecmp(a->system, b->system) == 0 ? SAME_SYSTEM : 0) |
           (memcmp(a->steps, b->steps, sizeof a->steps) == 0 ? SAME_STEPS : 0) |
           (memcmp(a->params, b->params, sizeof a->params) == 0 ? SAME_PARAMS : 0);
}

bool served_runs_choose(const struct served_run *served_runs, size_t count,
                        const struct hello *hello, size_t *entry)
{
    bool alone = true;
    *entry = 0;
    for (size_t i = 1; i < count; i++) {
        const unsigned best = likeness(&served_runs[*entry].hello, hello);
        const unsigned own = likeness(&served_runs[i].hello, hello);
        if (own > best) {
            *entry = i;
            alone = true;
        } else if (own == best && own != (SAME_SYSTEM | SAME_STEPS | SAME_PARAMS)) {
            alone = false;
        }
    }
    return alone;
}
