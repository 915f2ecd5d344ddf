/* Takes one timetable through every schedule of disturbances, those with the fewest first. */
#ifndef CORE_EXPLORE_SEARCH_H
#define CORE_EXPLORE_SEARCH_H

#include <stdatomic.h>

#include "core/explore/walk.h"

struct search_bounds {
    uint32_t faults; /* at most DISTURBANCES_MAX */
    uint64_t seconds;
    uint64_t mebibytes;
    const atomic_bool *stop;
};

enum search_end {
    SEARCH_COMPLETE,
    SEARCH_OUT_OF_TIME,
    SEARCH_OUT_OF_MEMORY,
    SEARCH_STOPPED,
    SEARCH_END_COUNT
};

/* The first schedule that showed a symptom. */
struct discovery {
    struct symptom symptom;
    struct schedule schedule;
};

struct search_result {
    enum search_end end;
    uint32_t faults_covered; /* every schedule with up to this many was searched */
    uint64_t states;
    uint64_t schedules;
    uint64_t dials;             /* how often liveness was judged */
    struct discovery *findings; /* to be freed */
    size_t finding_count;
};

struct search_result search_timetable(const struct timetable *timetable,
                                      const struct search_bounds *bounds);

#endif
