#include "core/suite/results.h"

#include <inttypes.h>
#include <string.h>

#include "core/base/progress.h"
#include "core/base/warn.h"

static size_t total(const size_t *counts)
{
    return counts[VERDICT_PASS] + counts[VERDICT_FAIL] + counts[VERDICT_INTERRUPTED];
}

static void print_and_free(const struct results *results, struct text *text)
{
    progress_clear();
    if (results->stream) {
        fputs(text_string(text), results->stream);
        fflush(results->stream);
    }
    text_free(text);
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
        print_and_free(results, &line);
    }
    text_clear(&results->warned);
    memset(results->file_counts, 0, sizeof results->file_counts);
}

/* The runs of a matrix mostly have the same ones, and each is told once. */
static void print_warnings(struct results *results, const struct result *result)
{
    struct text line = {0};
    for (const char *rest = result->warnings; *rest; rest += line.length) {
        text_clear(&line);
        text_add_span(&line, rest, strcspn(rest, "\n") + 1);
        if (strstr(text_string(&results->warned), line.data)) {
            continue;
        }
        text_add(&results->warned, line.data);
        /* The path may hold ": " too. */
        char *why = strstr(line.data + strlen(result->path), ": ");
        why[0] = line.data[line.length - 1] = '\0';
        warn_at(line.data, *result->params ? "%s [first in %s]" : "%s%s", why + strlen(": "),
                result->params);
    }
    text_free(&line);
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
    print_and_free(results, &lines);
}

void results_add(struct results *results, const struct result *result, const char *title,
                 int64_t run_id)
{
    if (strcmp(result->path, text_string(&results->path)) != 0) {
        end_file(results);
        text_clear(&results->path);
        text_add(&results->path, result->path);
    }
    results->counts[result->verdict]++;
    results->file_counts[result->verdict]++;
    results->status = result->status > results->status ? result->status : results->status;
    for (enum gap gap = 0; gap < GAP_COUNT; gap++) {
        results->gaps[gap] += result->gaps[gap];
    }
    print_warnings(results, result);
    if (result->verdict != VERDICT_PASS) {
        print_failure(results, result, title, run_id);
    }
}

size_t results_count(const struct results *results)
{
    return total(results->counts);
}

static void add_gaps(struct text *line, const size_t *gaps)
{
    static const char *const words[GAP_COUNT][2] = {
        [GAP_UNJUDGED] = {"step unjudged", "steps unjudged"},
        [GAP_UNSTRUCK] = {"fault never struck", "faults never struck"},
        [GAP_SCENARIO] = {"scenario warning", "scenario warnings"}};
    for (enum gap gap = 0; gap < GAP_COUNT; gap++) {
        if (gaps[gap] > 0) {
            text_add_format(line, ", %zu %s", gaps[gap], words[gap][gaps[gap] > 1]);
        }
    }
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
    add_gaps(&line, results->gaps);
    text_add_char(&line, '\n');
    print_and_free(results, &line);
}

void results_free(struct results *results)
{
    text_free(&results->path);
    text_free(&results->warned);
}
