/* The verdict of a run: its first failure, and the shares and percentiles over its UEs. */
#ifndef CORE_ENGINE_JUDGE_H
#define CORE_ENGINE_JUDGE_H

#include "core/engine/evidence.h"

/* Something that a run left untested. */
struct untested {
    const struct step *step; /* NULL for a warning from loading, which has been told already */
    char *text;              /* "file:line:column: why", on one line */
};

struct judge {
    const struct scenario *scenario;
    struct lookouts lookouts;
    struct score *scores; /* by step */
    struct text reason;   /* one line; empty while nothing has failed */
    struct text events;   /* the last few before the failure, a line each */
    struct untested *untested;
    size_t untested_count;
    size_t untested_capacity;
};

void judge_init(struct judge *judge, const struct scenario *scenario);
void judge_free(struct judge *judge);

/* A UE, at one of its steps. */
struct defendant {
    uint32_t ue; /* from 1 */
    uint32_t step;
    const struct matches *matches;
    struct evidence *evidence; /* may be NULL */
};

/* `value` is the hit's, or NO_VALUE. */
void judge_met(struct judge *judge, uint32_t step, int64_t value);

/* `forbidden` is what broke an expect_no. Returns whether a share lets the UE go on. */
bool judge_missed(struct judge *judge, struct defendant defendant, const struct hit *forbidden);

/* Fails the run unless some step expects this violation. */
void judge_violation(struct judge *judge, const struct record *violation, uint64_t seq,
                     const struct evidence *evidence);

/* Fails the run at a step, or with NULL at none. Only the first failure is kept. */
void judge_fail(struct judge *judge, const struct step *step, const char *reason);

/* Notes that a step tested nothing. Only a step's first reason is kept. */
void judge_untested(struct judge *judge, const struct step *step, const char *why);

/* A fault or a SIP answer that some UE has waiting, and that has struck for none, is untested. */
void judge_armed(struct judge *judge, const struct step *step);
void judge_struck(struct judge *judge, const struct step *step);

/* When every UE is through. */
void judge_conclude(struct judge *judge);

/* The part of that which a server needs: it notes the faults that never struck. */
void judge_list_unstruck(struct judge *judge);

#endif
