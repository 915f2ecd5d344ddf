/*
 * Processes that build the runs of a large file from the last one down, while its reader checks
 * them from the first one up. They only tell which runs have nothing to report, so every error and
 * warning is still the reader's, and it misses nothing if they cannot start.
 */
#ifndef CORE_SCENARIO_SCOUTS_H
#define CORE_SCENARIO_SCOUTS_H

#include "core/scenario/file.h"

struct scouts;

/* `processes` includes the caller. NULL, which the others take, if there is no use for them. */
struct scouts *scouts_start(const struct scenario_file *file, size_t processes);

/* Whether the run builds, and has no warning of its own. If so, adds its work to `*work`. */
bool scouts_cleared(struct scouts *scouts, size_t run, size_t *work);

void scouts_end(struct scouts *scouts);

#endif
