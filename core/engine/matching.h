/*
 * Which record meets which expectation. A record is held against the expectations still to come
 * when it is made, and only its hits are kept, so a UE needs no log. That costs a test for each
 * pair, so a UE with many expectations keeps a journal instead. See docs/running.md.
 */
#ifndef CORE_ENGINE_MATCHING_H
#define CORE_ENGINE_MATCHING_H

#include "core/scenario/scenario.h"

/* The distinct expectations of a scenario, shared by its UEs. */
struct lookouts {
    struct lookout {
        const struct step *step; /* the first that has it */
        uint32_t last_step;
    } * items;
    uint32_t count;
    uint32_t *of_step;
    uint32_t kinds; /* BIT(enum record_kind) of what they look at */
    bool read_fields;
    bool journalled; /* each UE keeps a journal; the later steps then have a lookout each */
};

void lookouts_init(struct lookouts *lookouts, const struct scenario *scenario);
void lookouts_free(struct lookouts *lookouts);

struct hit {
    uint32_t lookout;
    uint32_t number; /* of the record among its UE's, from 1 */
    uint64_t seq;    /* of the record in the trace */
    uint64_t time_ms;
    uint64_t passed_ms;  /* what follows it must be no earlier */
    uint64_t arrives_ms; /* of a message */
    int64_t value;       /* for a percentile; NO_VALUE if there is none */
    uint64_t machine;    /* a digest of whose state it is, while it lasts; else 0 */
};

#define NO_VALUE INT64_MIN

/* How far one UE has come. Start from {0}. */
struct matches {
    struct journal *journal; /* in place of the hits; else NULL */
    struct hit *hits;
    uint32_t hit_count;
    uint32_t records;
    uint32_t last_met[RECORD_KIND_COUNT];
    uint32_t quiet_after; /* expect_no looks at the records after this one */
    uint64_t last_seq;
    uint64_t passed_ms;
    uint64_t acted_ms; /* `passed_ms` as it was at the last step that did something */
};

/* `observation` gives the times and `seq`; `step` is where the UE's script stands. */
void matches_note(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  const struct record *record, struct hit observation);

/* Whether a record lies where an `expect` may still find it. */
bool matches_reach(const struct matches *matches, enum record_kind kind, const struct hit *hit);

/* Finds the hit that meets an `expect`, and moves on past it. */
bool matches_take(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  struct hit *hit);

/* Finds the hit that breaks an `expect_no`. */
bool matches_forbidden(const struct matches *matches, const struct lookouts *lookouts,
                       uint32_t step, struct hit *hit);

/* Drops the hits that no step from `step` on can use. */
void matches_prune(struct matches *matches, const struct lookouts *lookouts, uint32_t step);

#endif
