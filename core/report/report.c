#include "core/report/report.h"

#include <stdio.h>
#include <string.h>

#include "core/base/embedded.h"
#include "core/base/json.h"
#include "core/base/output_file.h"
#include "core/coverage/coverage.h"
#include "core/query/query.h"
#include "core/report/block.h"
#include "core/report/changes.h"
#include "core/report/records.h"
#include "core/trace/database.h"

extern const struct embedded_file report_files[];

struct report {
    const struct report_request *request;
    sqlite3 *db;
    struct text page;
    struct text divergences;
    size_t left_out;
    struct error *error;
};

static void add_about(struct report *report)
{
    struct text line = {0};
    text_add(&line, "{\"version\":\"" EMSIM_VERSION "\",\"trace\":");
    json_add_string(&line, report->request->trace);
    text_add(&line, ",\"baseline\":");
    json_add_string(&line, report->request->baseline);
    text_add(&line, ",\"baseline_label\":");
    json_add_string(&line, report->request->baseline_label);
    text_add_char(&line, '}');
    block_begin(&report->page, "about");
    block_add_line(&report->page, text_string(&line));
    block_end(&report->page);
    text_free(&line);
}

static bool add_query(struct report *report, const char *name, const char *sql)
{
    block_begin(&report->page, name);
    const bool added = block_add_rows(&report->page, report->db, sql, report->error);
    block_end(&report->page);
    return added;
}

/* A named query's own rows, as objects, so that the report and `emsim query` cannot disagree. */
static bool add_named_query(struct report *report, const char *name)
{
    const char *query = query_find(name, report->error)->text;
    sqlite3_stmt *columns = database_prepare(report->db, query, report->error);
    if (!columns) {
        return false;
    }
    struct text sql = {0};
    for (int i = 0; i < sqlite3_column_count(columns); i++) {
        const char *column = sqlite3_column_name(columns, i);
        text_add_format(&sql, "%s'%s', %s", i > 0 ? ", " : "SELECT json_object(", column, column);
    }
    sqlite3_finalize(columns);
    text_add(&sql, ") FROM (");
    text_add_span(&sql, query, (size_t)(strrchr(query, ';') - query));
    text_add_char(&sql, ')');
    const bool added = add_query(report, name, text_string(&sql));
    text_free(&sql);
    return added;
}

static bool add_trend(struct report *report)
{
    const char *sql = block_query("labels.sql");
    bool added = true;
    block_begin(&report->page, "labels");
    for (size_t i = 0; added && i < report->request->history_count; i++) {
        sqlite3 *db = database_open_reading(report->request->history[i], report->error);
        added = db && block_add_rows(&report->page, db, sql, report->error);
        sqlite3_close(db);
    }
    added = added && block_add_rows(&report->page, report->db, sql, report->error);
    block_end(&report->page);
    return added;
}

static bool compare(struct report *report, struct diff_side old, const char *new_label)
{
    return changes_add_lines(&report->page, old, (struct diff_side){report->db, new_label},
                             &report->divergences, report->error);
}

static bool compare_files(struct report *report)
{
    sqlite3 *db = database_open_reading(report->request->baseline, report->error);
    const bool compared =
        db && compare(report, (struct diff_side){db, report->request->baseline_label}, NULL);
    sqlite3_close(db);
    return compared;
}

/* The new side is the label of the last run. */
static bool compare_labels(struct report *report)
{
    sqlite3_stmt *last =
        database_prepare(report->db, "SELECT label, max(id) FROM runs", report->error);
    const bool compared =
        last && (sqlite3_step(last) == SQLITE_ROW || database_failed(report->db, report->error)) &&
        compare(report, (struct diff_side){report->db, report->request->baseline_label},
                (const char *)sqlite3_column_text(last, 0));
    sqlite3_finalize(last);
    return compared;
}

static bool add_changes(struct report *report)
{
    bool added = true;
    block_begin(&report->page, "changes");
    text_add_char(&report->divergences, '[');
    if (report->request->baseline) {
        added = compare_files(report);
    } else if (report->request->baseline_label) {
        added = compare_labels(report);
    }
    text_add_char(&report->divergences, ']');
    block_end(&report->page);
    return added;
}

/* In one transaction, so that the blocks agree even while `emsim run` is adding to the trace. */
static bool add_data(struct report *report)
{
    add_about(report);
    coverage_register(report->db);
    return database_execute(report->db, "BEGIN", report->error) &&
           add_query(report, "runs", block_query("runs.sql")) && add_changes(report) &&
           add_trend(report) && add_query(report, "setup", block_query("setup.sql")) &&
           add_named_query(report, "coverage") && add_named_query(report, "requirements") &&
           records_add_blocks(&report->page, report->db, text_string(&report->divergences),
                              report->request->record_room, &report->left_out, report->error);
}

/* In page.html, {{NAME}} stands for that file of web/, and {{data}} for the blocks. */
static bool fill_page(struct report *report)
{
    const char *rest = embedded_find(report_files, "page.html")->text;
    for (const char *mark; (mark = strstr(rest, "{{"));) {
        text_add_span(&report->page, rest, (size_t)(mark - rest));
        mark += strlen("{{");
        const size_t length = strcspn(mark, "}");
        char name[32];
        snprintf(name, sizeof name, "%.*s", (int)length, mark);
        if (strcmp(name, "data") != 0) {
            text_add(&report->page, embedded_find(report_files, name)->text);
        } else if (!add_data(report)) {
            return false;
        }
        rest = mark + length + strlen("}}");
    }
    text_add(&report->page, rest);
    return true;
}

static bool replaces_input(const struct report_request *request)
{
    bool same = same_file(request->output, request->trace) ||
                (request->baseline && same_file(request->output, request->baseline));
    for (size_t i = 0; i < request->history_count; i++) {
        same = same || same_file(request->output, request->history[i]);
    }
    return same;
}

bool report_write(const struct report_request *request, size_t *left_out, struct error *error)
{
    if (replaces_input(request)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: the report would replace a trace that it reads; name another file",
                         request->output);
    }
    struct report report = {.request = request, .error = error};
    report.db = database_open_reading(request->trace, error);
    const bool filled = report.db && fill_page(&report);
    sqlite3_close(report.db);
    const bool written =
        filled && output_file_write(request->output, report.page.data, report.page.length, error);
    *left_out = report.left_out;
    text_free(&report.page);
    text_free(&report.divergences);
    return written;
}
