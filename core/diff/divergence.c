#include "core/diff/divergence.h"

#include <string.h>

#include "core/trace/database.h"
#include "core/trace/wording.h"

enum {
    CHANGES_SHOWN = 6
};

static struct bytes column_octets(sqlite3_stmt *row, int column)
{
    const uint8_t *data = sqlite3_column_blob(row, column);
    return (struct bytes){data, (size_t)sqlite3_column_bytes(row, column)};
}

static bool same_column(sqlite3_stmt *old, sqlite3_stmt *new, int column)
{
    const int type = sqlite3_column_type(old, column);
    if (type != sqlite3_column_type(new, column)) {
        return false;
    }
    return type == SQLITE_INTEGER
               ? sqlite3_column_int64(old, column) == sqlite3_column_int64(new, column)
               : bytes_equal(column_octets(old, column), column_octets(new, column));
}

static bool is_named(sqlite3_stmt *row, int column, const char *name)
{
    return strcmp(sqlite3_column_name(row, column), name) == 0;
}

enum agreement {
    AGREE,
    CLOSE_APART, /* one session, closed at different times */
    DISAGREE
};

static enum agreement compare_events(const struct stored_event *old, const struct stored_event *new)
{
    if (!old || !new || old->kind != new->kind) {
        return DISAGREE;
    }
    enum agreement agreement = AGREE;
    for (int i = COLUMN_TIME_MS; i < sqlite3_column_count(old->row); i++) {
        if (!same_column(old->row, new->row, i)) {
            if (!is_named(old->row, i, "closed_ms")) {
                return DISAGREE;
            }
            agreement = CLOSE_APART;
        }
    }
    return agreement;
}

struct changes {
    struct text *text;
    size_t count;
};

static void add_change(struct changes *changes, const char *name, const char *old, const char *new)
{
    if (changes->count < CHANGES_SHOWN) {
        text_add_format(changes->text, "%s%s: %s -> %s", changes->count ? "; " : "", name,
                        old && *old ? old : "(none)", new &&*new ? new : "(none)");
    } else if (changes->count == CHANGES_SHOWN) {
        text_add(changes->text, "; ...");
    }
    changes->count++;
}

static const char *find_field(const struct stored_event *event, const char *name)
{
    struct event_field field = event_first_field(event);
    while (field.name && strcmp(field.name, name) != 0) {
        field = event_next_field(event);
    }
    return field.value;
}

static void add_field_changes(struct changes *changes, const struct stored_event *old,
                              const struct stored_event *new)
{
    for (struct event_field field = event_first_field(old); field.name;
         field = event_next_field(old)) {
        const char *value = find_field(new, field.name);
        if (!value || strcmp(value, field.value) != 0) {
            add_change(changes, field.name, field.value, value);
        }
    }
    for (struct event_field field = event_first_field(new); field.name;
         field = event_next_field(new)) {
        if (!find_field(old, field.name)) {
            add_change(changes, field.name, NULL, field.value);
        }
    }
}

static void add_octet_change(struct changes *changes, sqlite3_stmt *old, sqlite3_stmt *new,
                             int column)
{
    struct text hex[SIDE_COUNT] = {{0}};
    text_add_hex(&hex[SIDE_OLD], column_octets(old, column));
    text_add_hex(&hex[SIDE_NEW], column_octets(new, column));
    add_change(changes, sqlite3_column_name(old, column), text_string(&hex[SIDE_OLD]),
               text_string(&hex[SIDE_NEW]));
    text_free(&hex[SIDE_OLD]);
    text_free(&hex[SIDE_NEW]);
}

/* Whether they are one step of the story, so that a list of changes says more than the two. */
static bool correspond(const struct stored_event *old, const struct stored_event *new)
{
    static const char *const identifying[] = {"name", "node", "machine", "question", "rule"};
    bool alike = old->kind == new->kind;
    for (size_t i = 0; alike && i < COUNT_OF(identifying); i++) {
        alike = strcmp(event_column(old, identifying[i]), event_column(new, identifying[i])) == 0;
    }
    return alike;
}

static void add_changes(struct text *text, const struct stored_event *old,
                        const struct stored_event *new)
{
    struct changes changes = {text, 0};
    int octets = -1;
    for (int i = COLUMN_TIME_MS; i < sqlite3_column_count(old->row); i++) {
        if (same_column(old->row, new->row, i)) {
            continue;
        }
        if (is_named(old->row, i, "pdu") || is_named(old->row, i, "plain")) {
            octets = i;
        } else if (is_named(old->row, i, "fields")) {
            add_field_changes(&changes, old, new);
        } else {
            add_change(&changes, sqlite3_column_name(old->row, i), database_text(old->row, i),
                       database_text(new->row, i));
        }
    }
    if (changes.count == 0 && octets >= 0) {
        add_octet_change(&changes, old->row, new->row, octets);
    }
}

static void describe(struct divergence *divergence,
                     const struct stored_event *const events[SIDE_COUNT])
{
    for (int side = 0; side < SIDE_COUNT; side++) {
        divergence->seq[side] = events[side] ? events[side]->seq : 0;
        text_clear(&divergence->event[side]);
        if (events[side]) {
            wording_add_line(&divergence->event[side], events[side]);
        }
    }
    text_clear(&divergence->what);
    if (events[SIDE_OLD] && events[SIDE_NEW] && correspond(events[SIDE_OLD], events[SIDE_NEW])) {
        add_changes(&divergence->what, events[SIDE_OLD], events[SIDE_NEW]);
    }
}

/*
 * A session's row stands where it opened, yet tells when it closed. Whatever made it close at
 * another time comes later in the run, so the row is blamed only if nothing else differs.
 */
bool divergence_find(struct divergence *divergence, struct event_reader *const readers[SIDE_COUNT],
                     const bool cut_short[SIDE_COUNT])
{
    const struct stored_event *events[SIDE_COUNT] = {NULL};
    describe(divergence, events);
    const bool whole = !cut_short[SIDE_OLD] && !cut_short[SIDE_NEW];
    bool found = false;
    for (;;) {
        for (int side = 0; side < SIDE_COUNT; side++) {
            events[side] = event_reader_next(readers[side]);
            if (!events[side] && cut_short[side]) {
                return found;
            }
        }
        if (!events[SIDE_OLD] && !events[SIDE_NEW]) {
            return found;
        }
        const enum agreement agreement = compare_events(events[SIDE_OLD], events[SIDE_NEW]);
        if (agreement == DISAGREE || (agreement == CLOSE_APART && whole && !found)) {
            describe(divergence, events);
            found = true;
        }
        if (agreement == DISAGREE) {
            return true;
        }
    }
}

void divergence_free(struct divergence *divergence)
{
    text_free(&divergence->event[SIDE_OLD]);
    text_free(&divergence->event[SIDE_NEW]);
    text_free(&divergence->what);
}
