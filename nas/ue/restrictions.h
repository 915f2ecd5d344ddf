/* The forbidden lists and the USIM's validity: how they are set, and what lifts them. */
#ifndef NAS_UE_RESTRICTIONS_H
#define NAS_UE_RESTRICTIONS_H

#include "nas/ue/turn.h"

bool ue_cell_suitable(const struct ue *ue, const struct cell_info *cell);
void ue_forbid_area(struct ue_turn *turn, bool for_roaming, bool unprotected);
void ue_forbid_plmn(struct ue_turn *turn, struct forbidden_plmns *plmns, bool unprotected);

/* Takes the message's areas and the current PLMN off the lists, unless it is an emergency attach.
 */
void ue_unforbid(struct ue_turn *turn, const struct mobility_content *message);

/* A forbidden PLMN stays an equivalent one only during an emergency (TS 24.301 5.5.3.2.4). */
void ue_drop_forbidden_equivalents(struct ue *ue);

void ue_invalidate_usim(struct ue_turn *turn, bool unprotected);
void ue_lift_restrictions(struct ue_turn *turn, enum timer expired);
void ue_end_backoff(struct ue_turn *turn);

/* At switch-off and USIM removal. The forbidden PLMNs stay, since the USIM stores them. */
void ue_reset_restrictions(struct ue_turn *turn);

void ue_note_emer(struct ue *ue, enum emer emer);

#endif
