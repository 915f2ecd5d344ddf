/* Works out whose each message is, which way it went, and what it says under its header. */
#ifndef CORE_CAPTURE_RESOLVE_H
#define CORE_CAPTURE_RESOLVE_H

#include "core/capture/keys.h"

/* Afterwards the capture holds each NAS and SIP message once. Returns how many copies it dropped.
 */
size_t capture_resolve(struct capture *capture, const struct secrets *secrets);

#endif
