#include <stdio.h>
#include <stdlib.h>

#include "core/base/file_kind.h"
#include "core/report/report.h"
#include "tools/emsim/command.h"

enum {
    MEBIBYTE = 1 << 20,
    DEFAULT_ROOM = 64,
    MOST_ROOM = 400 /* a block is one string, and Chromium's strings end at 512 MiB */
};

static enum status run(const struct arguments *arguments)
{
    struct error error;
    uint64_t room = DEFAULT_ROOM;
    if (!option_number(arguments, "room", 0, MOST_ROOM, &room, &error)) {
        return report_error(&error);
    }
    struct report_request request = {
        .output = option_text(arguments, "output", ""),
        .trace = option_text(arguments, "db", "trace.db"),
        .baseline = option_text(arguments, "baseline", NULL),
        .baseline_label = option_text(arguments, "baseline-label", NULL),
        .record_room = room * MEBIBYTE,
    };
    if (!*request.output) {
        error_set(&error, STATUS_BAD_INPUT,
                  "emsim report: name the file to write, as -o FILE.html");
        return report_error(&error);
    }
    if (!file_may_replace(request.output, FILE_HTML, &error)) {
        return report_error(&error);
    }
    const char **history = option_values(arguments, "history", &request.history_count);
    request.history = history;
    size_t left_out = 0;
    const bool written = report_write(&request, &left_out, &error);
    free(history);
    if (!written) {
        return report_error(&error);
    }
    if (left_out > 0) {
        fprintf(stderr, "emsim report: runs listed without a diagram: %zu; --room makes room\n",
                left_out);
    }
    return STATUS_PASSED;
}

static const struct command_option options[] = {
    {"output", 'o', "FILE", "the HTML file to write; - is standard output"},
    {"db", 0, "FILE", "the trace to read (default: trace.db)"},
    {"baseline", 0, "FILE", "show what has changed since this trace"},
    {"baseline-label", 0, "TEXT", "or since the runs with this label"},
    {"history", 0, "FILE", "add an earlier trace to the trend; may be repeated"},
    {"room", 0, "MIB", "the most that the diagrams may take (default: 64)"},
    {0},
};

const struct command command_report = {
    .name = "report",
    .operands = "",
    .summary = "Write a trace as one HTML file that needs no network",
    .details = "It has the regulation matrix, the runs with their sequence diagrams, coverage,\n"
               "set-up times and the trend across labels.",
    .example = "emsim report -o report.html --baseline yesterday.db",
    .options = options,
    .run = run,
};
