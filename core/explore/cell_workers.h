/* Threads that search the runs of a suite and shrink what they find. Each takes the next run that
 * nobody has. */
#ifndef CORE_EXPLORE_CELL_WORKERS_H
#define CORE_EXPLORE_CELL_WORKERS_H

#include "core/explore/shrink.h"
#include "core/suite/suite.h"

struct task {
    atomic_bool done;      /* the rest may be read from then on */
    char *title;           /* the run's name and parameters */
    struct error *refusal; /* NULL unless the run cannot be explored */
    struct draft draft;
    struct timetable timetable;
    struct search_result result;
    struct shrunk *shrunk; /* one a finding */
};

struct cell_workers;

/* `on_done` is called in the thread that has finished a task. NULL on failure. */
struct cell_workers *cell_workers_start(const struct suite *suite, size_t threads,
                                        const struct search_bounds *bounds,
                                        void (*on_done)(void *context), void *context,
                                        struct error *error);

struct task *cell_workers_task(struct cell_workers *workers, size_t entry);

/* Frees what a task that is done holds. */
void task_clear(struct task *task);

/* Waits for the threads, which end early only if the bounds say stop. */
void cell_workers_free(struct cell_workers *workers);

#endif
