#include "core/show/show.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/show/diagram.h"
#include "core/trace/database.h"
#include "core/trace/wording.h"

static bool has_ue(sqlite3 *db, int64_t id, uint32_t ue, struct error *error)
{
    struct event_reader *reader = event_reader_open(db, error);
    if (!reader) {
        return false;
    }
    event_reader_start(reader, id, TRACE_FULL, ue);
    const bool found = event_reader_next(reader) != NULL;
    return event_reader_close(reader, error) &&
           (found || error_set(error, STATUS_BAD_INPUT,
                               "--ue: run %" PRId64 " has no record of UE %" PRIu32, id, ue));
}

bool show_find_run(sqlite3 *db, int64_t id, uint32_t ue, struct shown_run *run, struct error *error)
{
    sqlite3_stmt *row = database_prepare(
        db,
        "SELECT last, id, detail = 'summary' FROM (SELECT max(id) AS last FROM run) LEFT JOIN run "
        "ON id = coalesce(nullif(?, 0), (SELECT max(id) FROM run WHERE verdict = 'fail'), last)",
        error);
    if (!row) {
        return false;
    }
    sqlite3_bind_int64(row, 1, id);
    const int code = sqlite3_step(row);
    const int64_t last = code == SQLITE_ROW ? sqlite3_column_int64(row, 0) : 0;
    *run = last ? (struct shown_run){sqlite3_column_int64(row, 1), sqlite3_column_int(row, 2)}
                : (struct shown_run){0};
    if (!database_finish(row, code, error)) {
        return false;
    }
    const char *path = sqlite3_db_filename(db, "main");
    if (!last) {
        return error_set(error, STATUS_BAD_INPUT, "%s: the trace holds no runs", path);
    }
    if (!run->id) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: there is no run %" PRId64 "; the last is %" PRId64
                         ", and 'emsim query runs' lists them",
                         path, id, last);
    }
    return !ue || has_ue(db, run->id, ue, error);
}

static bool read_heading(sqlite3 *db, int64_t id, struct diagram *diagram, struct error *error)
{
    sqlite3_stmt *row = database_prepare(
        db,
        "SELECT 'Run ' || id || ': ' || name, scenario || iif(params = '{}', '', ' ' || params) "
        "|| coalesce(', ' || system, '') || coalesce(', ' || rules, '') "
        "|| coalesce(', regulation ' || regulation, '') || printf(', seed %u', seed) "
        "|| coalesce(', label ' || label, '') || iif(detail = 'summary', ', summary only', ''), "
        "verdict || coalesce(': ' || reason, ''), verdict = 'pass' FROM run WHERE id = ?",
        error);
    if (!row) {
        return false;
    }
    sqlite3_bind_int64(row, 1, id);
    const int code = sqlite3_step(row);
    if (code == SQLITE_ROW) {
        text_add(&diagram->title, database_text(row, 0));
        text_add(&diagram->setting, database_text(row, 1));
        text_add(&diagram->verdict, database_text(row, 2));
        diagram->passed = sqlite3_column_int(row, 3);
    }
    return database_finish(row, code, error);
}

static size_t lane_of(struct diagram *diagram, const char *node)
{
    node = *node ? node : "ue"; /* the attach, session and call rows name no node */
    for (size_t i = 0; i < diagram->lane_count; i++) {
        if (strcmp(diagram->lanes[i], node) == 0) {
            return i;
        }
    }
    if (diagram->lane_count < LANES_MAX) {
        diagram->lanes[diagram->lane_count++] = memory_copy_text(node);
    }
    return diagram->lane_count - 1;
}

/* From the handset, through the serving nodes and the core, to the PSAP. */
static size_t lane_rank(const char *node)
{
    static const char *const order[] = {"ue",  "sgsn", "mme",   "amf",  "",
                                        "msc", "epdg", "pcscf", "gmlc", "psap"};
    size_t other = 0;
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        if (!*order[i]) {
            other = i;
        } else if (strncmp(node, order[i], strlen(order[i])) == 0) {
            return i;
        }
    }
    return other;
}

