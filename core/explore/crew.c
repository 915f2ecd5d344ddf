#include "core/explore/crew.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/run.h"

struct crew {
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

static void do_task(const struct crew *crew, size_t entry)
{
    struct task *task = &crew->tasks[entry];
    if (*crew->bounds->stop) {
        task->result.end = SEARCH_STOPPED;
        return;
    }
    struct scenario *scenario = suite_scenario(crew->suite, entry);
    struct error error;
    if (prepare(task, scenario, &error)) {
        task->result = search_timetable(&task->timetable, crew->bounds);
        task->shrunk = memory_new(task->result.finding_count + 1, sizeof *task->shrunk);
        for (size_t i = 0; i < task->result.finding_count; i++) {
            task->shrunk[i] =
                shrink_finding(&task->timetable, &task->result.findings[i], crew->bounds);
        }
    } else {
        task->refusal = memcpy(memory_new(1, sizeof error), &error, sizeof error);
    }
    scenario_free(scenario);
}

static void *work(void *context)
{
    struct crew *crew = context;
    size_t entry;
    while ((entry = crew->taken++) < crew->suite->count) {
        do_task(crew, entry);
        crew->tasks[entry].done = true;
        crew->on_done(crew->context);
    }
    return NULL;
}

struct crew *crew_start(const struct suite *suite, size_t threads,
                        const struct search_bounds *bounds, void (*on_done)(void *context),
                        void *context, struct error *error)
{
    struct crew *crew = memory_new(1, sizeof *crew + threads * sizeof *crew->threads);
    crew->suite = suite;
    crew->bounds = bounds;
    crew->on_done = on_done;
    crew->context = context;
    crew->tasks = memory_new(suite->count, sizeof *crew->tasks);
    int failure = 0;
    while (crew->thread_count < threads &&
           !(failure = pthread_create(&crew->threads[crew->thread_count], NULL, work, crew))) {
        crew->thread_count++;
    }
    if (crew->thread_count == 0) {
        crew_free(crew);
        error_set(error, STATUS_ENVIRONMENT, "emsim: cannot start a thread: %s", strerror(failure));
        return NULL;
    }
    return crew;
}

struct task *crew_task(struct crew *crew, size_t entry)
{
    return &crew->tasks[entry];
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

void crew_free(struct crew *crew)
{
    for (size_t i = 0; i < crew->thread_count; i++) {
        pthread_join(crew->threads[i], NULL);
    }
    for (size_t i = 0; i < crew->suite->count; i++) {
        task_clear(&crew->tasks[i]);
    }
    free(crew->tasks);
    free(crew);
}
