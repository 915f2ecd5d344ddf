/* A tool that dials 112 can reach a real answering point. */
#ifndef CORE_LIVE_SIP_GUARD_H
#define CORE_LIVE_SIP_GUARD_H

#include "core/base/socket_address.h"
#include "nas/base/bytes.h"

/*
 * Whether the user must be warned before this text goes to that address: it is not loopback, and
 * the text is an emergency REGISTER or any INVITE. Only the far network knows all its emergency
 * numbers, and whether it honours the test URN.
 */
bool sip_needs_warning(const struct socket_address *to, struct bytes text);

#endif
