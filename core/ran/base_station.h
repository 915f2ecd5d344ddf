/* `run --peer s1ap://` or `ngap://`: a base station and its UEs, against an outside core. */
#ifndef CORE_RAN_BASE_STATION_H
#define CORE_RAN_BASE_STATION_H

#include "core/ran/endpoint.h"

/* As runner_run. Each run has an association of its own. */
bool base_station_run(const struct suite *suite, const struct ran_request *ran,
                      const struct output_request *request, enum status *status,
                      struct error *error);

#endif
