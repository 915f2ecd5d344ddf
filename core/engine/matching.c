#include "core/engine/matching.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/base/digest.h"

void lookouts_init(struct lookouts *lookouts, const struct scenario *scenario)
{
    *lookouts =
        (struct lookouts){.items = memory_new(scenario->step_count, sizeof *lookouts->items),
                          .of_step = memory_new(scenario->step_count, sizeof *lookouts->of_step)};
    for (uint32_t i = 0; i < scenario->step_count; i++) {
        const struct step *step = &scenario->steps[i];
        if (step->kind != STEP_EXPECT && step->kind != STEP_EXPECT_NO) {
            continue;
        }
        uint32_t place = 0;
        while (place < lookouts->count &&
               strcmp(lookouts->items[place].step->text, step->text) != 0) {
            place++;
        }
        if (place == lookouts->count) {
            lookouts->items[lookouts->count++].step = step;
        }
        lookouts->items[place].last_step = i;
        lookouts->of_step[i] = place;
        lookouts->kinds |= BIT(step->expectation.pattern.kind);
        lookouts->read_fields |= step->expectation.pattern.reads_fields;
    }
}

void lookouts_free(struct lookouts *lookouts)
{
    free(lookouts->items);
    free(lookouts->of_step);
}

static struct bytes octets_of(const char *text)
{
    return (struct bytes){(const uint8_t *)text, strlen(text) + 1};
}

/* Returns the machine's digest; the state that it was in no longer lasts. */
static uint64_t leave_state(struct matches *matches, const struct record *record)
{
    const uint64_t machine =
        digest_more(digest_bytes(octets_of(record->node)), octets_of(record->transition.machine));
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        if (matches->hits[i].machine == machine) {
            matches->hits[i].machine = 0;
        }
    }
    return machine;
}

void matches_note(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  const struct record *record, struct hit sighting)
{
    sighting.number = ++matches->records;
    if (!(lookouts->kinds & BIT(record->kind))) {
        return;
    }
    sighting.machine = record->kind == RECORD_TRANSITION ? leave_state(matches, record) : 0;
    for (sighting.lookout = 0; sighting.lookout < lookouts->count; sighting.lookout++) {
        const struct lookout *lookout = &lookouts->items[sighting.lookout];
        const struct expectation *expectation = &lookout->step->expectation;
        if (lookout->last_step < step || !pattern_matches(&expectation->pattern, record)) {
            continue;
        }
        const char *column = expectation->percentile.column;
        if (!column || !record_number(record, column, &sighting.value)) {
            sighting.value = NO_VALUE;
        }
        matches->hits = memory_resize(matches->hits, matches->hit_count + 1, sizeof sighting);
        matches->hits[matches->hit_count++] = sighting;
    }
}

/* The other kinds sum up what took a while, so their place among these depends on the system. */
static bool is_momentary(enum record_kind kind)
{
    return kind == RECORD_MESSAGE || kind == RECORD_TRANSITION || kind == RECORD_TIMER;
}

bool matches_reach(const struct matches *matches, enum record_kind kind, const struct hit *hit)
{
    return hit->number > matches->last_met[kind] &&
           hit->time_ms >= (is_momentary(kind) ? matches->passed_ms : matches->acted_ms);
}

static enum record_kind kind_of(const struct lookouts *lookouts, uint32_t lookout)
{
    return lookouts->items[lookout].step->expectation.pattern.kind;
}

bool matches_take(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  struct hit *hit)
{
    const uint32_t lookout = lookouts->of_step[step];
    const enum record_kind kind = kind_of(lookouts, lookout);
    const struct hit *lasting = NULL;
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        const struct hit *candidate = &matches->hits[i];
        if (candidate->lookout == lookout && matches_reach(matches, kind, candidate)) {
            *hit = *candidate;
            matches->last_met[kind] = hit->number;
            matches->quiet_after =
                hit->number > matches->quiet_after ? hit->number : matches->quiet_after;
            matches->passed_ms =
                hit->passed_ms > matches->passed_ms ? hit->passed_ms : matches->passed_ms;
            return true;
        }
        if (candidate->lookout == lookout && candidate->machine) {
            lasting = candidate;
        }
    }
    if (lasting) {
        *hit = *lasting;
    }
    return lasting != NULL;
}

const struct hit *matches_forbidden(const struct matches *matches, const struct lookouts *lookouts,
                                    uint32_t step)
{
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        const struct hit *hit = &matches->hits[i];
        if (hit->lookout == lookouts->of_step[step] && hit->number > matches->quiet_after) {
            return hit;
        }
    }
    return NULL;
}

void matches_prune(struct matches *matches, const struct lookouts *lookouts, uint32_t step)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        const struct hit *hit = &matches->hits[i];
        const struct lookout *lookout = &lookouts->items[hit->lookout];
        const bool useful =
            lookout->step->kind == STEP_EXPECT_NO
                ? hit->number > matches->quiet_after
                : hit->machine || matches_reach(matches, kind_of(lookouts, hit->lookout), hit);
        if (useful && lookout->last_step >= step) {
            matches->hits[kept++] = *hit;
        }
    }
    matches->hit_count = kept;
    if (kept == 0) {
        free(matches->hits);
        matches->hits = NULL;
    }
}
