/* Plays the network for outside UEs. Each connection is a run. */
#ifndef CORE_LIVE_SERVER_H
#define CORE_LIVE_SERVER_H

#include "core/live/host.h"

/* Serves until a signal, or until the request's count of peers have come and gone. */
bool server_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error);

/* As host_close, and tells what a server has left untested. `in_vain`: no UE met its expectations.
 */
bool server_close(struct host *host, uint64_t ended, uint64_t peers, bool in_vain, bool strict,
                  enum status *status, struct error *error);

#endif
