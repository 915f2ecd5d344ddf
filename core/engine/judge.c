#include "core/engine/judge.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"

struct score {
    uint32_t met;
    bool untested;
    bool armed;
    bool struck;
    int64_t *values;
    size_t value_count;
    size_t value_capacity;
};

static void add_untested(struct judge *judge, const struct step *step, struct text *text)
{
    judge->untested = memory_grow(judge->untested, judge->untested_count, &judge->untested_capacity,
                                  sizeof *judge->untested);
    judge->untested[judge->untested_count++] = (struct untested){step, text->data};
}

void judge_init(struct judge *judge, const struct scenario *scenario)
{
    *judge = (struct judge){.scenario = scenario,
                            .scores = memory_new(scenario->step_count, sizeof *judge->scores)};
    lookouts_init(&judge->lookouts, scenario);
    for (size_t i = 0; i < scenario->warnings.count; i++) {
        const struct warning *warning = &scenario->warnings.items[i];
        if (warning->kind == WARNING_UNTESTED) {
            struct text text = {0};
            text_add_format(&text, "%s: %s", warning->place, warning->why);
            add_untested(judge, NULL, &text);
        }
    }
}

void judge_free(struct judge *judge)
{
    for (size_t i = 0; i < judge->scenario->step_count; i++) {
        free(judge->scores[i].values);
    }
    free(judge->scores);
    for (size_t i = 0; i < judge->untested_count; i++) {
        free(judge->untested[i].text);
    }
    free(judge->untested);
    lookouts_free(&judge->lookouts);
    text_free(&judge->reason);
    text_free(&judge->events);
}

static void add_place(struct text *text, const struct judge *judge, const struct step *step)
{
    text_add_printable(text, judge->scenario->path);
    if (step) {
        text_add_format(text, ":%u:%u", step->line, step->column);
    }
    text_add(text, ": ");
}

void judge_untested(struct judge *judge, const struct step *step, const char *why)
{
    struct score *score = &judge->scores[step - judge->scenario->steps];
    if (!score->untested) {
        score->untested = true;
        struct text text = {0};
        add_place(&text, judge, step);
        text_add_printable(&text, why);
        add_untested(judge, step, &text);
    }
}

/* Starts the reason with its place. False if the run has one already. */
static bool begin_reason(struct judge *judge, const struct step *step, uint32_t ue)
{
    struct text *reason = &judge->reason;
    if (reason->length > 0) {
        return false;
    }
    add_place(reason, judge, step);
    if (ue > 0 && judge->scenario->ue_count > 1) {
        text_add_format(reason, "ue %u: ", ue);
    }
    return true;
}

void judge_fail(struct judge *judge, const struct step *step, const char *reason)
{
    if (begin_reason(judge, step, 0)) {
        text_add_printable(&judge->reason, reason);
    }
}

static void add_expected(struct text *reason, const struct step *step)
{
    const char *colon = strchr(step->text, ':');
    text_add(reason, step->kind == STEP_EXPECT ? "expected" : "expected no");
    text_add_printable(reason, colon ? colon + 1 : step->text);
    text_add(reason, "; actual: ");
}

void judge_met(struct judge *judge, uint32_t step, int64_t value)
{
    struct score *score = &judge->scores[step];
    score->met++;
    if (value != NO_VALUE) {
        score->values =
            memory_grow(score->values, score->value_count, &score->value_capacity, sizeof value);
        score->values[score->value_count++] = value;
    }
}

void judge_armed(struct judge *judge, const struct step *step)
{
    judge->scores[step - judge->scenario->steps].armed = true;
}

void judge_struck(struct judge *judge, const struct step *step)
{
    judge->scores[step - judge->scenario->steps].struck = true;
}

/* The record of the trace that a reader should look at first. */
static void add_seq(struct text *reason, uint64_t seq)
{
    if (seq > 0) {
        text_add_format(reason, " (seq %" PRIu64 ")", seq);
    }
}

