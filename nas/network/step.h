/* One step of a serving node: what its procedures share, and what each offers the others. */
#ifndef NAS_NETWORK_STEP_H
#define NAS_NETWORK_STEP_H

#include "nas/network/context.h"
#include "nas/system/causes.h"
#include "nas/system/clause.h"
#include "nas/system/session_ids.h"

enum {
    EXPIRIES_MAX = 5
};

struct node_turn {
    struct serving_node *node;
    const struct network_plan *plan;
    uint32_t link_number;
    struct link *link;
    struct context *context;
    struct request *request;
    const struct cell *cell;
    const struct network_settings *settings;
    enum system system;
    uint64_t now;
    struct outbox *out;
};

/* A message from the UE that has passed the security checks. */
struct uplink {
    struct nas_content content;
    const struct signal *signal;
    uint64_t digest;
    bool verified;
    bool opens_connection;
};

static inline bool node_has_quirk(const struct node_turn *turn, enum network_quirk quirk)
{
    return (turn->settings->quirks & BIT(quirk)) != 0;
}

static inline const struct rule_set *node_rules(const struct node_turn *turn)
{
    return &rule_sets[turn->plan->rules];
}

static inline bool node_has_session(const struct context *context, enum session_kind kind)
{
    return context->sessions[kind].state >= SESSION_ACTIVE;
}

static inline bool node_has_imsi(const struct context *context)
{
    return context->owner.imsi.text[0] || context->request.suci_length > 0;
}

static inline void node_fire(struct node_turn *turn, enum network_trigger trigger)
{
    turn->context->state = machine_fire(&network_mobility_machine, turn->system,
                                        turn->context->state, trigger, turn->out);
}

static inline uint32_t node_duration(const struct node_turn *turn, enum timer timer)
{
    const uint32_t ms = timer_duration(&turn->plan->timers, timer, turn->system);
    return timer == TIMER_PERIODIC ? message_period(turn->system, ms) : ms;
}

static inline void node_start_for(struct node_turn *turn, enum timer timer, uint32_t duration_ms)
{
    timer_start(&turn->context->timers, timer, turn->system, duration_ms, turn->now, turn->out);
}

static inline void node_start(struct node_turn *turn, enum timer timer)
{
    node_start_for(turn, timer, node_duration(turn, timer));
}

static inline bool node_stop(struct node_turn *turn, enum timer timer)
{
    return timer_stop(&turn->context->timers, timer, turn->out);
}

static inline bool node_runs(const struct node_turn *turn, enum timer timer)
{
    return timer_running(&turn->context->timers, timer);
}

/* connection.c */
void node_enter_cell(struct node_turn *turn, uint32_t cell);
struct signal node_signal(const struct node_turn *turn, enum signal_kind kind, enum node_kind to);
uint64_t node_tell(struct node_turn *turn, enum signal_kind kind, enum node_kind to,
                   struct bytes payload);
void node_send(struct node_turn *turn, const struct nas_content *content, enum emer emer);
bool node_take_connection(struct node_turn *turn, const struct signal *signal, bool *opened);
void node_on_connection_gone(struct node_turn *turn);
void node_release(struct node_turn *turn, struct bytes redirection);
void node_on_paging_expiry(struct node_turn *turn);
void node_attend(struct node_turn *turn);

/* receive.c */
void node_on_nas(struct node_turn *turn, const struct signal *signal, bool opens_connection);

/* request.c */
void node_on_attach_request(struct node_turn *turn, const struct uplink *message);
void node_on_update_request(struct node_turn *turn, const struct uplink *message);
void node_on_service_request(struct node_turn *turn, const struct uplink *message);
bool node_knows_temporary(const struct context *context, const struct identity *identity);

/* stages.c. A stage returns true when the next may follow at once. */
void node_proceed(struct node_turn *turn);
void node_await(struct node_turn *turn, enum awaited awaited);
void node_ask_again(struct node_turn *turn);
const char *node_reject_clause(const struct node_turn *turn, enum procedure procedure);
bool node_answered(struct node_turn *turn, enum awaited awaited);
bool node_core_answered(struct node_turn *turn, enum awaited awaited, const struct signal *answer);
void node_on_answer_timeout(struct node_turn *turn);

