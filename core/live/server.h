/* Plays the network for outside UEs. Each connection is a run. */
#ifndef CORE_LIVE_SERVER_H
#define CORE_LIVE_SERVER_H

#include "core/live/host.h"

/* Serves until a signal, or until the request's count of peers have come and gone. */
bool server_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error);

#endif