bool judge_missed(struct judge *judge, struct defendant defendant, const struct hit *forbidden)
{
    const struct step *step = &judge->scenario->steps[defendant.step];
    const struct bound share = step->expectation.share;
    if (share.comparison != IS_AT_LEAST || share.value < SHARE_WHOLE) {
        return true;
    }
    struct text *reason = &judge->reason;
    if (!begin_reason(judge, step, defendant.ue)) {
        return false;
    }
    add_expected(reason, step);
    const uint64_t seq = forbidden ? forbidden->seq
                                   : evidence_add_nearest(defendant.evidence, defendant.matches,
                                                          defendant.step, reason);
    if (forbidden) {
        text_add(reason, "one came at ");
        add_seconds(reason, forbidden->time_ms);
    } else if (seq == 0) {
        text_add(reason, "none came within ");
        add_seconds(reason, step->expectation.within_ms);
    }
    add_seq(reason, seq > 0 ? seq : defendant.matches->last_seq);
    evidence_add_recent(defendant.evidence, &judge->events);
    return false;
}

void judge_violation(struct judge *judge, const struct record *violation, uint64_t seq,
                     const struct evidence *evidence)
{
    for (uint32_t i = 0; i < judge->lookouts.count; i++) {
        const struct step *step = judge->lookouts.items[i].step;
        if (step->kind == STEP_EXPECT && step_concerns(step, violation->ue) &&
            pattern_matches(&step->expectation.pattern, violation)) {
            return;
        }
    }
    if (begin_reason(judge, NULL, violation->ue)) {
        const struct violation_record *broken = &violation->violation;
        text_add_format(&judge->reason, "violation of %s by %s: %s (%s)", broken->rule,
                        violation->node, broken->detail, broken->clause);
        add_seq(&judge->reason, seq);
        evidence_add_recent(evidence, &judge->events);
    }
}

/* Compared as whole numbers: 1 of 3 is more than 33.3333%, and equal to no share. */
static void judge_share(struct judge *judge, const struct step *step, const struct score *score)
{
    const uint32_t count = step->ue ? 1 : judge->scenario->ue_count;
    const struct bound share = step->expectation.share;
    if (!bound_holds((struct bound){share.comparison, share.value * count},
                     (int64_t)score->met * SHARE_WHOLE) &&
        begin_reason(judge, step, 0)) {
        add_expected(&judge->reason, step);
        text_add_format(&judge->reason, "it held for %u of %u UEs (%.4g%%)", score->met, count,
                        100.0 * score->met / count);
    }
}

static int lower_first(const void *a, const void *b)
{
    const int64_t first = *(const int64_t *)a;
    const int64_t second = *(const int64_t *)b;
    return (first > second) - (first < second);
}

/* By nearest rank. */
static void judge_percentile(struct judge *judge, const struct step *step, struct score *score)
{
    const struct percentile *percentile = &step->expectation.percentile;
    if (score->value_count == 0) {
        if (begin_reason(judge, step, 0)) {
            add_expected(&judge->reason, step);
            text_add_format(&judge->reason, "no match has a %s", percentile->column);
        }
        return;
    }
    qsort(score->values, score->value_count, sizeof *score->values, lower_first);
    const size_t rank = (score->value_count * percentile->rank + SHARE_WHOLE - 1) / SHARE_WHOLE;
    const int64_t value = score->values[rank > 0 ? rank - 1 : 0];
    if (!bound_holds(percentile->bound, value) && begin_reason(judge, step, 0)) {
        add_expected(&judge->reason, step);
        text_add_format(&judge->reason, "that percentile of %s is %" PRId64, percentile->column,
                        value);
    }
}

static void judge_fault(struct judge *judge, const struct step *step)
{
    struct text why = {0};
    text_add_format(&why, "'%s' never struck: no %s came after this step", step->text,
                    step->kind == STEP_SIP_ANSWER ? "INVITE for it" : "such message");
    judge_untested(judge, step, text_string(&why));
    text_free(&why);
}

void judge_conclude(struct judge *judge)
{
    for (size_t i = 0; i < judge->scenario->step_count; i++) {
        const struct step *step = &judge->scenario->steps[i];
        if (step->kind == STEP_EXPECT || step->kind == STEP_EXPECT_NO) {
            judge_share(judge, step, &judge->scores[i]);
        }
        if (step->kind == STEP_EXPECT && step->expectation.percentile.column) {
            judge_percentile(judge, step, &judge->scores[i]);
        }
    }
    judge_list_unstruck(judge);
}

void judge_list_unstruck(struct judge *judge)
{
    /* A failure cuts the steps short, which is reason enough for a fault not to strike. */
    for (size_t i = 0; i < judge->scenario->step_count && judge->reason.length == 0; i++) {
        if (judge->scores[i].armed && !judge->scores[i].struck) {
            judge_fault(judge, &judge->scenario->steps[i]);
        }
    }
}
