/* The KEY=VALUE of each --set, and of each line of each --set-file, in the order given. */
#ifndef TOOLS_EMSIM_GIVEN_SETTINGS_H
#define TOOLS_EMSIM_GIVEN_SETTINGS_H

#include "core/scenario/scenario.h"
#include "tools/emsim/command.h"

/* `overrides` lasts as long as the arena. No error repeats a line, which may hold a key. */
bool read_given_settings(const struct arguments *arguments, struct arena *arena,
                         struct overrides *overrides, struct error *error);

#endif
