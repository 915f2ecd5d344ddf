/* Which cell the UE camps on, the substate that this gives it, and moving between cells. */
#ifndef NAS_UE_SELECTION_H
#define NAS_UE_SELECTION_H

#include "nas/ue/turn.h"

/* NULL if the UE does not hear it. */
const struct cell_info *ue_heard_cell(const struct ue *ue, uint32_t index);

/* Barring, a retry timer or back-off holds up an attach or an update. */
bool ue_must_wait(const struct ue *ue);

/* NULL: on no cell. */
void ue_camp(struct ue_turn *turn, const struct cell_info *cell);

void ue_select_cell(struct ue_turn *turn);
void ue_on_coverage(struct ue_turn *turn, const struct coverage *coverage);
void ue_on_handover_command(struct ue_turn *turn, const struct target_cell *target,
                            const struct mobility_content *bearers);

#endif
