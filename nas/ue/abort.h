/* The abnormal cases: a procedure ends without an accept or a reject that has a rule. */
#ifndef NAS_UE_ABORT_H
#define NAS_UE_ABORT_H

#include "nas/ue/turn.h"

/* Passes the failure of the procedure under way to the requests for sessions that waited on it. */
void ue_note_failure(struct ue_turn *turn, const char *reason);

/* Starts the retry timer. Returns whether it was the last attempt before the long wait. */
bool ue_count_attempt(struct ue_turn *turn);

void ue_abort(struct ue_turn *turn, enum interruption how, const char *reason);

#endif
