/*
 * What a network's answers forbid the UE to ask for: the back-off timers of session management, an
 * IP version, and a number of sessions. None of it concerns an emergency session.
 */
#ifndef NAS_UE_SESSION_HOLD_H
#define NAS_UE_SESSION_HOLD_H

#include "nas/ue/turn.h"

/* Acts on the cause and the timer value of a reject, an accept or a release command. */
void ue_hold_session(struct ue_turn *turn, const struct ue_session *session,
                     const struct session_content *message);

/* The same for the session reject in an ATTACH REJECT, if it has one. */
void ue_hold_attach(struct ue_turn *turn, const struct downlink *reject);

/* Why no ordinary session of this type may be asked for with this APN, or NULL if one may. */
const char *ue_session_held(const struct ue *ue, const char *apn, enum pdn_type type);

/* Whether that keeps it from a normal attach, which in EPS asks for the default session. */
bool ue_attach_held(const struct ue *ue);

/* The network itself has turned to the session, so its congestion is over. */
void ue_end_congestion(struct ue_turn *turn, const struct ue_session *session);

void ue_on_hold_timer(struct ue *ue, struct timer_id expired);

/* At a switch-off, a congestion timer that runs goes on. */
void ue_lift_holds(struct ue_turn *turn, bool switch_off);

#endif
