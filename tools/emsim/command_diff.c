#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/base/json.h"
#include "core/base/spelling.h"
#include "core/diff/diff.h"
#include "core/trace/database.h"
#include "tools/emsim/command.h"

enum format {
    FORMAT_TEXT,
    FORMAT_JSON
};

struct printer {
    struct text text;
    size_t printed;
};

static void add_run_text(struct text *text, const char *side, const struct compared_run *run)
{
    if (run->id) {
        text_add_format(text, "  %s: run %" PRId64 ", ", side, run->id);
        text_add_printable(text, run->verdict);
        text_add(text, run->reason ? ": " : "");
        text_add_printable(text, run->reason ? run->reason : "");
        text_add_char(text, '\n');
    }
}

static void add_event_text(struct text *text, const char *side, const struct compared_run *run)
{
    text_add_format(text, "    %s: ", side);
    if (run->seq) {
        text_add_format(text, "seq %" PRId64 ", ", run->seq);
    }
    text_add_printable(text, run->seq ? run->event : "(the run had ended)");
    text_add_char(text, '\n');
}

static void print_text(void *context, const struct difference *difference)
{
    struct text *text = &((struct printer *)context)->text;
    text_clear(text);
    text_add_format(text, "%s: ", change_names[difference->change]);
    text_add_printable(text, difference->name);
    text_add(text, "\n  ");
    text_add_printable(text, difference->scenario);
    if (strcmp(difference->params, "{}") != 0) {
        text_add_char(text, ' ');
        text_add_printable(text, difference->params);
    }
    text_add_char(text, '\n');
    add_run_text(text, "old", &difference->old);
    add_run_text(text, "new", &difference->new);
    if (difference->old.seq || difference->new.seq) {
        text_add(text, difference->what ? "  first divergence: " : "  first divergence:");
        text_add_printable(text, difference->what ? difference->what : "");
        text_add_char(text, '\n');
        add_event_text(text, "old", &difference->old);
        add_event_text(text, "new", &difference->new);
    }
    puts(text_string(text));
}

static void add_member(struct text *json, const char *name, const char *value)
{
    text_add_format(json, ",\"%s\":", name);
    json_add_string(json, value);
}

static void add_run_json(struct text *json, const char *side, const struct compared_run *run)
{
    if (!run->id) {
        add_member(json, side, NULL);
        return;
    }
    text_add_format(json, ",\"%s\":{\"id\":%" PRId64, side, run->id);
    add_member(json, "verdict", run->verdict);
    add_member(json, "reason", run->reason);
    if (run->seq) {
        text_add_format(json, ",\"seq\":%" PRId64, run->seq);
    } else {
        add_member(json, "seq", NULL);
    }
    add_member(json, "event", run->event);
    text_add_char(json, '}');
}

static void print_json(void *context, const struct difference *difference)
{
    struct printer *printer = context;
    struct text *json = &printer->text;
    text_clear(json);
    text_add_format(json, "%s\n{\"change\":\"%s\"", printer->printed++ ? "," : "[",
                    change_names[difference->change]);
    add_member(json, "scenario", difference->scenario);
    add_member(json, "name", difference->name);
    text_add_format(json, ",\"params\":%s", difference->params); /* pairing has parsed it */
    add_run_json(json, "old", &difference->old);
    add_run_json(json, "new", &difference->new);
    add_member(json, "what", difference->what);
    printf("%s}", text_string(json));
}

static void print_totals(const struct diff_totals *totals)
{
    for (int change = 0; change < CHANGE_COUNT; change++) {
        printf("%zu %s, ", totals->changes[change], change_names[change]);
    }
    printf("%zu same\n", totals->same);
}

static void print_remarks(const struct diff_totals *totals)
{
    fflush(stdout);
    if (totals->summarised) {
        fprintf(stderr, "Pairs compared only by what a summary trace keeps: %zu\n",
                totals->summarised);
    }
    if (totals->superseded) {
        fprintf(stderr, "Earlier repeats of a run, not compared: %zu\n", totals->superseded);
    }
}

static bool read_allowed(const struct arguments *arguments, bool allowed[CHANGE_COUNT],
                         struct error *error)
{
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct arguments one = {.options = &arguments->options[i], .option_count = 1};
        int change = -1;
        if (!option_choice(&one, "allow", change_names, &change, error)) {
            return false;
        }
        if (change >= 0) {
            allowed[change] = true;
        }
    }
    return true;
}

static bool open_sides(const struct arguments *arguments, struct diff_side *old,
                       struct diff_side *new, struct error *error)
{
    old->label = option_text(arguments, "old-label", NULL);
    new->label = option_text(arguments, "new-label", NULL);
    const size_t count = arguments->operand_count;
    if (count < 2 && (!old->label || !new->label)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim diff: give two traces, or one with --old-label and --new-label");
    }
    if (count > 0 && option_text(arguments, "db", NULL)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim diff: name the trace with --db or as an operand, not both");
    }
    const char *path = count ? arguments->operands[0] : option_text(arguments, "db", "trace.db");
    old->db = database_open_reading(path, error);
    if (old->db) {
        new->db = count == 2 ? database_open_reading(arguments->operands[1], error) : old->db;
    }
    return new->db != NULL;
}

static enum status run_diff(const struct arguments *arguments)
{
    static const char *const formats[] = {"text", "json", NULL};
    struct error error;
    int format = FORMAT_TEXT;
    bool allowed[CHANGE_COUNT] = {false};
    struct diff_side old = {0};
    struct diff_side new = {0};
    struct printer printer = {0};
    struct diff_totals totals;
    hold_output();
    const bool compared = option_choice(arguments, "format", formats, &format, &error) &&
                          read_allowed(arguments, allowed, &error) &&
                          open_sides(arguments, &old, &new, &error) &&
                          diff_traces(old, new, format == FORMAT_JSON ? print_json : print_text,
                                      &printer, &totals, &error);
    text_free(&printer.text);
    if (new.db != old.db) {
        sqlite3_close(new.db);
    }
    sqlite3_close(old.db);
    if (!compared) {
        return report_error(&error);
    }
    if (format == FORMAT_JSON) {
        puts(printer.printed ? "\n]" : "[]");
    } else {
        print_totals(&totals);
    }
    print_remarks(&totals);
    for (int change = 0; change < CHANGE_COUNT; change++) {
        if (totals.changes[change] && !allowed[change]) {
            return STATUS_FAILED;
        }
    }
    return STATUS_PASSED;
}

static const struct command_option options[] = {
    {"old-label", 0, "TEXT", "of the old trace, take only the runs with this label"},
    {"new-label", 0, "TEXT", "likewise of the new"},
    {"db", 0, "FILE", "the trace that holds both labels (default: trace.db)"},
    {"allow", 0, "CHANGE", "report this kind of change, but do not exit 1 for it; repeatable"},
    {"format", 0, "text|json", "default: text"},
    {NULL},
};

const struct command command_diff = {
    .name = "diff",
    .operands = "[OLD.db [NEW.db]]",
    .most_operands = 2,
    .summary = "Compare two traces, or two labels in one",
    .details = "Runs are paired by scenario and parameters. A CHANGE is regressed or fixed (the\n"
               "verdict), diverged (the same verdict by other events), removed or added. Each\n"
               "changed pair is shown with its first divergent event. Exits 1 on a difference.",
    .example = "emsim diff yesterday.db today.db --allow added --allow fixed",
    .options = options,
    .run = run_diff,
};
