/* What the UE keeps of its last authentication challenge. */
#ifndef NAS_UE_CHALLENGE_H
#define NAS_UE_CHALLENGE_H

#include "nas/ue/turn.h"

struct subscriber_keys ue_usim_keys(const struct ue *ue, const struct ue_settings *settings);

/* The key set identifier to put in a request. */
uint8_t ue_key_set(const struct ue *ue);

void ue_forget_challenge(struct ue_turn *turn);
void ue_stop_failure_timers(struct ue_turn *turn);

/* Ends the count of failed challenges, and restarts the guard timer (TS 24.301 5.4.2.7). */
void ue_end_challenge_failures(struct ue_turn *turn);

#endif
