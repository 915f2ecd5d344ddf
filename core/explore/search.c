/*
 * A schedule is followed until it ends or meets a state that has been seen. Each state that it was
 * the first to reach is then disturbed in every way, which makes the schedules of the next round.
 * A state is first reached with the most disturbances left, so it is never needed again. Between
 * the rounds only the schedules are kept, and their states are made anew.
 */
#include "core/explore/search.h"

#include <stdlib.h>

#include "core/base/clock.h"
#include "core/base/memory.h"
#include "core/explore/seen.h"
#include "nas/call/sip_memo.h"

enum {
    MEBIBYTE = 1 << 20,
    MOVES_BETWEEN_CHECKS = 1024
};

/* A schedule that may take another disturbance: that of its parent, and one more. */
struct branch {
    size_t parent;
    struct disturbance last;
    uint32_t fresh; /* how many states after that move it was the first to reach */
};

struct search {
    const struct search_bounds *bounds;
    double deadline;
    uint64_t moves;
    struct search_result result;
    size_t finding_capacity;
    struct walk *walk;
    struct seen seen;
    struct branch *branches; /* the first is the undisturbed run */
    size_t branch_count;
    size_t branch_capacity;

    size_t branch; /* the one that is being disturbed */
    struct schedule schedule;
    struct openings openings;
    struct mark start;
    struct mark before; /* the move that is being disturbed */
    struct mark after;
};

static void on_symptom(void *context, const struct symptom *symptom)
{
    struct search *search = context;
    struct search_result *result = &search->result;
    for (size_t i = 0; i < result->finding_count; i++) {
        if (symptom_equal(&result->findings[i].symptom, symptom)) {
            return;
        }
    }
    result->findings = memory_grow(result->findings, result->finding_count,
                                   &search->finding_capacity, sizeof *result->findings);
    result->findings[result->finding_count++] = (struct discovery){*symptom, search->schedule};
}

static bool goes_on(const struct search *search)
{
    return search->result.end == SEARCH_COMPLETE;
}

/* The undisturbed run is short, and is always followed to its end. */
static bool within_bounds(struct search *search)
{
    if (search->schedule.count == 0) {
        return true;
    }
    const size_t branches =
        search->branch_capacity * (search->branch_count == search->branch_capacity ? 2 : 1);
    if (seen_peak_size(&search->seen) + branches * sizeof *search->branches >
        search->bounds->mebibytes * MEBIBYTE) {
        search->result.end = SEARCH_OUT_OF_MEMORY;
    } else if (++search->moves % MOVES_BETWEEN_CHECKS == 0) {
        search->result.end = *search->bounds->stop                ? SEARCH_STOPPED
                             : clock_seconds() > search->deadline ? SEARCH_OUT_OF_TIME
                                                                  : SEARCH_COMPLETE;
    }
    return goes_on(search);
}

/* From where the walk stands. Returns how many of the new states can be disturbed. */
static uint32_t follow(struct search *search)
{
    struct walk *walk = search->walk;
    uint32_t fresh = 0;
    while (within_bounds(search) && seen_add(&search->seen, walk_hash(walk))) {
        fresh += !walk_asks_again(walk);
        if (!walk_move(walk, &search->schedule, NULL)) {
            break;
        }
    }
    return fresh;
}

static void add_branch(struct search *search, struct branch branch)
{
    search->branches = memory_grow(search->branches, search->branch_count, &search->branch_capacity,
                                   sizeof branch);
    search->branches[search->branch_count++] = branch;
}

static void try_one_more(struct search *search, struct disturbance disturbance)
{
    struct schedule *schedule = &search->schedule;
    if (!goes_on(search)) {
        return;
    }
    search->result.schedules++;
    schedule->items[schedule->count++] = disturbance;
    walk_return(search->walk, &search->before);
    const uint32_t fresh = walk_move(search->walk, schedule, NULL) ? follow(search) : 0;
    if (schedule->count < search->bounds->faults && goes_on(search)) {
        add_branch(search, (struct branch){search->branch, disturbance, fresh});
    }
    schedule->count--;
}

/* Makes the move after `before`, and disturbs its messages from the one numbered `first`. */
static void disturb_messages(struct search *search, uint32_t first)
{
    walk_return(search->walk, &search->before);
    const uint32_t move = walk_moves_made(search->walk);
    walk_move(search->walk, &search->schedule, &search->openings);
    walk_mark(search->walk, &search->after);
    for (uint32_t which = first; which < search->openings.count; which++) {
        const struct opening *opening = &search->openings.items[which];
        try_one_more(search, (struct disturbance){move, 0, DISTURB_DROP, which});
        try_one_more(search, (struct disturbance){move, 0, DISTURB_DUPLICATE, which});
        for (size_t i = 0; i < COUNT_OF(opening->delays_ms); i++) {
            const uint32_t delay_ms = opening->delays_ms[i];
            if (delay_ms > 0) {
                try_one_more(search, (struct disturbance){move, delay_ms, DISTURB_DELAY, which});
            }
        }
    }
    walk_return(search->walk, &search->after);
}

static void disturb_state(struct search *search)
{
    struct disturbance actions[ACTIONS_MAX];
    const size_t count = disturbance_list_actions(walk_instance(search->walk),
                                                  walk_moves_made(search->walk), actions);
    walk_mark(search->walk, &search->before);
    for (size_t i = 0; i < count; i++) {
        try_one_more(search, actions[i]);
    }
    disturb_messages(search, 0);
}

/* It has `count` disturbances. */
static void disturb_branch(struct search *search, uint32_t count)
{
    const struct branch branch = search->branches[search->branch];
    search->schedule.count = count;
    for (size_t place = search->branch; place > 0; place = search->branches[place].parent) {
        search->schedule.items[--count] = search->branches[place].last;
    }
    walk_return(search->walk, &search->start);
    if (search->branch > 0) {
        while (walk_moves_made(search->walk) < branch.last.move) {
            walk_move(search->walk, &search->schedule, NULL);
        }
        walk_mark(search->walk, &search->before);
        disturb_messages(search, disturbs_message(&branch.last) ? branch.last.which + 1 : 0);
    }
    for (uint32_t i = 0; i < branch.fresh && goes_on(search); i++) {
        disturb_state(search);
    }
}

struct search_result search_timetable(const struct timetable *timetable,
                                      const struct search_bounds *bounds)
{
    struct search search = {.bounds = bounds,
                            .deadline = clock_seconds() + (double)bounds->seconds,
                            .result.schedules = 1};
    struct search_result *result = &search.result;
    struct sip_memo *memo = memory_new(1, sizeof *memo);
    search.walk = walk_new(timetable, (struct walk_client){on_symptom, &search, .sip_memo = memo});
    walk_mark(search.walk, &search.start);
    add_branch(&search, (struct branch){.fresh = follow(&search)});
    while (result->faults_covered < bounds->faults && goes_on(&search)) {
        for (const size_t end = search.branch_count; search.branch < end && goes_on(&search);
             search.branch++) {
            disturb_branch(&search, result->faults_covered);
        }
        result->faults_covered += goes_on(&search);
    }
    result->states = search.seen.count;
    result->dials = walk_dials(search.walk);
    walk_free(search.walk);
    free(memo);
    mark_free(&search.start);
    mark_free(&search.before);
    mark_free(&search.after);
    free(search.seen.slots);
    free(search.branches);
    free(search.openings.items);
    return *result;
}
