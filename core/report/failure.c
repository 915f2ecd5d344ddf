/*
 * core/engine/judge.c ends a reason with the record's seq. Older traces and audits give none, so
 * there the record is known by the UE, the time and the names in the reason.
 */
#include "core/report/failure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/show/show.h"

const char *const failure_role_names[] = {"violation", "forbidden", "nearest", "last"};

/* For each kind of record: its key in an expectation, and the column that names it. */
static const struct subject {
    const char *key;
    const char *column;
} subjects[RECORD_KIND_COUNT] = {
    [RECORD_MESSAGE] = {"message:", "name"}, [RECORD_TRANSITION] = {"state:", "to_state"},
    [RECORD_TIMER] = {"timer:", "name"},     [RECORD_DECISION] = {"decision:", "question"},
    [RECORD_ATTACH] = {"attach:", "result"}, [RECORD_SESSION] = {"session:", "apn"},
    [RECORD_CALL] = {"call:", "outcome"},    [RECORD_VIOLATION] = {"violation:", "rule"},
};

/* What a reason tells of the record. */
struct clue {
    enum failure_role role;
    enum record_kind kind;
    uint32_t ue;     /* 0 is any */
    int64_t seq;     /* 0 is not told */
    int64_t time_ms; /* negative is not told */
    const char *words;
};

/* What follows the first `mark` in `text`, or NULL. Takes NULL. */
static const char *after(const char *text, const char *mark)
{
    const char *found = text ? strstr(text, mark) : NULL;
    return found ? found + strlen(mark) : NULL;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static int64_t seq_at_end(const char *reason)
{
    const char *bracket = strrchr(reason, '(');
    return bracket && starts_with(bracket, "(seq ") ? strtoll(after(bracket, " "), NULL, 10) : 0;
}

static int64_t read_time(const char *seconds)
{
    const double ms = strtod(seconds, NULL) * 1000 + 0.5;
    return isfinite(ms) && ms >= 0 && ms < 1e18 ? (int64_t)ms : -1;
}

static enum record_kind expected_kind(const char *expected, const char *end)
{
    enum record_kind first = RECORD_MESSAGE;
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        const char *key = strstr(expected, subjects[kind].key);
        if (key && key < end) {
            end = key;
            first = kind;
        }
    }
    return first;
}

/* False if the reason is about all the UEs together, or about what --strict found untested. */
static bool read_clue(const char *reason, struct clue *clue)
{
    *clue = (struct clue){.role = FAILURE_LAST, .time_ms = -1, .words = reason};
    if (starts_with(reason, "not tested: ")) {
        return false;
    }
    const char *ue = after(reason, ": ue ");
    const char *expected = after(reason, ": expected ");
    const char *actual = after(expected, "; actual: ");
    const char *peer = after(reason, ": the peer ");
    const bool relayed = peer && (!expected || peer < expected);
    clue->ue = ue && !(relayed && ue > peer) ? (uint32_t)strtoul(ue, NULL, 10) : 0;
    if (relayed) {
        return true; /* any times and numbers are those of the peer's trace */
    }
    clue->seq = seq_at_end(reason);
    if (!actual) {
        clue->role = FAILURE_VIOLATION;
        clue->kind = RECORD_VIOLATION;
    } else if (starts_with(actual, "none came ")) {
        clue->role = FAILURE_LAST;
    } else if (starts_with(actual, "it held ") || !after(actual, "at ") ||
               starts_with(actual, "that percentile ")) {
        return false;
    } else {
        const bool forbidden = starts_with(expected, "no ");
        clue->role = forbidden ? FAILURE_FORBIDDEN : FAILURE_NEAREST;
        clue->kind = expected_kind(expected, actual);
        clue->time_ms = read_time(after(actual, "at "));
        clue->words = forbidden ? expected : actual;
    }
    return true;
}

/* 0 if it is not the record that the clue tells of; else the more, the likelier. */
static int likeness(const struct clue *clue, const struct stored_event *event)
{
    if (clue->role == FAILURE_LAST || clue->seq) {
        return clue->role != FAILURE_LAST && event->seq == clue->seq;
    }
    if (event->kind != clue->kind || (clue->time_ms >= 0 && event->time_ms != clue->time_ms)) {
        return 0;
    }
    const char *name = event_column(event, subjects[event->kind].column);
    const char *substate = strrchr(name, '.');
    const bool named = strcasestr(clue->words, substate ? substate + 1 : name) != NULL;
    /* A violation that the reason does not name may be one that a step expects. */
    return named + (clue->role != FAILURE_VIOLATION);
}

static bool is_too_late(const struct clue *clue, const struct stored_event *event)
{
    return clue->seq ? event->seq > clue->seq
                     : clue->time_ms >= 0 && event->time_ms > clue->time_ms;
}

struct failure failure_find(struct event_reader *reader, int64_t run, const char *reason)
{
    struct failure failure = {.role = FAILURE_LAST};
    struct clue clue;
    if (!read_clue(reason, &clue)) {
        return failure;
    }
    int best = 0;
    event_reader_start(reader, run, TRACE_FULL, clue.ue);
    for (const struct stored_event *event;
         (event = event_reader_next(reader)) && !is_too_late(&clue, event);) {
        const int score = likeness(&clue, event);
        if (score > best) {
            best = score;
            failure = (struct failure){event->seq, clue.role};
        } else if (best == 0 && !is_timer_start_or_stop(event)) {
            failure.seq = event->seq;
        }
    }
    return failure;
}