static int compare_lanes(const void *first, const void *second)
{
    const char *a = *(char *const *)first;
    const char *b = *(char *const *)second;
    return lane_rank(a) == lane_rank(b) ? strverscmp(a, b) : lane_rank(a) < lane_rank(b) ? -1 : 1;
}

static struct rung place(struct diagram *diagram, const struct stored_event *event)
{
    const bool message = event->kind == RECORD_MESSAGE;
    struct rung rung = {.event = event};
    rung.from = lane_of(diagram, event_column(event, message ? "source" : "node"));
    rung.to = message ? lane_of(diagram, event_column(event, "target")) : rung.from;
    rung.lost = message && strcmp(event_column(event, "fate"), fate_names[FATE_DROPPED]) == 0;
    return rung;
}

bool is_timer_start_or_stop(const struct stored_event *event)
{
    return event->kind == RECORD_TIMER &&
           strcmp(event_column(event, "event"), timer_event_names[TIMER_EXPIRED]) != 0;
}

static bool is_left_out(const struct show_options *options, const struct stored_event *event)
{
    if (options->only_messages) {
        return event->kind != RECORD_MESSAGE && event->kind != RECORD_VIOLATION;
    }
    return options->only_expiries && is_timer_start_or_stop(event);
}

static const struct stored_event *next_shown(const struct diagram *diagram,
                                             struct event_reader *reader)
{
    const struct stored_event *event = event_reader_next(reader);
    while (event && is_left_out(diagram->options, event)) {
        event = event_reader_next(reader);
    }
    return event;
}

/* The lanes and margins must be known before the first line. */
static void survey(struct diagram *diagram, struct event_reader *reader)
{
    lane_of(diagram, "ue");
    for (const struct stored_event *event; (event = next_shown(diagram, reader));) {
        place(diagram, event);
        diagram->last_seq = event->seq;
        if (event->time_ms > diagram->last_time_ms) {
            diagram->last_time_ms = event->time_ms;
        }
        if (event->ue > diagram->last_ue) {
            diagram->last_ue = event->ue;
        }
    }
    qsort(diagram->lanes, diagram->lane_count, sizeof *diagram->lanes, compare_lanes);
}

static void draw(struct diagram *diagram, struct event_reader *reader)
{
    const struct diagram_style *style =
        diagram->options->format == SHOW_MERMAID ? &mermaid_style : &ladder_style;
    struct text headline = {0};
    struct text fields = {0};
    style->begin(diagram);
    for (const struct stored_event *event;
         !ferror(diagram->stream) && (event = next_shown(diagram, reader));) {
        text_clear(&headline);
        text_clear(&fields);
        wording_add_headline(&headline, event);
        wording_add_fields(&fields, event, diagram->options->all_fields);
        struct rung rung = place(diagram, event);
        rung.headline = text_string(&headline);
        rung.fields = text_string(&fields);
        style->draw(diagram, &rung);
    }
    style->end(diagram);
    text_free(&headline);
    text_free(&fields);
}

bool show_run(sqlite3 *db, int64_t id, const struct show_options *options, FILE *stream,
              struct error *error)
{
    /* Both passes must see the same rows, though the run may still be going on. */
    if (!database_execute(db, "SAVEPOINT show", error)) {
        return false;
    }
    struct diagram diagram = {.options = options, .stream = stream};
    struct event_reader *reader =
        read_heading(db, id, &diagram, error) ? event_reader_open(db, error) : NULL;
    if (reader) {
        event_reader_start(reader, id, TRACE_FULL, options->ue);
        survey(&diagram, reader);
        event_reader_start(reader, id, TRACE_FULL, options->ue);
        draw(&diagram, reader);
    }
    const bool shown = reader && event_reader_close(reader, error);
    sqlite3_exec(db, "RELEASE show", NULL, NULL, NULL);
    for (size_t i = 0; i < diagram.lane_count; i++) {
        free(diagram.lanes[i]);
    }
    text_free(&diagram.title);
    text_free(&diagram.setting);
    text_free(&diagram.verdict);
    text_free(&diagram.line);
    return shown;
}
