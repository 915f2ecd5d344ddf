#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "core/base/closed_pipe.h"
#include "core/base/spelling.h"
#include "tools/emsim/command.h"

#define COMMAND(symbol) extern const struct command symbol;
#include "commands.inc"
#undef COMMAND

static const struct command *const commands[] = {
#define COMMAND(symbol) &(symbol),
#include "commands.inc"
#undef COMMAND
    NULL};

static void print_commands(FILE *stream)
{
    fputs("Usage: emsim COMMAND [OPTION]... [OPERAND]...\n\n"
          "Simulates emergency attach in GPRS, EPS and 5GS.\n\nCommands:\n",
          stream);
    for (const struct command *const *command = commands; *command; command++) {
        fprintf(stream, "  %-10s %s\n", (*command)->name, (*command)->summary);
    }
    fputs("\n'emsim COMMAND --help' explains one; 'emsim --version' prints the version.\n"
          "Exit status: 0 all passed; 1 a failed expectation, a violation or a difference;\n"
          "2 bad usage or input; 3 the environment failed.\n\nExample:\n  emsim matrix\n",
          stream);
}

static enum status dispatch(int argc, char **argv)
{
    if (argc < 2) {
        print_commands(stderr);
        return STATUS_BAD_INPUT;
    }
    const char *word = argv[1];
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0) {
        print_commands(stdout);
        return STATUS_PASSED;
    }
    if (strcmp(word, "--version") == 0) {
        puts("emsim " EMSIM_VERSION);
        return STATUS_PASSED;
    }
    struct nearest nearest = {.typed = word};
    for (const struct command *const *command = commands; *command; command++) {
        if (strcmp(word, (*command)->name) == 0) {
            return command_execute(*command, argc - 1, argv + 1);
        }
        nearest_consider(&nearest, (*command)->name);
    }
    struct error error;
    error_set(&error, STATUS_BAD_INPUT, "emsim: unknown command '%s'; try 'emsim %s'", word,
              nearest.best ? nearest.best : "--help");
    return report_error(&error);
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file-size limit is then a write error like any other */
    const enum status status = dispatch(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        closed_pipe_obey();
        fputs("emsim: cannot write to standard output\n", stderr);
        return STATUS_ENVIRONMENT;
    }
    return (int)status;
}
