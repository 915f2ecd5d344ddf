#include <stdio.h>

#include "core/coverage/diagrams.h"
#include "tools/emsim/command.h"

static enum status run(const struct arguments *arguments)
{
    struct error error;
    int system = SYSTEM_EPS;
    if (!option_choice(arguments, "system", system_names, &system, &error)) {
        return report_error(&error);
    }
    struct text page = {0};
    diagrams_add_page(&page, (enum system)system);
    fputs(text_string(&page), stdout);
    text_free(&page);
    return STATUS_PASSED;
}

static const struct command_option options[] = {
    {"system", 0, "S", "name the states as gprs, eps (the default) or 5gs does"},
    {0},
};

const struct command command_states = {
    .name = "states",
    .operands = "",
    .summary = "Print the state machines as Markdown with Mermaid diagrams",
    .example = "emsim states --system 5gs > states.md",
    .options = options,
    .run = run,
};
