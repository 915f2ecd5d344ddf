#include "nas/ue/release.h"

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/registration.h"
#include "nas/ue/session.h"

static void go_idle(struct ue_turn *turn, enum interruption how, bool released)
{
    struct ue *ue = turn->ue;
    if (ue->mode == CONNECTION_IDLE) {
        return;
    }
    ue_abort(turn, how, "the signalling connection was lost");
    ue_interrupt_sessions(turn, released);
    ue_stop(turn, TIMER_RELEASE_WAIT);
    ue_stop(turn, TIMER_HANDOVER);
    ue_forget_challenge(turn);
    ue_end_challenge_failures(turn);
    ue->secured = false;
    ue->ended_transactions = 0;
    ue_fire_connection(turn, ON_CONNECTION_RELEASED);
    if (ue_in(ue, ANY_ATTACHED) && ue->registration.periodic_ms != TIMER_DEACTIVATED) {
        ue_start_for(turn, TIMER_PERIODIC, ue->registration.periodic_ms);
    }
}

void ue_disconnect(struct ue_turn *turn, enum interruption how)
{
    go_idle(turn, how, false);
}

void ue_on_connection_released(struct ue_turn *turn)
{
    go_idle(turn, FAILED_ATTEMPT, true);
}

void ue_lose_connection(struct ue_turn *turn, enum interruption how)
{
    if (turn->ue->mode == CONNECTION_CONNECTED) {
        ue_signal(turn, SIGNAL_CONNECTION_LOST, (struct bytes){0});
        ue_disconnect(turn, how);
    }
}

void ue_detach_locally(struct ue_turn *turn, const char *reason)
{
    if (ue_in(turn->ue, ANY_ATTACHED | IN_A_PROCEDURE)) {
        ue_stop_guard(turn);
        ue_fire(turn, ON_LOCAL_DETACH);
        ue_end_registration(turn, reason);
        ue_disconnect(turn, INTERRUPTED);
    }
}
