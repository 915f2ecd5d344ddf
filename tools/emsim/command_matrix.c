#include <stdio.h>

#include "core/base/embedded.h"
#include "core/engine/run.h"
#include "tools/emsim/command.h"

extern const struct embedded_file matrix_files[];

enum {
    CELL_SIZE = 32
};

/* What the records of one run showed. */
struct outcome_seen {
    uint8_t row;
    bool connected;
    char attach[CELL_SIZE];
};

struct grid {
    struct scenario_file *files[SYSTEM_COUNT]; /* NULL: that system is left out */
    enum status status;
};

static void observe(void *context, uint64_t seq, const struct record *record)
{
    (void)seq;
    struct outcome_seen *seen = context;
    const struct attach_record *attach = &record->attach;
    if (record->kind == RECORD_CALL) {
        seen->connected = record->call.connected;
    }
    if (record->kind != RECORD_ATTACH) {
        return;
    }
    seen->row = attach->annex_c_row ? attach->annex_c_row : seen->row;
    if (attach->result != ATTACH_ACCEPTED) {
        snprintf(seen->attach, CELL_SIZE, attach->emergency ? "rejected #%d" : "not tried",
                 attach->cause);
    } else if (attach->emergency) {
        snprintf(seen->attach, CELL_SIZE, "by %s", attach->identity);
    } else {
        snprintf(seen->attach, CELL_SIZE, "attached");
    }
}

static struct outcome_seen run_cell(struct grid *grid, const struct scenario *scenario)
{
    struct outcome_seen seen = {.attach = "not tried"};
    struct run *run = run_new(scenario, (struct record_sink){BIT(RECORD_ATTACH) | BIT(RECORD_CALL),
                                                             false, observe, &seen});
    if (run_advance(run, UINT64_MAX) != RUN_PASSED) {
        fprintf(stderr, "emsim: [%s] %s\n", scenario->params_text,
                text_string(&run_judge(run)->reason));
        grid->status = STATUS_FAILED;
    }
    run_free(run);
    return seen;
}

static void add_heading(struct text *line, const struct scenario *scenario, uint8_t row)
{
    const struct subscription *held = &scenario->settings.subscription;
    const enum regulation regulation = scenario->settings.plan.cells[0].network.regulation;
    text_add_format(line, "%-20s", regulation_names[regulation]);
    if (scenario->has_usim) {
        text_add_format(line, "%-6s%-10s%-9s", held->imsi == IMSI_VALID ? "Y" : "N",
                        held->location_valid ? "Y" : "N", held->service_valid ? "Y" : "N");
    } else {
        text_add_format(line, "%-25s", "no USIM");
    }
    text_add_format(line, "%-5c", row ? '0' + row : '-');
}

static void print_trimmed(struct text *line)
{
    while (line->length > 0 && line->data[line->length - 1] == ' ') {
        line->length--;
    }
    printf("%.*s\n", (int)line->length, text_string(line));
    text_free(line);
}

/* Annex C has three regulations; the fourth came with the published standard. */
static bool is_shown(const struct scenario *scenario)
{
    const struct network_plan *plan = &scenario->settings.plan;
    return plan->rules != RULES_ANNEX_C ||
           plan->cells[0].network.regulation != REGULATION_IMSI_REQUIRED;
}

static void print_row(struct grid *grid, size_t number)
{
    struct text line = {0};
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        struct scenario *scenario =
            grid->files[system] ? scenario_new(grid->files[system], number) : NULL;
        if (scenario && is_shown(scenario)) {
            const struct outcome_seen seen = run_cell(grid, scenario);
            if (line.length == 0) {
                add_heading(&line, scenario, seen.row);
            }
            text_add_format(&line, "%-4s%-13s", seen.connected ? "yes" : "no", seen.attach);
        }
        if (scenario) {
            scenario_free(scenario);
        }
    }
    if (line.length > 0) {
        print_trimmed(&line);
    }
}

static void print_grid(struct grid *grid, const char *rules)
{
    printf("Does a call to 112 connect? Rules: %s. Y is valid, N is not.\n\n", rules);
    struct text line = {0};
    text_add_format(&line, "%-20s%-6s%-10s%-9s%-5s", "Regulation", "IMSI", "Location", "Service",
                    "Row");
    size_t rows = 0;
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        if (grid->files[system]) {
            text_add_format(&line, "%-17s", system_names[system]);
            rows = scenario_file_runs(grid->files[system]);
        }
    }
    print_trimmed(&line);
    for (size_t number = 0; number < rows; number++) {
        print_row(grid, number);
    }
    puts("\nattached: the normal attach held, and an emergency session was added.\n"
         "by imsi, by imei: an emergency attach with that identity was accepted.\n"
         "not tried: the UE was told that an emergency attach would be refused.");
}

/* --system and --rules are read as a scenario's keys are, in any of their spellings. */
static bool load_column(struct grid *grid, const char *system, const char *rules,
                        enum rules *rules_read, struct error *error)
{
    struct text settings[2] = {{0}};
    text_add_format(&settings[0], "system=%s", system);
    text_add_format(&settings[1], "rules=%s", rules);
    const struct embedded_file *source = &matrix_files[0];
    struct scenario_file *file = scenario_file_parse(
        source->name, (struct bytes){(const uint8_t *)source->text, source->length},
        (struct overrides){(const char *[]){settings[0].data, settings[1].data}, 2}, error);
    text_free(&settings[0]);
    text_free(&settings[1]);
    if (file) {
        struct scenario *first = scenario_new(file, 0);
        grid->files[first->system] = file;
        *rules_read = first->settings.plan.rules;
        scenario_free(first);
    }
    return file != NULL;
}

static enum status run_matrix(const struct arguments *arguments)
{
    const char *only[] = {option_text(arguments, "system", NULL), NULL};
    const char *rules_typed = option_text(arguments, "rules", rules_names[RULES_ANNEX_C]);
    struct grid grid = {0};
    struct error error;
    enum rules rules = RULES_ANNEX_C;
    bool loaded = true;
    for (const char *const *system = only[0] ? only : system_names; loaded && *system; system++) {
        loaded = load_column(&grid, *system, rules_typed, &rules, &error);
    }
    if (loaded) {
        print_grid(&grid, rules_names[rules]);
    }
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        scenario_file_free(grid.files[system]);
    }
    return loaded ? grid.status : report_error(&error);
}

static const struct command_option options[] = {
    {"system", 0, "gprs|eps|5gs", "one system (default: all three)"},
    {"rules", 0, "annex-c|rel-19", "the rule set (default: annex-c)"},
    {NULL},
};

const struct command command_matrix = {
    .name = "matrix",
    .operands = "",
    .summary = "Print the regulation matrix, from real runs",
    .details = "In each cell a UE is switched on, tries a normal attach, and dials 112.",
    .example = "emsim matrix --system 5gs --rules rel-19",
    .options = options,
    .run = run_matrix,
};
