/* Plays a suite in real time with NAS simulated, and sends each UE's SIP to an outside P-CSCF. */
#ifndef CORE_LIVE_SIP_RUN_H
#define CORE_LIVE_SIP_RUN_H

#include "core/live/host.h"

/* As runner_run. `address` is HOST:PORT. Nothing is sent to any other, whatever SIP names. */
bool sip_run(const struct suite *suite, const char *address, const struct output_request *request,
             enum status *status, struct error *error);

#endif
