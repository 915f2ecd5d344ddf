/* Turns a finding into a short scenario that fails. */
#ifndef CORE_EXPLORE_SHRINK_H
#define CORE_EXPLORE_SHRINK_H

#include "core/explore/search.h"

struct shrunk {
    struct steps steps;
    bool fails; /* they have been run with the timetable's settings, and seen to fail in that way */
};

/* The bound on time, and a stop, cut the shrinking short. */
struct shrunk shrink_finding(const struct timetable *timetable, const struct discovery *finding,
                             const struct search_bounds *bounds);

#endif
