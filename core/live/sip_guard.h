/* For whoever sends SIP out of the process: a tool that dials 112 can reach a real answering point.
 */
#ifndef CORE_LIVE_SIP_GUARD_H
#define CORE_LIVE_SIP_GUARD_H

#include "core/base/socket_address.h"
#include "core/engine/world.h"

/*
 * Whether the user must be warned before this text goes to that address: it is not loopback, and
 * the text is an emergency REGISTER or any INVITE. Only the far network knows all its emergency
 * numbers, and whether it honours the test URN.
 */
bool sip_needs_warning(const struct socket_address *to, struct bytes text);

/* Gives that warning, if it is needed and not yet `*warned`. */
void sip_warn_once(bool *warned, const struct socket_address *to, struct bytes text);

/* Gives the UE's call its BYE or CANCEL, once. Nothing else that was on its way is sent. */
void sip_hang_up_now(struct world *world, struct ue_instance *instance,
                     void (*send)(void *context, struct ue_instance *instance, struct bytes text),
                     void *context);

/* A server must not take this run's requests for repeats of an earlier run's. Never 0. */
uint32_t sip_fresh_salt(uint64_t run);

/* A datagram of white space only keeps a path open (RFC 5626 4.4.1). */
struct bytes sip_without_keepalive(struct bytes text);

#endif
