/* What every module of the UE has at hand while one event is handled. Private to nas/ue. */
#ifndef NAS_UE_TURN_H
#define NAS_UE_TURN_H

#include "nas/base/random.h"
#include "nas/system/causes.h"
#include "nas/system/clause.h"
#include "nas/ue/ue.h"

enum {
    ATTEMPTS_MAX = 5
};

struct ue_turn {
    struct ue *ue;
    const struct ue_settings *settings;
    uint64_t now;
    struct outbox *out;
    struct ue_notice notice;
};

/* A message that has passed the security checks. */
struct downlink {
    struct nas_content content;
    bool integrity_checked;
};

/* Why a procedure ends without an answer. */
enum interruption {
    FAILED_ATTEMPT, /* counts toward the attempt counter */
    INTERRUPTED     /* by a change of cell or by the UE itself, which does not count */
};

static inline bool ue_in(const struct ue *ue, uint32_t states)
{
    return (BIT(ue->state) & states) != 0;
}

static inline bool ue_has_quirk(const struct ue_turn *turn, enum ue_quirk quirk)
{
    return (turn->settings->quirks & BIT(quirk)) != 0;
}

static inline bool ue_usim_valid(const struct ue *ue)
{
    return ue->usim.present && !ue->usim.invalid;
}

static inline const struct session_model *ue_session_model(const struct ue *ue)
{
    return &session_models[ue->system];
}

static inline struct ue_session *ue_emergency_session(struct ue *ue)
{
    return &ue->sessions[SESSIONS_MAX - 1];
}

static inline bool session_established(const struct ue_session *session)
{
    return session->state >= SESSION_ACTIVE;
}

/* It exists, is being set up, or is wanted. */
static inline bool session_in_use(const struct ue_session *session)
{
    return session->state != SESSION_INACTIVE || session->status == REQUEST_PENDING;
}

static inline bool ue_any_session(const struct ue *ue, enum session_kind kind,
                                  bool (*test)(const struct ue_session *))
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &ue->sessions[i];
        if (session->kind == kind && test(session)) {
            return true;
        }
    }
    return false;
}

static inline bool session_wanted(const struct ue_session *session)
{
    return session->status == REQUEST_PENDING;
}

static inline bool ue_wants(const struct ue *ue, enum session_kind kind)
{
    return ue_any_session(ue, kind, session_wanted);
}

static inline bool ue_has_session(const struct ue *ue, enum session_kind kind)
{
    return ue_any_session(ue, kind, session_established);
}

/* It has an emergency session, is setting one up, or is attached for nothing else. */
static inline bool ue_in_emergency(const struct ue *ue)
{
    return ue->registration.emergency_only || ue->emergency_attach ||
           ue_any_session(ue, SESSION_EMERGENCY, session_in_use);
}

/*
 * Whether it may go on with null integrity or an unauthenticated network (TS 24.301 5.4.2.7 and
 * 5.4.3.3). During a normal attach it may not, even if an emergency call waits for that attach.
 */
static inline bool ue_signals_emergency(const struct ue *ue)
{
    return ue->state == REGISTERED_INITIATED ? ue->emergency_attach : ue_in_emergency(ue);
}

static inline bool ue_cs_emergency(const struct ue *ue)
{
    return ue->cs.fallback != FALLBACK_NONE &&
           ue->cs.fallback_type == SERVICE_CS_FALLBACK_EMERGENCY;
}

static inline bool ue_requests_cs_fallback(const struct ue *ue)
{
    return ue->state == SERVICE_REQUEST_INITIATED &&
           (ue->service_type == SERVICE_CS_FALLBACK ||
            ue->service_type == SERVICE_CS_FALLBACK_EMERGENCY);
}

static inline void ue_fire(struct ue_turn *turn, enum ue_trigger trigger)
{
    struct ue *ue = turn->ue;
    ue->state = machine_fire(&ue_mobility_machine, ue->system, ue->state, trigger, turn->out);
}

static inline void ue_start_for(struct ue_turn *turn, enum timer timer, uint32_t duration_ms)
{
    timer_start(&turn->ue->timers, timer, turn->ue->system, duration_ms, turn->now, turn->out);
}

static inline void ue_start(struct ue_turn *turn, enum timer timer)
{
    ue_start_for(turn, timer, timer_duration(&turn->settings->timers, timer, turn->ue->system));
}

/* T3302, T3402 or T3502 */
static inline void ue_start_long_retry(struct ue_turn *turn)
{
    if (turn->ue->long_retry_ms) {
        ue_start_for(turn, TIMER_LONG_RETRY, turn->ue->long_retry_ms);
    } else {
        ue_start(turn, TIMER_LONG_RETRY);
    }
}

static inline void ue_store_long_retry(struct ue *ue, uint32_t ms)
{
    ue->long_retry_ms = ms == TIMER_DEACTIVATED ? 0 : ms;
}

static inline bool ue_stop(struct ue_turn *turn, enum timer timer)
{
    return timer_stop(&turn->ue->timers, timer, turn->out);
}

static inline bool ue_runs(const struct ue *ue, enum timer timer)
{
    return timer_running(&ue->timers, timer);
}

#endif
