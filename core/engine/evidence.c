#include "core/engine/evidence.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/journal.h"

enum {
    RECENT_COUNT = 10
};

struct near_miss {
    struct hit place; /* its number is 0 while there is none */
    size_t differences;
    struct text text;
};

struct evidence {
    const struct lookouts *lookouts;
    struct near_miss *misses; /* by lookout */
    struct text scratch;
    size_t noted;
    struct recent {
        uint64_t time_ms;
        struct text text;
    } recent[RECENT_COUNT];
};

struct evidence *evidence_new(const struct lookouts *lookouts)
{
    struct evidence *evidence = memory_new(1, sizeof *evidence);
    evidence->lookouts = lookouts;
    evidence->misses = memory_new(lookouts->count, sizeof *evidence->misses);
    return evidence;
}

void evidence_free(struct evidence *evidence)
{
    if (!evidence) {
        return;
    }
    for (size_t i = 0; i < evidence->lookouts->count; i++) {
        text_free(&evidence->misses[i].text);
    }
    for (size_t i = 0; i < RECENT_COUNT; i++) {
        text_free(&evidence->recent[i].text);
    }
    text_free(&evidence->scratch);
    free(evidence->misses);
    free(evidence);
}

void add_seconds(struct text *text, uint64_t ms)
{
    text_add_format(text, "%" PRIu64 ".%03" PRIu64 " s", ms / 1000, ms % 1000);
}

static void add_words(struct text *text, const char *const *words)
{
    for (; *words; words++) {
        text_add(text, *words);
    }
}

/* Stops at the first NULL, so an optional word goes last. */
#define ADD_WORDS(text, ...) add_words(text, (const char *[]){__VA_ARGS__, NULL})

static void add_message(struct text *text, const struct message_record *message)
{
    ADD_WORDS(text, message->source, " -> ", message->target, " ", message->name,
              message->inner_name ? " + " : NULL, message->inner_name);
    const struct field *cause = message->fields ? fields_find(message->fields, "cause") : NULL;
    if (cause && cause->type == FIELD_NUMBER) {
        text_add(text, " #");
        text_add_number(text, cause->number);
    }
    if (message->fate != FATE_DELIVERED) {
        ADD_WORDS(text, " (", fate_names[message->fate], ")");
    }
}

static void add_record(struct text *text, const struct record *record)
{
    switch (record->kind) {
    case RECORD_MESSAGE:
        add_message(text, &record->message);
        break;
    case RECORD_TRANSITION:
        ADD_WORDS(text, record->node, " enters ", record->transition.to_state);
        break;
    case RECORD_TIMER:
        ADD_WORDS(text, record->node, " timer ", record->timer.name, " ",
                  timer_event_names[record->timer.event]);
        break;
    case RECORD_DECISION:
        ADD_WORDS(text, record->node, " decides ", record->decision.question, ": ",
                  record->decision.answer, record->decision.reason ? " (" : NULL,
                  record->decision.reason, ")");
        break;
    case RECORD_ATTACH:
        ADD_WORDS(text, record->attach.emergency ? "emergency" : "normal", " attach ",
                  attach_result_names[record->attach.result]);
        break;
    case RECORD_SESSION:
        ADD_WORDS(text, record->session.emergency ? "emergency" : "ordinary", " session ",
                  record->session.closed_ms == NO_TIME ? "opened" : "closed");
        break;
    case RECORD_CALL:
        ADD_WORDS(text, "call ", record->call.connected ? "connected" : "failed",
                  record->call.reason ? " (" : NULL, record->call.reason, ")");
        break;
    default:
        ADD_WORDS(text, record->node, " violates ", record->violation.rule);
    }
}

static void note_miss(struct evidence *evidence, const struct matches *matches, uint32_t lookout,
                      const struct record *record, struct hit place)
{
    const struct pattern *pattern = &evidence->lookouts->items[lookout].step->expectation.pattern;
    if (!pattern_names(pattern, record)) {
        return;
    }
    struct near_miss *miss = &evidence->misses[lookout];
    struct text *differences = &evidence->scratch;
    text_clear(differences);
    pattern_add_misses(pattern, record, differences);
    size_t count = differences->length > 0;
    for (const char *next = text_string(differences); (next = strstr(next, "; ")); next++) {
        count++;
    }
    if (count > miss->differences && matches_reach(matches, record->kind, &miss->place)) {
        return;
    }
    miss->place = place;
    miss->differences = count;
    text_clear(&miss->text);
    add_record(&miss->text, record);
    ADD_WORDS(&miss->text, count ? ": " : NULL, text_string(differences));
}

void evidence_note(struct evidence *evidence, const struct matches *matches, uint32_t step,
                   const struct record *record)
{
    const struct hit place = {
        .number = matches->records, .seq = matches->last_seq, .time_ms = record->time_ms};
    for (uint32_t i = 0; !matches->journal && i < evidence->lookouts->count; i++) {
        const struct lookout *lookout = &evidence->lookouts->items[i];
        if (lookout->last_step >= step && lookout->step->kind == STEP_EXPECT) {
            note_miss(evidence, matches, i, record, place);
        }
    }
    if (record->kind != RECORD_TIMER || record->timer.event == TIMER_EXPIRED) {
        struct recent *recent = &evidence->recent[evidence->noted++ % RECENT_COUNT];
        recent->time_ms = record->time_ms;
        text_clear(&recent->text);
        add_record(&recent->text, record);
    }
}

uint64_t evidence_add_nearest(struct evidence *evidence, const struct matches *matches,
                              uint32_t step, struct text *text)
{
    if (!evidence) {
        return 0;
    }
    const uint32_t lookout = evidence->lookouts->of_step[step];
    const enum record_kind kind = evidence->lookouts->items[lookout].step->expectation.pattern.kind;
    for (size_t i = 0; matches->journal && i < matches->journal->chapters[kind].count; i++) {
        const struct entry *entry = &matches->journal->chapters[kind].entries[i];
        struct fields room;
        const struct record record = entry_record(entry, &room);
        note_miss(evidence, matches, lookout, &record, entry->place);
    }
    const struct near_miss *miss = &evidence->misses[lookout];
    if (miss->place.number == 0) {
        return 0;
    }
    if (!matches_reach(matches, kind, &miss->place)) {
        text_add(text, "none after the previous expect; earlier, ");
    }
    text_add(text, "at ");
    add_seconds(text, miss->place.time_ms);
    text_add(text, ", ");
    text_add_printable(text, text_string(&miss->text));
    return miss->place.seq;
}

void evidence_add_recent(const struct evidence *evidence, struct text *text)
{
    const size_t noted = evidence ? evidence->noted : 0;
    for (size_t i = noted > RECENT_COUNT ? noted - RECENT_COUNT : 0; i < noted; i++) {
        const struct recent *recent = &evidence->recent[i % RECENT_COUNT];
        text_add(text, "    ");
        add_seconds(text, recent->time_ms);
        text_add(text, "  ");
        text_add_printable(text, text_string(&recent->text));
        text_add_char(text, '\n');
    }
}
