#include "core/explore/cell_workers.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/run.h"

struct cell_workers {
    const struct suite *suite;
    const struct search_bounds *bounds;
    void (*on_done)(void *context);
    void *context;
    struct task *tasks;
    atomic_size_t taken;
    size_t thread_count;
    pthread_t threads[];
};

static bool prepare(struct task *task, const struct scenario *scenario, struct error *error)
{
    struct text title = {0};
    text_add(&title, scenario->name);
    if (scenario->params_text[0]) {
        text_add_format(&title, " [%s]", scenario->params_text);
    }
    task->title = memory_copy_text(text_string(&title));
    text_free(&title);
    return timetable_add_cells(scenario, &task->draft, error) &&
           (timetable_init(&task->timetable, task->draft.scenario) ||
            error_set(error, STATUS_BAD_INPUT,
                      "%s: the undisturbed run takes more than %d events; shorten its waits or "
                      "lengthen its timers",
                      scenario->path, RUN_EVENTS_MAX));
}

static void do_task(const struct cell_workers *workers, size_t entry)
{
    struct task *task = &workers->tasks[entry];
    if (*workers->bounds->stop) {
        task->result.end = SEARCH_STOPPED;
        return;
    }
    struct scenario *scenario = suite_scenario(workers->suite, entry);
    struct error error;
    if (prepare(task, scenario, &error)) {
        task->result = search_timetable(&task->timetable, workers->bounds);
        task->shrunk = memory_new(task->result.finding_count + 1, sizeof *task->shrunk);
        for (size_t i = 0; i < task->result.finding_count; i++) {
            task->shrunk[i] =
                shrink_finding(&task->timetable, &task->result.findings[i], workers->bounds);
        }
    } else {
        task->refusal = memcpy(memory_new(1, sizeof error), &error, sizeof error);
    }
    scenario_free(scenario);
}

static void *work(void *context)
{
    struct cell_workers *workers = context;
    size_t entry;
    while ((entry = workers->taken++) < workers->suite->count) {
        do_task(workers, entry);
        workers->tasks[entry].done = true;
        workers->on_done(workers->context);
    }
    return NULL;
}

struct cell_workers *cell_workers_start(const struct suite *suite, size_t threads,
                                        const struct search_bounds *bounds,
                                        void (*on_done)(void *context), void *context,
                                        struct error *error)
{
    struct cell_workers *workers =
        memory_new(1, sizeof *workers + threads * sizeof *workers->threads);
    workers->suite = suite;
    workers->bounds = bounds;
    workers->on_done = on_done;
    workers->context = context;
    workers->tasks = memory_new(suite->count, sizeof *workers->tasks);
    int failure = 0;
    while (workers->thread_count < threads &&
           !(failure =
                 pthread_create(&workers->threads[workers->thread_count], NULL, work, workers))) {
        workers->thread_count++;
    }
    if (workers->thread_count == 0) {
        cell_workers_free(workers);
        error_set(error, STATUS_ENVIRONMENT, "emsim: cannot start a thread: %s", strerror(failure));
        return NULL;
    }
    return workers;
}

struct task *cell_workers_task(struct cell_workers *workers, size_t entry)
{
    return &workers->tasks[entry];
}

void task_clear(struct task *task)
{
    free(task->title);
    free(task->refusal);
    for (size_t i = 0; i < task->result.finding_count; i++) {
        steps_free(&task->shrunk[i].steps);
    }
    free(task->shrunk);
    free(task->result.findings);
    timetable_free(&task->timetable);
    draft_free(&task->draft);
    *task = (struct task){0};
}

void cell_workers_free(struct cell_workers *workers)
{
    for (size_t i = 0; i < workers->thread_count; i++) {
        pthread_join(workers->threads[i], NULL);
    }
    for (size_t i = 0; i < workers->suite->count; i++) {
        task_clear(&workers->tasks[i]);
    }
    free(workers->tasks);
    free(workers);
}
