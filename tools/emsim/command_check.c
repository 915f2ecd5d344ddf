#include <stdio.h>

#include "core/scenario/find.h"
#include "core/suite/suite.h"
#include "tools/emsim/given_settings.h"

static enum status print_schema(void)
{
    struct text json = {0};
    scenario_add_schema(&json);
    fputs(text_string(&json), stdout);
    text_free(&json);
    return STATUS_PASSED;
}

static enum status check_file(const char *path, struct overrides overrides)
{
    struct error error;
    struct scenario_file *file = scenario_file_read(path, overrides, &error);
    if (!file) {
        fflush(stdout);
        return report_error(&error);
    }
    fflush(stdout);
    print_file_warnings(file);
    const size_t runs = scenario_file_runs(file);
    struct text name = {0};
    text_add_printable(&name, path);
    printf("%s: ok, %zu run%s\n", text_string(&name), runs, runs == 1 ? "" : "s");
    text_free(&name);
    scenario_file_free(file);
    return STATUS_PASSED;
}

static enum status worse(enum status a, enum status b)
{
    return a > b ? a : b;
}

static enum status run_check(const struct arguments *arguments)
{
    struct error error;
    const bool schema = option_text(arguments, "schema", NULL) != NULL;
    if (schema == (arguments->operand_count > 0)) {
        error_set(&error, STATUS_BAD_INPUT,
                  "emsim check: give either a PATH or --schema; try 'emsim check --help'");
        return report_error(&error);
    }
    if (schema) {
        return print_schema();
    }
    struct arena *arena = arena_new();
    struct overrides overrides = {.may_be_idle = true};
    if (!read_given_settings(arguments, arena, &overrides, &error)) {
        arena_free(arena);
        return report_error(&error);
    }
    enum status status = STATUS_PASSED;
    struct path_list paths = {0};
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (!scenario_find(arguments->operands[i], &paths, &error)) {
            status = worse(status, report_error(&error));
        }
    }
    for (size_t i = 0; i < paths.count; i++) {
        status = worse(status, check_file(paths.items[i], overrides));
    }
    path_list_free(&paths);
    arena_free(arena);
    return status;
}

static const struct command_option options[] = {
    {"set", 0, "KEY=VALUE", "override a dotted key or a variable, as for run"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"schema", 0, NULL, "print the JSON Schema of a scenario file, for editors"},
    {NULL},
};

const struct command command_check = {
    .name = "check",
    .operands = "PATH...",
    .most_operands = SIZE_MAX,
    .summary = "Read scenarios without running them",
    .details = "A PATH is a file, or a folder searched for .yaml and .yml files. Every run that a\n"
               "matrix or cases make is checked, and the first error of each file is reported.",
    .example = "emsim check scenarios",
    .options = options,
    .run = run_check,
};
