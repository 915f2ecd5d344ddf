/* Plays the UEs of a suite against an outside network, one run after another. */
#ifndef CORE_LIVE_CLIENT_H
#define CORE_LIVE_CLIENT_H

#include "core/live/host.h"

/* As runner_run. */
bool client_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error);

#endif
