#include "nas/ue/session_hold.h"

#include <string.h>

enum {
    /* TS 24.008 table 11.2.3, for a reject that has no integrity protection */
    UNPROTECTED_LEAST_MS = 15 * MINUTE,
    UNPROTECTED_MOST_MS = 30 * MINUTE
};

static struct timer_id timer_of(const struct ue *ue, const struct session_hold *hold)
{
    return (struct timer_id){hold->timer, (uint8_t)(hold - ue->holds + 1)};
}

static bool is_congestion(enum timer timer)
{
    return timer == TIMER_SESSION_BACKOFF || timer == TIMER_SLICE_DNN_BACKOFF ||
           timer == TIMER_SLICE_BACKOFF;
}

/* T3396 holds everywhere. T3585 is for the slice, which all ordinary sessions here share. */
static bool applies(const struct ue *ue, const struct session_hold *hold, uint32_t apn)
{
    const bool here = plmn_equal(hold->plmn, ue->cell.area.plmn) &&
                      (hold->system == ue->system || hold->allowed_type);
    return hold->timer && (hold->apn == apn || hold->timer == TIMER_SLICE_BACKOFF) &&
           (here || hold->timer == TIMER_SESSION_BACKOFF);
}

static void lift(struct ue_turn *turn, struct session_hold *hold)
{
    timer_stop_id(&turn->ue->timers, timer_of(turn->ue, hold), turn->out);
    memset(hold, 0, sizeof *hold);
}

/* It takes the place of its like, else a free one, else the last. */
static void start(struct ue_turn *turn, const char *apn, enum timer timer, uint32_t ms,
                  enum pdn_type allowed)
{
    struct ue *ue = turn->ue;
    struct session_hold *hold = &ue->holds[SESSION_HOLDS_MAX - 1];
    for (size_t i = SESSION_HOLDS_MAX; i-- > 0;) {
        struct session_hold *other = &ue->holds[i];
        if (other->timer == timer && !other->allowed_type == !allowed &&
            applies(ue, other, apn_digest(apn))) {
            lift(turn, other);
        }
        hold = other->timer ? hold : other;
    }
    if (ms == 0) {
        return;
    }
    lift(turn, hold);
    hold->apn = apn_digest(apn);
    hold->plmn = ue->cell.area.plmn;
    hold->timer = (uint8_t)timer;
    hold->system = (uint8_t)ue->system;
    hold->allowed_type = (uint8_t)allowed;
    hold->endless = ms == TIMER_DEACTIVATED;
    if (!hold->endless) {
        timer_start_id(&ue->timers, timer_of(ue, hold), ue->system, ms, turn->now, turn->out);
    }
}

/* TS 24.008 6.1.3.1.3, TS 24.301 6.5.1.4, TS 24.501 6.4.1.4. TIMER_COUNT: it starts none. */
static enum timer timer_for(enum system system, uint8_t cause)
{
    const bool has_slices = session_models[system].has_slices;
    switch (cause) {
    case SESSION_CAUSE_NO_RESOURCES:
        return TIMER_SESSION_BACKOFF;
    case SESSION_CAUSE_SLICE_AND_DNN_CONGESTED:
        return has_slices ? TIMER_SLICE_DNN_BACKOFF : TIMER_SESSION_RETRY;
    case SESSION_CAUSE_SLICE_CONGESTED:
        return has_slices ? TIMER_SLICE_BACKOFF : TIMER_SESSION_RETRY;
    case SESSION_CAUSE_UNKNOWN_TYPE:
    case SESSION_CAUSE_DOES_NOT_EXIST:
    case SESSION_CAUSE_MAXIMUM_REACHED:
        return TIMER_COUNT;
    default:
        return TIMER_SESSION_RETRY;
    }
}

/* These hold the UE back even without a timer value. */
static bool lasts(uint8_t cause)
{
    return cause == SESSION_CAUSE_BARRED || cause == SESSION_CAUSE_UNKNOWN_APN ||
           cause == SESSION_CAUSE_NOT_SUPPORTED || cause == SESSION_CAUSE_NOT_SUBSCRIBED;
}

