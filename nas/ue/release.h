/* The end of the UE's signalling connection, and of all that waited on it. */
#ifndef NAS_UE_RELEASE_H
#define NAS_UE_RELEASE_H

#include "nas/ue/turn.h"

/* Releases the connection locally, and tells nobody. */
void ue_disconnect(struct ue_turn *turn, enum interruption how);

void ue_on_connection_released(struct ue_turn *turn);

/* A radio link failure, which the radio network reports to the serving node. */
void ue_lose_connection(struct ue_turn *turn, enum interruption how);

void ue_detach_locally(struct ue_turn *turn, const char *reason);

#endif
