/* The dedicated bearers and QoS flows that a network adds to the UE's sessions. */
#ifndef NAS_UE_SESSION_BEARERS_H
#define NAS_UE_SESSION_BEARERS_H

#include "nas/ue/turn.h"

/* EPS: the session that has this dedicated bearer, or NULL. */
struct ue_session *ue_session_of_bearer(struct ue *ue, uint8_t id);

/* EPS: deactivates locally the dedicated bearer with this identity. False if there is none. */
bool ue_drop_dedicated_bearer(struct ue *ue, uint8_t id);

/* Carries out a command. Returns the cause that refuses it, or CAUSE_NONE. */
uint8_t ue_change_bearers(struct ue_turn *turn, struct ue_session *session,
                          const struct session_content *command);

#endif
