/* What the network assigns: in an accept, a reallocation or a configuration update. */
#ifndef NAS_UE_CONFIGURATION_H
#define NAS_UE_CONFIGURATION_H

#include "nas/ue/turn.h"

/* The temporary identity, the areas, the service area and the slices, where the message has them.
 */
void ue_store_assignment(struct ue_turn *turn, const struct mobility_content *message);

/* False if the command does not fit the state. */
bool ue_on_configuration_command(struct ue_turn *turn, const struct mobility_content *command);

#endif
