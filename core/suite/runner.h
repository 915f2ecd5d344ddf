/* Runs a suite from the event loop, in this process or in several. */
#ifndef CORE_SUITE_RUNNER_H
#define CORE_SUITE_RUNNER_H

#include "core/suite/outputs.h"
#include "core/suite/suite.h"

/* False if the suite could not be run to its end; else `*status` is the worst of its runs. */
bool runner_run(const struct suite *suite, const struct output_request *request, size_t processes,
                enum status *status, struct error *error);

#endif
