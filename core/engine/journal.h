/*
 * Copies of one UE's records. With many expectations, it is cheaper to hold each against these when
 * its step comes than to hold every record against them all.
 */
#ifndef CORE_ENGINE_JOURNAL_H
#define CORE_ENGINE_JOURNAL_H

#include "core/engine/matching.h"

struct entry {
    struct hit place;
    struct record record; /* a message has no `fields`; entry_record gives them */
    const struct field *fields;
    size_t field_count;
};

struct journal {
    struct arena *arena;
    struct chapter {
        struct entry *entries;
        size_t count;
        size_t capacity;
        size_t reached; /* no `expect` can use an entry before this one */
        size_t quiet;   /* nor can an `expect_no` use one before this */
    } chapters[RECORD_KIND_COUNT];
    size_t *lasting; /* the places of the transitions to states that last, rising */
    size_t lasting_count;
    size_t lasting_capacity;
    uint32_t step; /* has been held against the entries before `searched` */
    size_t searched;
};

NEVER_NULL struct journal *journal_new(void);
void journal_free(struct journal *journal); /* takes NULL */

void journal_add(struct journal *journal, const struct record *record, struct hit place);

/* The record whole. A message's fields are put into `room`. */
struct record entry_record(const struct entry *entry, struct fields *room);

#endif
