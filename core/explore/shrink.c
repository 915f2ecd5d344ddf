/*
 * The steps are shrunk as text. A shorter list is kept if the explorer, disturbing nothing, meets
 * the same symptom in it, and an ordinary run of the file then fails with that symptom too.
 */
#include "core/explore/shrink.h"

#include "core/base/clock.h"
#include "core/engine/run.h"

struct wanted_symptom {
    const struct symptom *symptom;
    bool found;
};

static void on_symptom(void *context, const struct symptom *symptom)
{
    struct wanted_symptom *wanted = context;
    wanted->found |= symptom_equal(symptom, wanted->symptom);
}

/* Walks until the finding shows. False if it never does. */
static bool walk_to(const struct timetable *timetable, const struct discovery *finding,
                    struct steps *steps, struct steps *ending)
{
    struct wanted_symptom wanted = {&finding->symptom};
    struct walk *walk =
        walk_new(timetable, (struct walk_client){on_symptom, &wanted, steps, ending});
    while (walk_move(walk, &finding->schedule, NULL) && !wanted.found) {
    }
    walk_free(walk);
    return wanted.found;
}

static void on_record(void *context, uint64_t seq, const struct record *record)
{
    (void)seq;
    struct wanted_symptom *wanted = context;
    if (record->kind == RECORD_VIOLATION) {
        const struct symptom symptom = symptom_of_violation(record);
        on_symptom(wanted, &symptom);
    }
}

static bool read_steps(const struct steps *steps, const struct scenario *base, struct draft *draft)
{
    struct text yaml = {0};
    struct error error;
    steps_write(steps, base, base->name, &yaml);
    const bool read = draft_read(draft, base->path, &yaml, (struct overrides){0}, &error);
    text_free(&yaml);
    return read;
}

static bool run_fails(const struct steps *steps, const struct scenario *base,
                      const struct symptom *symptom)
{
    struct draft draft;
    bool fails = read_steps(steps, base, &draft);
    if (fails) {
        struct wanted_symptom wanted = {symptom};
        struct run *run = run_new(
            draft.scenario, (struct record_sink){BIT(RECORD_VIOLATION), false, on_record, &wanted});
        fails = run_advance(run, UINT64_MAX) != RUN_PASSED &&
                (wanted.found || symptom->class != FOUND_VIOLATION);
        run_free(run);
    }
    draft_free(&draft);
    return fails;
}

struct shrinker {
    const struct scenario *base;
    struct discovery finding; /* with an empty schedule */
    const atomic_bool *stop;
    double deadline;
    struct steps steps;
    struct steps whole; /* those, and the ending that shows the symptom */
};

/* Takes the candidate in place of the steps, or frees it. */
static bool try_steps(struct shrinker *shrinker, struct steps *candidate)
{
    struct draft draft;
    struct steps ending = {0};
    bool shows = read_steps(candidate, shrinker->base, &draft);
    if (shows) {
        struct timetable timetable;
        timetable_init(&timetable, draft.scenario);
        shows = walk_to(&timetable, &shrinker->finding, NULL, &ending);
        timetable_free(&timetable);
    }
    draft_free(&draft);
    struct steps whole = {0};
    steps_add_all(&whole, candidate);
    /* An ending opens with `settle`, which would do nothing at the top. */
    for (size_t i = candidate->count == 0; i < ending.count; i++) {
        steps_add(&whole, &ending.items[i]);
    }
    steps_free(&ending);
    if (!shows || !run_fails(&whole, shrinker->base, &shrinker->finding.symptom)) {
        steps_free(&whole);
        steps_free(candidate);
        return false;
    }
    steps_free(&shrinker->steps);
    steps_free(&shrinker->whole);
    shrinker->steps = *candidate;
    shrinker->whole = whole;
    return true;
}

enum edit {
    EDIT_REMOVE,
    EDIT_ARM_FIRST, /* a fault reads best at the top, and the waits around it then join */
    EDIT_SETTLE,    /* in place of a wait */
    EDIT_COUNT
};

static bool try_edit(struct shrinker *shrinker, enum edit edit, size_t place)
{
    const struct steps *steps = &shrinker->steps;
    const struct written_step *step = &steps->items[place];
    size_t first = 0; /* after the faults that are at the top already */
    while (first < place && steps->items[first].fault) {
        first++;
    }
    if ((edit == EDIT_ARM_FIRST && (!step->fault || first == place)) ||
        (edit == EDIT_SETTLE && step->text)) {
        return false;
    }
    struct steps candidate = {0};
    for (size_t i = 0; i < steps->count; i++) {
        if (edit == EDIT_ARM_FIRST && i == first) {
            steps_add(&candidate, step);
        }
        if (i != place) {
            steps_add(&candidate, &steps->items[i]);
        } else if (edit == EDIT_SETTLE) {
            steps_add_text(&candidate, "settle");
        }
    }
    return try_steps(shrinker, &candidate);
}

/* One pass of one edit. Returns whether it changed anything. */
static bool try_everywhere(struct shrinker *shrinker, enum edit edit)
{
    bool changed = false;
    for (size_t place = 0; place < shrinker->steps.count && !*shrinker->stop &&
                           clock_seconds() < shrinker->deadline;) {
        const bool edited = try_edit(shrinker, edit, place);
        place += !edited;
        changed |= edited;
    }
    return changed;
}

struct shrunk shrink_finding(const struct timetable *timetable, const struct discovery *finding,
                             const struct search_bounds *bounds)
{
    struct shrinker shrinker = {timetable->scenario,
                                {finding->symptom},
                                bounds->stop,
                                clock_seconds() + (double)bounds->seconds};
    struct steps first = {0};
    struct steps ending = {0};
    walk_to(timetable, finding, &first, &ending);
    steps_add_all(&shrinker.whole, &first);
    steps_add_all(&shrinker.whole, &ending);
    steps_free(&ending);
    const bool fails = try_steps(&shrinker, &first) ||
                       run_fails(&shrinker.whole, timetable->scenario, &finding->symptom);
    for (bool changed = true; changed;) {
        changed = false;
        for (enum edit edit = 0; edit < EDIT_COUNT; edit++) {
            changed |= try_everywhere(&shrinker, edit);
        }
    }
    steps_free(&shrinker.steps);
    return (struct shrunk){shrinker.whole, fails};
}