void ue_hold_session(struct ue_turn *turn, const struct ue_session *session,
                     const struct session_content *message)
{
    const uint8_t cause = message->cause;
    const enum timer timer = timer_for(turn->ue->system, cause);
    const bool rejected = message->kind == MESSAGE_SESSION_REJECT;
    if (session->kind == SESSION_EMERGENCY) {
        return;
    }
    if (cause == SESSION_CAUSE_IPV4_ONLY || cause == SESSION_CAUSE_IPV6_ONLY) {
        start(turn, session->apn, TIMER_SESSION_RETRY, TIMER_DEACTIVATED,
              cause == SESSION_CAUSE_IPV4_ONLY ? PDN_IPV4 : PDN_IPV6);
    } else if (message->has_backoff && timer != TIMER_COUNT && (rejected || is_congestion(timer))) {
        start(turn, session->apn, timer, message->backoff_ms, PDN_UNSTATED);
    } else if (rejected && lasts(cause)) {
        start(turn, session->apn, timer,
              timer_duration(&turn->settings->timers, timer, turn->ue->system), PDN_UNSTATED);
    }
}

void ue_hold_attach(struct ue_turn *turn, const struct downlink *reject)
{
    const struct session_content *message = &reject->content.session;
    const enum timer timer = timer_for(turn->ue->system, message->cause);
    if (message->has_backoff && timer != TIMER_COUNT && !turn->ue->emergency_attach) {
        start(turn, "", timer,
              reject->integrity_checked
                  ? message->backoff_ms
                  : (uint32_t)random_between(&turn->ue->random, UNPROTECTED_LEAST_MS,
                                             UNPROTECTED_MOST_MS),
              PDN_UNSTATED);
    }
}

const char *ue_session_held(const struct ue *ue, const char *apn, enum pdn_type type)
{
    for (size_t i = 0; i < SESSION_HOLDS_MAX; i++) {
        const struct session_hold *hold = &ue->holds[i];
        if (!hold->timer || !applies(ue, hold, apn_digest(apn)) || (hold->allowed_type & type)) {
            continue;
        }
        return hold->allowed_type ? "the network allows only the other IP version"
               : hold->endless    ? "the network has deactivated the back-off timer"
               : hold->timer == TIMER_SESSION_BACKOFF   ? "T3396 is running"
               : hold->timer == TIMER_SLICE_DNN_BACKOFF ? "T3584 is running"
               : hold->timer == TIMER_SLICE_BACKOFF     ? "T3585 is running"
                                                        : "the back-off timer is running";
    }
    return NULL;
}

bool ue_attach_held(const struct ue *ue)
{
    return ue_session_model(ue)->attach_needs_session && !ue_in(ue, ANY_ATTACHED) &&
           ue_session_held(ue, "", PDN_IPV4V6);
}

void ue_end_congestion(struct ue_turn *turn, const struct ue_session *session)
{
    for (size_t i = 0; session->kind == SESSION_ORDINARY && i < SESSION_HOLDS_MAX; i++) {
        struct session_hold *hold = &turn->ue->holds[i];
        if (is_congestion(hold->timer) && applies(turn->ue, hold, apn_digest(session->apn))) {
            lift(turn, hold);
        }
    }
}

void ue_on_hold_timer(struct ue *ue, struct timer_id expired)
{
    memset(&ue->holds[expired.session - 1], 0, sizeof *ue->holds);
}

void ue_lift_holds(struct ue_turn *turn, bool switch_off)
{
    for (size_t i = 0; i < SESSION_HOLDS_MAX; i++) {
        struct session_hold *hold = &turn->ue->holds[i];
        if (!switch_off || hold->endless || !is_congestion(hold->timer)) {
            lift(turn, hold);
        }
    }
    turn->ue->session_limit = 0;
}
