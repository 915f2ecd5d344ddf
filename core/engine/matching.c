#include "core/engine/matching.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/journal.h"
#include "nas/base/digest.h"

enum {
    UNJOURNALLED_MAX = 16,    /* distinct expectations */
    JOURNALLED_UES_MAX = 5000 /* the journals of a larger crowd would take too much memory */
};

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
        uint32_t place = lookouts->journalled ? lookouts->count : 0;
        while (place < lookouts->count &&
               (strcmp(lookouts->items[place].step->text, step->text) != 0 ||
                lookouts->items[place].step->ue != step->ue)) {
            place++;
        }
        if (place == lookouts->count) {
            lookouts->items[lookouts->count++].step = step;
        }
        lookouts->journalled =
            lookouts->count > UNJOURNALLED_MAX && scenario->ue_count <= JOURNALLED_UES_MAX;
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

static int64_t value_of(const struct expectation *expectation, const struct record *record)
{
    const char *column = expectation->percentile.column;
    int64_t value = 0;
    return column && record_number(record, column, &value) ? value : NO_VALUE;
}

void matches_note(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  const struct record *record, struct hit observation)
{
    observation.number = ++matches->records;
    matches->last_seq = observation.seq;
    if (!(lookouts->kinds & BIT(record->kind))) {
        return;
    }
    observation.machine = record->kind == RECORD_TRANSITION ? leave_state(matches, record) : 0;
    if (matches->journal) {
        if (step <= lookouts->items[lookouts->count - 1].last_step) {
            journal_add(matches->journal, record, observation);
        }
        return;
    }
    for (observation.lookout = 0; observation.lookout < lookouts->count; observation.lookout++) {
        const struct lookout *lookout = &lookouts->items[observation.lookout];
        const struct expectation *expectation = &lookout->step->expectation;
        if (lookout->last_step < step || !pattern_matches(&expectation->pattern, record)) {
            continue;
        }
        observation.value = value_of(expectation, record);
        matches->hits = memory_resize(matches->hits, matches->hit_count + 1, sizeof observation);
        matches->hits[matches->hit_count++] = observation;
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

static bool entry_matches(const struct entry *entry, const struct expectation *expectation,
                          struct hit *hit)
{
    if (!pattern_names(&expectation->pattern, &entry->record)) {
        return false;
    }
    struct fields room;
    const struct record record = entry_record(entry, &room);
    *hit = entry->place;
    hit->value = value_of(expectation, &record);
    return pattern_matches(&expectation->pattern, &record);
}

/* Whether a record lies where a step looks. */
static bool is_in_view(const struct matches *matches, const struct step *step,
                       const struct hit *hit)
{
    return step->kind == STEP_EXPECT_NO
               ? hit->number > matches->quiet_after
               : matches_reach(matches, step->expectation.pattern.kind, hit);
}

/* What is out of view stays so, and a step that is asked again looks only at what is new. */
static bool search_journal(const struct matches *matches, const struct step *sought, uint32_t step,
                           struct hit *hit)
{
    struct journal *journal = matches->journal;
    struct chapter *chapter = &journal->chapters[sought->expectation.pattern.kind];
    size_t *first = sought->kind == STEP_EXPECT_NO ? &chapter->quiet : &chapter->reached;
    while (*first < chapter->count &&
           !is_in_view(matches, sought, &chapter->entries[*first].place)) {
        ++*first;
    }
    if (journal->step != step || journal->searched < *first) {
        journal->step = step;
        journal->searched = *first;
    }
    for (; journal->searched < chapter->count; journal->searched++) {
        if (entry_matches(&chapter->entries[journal->searched], &sought->expectation, hit)) {
            return true;
        }
    }
    return false;
}

static bool find_in_view(const struct matches *matches, const struct lookouts *lookouts,
                         uint32_t step, struct hit *hit)
{
    const uint32_t lookout = lookouts->of_step[step];
    const struct step *sought = lookouts->items[lookout].step;
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        *hit = matches->hits[i];
        if (hit->lookout == lookout && is_in_view(matches, sought, hit)) {
            return true;
        }
    }
    return matches->journal && search_journal(matches, sought, step, hit);
}

/* A state that was entered earlier is met while it lasts. */
static bool find_lasting(const struct matches *matches, const struct lookouts *lookouts,
                         uint32_t lookout, struct hit *hit)
{
    for (uint32_t i = matches->hit_count; i-- > 0;) {
        *hit = matches->hits[i];
        if (hit->lookout == lookout && hit->machine) {
            return true;
        }
    }
    const struct journal *journal = matches->journal;
    for (size_t i = journal ? journal->lasting_count : 0; i-- > 0;) {
        if (entry_matches(&journal->chapters[RECORD_TRANSITION].entries[journal->lasting[i]],
                          &lookouts->items[lookout].step->expectation, hit)) {
            return true;
        }
    }
    return false;
}

bool matches_take(struct matches *matches, const struct lookouts *lookouts, uint32_t step,
                  struct hit *hit)
{
    const uint32_t lookout = lookouts->of_step[step];
    if (!find_in_view(matches, lookouts, step, hit)) {
        return find_lasting(matches, lookouts, lookout, hit);
    }
    matches->last_met[kind_of(lookouts, lookout)] = hit->number;
    matches->quiet_after = hit->number > matches->quiet_after ? hit->number : matches->quiet_after;
    matches->passed_ms = hit->passed_ms > matches->passed_ms ? hit->passed_ms : matches->passed_ms;
    return true;
}

bool matches_forbidden(const struct matches *matches, const struct lookouts *lookouts,
                       uint32_t step, struct hit *hit)
{
    return find_in_view(matches, lookouts, step, hit);
}

void matches_prune(struct matches *matches, const struct lookouts *lookouts, uint32_t step)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < matches->hit_count; i++) {
        const struct hit *hit = &matches->hits[i];
        const struct lookout *lookout = &lookouts->items[hit->lookout];
        const bool useful = is_in_view(matches, lookout->step, hit) ||
                            (hit->machine && lookout->step->kind == STEP_EXPECT);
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
