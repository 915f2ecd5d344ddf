/* One step of the UE: what its procedures share, and what each offers the others. */
#ifndef NAS_UE_STEP_H
#define NAS_UE_STEP_H

#include "nas/base/random.h"
#include "nas/system/causes.h"
#include "nas/system/clause.h"
#include "nas/system/session_ids.h"
#include "nas/ue/reject_rules.h"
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

/* A procedure ends without an answer. One that a change of cell interrupts is no failed attempt. */
enum interruption {
    FAILED_ATTEMPT,
    INTERRUPTED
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

static inline bool ue_wants(const struct ue *ue, enum session_kind kind)
{
    return ue->sessions[kind].status == REQUEST_PENDING;
}

static inline bool ue_has_session(const struct ue *ue, enum session_kind kind)
{
    return ue->sessions[kind].state >= SESSION_ACTIVE;
}

/* It has an emergency session, is setting one up, or is attached for nothing else. */
static inline bool ue_in_emergency(const struct ue *ue)
{
    return ue->registration.emergency_only || ue->emergency_attach ||
           ue_wants(ue, SESSION_EMERGENCY) ||
           ue->sessions[SESSION_EMERGENCY].state != SESSION_INACTIVE;
}

/* Only then may it do without a trusted network. A call that waits for a normal attach is none. */
static inline bool ue_signals_emergency(const struct ue *ue)
{
    return ue->state == REGISTERED_INITIATED ? ue->emergency_attach : ue_in_emergency(ue);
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

static inline bool ue_stop(struct ue_turn *turn, enum timer timer)
{
    return timer_stop(&turn->ue->timers, timer, turn->out);
}

static inline bool ue_runs(const struct ue *ue, enum timer timer)
{
    return timer_running(&ue->timers, timer);
}

/* initiative.c */
void ue_take_initiative(struct ue_turn *turn);

/* selection.c */
const struct cell_info *ue_heard_cell(const struct ue *ue, uint32_t index);
bool ue_update_needed(const struct ue *ue);
bool ue_must_wait(const struct ue *ue);
void ue_camp(struct ue_turn *turn, const struct cell_info *cell);
void ue_select_cell(struct ue_turn *turn);
void ue_on_coverage(struct ue_turn *turn, const struct coverage *coverage);
void ue_on_handover_command(struct ue_turn *turn, const struct target_cell *target,
                            const struct mobility_content *bearers);

/* restrictions.c */
bool ue_cell_suitable(const struct ue *ue, const struct cell_info *cell);
void ue_forbid_area(struct ue_turn *turn, bool for_roaming, bool unprotected);
void ue_forbid_plmn(struct ue_turn *turn, struct plmn_list *list, bool unprotected);
void ue_invalidate_usim(struct ue_turn *turn, bool unprotected);
void ue_lift_restrictions(struct ue_turn *turn, enum timer expired);
void ue_end_backoff(struct ue_turn *turn);
void ue_reset_restrictions(struct ue_turn *turn);
void ue_note_emer(struct ue *ue, enum emer emer);

/* connection.c */
void ue_connect(struct ue_turn *turn);
void ue_signal(struct ue_turn *turn, enum signal_kind kind, struct bytes payload);
void ue_send(struct ue_turn *turn, const struct nas_content *content);
void ue_send_bare(struct ue_turn *turn, enum message_kind kind, uint8_t cause);
void ue_disconnect(struct ue_turn *turn, enum interruption how);
void ue_on_connection_released(struct ue_turn *turn);
void ue_lose_connection(struct ue_turn *turn, enum interruption how);
void ue_await_release(struct ue_turn *turn);

/* receive.c */
void ue_on_signal(struct ue_turn *turn, const struct signal *signal);

/* identity.c */
void ue_choose_identity(struct ue_turn *turn);
void ue_identify(struct ue_turn *turn, enum identity_type type, struct mobility_content *message);
void ue_forget_identities(struct ue_turn *turn);
void ue_on_identity_request(struct ue_turn *turn, const struct mobility_content *request);

/* authentication.c */
uint8_t ue_key_set(const struct ue *ue);
void ue_on_authentication_request(struct ue_turn *turn, const struct mobility_content *request);
void ue_on_authentication_reject(struct ue_turn *turn, bool integrity_checked);
void ue_on_authentication_timeout(struct ue_turn *turn);
void ue_forget_challenge(struct ue_turn *turn);
void ue_trust_network(struct ue_turn *turn);

/* security_mode.c */
void ue_on_security_mode_command(struct ue_turn *turn, const struct mobility_content *command,
                                 const struct envelope *envelope, struct bytes pdu);

/* procedure.c */
void ue_begin(struct ue_turn *turn, enum ue_trigger trigger);
void ue_compose_request(struct ue_turn *turn, struct nas_content *content);
void ue_start_guard(struct ue_turn *turn);
void ue_stop_guard(struct ue_turn *turn);
void ue_on_guard_expiry(struct ue_turn *turn);
void ue_note_failure(struct ue_turn *turn, const char *reason);
void ue_abort(struct ue_turn *turn, enum interruption how, const char *reason);

/* registration.c */
bool ue_on_accept(struct ue_turn *turn, const struct nas_content *accept);
bool ue_on_service_accept(struct ue_turn *turn, const struct mobility_content *accept);
void ue_end_registration(struct ue_turn *turn, const char *reason);
void ue_detach_locally(struct ue_turn *turn, const char *reason);
void ue_send_switch_off(struct ue_turn *turn);

/* reject.c */
bool ue_on_reject(struct ue_turn *turn, const struct downlink *reject);
bool ue_on_network_detach(struct ue_turn *turn, const struct downlink *request);

/* session.c */
void ue_fail_request(struct ue_turn *turn, enum session_kind kind, const char *reason);
void ue_prepare_session(struct ue_turn *turn, enum session_kind kind);
void ue_compose_session_request(struct ue_turn *turn, enum session_kind kind,
                                struct session_content *request);
void ue_request_session(struct ue_turn *turn, enum session_kind kind);
void ue_request_release(struct ue_turn *turn, enum session_kind kind);
void ue_drop_session(struct ue_turn *turn, enum session_kind kind, const char *reason);
void ue_interrupt_sessions(struct ue_turn *turn, bool released);
void ue_on_session_message(struct ue_turn *turn, const struct session_content *message,
                           struct session_content *reply);
void ue_on_session_timer(struct ue_turn *turn, enum timer timer);
uint16_t ue_session_status(const struct ue *ue);
void ue_match_session_status(struct ue_turn *turn, const struct mobility_content *accept);

#endif
