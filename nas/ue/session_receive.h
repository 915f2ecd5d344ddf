/* Session management messages that reach the UE. */
#ifndef NAS_UE_SESSION_RECEIVE_H
#define NAS_UE_SESSION_RECEIVE_H

#include "nas/ue/turn.h"

/* `reply` is left as it is if there is nothing to answer. */
void ue_on_session_message(struct ue_turn *turn, const struct session_content *message,
                           struct session_content *reply);

/* One that comes by itself, and in 5GS may be the UE's own, handed back. Sends the answer. */
void ue_on_lone_session_message(struct ue_turn *turn, const struct nas_content *content);

#endif
