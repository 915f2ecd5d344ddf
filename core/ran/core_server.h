/* `serve --listen s1ap://` or `ngap://`: one network for any number of outside base stations. */
#ifndef CORE_RAN_CORE_SERVER_H
#define CORE_RAN_CORE_SERVER_H

#include "core/ran/endpoint.h"

/* As server_run. The suite has one run, and each association is a run of it in the trace. */
bool core_server_run(const struct suite *suite, const struct ran_request *ran,
                     const struct output_request *request, enum status *status,
                     struct error *error);

#endif