/* identity.c */
bool node_identify(struct node_turn *turn);
bool node_identify_equipment(struct node_turn *turn);
void node_send_identity_request(struct node_turn *turn);
void node_learn_identity(struct node_turn *turn, const struct identity *identity);
void node_on_identity_response(struct node_turn *turn, const struct mobility_content *response);
void node_assign_temporary(struct node_turn *turn);
bool node_find_origin(const struct node_turn *turn, const struct mobility_content *request,
                      uint32_t *cell);

/* authentication.c */
bool node_authenticate(struct node_turn *turn);
bool node_judge_authentication(struct node_turn *turn);
void node_send_challenge(struct node_turn *turn);
void node_on_vector(struct node_turn *turn, const struct signal *answer);
void node_on_authentication_answer(struct node_turn *turn, const struct mobility_content *answer);

/* security_mode.c */
bool node_can_protect(const struct node_turn *turn);
bool node_secure(struct node_turn *turn);
void node_send_security_mode_command(struct node_turn *turn);
void node_on_security_mode_answer(struct node_turn *turn, const struct mobility_content *answer);

/* admission.c */
struct standing node_standing(const struct node_turn *turn);
bool node_admits(struct node_turn *turn, struct standing standing);
bool node_lenient(const struct node_turn *turn);
void node_restrict(struct node_turn *turn);
uint8_t node_refusal_cause(const struct node_turn *turn);
enum emer node_emer(struct node_turn *turn);
bool node_update_location(struct node_turn *turn);
void node_on_location_answer(struct node_turn *turn, const struct signal *answer);
bool node_admit(struct node_turn *turn);
void node_on_subscriber_data(struct node_turn *turn, const struct subscriber_data *data);

/* conclusion.c */
bool node_accept(struct node_turn *turn);
void node_send_accept(struct node_turn *turn);
void node_on_complete(struct node_turn *turn, const struct nas_content *complete);
void node_reject(struct node_turn *turn, uint8_t cause, const struct session_content *session);
void node_reject_authentication(struct node_turn *turn);
void node_abort(struct node_turn *turn, const char *reason);

/* detach.c */
void node_erase(struct node_turn *turn);
void node_deregister(struct node_turn *turn, enum network_trigger trigger);
void node_order_detach(struct node_turn *turn, uint8_t cause, bool reattach);
void node_begin_detach(struct node_turn *turn);
void node_send_detach_request(struct node_turn *turn);
void node_on_detach_request(struct node_turn *turn, const struct uplink *message);
void node_on_detach_accept(struct node_turn *turn);
void node_on_idle_timer(struct node_turn *turn, enum timer timer);

/* session_setup.c */
struct session_request node_session_request(const struct uplink *message);
bool node_open_attach_session(struct node_turn *turn);
void node_on_session_request(struct node_turn *turn, const struct uplink *message);
void node_on_gateway_answer(struct node_turn *turn, const struct signal *answer);
void node_compose_session_accept(const struct node_turn *turn, enum session_kind kind,
                                 struct session_content *accept);
void node_activate_session(struct node_turn *turn, enum session_kind kind);
void node_on_setup_timer(struct node_turn *turn, enum timer timer);

/* session.c */
void node_fire_session(struct node_turn *turn, enum session_kind kind,
                       enum session_trigger trigger);
void node_record_session(struct node_turn *turn, enum session_kind kind, uint64_t closed_ms);
uint64_t node_tell_gateway(struct node_turn *turn, enum signal_kind signal, enum session_kind kind);
void node_close_session(struct node_turn *turn, enum session_kind kind);
void node_interrupt_sessions(struct node_turn *turn);
void node_release_session(struct node_turn *turn, enum session_kind kind, uint8_t transaction);
void node_on_session_message(struct node_turn *turn, const struct uplink *message);
void node_on_deactivation_timer(struct node_turn *turn);
uint16_t node_session_status(const struct context *context);
void node_match_session_status(struct node_turn *turn, const struct mobility_content *request);

/* relocation.c */
void node_request_context(struct node_turn *turn, const struct uplink *message, uint32_t old_cell);
void node_on_relocation_signal(struct node_turn *turn, const struct signal *signal);
void node_take_custody(struct node_turn *turn);
void node_return_context(struct node_turn *turn);
void node_on_relocation_timer(struct node_turn *turn);

#endif
