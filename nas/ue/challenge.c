#include "nas/ue/challenge.h"

#include "nas/ue/guard.h"

struct subscriber_keys ue_usim_keys(const struct ue *ue, const struct ue_settings *settings)
{
    const struct listed_subscriber *own =
        subscriber_list_find(&settings->usim.list, &ue->usim.imsi);
    struct subscriber_keys keys = own ? own->keys : settings->usim.keys;
    if (ue->usim.wrong_key) {
        keys.k[KEY_SIZE - 1] ^= 1;
    }
    return keys;
}

uint8_t ue_key_set(const struct ue *ue)
{
    if (ue->system == SYSTEM_GPRS) {
        return ue->registration.authenticated && ue->registration.system == SYSTEM_GPRS
                   ? ue->challenge.ksi
                   : KSI_NONE;
    }
    return ue->security.active ? ue->security.ksi : KSI_NONE;
}

void ue_forget_challenge(struct ue_turn *turn)
{
    turn->ue->challenge.answered = false;
    ue_stop(turn, TIMER_CHALLENGE_KEPT);
}

void ue_stop_failure_timers(struct ue_turn *turn)
{
    ue_stop(turn, TIMER_MAC_FAILURE);
    ue_stop(turn, TIMER_SYNCH_FAILURE);
}

void ue_end_challenge_failures(struct ue_turn *turn)
{
    ue_stop_failure_timers(turn);
    if (turn->ue->challenge.failures > 0) {
        turn->ue->challenge.failures = 0;
        ue_start_guard(turn);
    }
}
