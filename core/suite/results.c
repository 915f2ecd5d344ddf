#include "core/suite/results.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/base/escape.h"
#include "core/base/progress.h"

static size_t total(const size_t *counts)
{
    return counts[VERDICT_PASS] + counts[VERDICT_FAIL] + counts[VERDICT_INTERRUPTED];
}

static void print_and_free(struct text *text)
{
    progress_clear();
    fputs(text_string(text), stdout);
    fflush(stdout);
    text_free(text);
}

static void add_attribute(struct text *xml, const char *name, const char *value)
{
    text_add_format(xml, " %s=\"", name);
    escape_add_markup(xml, value);
    text_add_char(xml, '"');
}

static void add_counts(struct text *xml, const size_t *counts)
{
    text_add_format(xml, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", total(counts),
                    counts[VERDICT_FAIL], counts[VERDICT_INTERRUPTED]);
}

static void end_file(struct results *results)
{
    const size_t runs = total(results->file_counts);
    if (runs == 0) {
        return;
    }
    if (results->file_counts[VERDICT_PASS] == runs) {
        struct text line = {0};
        text_add(&line, "pass  ");
        text_add_printable(&line, text_string(&results->path));
        text_add_format(&line, " (%zu run%s)\n", runs, runs == 1 ? "" : "s");
        print_and_free(&line);
    }
    text_add(&results->suites, "  <testsuite");
    add_attribute(&results->suites, "name", text_string(&results->path));
    add_counts(&results->suites, results->file_counts);
    text_add(&results->suites, text_string(&results->cases));
    text_add(&results->suites, "  </testsuite>\n");
    text_clear(&results->cases);
    memset(results->file_counts, 0, sizeof results->file_counts);
}

static void add_case(struct text *xml, const struct result *result, const char *title)
{
    text_add(xml, "    <testcase");
    add_attribute(xml, "classname", result->path);
    add_attribute(xml, "name", title);
    if (result->verdict == VERDICT_PASS) {
        text_add(xml, "/>\n");
        return;
    }
    const char *element = result->verdict == VERDICT_FAIL ? "failure" : "error";
    text_add_format(xml, ">\n      <%s", element);
    add_attribute(xml, "message", result->reason);
    text_add_char(xml, '>');
    escape_add_markup(xml, result->reason);
    text_add_char(xml, '\n');
    escape_add_markup(xml, result->events);
    text_add_format(xml, "</%s>\n    </testcase>\n", element);
}

static void print_failure(const struct results *results, const struct result *result,
                          const char *title, int64_t run_id)
{
    struct text lines = {0};
    text_add(&lines, result->verdict == VERDICT_FAIL ? "FAIL  " : "STOP  ");
    text_add_printable(&lines, title);
    text_add_format(&lines, "\n  %s\n", result->reason);
    if (*result->events) {
        text_add_format(&lines, "  The last events:\n%s", result->events);
    }
    text_add_format(&lines, "  See: emsim show %" PRId64, run_id);
    if (strcmp(results->trace_path, "trace.db") != 0) {
        text_add(&lines, " --db ");
        text_add_printable(&lines, results->trace_path);
    }
    text_add_char(&lines, '\n');
    print_and_free(&lines);
}

void results_add(struct results *results, const struct result *result, int64_t run_id)
{
    if (strcmp(result->path, text_string(&results->path)) != 0) {
        end_file(results);
        text_clear(&results->path);
        text_add(&results->path, result->path);
    }
    results->counts[result->verdict]++;
    results->file_counts[result->verdict]++;
    results->status = result->status > results->status ? result->status : results->status;
    struct text title = {0};
    text_add(&title, result->name);
    if (*result->params) {
        text_add_format(&title, " [%s]", result->params);
    }
    add_case(&results->cases, result, text_string(&title));
    if (result->verdict != VERDICT_PASS) {
        print_failure(results, result, text_string(&title), run_id);
    }
    text_free(&title);
}

void results_finish(struct results *results, size_t planned)
{
    end_file(results);
    const size_t *counts = results->counts;
    struct text line = {0};
    text_add_format(&line, "%zu run%s: %zu passed, %zu failed", planned, planned == 1 ? "" : "s",
                    counts[VERDICT_PASS], counts[VERDICT_FAIL]);
    if (counts[VERDICT_INTERRUPTED] > 0) {
        text_add_format(&line, ", %zu interrupted", counts[VERDICT_INTERRUPTED]);
    }
    if (total(counts) < planned) {
        text_add_format(&line, ", %zu not started", planned - total(counts));
    }
    text_add_char(&line, '\n');
    print_and_free(&line);
}

void results_add_junit(const struct results *results, struct text *xml)
{
    text_add(xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"emsim\"");
    add_counts(xml, results->counts);
    text_add(xml, text_string(&results->suites));
    text_add(xml, "</testsuites>\n");
}

void results_free(struct results *results)
{
    text_free(&results->path);
    text_free(&results->cases);
    text_free(&results->suites);
}
