/* What becomes of a script on a link that has no user plane, and so carries no SIP. */
#ifndef CORE_LIVE_WITHOUT_SIP_H
#define CORE_LIVE_WITHOUT_SIP_H

#include "core/live/script.h"

/*
 * Ends each call at its session, and leaves unjudged the steps that need more. Warns of it unless
 * `*warned`. A scenario that has set `ue.sip: false` itself keeps its expectations of calls.
 */
void script_without_sip(struct script *script, bool *warned);

#endif
