#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/base/output_file.h"
#include "core/show/show.h"
#include "core/trace/database.h"
#include "core/trace/pcap.h"
#include "tools/emsim/command.h"

static void suit_terminal(struct show_options *options)
{
    if (!isatty(STDOUT_FILENO)) {
        return;
    }
    options->only_expiries = true;
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    options->colour = !(refusal && *refusal) && !(terminal && strcmp(terminal, "dumb") == 0);
    struct winsize size;
    options->width = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

static bool read_options(const struct arguments *arguments, struct show_options *options,
                         struct error *error)
{
    static const char *const formats[] = {"ladder", "mermaid", NULL};
    suit_terminal(options);
    int format = SHOW_LADDER;
    uint64_t ue = 0;
    uint64_t width = options->width;
    const bool sound = option_choice(arguments, "format", formats, &format, error) &&
                       option_number(arguments, "ue", 1, UINT32_MAX, &ue, error) &&
                       option_number(arguments, "width", 0, UINT16_MAX, &width, error);
    options->format = (enum show_format)format;
    options->ue = (uint32_t)ue;
    options->width = width;
    options->all_fields = option_text(arguments, "fields", NULL) != NULL;
    options->only_messages = option_text(arguments, "messages", NULL) != NULL;
    for (size_t i = 0; i < arguments->option_count; i++) {
        const char *name = arguments->options[i].name;
        if (strcmp(name, "timers") == 0 || strcmp(name, "no-timers") == 0) {
            options->only_expiries = strcmp(name, "no-timers") == 0;
        }
    }
    return sound;
}

static bool read_id(const struct arguments *arguments, int64_t *id, struct error *error)
{
    if (arguments->operand_count == 0) {
        return true;
    }
    const char *word = arguments->operands[0];
    *id = strtoll(word, NULL, 10);
    return (*id > 0 && !word[strspn(word, "0123456789")]) ||
           error_set(error, STATUS_BAD_INPUT,
                     "emsim show: '%s' is not a run's id; 'emsim query runs' lists the ids, and "
                     "--db names the trace",
                     word);
}

static bool write_pcap(const char *path, const char *trace, struct shown_run run, uint32_t ue,
                       struct error *error)
{
    if (same_file(path, trace)) {
        return error_set(error, STATUS_BAD_INPUT, "--pcap: %s is the trace itself", path);
    }
    if (run.summary) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--pcap: run %" PRId64 " is a summary, which keeps no messages; run it "
                         "again with --trace full",
                         run.id);
    }
    struct pcap *pcap = pcap_open(path, error);
    if (!pcap || !pcap_add_stored(pcap, trace, (struct run_ids){&run.id, 1}, ue, error)) {
        pcap_discard(pcap);
        return false;
    }
    return pcap_close(pcap, error);
}

static enum status run_show(const struct arguments *arguments)
{
    struct error error;
    struct show_options options = {0};
    int64_t id = 0;
    if (!read_options(arguments, &options, &error) || !read_id(arguments, &id, &error)) {
        return report_error(&error);
    }
    hold_output();
    const char *trace = option_text(arguments, "db", "trace.db");
    const char *pcap = option_text(arguments, "pcap", NULL);
    sqlite3 *db = database_open_reading(trace, &error);
    struct shown_run run;
    const bool shown = db && show_find_run(db, id, options.ue, &run, &error) &&
                       (pcap ? write_pcap(pcap, trace, run, options.ue, &error)
                             : show_run(db, run.id, &options, stdout, &error));
    sqlite3_close(db);
    if (shown && pcap) {
        fprintf(stderr, "Wrote the messages of run %" PRId64 "\n", run.id);
    }
    return shown ? STATUS_PASSED : report_error(&error);
}

static const struct command_option options[] = {
    {"db", 0, "FILE", "the trace (default: trace.db)"},
    {"ue", 0, "N", "only this UE, counting from 1"},
    {"messages", 0, NULL, "only messages and violations"},
    {"timers", 0, NULL, "show timer starts and stops (default in a pipe or file)"},
    {"no-timers", 0, NULL, "leave them out, but show expiries (default on a terminal)"},
    {"fields", 0, NULL, "every decoded field, not only the key ones"},
    {"width", 0, "COLUMNS", "wrap here; 0 is never (default: a terminal's width, else 0)"},
    {"format", 0, "ladder|mermaid", "default: ladder"},
    {"pcap", 0, "FILE", "write the run's NAS and SIP messages as pcapng instead"},
    {NULL},
};

const struct command command_show = {
    .name = "show",
    .operands = "[RUN]",
    .most_operands = 1,
    .summary = "Draw a run as a ladder diagram",
    .details = "RUN is an id from 'emsim query runs'; the default is the last failed run, else\n"
               "the last. Marks: * state change, t timer, ? decision, = outcome, ! violation,\n"
               "x lost message.",
    .example = "emsim show 3 --ue 1",
    .options = options,
    .run = run_show,
};
