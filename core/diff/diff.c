#include "core/diff/diff.h"

#include <string.h>

#include "core/diff/divergence.h"
#include "core/diff/pairing.h"
#include "core/trace/database.h"

const char *const change_names[] = {"regressed", "fixed", "diverged", "removed", "added", NULL};

struct comparison {
    struct run_list lists[SIDE_COUNT];
    struct event_reader *readers[SIDE_COUNT];
    struct divergence divergence;
    difference_sink *sink;
    void *context;
    struct diff_totals *totals;
};

static struct compared_run compared(const struct listed_run *run,
                                    const struct divergence *divergence, enum side side)
{
    if (!run) {
        return (struct compared_run){0};
    }
    const int64_t seq = run->partner ? divergence->seq[side] : 0;
    return (struct compared_run){run->id, run->verdict, run->reason, seq,
                                 seq ? text_string(&divergence->event[side]) : NULL};
}

/* `run` is of the new side, unless it was removed. */
static void report(const struct comparison *comparison, enum change change,
                   const struct listed_run *run)
{
    const struct divergence *divergence = &comparison->divergence;
    const bool removed = change == CHANGE_REMOVED;
    const struct difference difference = {
        .change = change,
        .scenario = run->scenario,
        .name = run->name,
        .params = run->params,
        .old = compared(removed ? run : run->partner, divergence, SIDE_OLD),
        .new = compared(removed ? NULL : run, divergence, SIDE_NEW),
        .what = run->partner && divergence->what.length ? text_string(&divergence->what) : NULL,
    };
    comparison->totals->changes[change]++;
    comparison->sink(comparison->context, &difference);
}

static bool has_verdict(const struct listed_run *run, enum verdict verdict)
{
    return strcmp(run->verdict, verdict_names[verdict]) == 0;
}

static void compare_pair(struct comparison *comparison, const struct listed_run *new)
{
    const struct listed_run *old = new->partner;
    const enum trace_detail detail = old->summary || new->summary ? TRACE_SUMMARY : TRACE_FULL;
    const bool cut_short[SIDE_COUNT] = {has_verdict(old, VERDICT_INTERRUPTED),
                                        has_verdict(new, VERDICT_INTERRUPTED)};
    comparison->totals->summarised += detail == TRACE_SUMMARY;
    event_reader_start(comparison->readers[SIDE_OLD], old->id, detail, 0);
    event_reader_start(comparison->readers[SIDE_NEW], new->id, detail, 0);
    const bool diverged = divergence_find(&comparison->divergence, comparison->readers, cut_short);
    if (strcmp(old->verdict, new->verdict) != 0) {
        report(comparison, has_verdict(new, VERDICT_PASS) ? CHANGE_FIXED : CHANGE_REGRESSED, new);
    } else if (diverged) {
        report(comparison, CHANGE_DIVERGED, new);
    } else {
        comparison->totals->same++;
    }
}

static void compare_lists(struct comparison *comparison)
{
    pair_runs(&comparison->lists[SIDE_OLD], &comparison->lists[SIDE_NEW]);
    for (int side = SIDE_NEW; side >= SIDE_OLD; side--) {
        for (size_t i = 0; i < comparison->lists[side].count; i++) {
            const struct listed_run *run = &comparison->lists[side].runs[i];
            if (run->superseded) {
                comparison->totals->superseded++;
            } else if (!run->partner) {
                report(comparison, side == SIDE_NEW ? CHANGE_ADDED : CHANGE_REMOVED, run);
            } else if (side == SIDE_NEW) {
                compare_pair(comparison, run);
            }
        }
    }
}

bool diff_traces(struct diff_side old, struct diff_side new, difference_sink *sink, void *context,
                 struct diff_totals *totals, struct error *error)
{
    const struct diff_side sides[SIDE_COUNT] = {old, new};
    struct comparison comparison = {.sink = sink, .context = context, .totals = totals};
    *totals = (struct diff_totals){0};
    bool held[SIDE_COUNT] = {false};
    bool sound = true;
    for (int side = 0; sound && side < SIDE_COUNT; side++) {
        /* One view of the file throughout, though a run may be writing to it. */
        held[side] = database_execute(sides[side].db, "SAVEPOINT diff", error);
        if (held[side] && run_list_read(&comparison.lists[side], sides[side], error)) {
            comparison.readers[side] = event_reader_open(sides[side].db, error);
        }
        sound = comparison.readers[side] != NULL;
    }
    if (sound) {
        compare_lists(&comparison);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        sound = event_reader_close(comparison.readers[side], error) && sound;
        run_list_free(&comparison.lists[side]);
        if (held[side]) {
            sqlite3_exec(sides[side].db, "RELEASE diff", NULL, NULL, NULL);
        }
    }
    divergence_free(&comparison.divergence);
    return sound;
}
