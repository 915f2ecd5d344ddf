/* Turns a finding into a short scenario that fails. */
#ifndef CORE_EXPLORE_SHRINK_H
#define CORE_EXPLORE_SHRINK_H

#include "core/explore/search.h"

/*
 * Gives the steps, which have been run with the timetable's settings and seen to fail in this way.
 * False if even the unshrunk ones do not; they are given then. `stop` cuts the shrinking short.
 */
bool shrink_finding(const struct timetable *timetable, const struct discovery *finding,
                    const atomic_bool *stop, struct steps *steps);

#endif
