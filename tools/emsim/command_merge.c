#include <inttypes.h>
#include <stdio.h>

#include "core/base/warn.h"
#include "core/trace/merge.h"
#include "tools/emsim/command.h"

static enum status run_merge(const struct arguments *arguments)
{
    struct error error;
    const char *output = option_text(arguments, "output", NULL);
    if (!output) {
        error_set(&error, STATUS_BAD_INPUT, "emsim merge: name the trace to write with -o OUT.db");
        return report_error(&error);
    }
    struct merge_totals totals;
    if (!merge_traces(output, arguments->operands, arguments->operand_count, &totals, &error)) {
        return report_error(&error);
    }
    printf("%" PRId64 " added, %" PRId64 " completed, %" PRId64 " already there\n", totals.added,
           totals.completed, totals.known);
    if (totals.held == 0) {
        warn_at(output, "the merged trace has no runs, so nothing was tested");
    }
    return STATUS_PASSED;
}

static const struct command_option options[] = {
    {"output", 'o', "OUT.db", "the trace to add to; created if missing"},
    {NULL},
};

const struct command command_merge = {
    .name = "merge",
    .operands = "-o OUT.db IN.db...",
    .fewest_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "Join traces, such as the shards of a suite",
    .details = "Shards are put back in the order of their suite. A run that OUT.db already has is\n"
               "not added again, but a finished copy replaces an interrupted one.",
    .example = "emsim merge -o all.db shard-*.db",
    .options = options,
    .run = run_merge,
};
