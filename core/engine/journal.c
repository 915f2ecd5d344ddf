#include "core/engine/journal.h"

#include <stdlib.h>
#include <string.h>

#include "core/scenario/columns.h"

struct journal *journal_new(void)
{
    struct journal *journal = memory_new(1, sizeof *journal);
    journal->arena = arena_new();
    return journal;
}

void journal_free(struct journal *journal)
{
    if (journal) {
        for (size_t kind = 0; kind < RECORD_KIND_COUNT; kind++) {
            free(journal->chapters[kind].entries);
        }
        free(journal->lasting);
        arena_free(journal->arena);
        free(journal);
    }
}

static void keep_text(struct arena *arena, const char **text)
{
    *text = *text ? arena_text(arena, *text) : NULL;
}

/* A record's pointers last for one step. Those that are no column point into the name tables. */
static void keep_columns(struct arena *arena, struct record *record)
{
    for (const struct column *column = record_columns[record->kind]; column->name; column++) {
        void *place = (char *)record + column->offset;
        if (column->type <= COLUMN_MESSAGE) {
            keep_text(arena, place);
        } else if (column->type == COLUMN_OCTETS && ((struct bytes *)place)->length > 0) {
            struct bytes *octets = place;
            octets->data = arena_copy(arena, octets->data, octets->length);
        }
    }
}

static void keep_fields(struct arena *arena, struct entry *entry)
{
    const struct fields *fields = entry->record.message.fields;
    struct field *items = arena_copy(arena, fields->items, fields->count * sizeof *items);
    for (size_t i = 0; i < fields->count; i++) {
        keep_text(arena, &items[i].name);
        if (items[i].type == FIELD_TEXT) {
            keep_text(arena, &items[i].text);
        }
    }
    entry->fields = items;
    entry->field_count = fields->count;
    entry->record.message.fields = NULL;
}

static void note_lasting(struct journal *journal, size_t place)
{
    const struct entry *entries = journal->chapters[RECORD_TRANSITION].entries;
    size_t kept = 0;
    for (size_t i = 0; i < journal->lasting_count; i++) {
        if (entries[journal->lasting[i]].place.machine != entries[place].place.machine) {
            journal->lasting[kept++] = journal->lasting[i];
        }
    }
    journal->lasting =
        memory_grow(journal->lasting, kept, &journal->lasting_capacity, sizeof place);
    journal->lasting[kept] = place;
    journal->lasting_count = kept + 1;
}

void journal_add(struct journal *journal, const struct record *record, struct hit place)
{
    struct chapter *chapter = &journal->chapters[record->kind];
    chapter->entries =
        memory_grow(chapter->entries, chapter->count, &chapter->capacity, sizeof *chapter->entries);
    struct entry *entry = &chapter->entries[chapter->count++];
    *entry = (struct entry){place, *record};
    keep_columns(journal->arena, &entry->record);
    if (record->kind == RECORD_MESSAGE && record->message.fields) {
        keep_fields(journal->arena, entry);
    } else if (record->kind == RECORD_TRANSITION) {
        note_lasting(journal, chapter->count - 1);
    }
}

struct record entry_record(const struct entry *entry, struct fields *room)
{
    struct record record = entry->record;
    if (entry->field_count > 0) {
        fields_clear(room);
        memcpy(room->items, entry->fields, entry->field_count * sizeof *entry->fields);
        room->count = entry->field_count;
        record.message.fields = room;
    }
    return record;
}
