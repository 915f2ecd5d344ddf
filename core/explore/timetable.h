/* A scenario made ready for exploration: its actions, each at its time in the undisturbed run. */
#ifndef CORE_EXPLORE_TIMETABLE_H
#define CORE_EXPLORE_TIMETABLE_H

#include "core/explore/steps.h"

struct timetable {
    const struct scenario *scenario;
    struct timed_step {
        uint64_t at;
        const struct step *step; /* NULL: the scenario only lasts until then */
    } * steps;
    uint32_t count;
    uint32_t fault_count; /* of the steps */
};

/* The same run with cells to move to, if it has only one. To be freed after a failure too. */
bool timetable_add_cells(const struct scenario *scenario, struct draft *draft, struct error *error);

/* The scenario has one UE, and must outlive it. False if the run does not end. */
bool timetable_init(struct timetable *timetable, const struct scenario *scenario);
void timetable_free(struct timetable *timetable);

#endif
