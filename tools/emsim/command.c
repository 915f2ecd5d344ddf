#include "tools/emsim/command.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/spelling.h"

enum {
    OPTIONS_MAX = 24,
    FIRST_LONG_CODE = 256
};

const char *option_text(const struct arguments *arguments, const char *name, const char *fallback)
{
    for (size_t i = arguments->option_count; i-- > 0;) {
        if (strcmp(arguments->options[i].name, name) == 0) {
            return arguments->options[i].value;
        }
    }
    return fallback;
}

const char **option_values(const struct arguments *arguments, const char *name, size_t *count)
{
    const char **values = memory_new(arguments->option_count, sizeof *values);
    *count = 0;
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->options[i].name, name) == 0) {
            values[(*count)++] = arguments->options[i].value;
        }
    }
    return values;
}

bool option_number(const struct arguments *arguments, const char *name, uint64_t least,
                   uint64_t most, uint64_t *value, struct error *error)
{
    const char *text = option_text(arguments, name, NULL);
    if (!text) {
        return true;
    }
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || errno || number < least || number > most) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--%s: '%s' is not a whole number from %" PRIu64 " to %" PRIu64, name,
                         text, least, most);
    }
    *value = number;
    return true;
}

bool option_choice(const struct arguments *arguments, const char *name, const char *const *choices,
                   int *value, struct error *error)
{
    const char *text = option_text(arguments, name, NULL);
    const int index = text ? spelling_index(text, choices) : *value;
    if (text && index < 0) {
        struct text list = {0};
        spelling_add_choices(&list, choices);
        error_set(error, STATUS_BAD_INPUT, "--%s: unknown value '%s'; use %s", name, text,
                  text_string(&list));
        text_free(&list);
        return false;
    }
    *value = index;
    return true;
}

enum status report_error(const struct error *error)
{
    struct text line = {0};
    text_add_printable(&line, error->text);
    fprintf(stderr, "%s\n", text_string(&line));
    text_free(&line);
    return error->status;
}

void hold_output(void)
{
    static char buffer[8 << 20];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}

static void print_help(const struct command *command)
{
    printf("Usage: emsim %s [OPTION]... %s\n\n%s\n", command->name, command->operands,
           command->summary);
    if (command->details) {
        printf("%s\n", command->details);
    }
    printf("\nOptions:\n");
    for (const struct command_option *option = command->options; option->name; option++) {
        const char letter[] = {'-', option->letter, ',', ' ', '\0'};
        char form[64];
        snprintf(form, sizeof form, "%s--%s %s", option->letter ? letter : "", option->name,
                 option->value ? option->value : "");
        printf("  %-25s  %s\n", form, option->help);
    }
    printf("  %-25s  %s\n\nExample:\n  %s\n", "-h, --help", "print this help", command->example);
}

/* The command's options in the two forms that getopt_long takes. */
struct getopt_tables {
    struct option longs[OPTIONS_MAX + 2];
    char letters[2 * OPTIONS_MAX + 3];
};

static void fill_tables(const struct command *command, struct getopt_tables *tables)
{
    *tables = (struct getopt_tables){.longs = {{"help", no_argument, NULL, 'h'}}, .letters = ":h"};
    size_t used = strlen(tables->letters);
    for (int i = 0; i < OPTIONS_MAX && command->options[i].name; i++) {
        const struct command_option *option = &command->options[i];
        tables->longs[i + 1] =
            (struct option){option->name, option->value ? required_argument : no_argument, NULL,
                            option->letter ? option->letter : FIRST_LONG_CODE + i};
        if (option->letter) {
            tables->letters[used++] = option->letter;
        }
        if (option->letter && option->value) {
            tables->letters[used++] = ':';
        }
    }
}

static bool refuse_option(const struct command *command, const char *word, struct error *error)
{
    char name[64];
    const char *start = word + strspn(word, "-");
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, "="), start);
    struct nearest nearest = {.typed = name, .best = NULL};
    for (const struct command_option *option = command->options; option->name; option++) {
        nearest_consider(&nearest, option->name);
    }
    if (nearest.best) {
        return error_set(error, STATUS_BAD_INPUT, "emsim %s: unknown option %s; did you mean --%s?",
                         command->name, word, nearest.best);
    }
    return error_set(error, STATUS_BAD_INPUT, "emsim %s: unknown option %s; see emsim %s --help",
                     command->name, word, command->name);
}

static bool refuse_word(const struct command *command, int code, const char *word,
                        struct error *error)
{
    if (code == ':') {
        return error_set(error, STATUS_BAD_INPUT, "emsim %s: %s needs a value", command->name,
                         word);
    }
    const char letter[] = {'-', (char)optopt, '\0'};
    const bool short_form = optopt > 0 && optopt < FIRST_LONG_CODE;
    return refuse_option(command, short_form ? letter : word, error);
}

/* Reads on after the first error, so that `prepare` knows every output. */
static bool parse(int argc, char **argv, struct arguments *arguments, bool *help,
                  struct error *error)
{
    const struct command *command = arguments->command;
    struct getopt_tables tables;
    fill_tables(command, &tables);
    bool sound = true;
    for (int code; (code = getopt_long(argc, argv, tables.letters, tables.longs, NULL)) != -1;) {
        if (code == 'h' && sound) {
            *help = true;
            return true;
        }
        if (code == ':' || code == '?') {
            sound = sound && refuse_word(command, code, argv[optind - 1], error);
            continue;
        }
        const struct option *option = tables.longs;
        while (option->val != code) {
            option++;
        }
        arguments->options[arguments->option_count++] =
            (struct given_option){option->name, optarg ? optarg : ""};
    }
    arguments->operands = argv + optind;
    arguments->operand_count = (size_t)(argc - optind);
    if (!sound) {
        return false;
    }
    if (arguments->operand_count < command->fewest_operands ||
        arguments->operand_count > command->most_operands) {
        return error_set(error, STATUS_BAD_INPUT,
                         "usage: emsim %s [OPTION]... %s; see emsim %s --help", command->name,
                         command->operands, command->name);
    }
    return true;
}

enum status command_execute(const struct command *command, int argc, char **argv)
{
    /* Short options can share a word, so there may be as many as there are characters. */
    size_t most_options = 0;
    for (int i = 0; i < argc; i++) {
        most_options += strlen(argv[i]);
    }
    struct arguments arguments = {.command = command};
    arguments.options = memory_new(most_options, sizeof *arguments.options);
    struct error error;
    bool help = false;
    enum status status = STATUS_PASSED;
    const bool parsed = parse(argc, argv, &arguments, &help, &error);
    if (command->prepare && !help) {
        command->prepare(&arguments);
    }
    if (!parsed) {
        status = report_error(&error);
    } else if (help) {
        print_help(command);
    } else {
        status = command->run(&arguments);
    }
    free(arguments.options);
    return status;
}
