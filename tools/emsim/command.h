/* A command of the emsim program, and its parsed command line. */
#ifndef TOOLS_EMSIM_COMMAND_H
#define TOOLS_EMSIM_COMMAND_H

#include "core/base/error.h"

struct command_option {
    const char *name;  /* without the dashes */
    char letter;       /* the short form, or 0 */
    const char *value; /* how the help names its value; NULL if it takes none */
    const char *help;
};

struct given_option {
    const char *name;
    const char *value; /* "" for an option that takes none */
};

struct arguments {
    const struct command *command;
    char *const *operands;
    size_t operand_count;
    struct given_option *options; /* in the order given */
    size_t option_count;
};

struct command {
    const char *name;
    const char *operands; /* as the usage line shows them */
    size_t fewest_operands;
    size_t most_operands;
    const char *summary; /* one line, for the list of commands */
    const char *details; /* further lines of its own help; may be NULL */
    const char *example;
    const struct command_option *options; /* ends with a NULL name */
    bool serves;                          /* its scenario may have no steps */
    /* May be NULL. Comes before `run`, and also after a command line that is refused. */
    void (*prepare)(const struct arguments *arguments);
    enum status (*run)(const struct arguments *arguments);
};

/* The last value given for an option, or `fallback`. */
const char *option_text(const struct arguments *arguments, const char *name, const char *fallback);

/* Every value given for an option, in order. The caller frees the array. */
const char **option_values(const struct arguments *arguments, const char *name, size_t *count);

/* These leave `*value` alone when the option was not given. */
bool option_number(const struct arguments *arguments, const char *name, uint64_t least,
                   uint64_t most, uint64_t *value, struct error *error);
bool option_choice(const struct arguments *arguments, const char *name, const char *const *choices,
                   int *value, struct error *error);

/* Prints the error to standard error and returns its status. */
enum status report_error(const struct error *error);

/*
 * Keeps the first megabytes of standard output until they are flushed, so that a pager does not
 * keep a trace open, and with it a run waiting. Call it before anything is printed.
 */
void hold_output(void);

/* Parses the words after the program's name and runs the command, or prints its help. */
enum status command_execute(const struct command *command, int argc, char **argv);

#endif
