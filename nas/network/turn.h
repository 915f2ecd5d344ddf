/* A serving node at work on one context, for one event: what all its procedures are given. */
#ifndef NAS_NETWORK_TURN_H
#define NAS_NETWORK_TURN_H

#include "nas/network/registry.h"
#include "nas/system/causes.h"
#include "nas/system/clause.h"

enum {
    EXPIRIES_MAX = 5
};

struct node_turn {
    struct serving_node *node;
    const struct network_plan *plan;
    uint32_t handle; /* of the context */
    struct context *context;
    struct connection *connection; /* `idle` if the context has none */
    struct request *request;
    const struct cell *cell;
    const struct network_settings *settings;
    enum system system;
    uint64_t now;
    struct outbox *out;
    struct connection idle; /* never open */
    bool abandons;          /* a half-made context is to be left behind, by a quirk */
};

/* A message from the UE that has passed the security checks. */
struct uplink {
    struct nas_content content;
    struct bytes pdu;
    struct bytes plain;
    struct forced_reject forced;
    const struct context
        *named; /* what its identity leads to, if it is not bound to that; or NULL */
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

static inline const struct session_model *node_model(const struct node_turn *turn)
{
    return &session_models[turn->system];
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

/* Turns to a context and its connection. What is put out from here on is traced under its UE. */
void node_enter(struct node_turn *turn, uint32_t handle);

/* Turns to a new context that is not in use yet. */
void node_enter_new(struct node_turn *turn, uint32_t ue, uint32_t cell);

/* The settings of this cell apply from here on. */
void node_enter_cell(struct node_turn *turn, uint32_t cell);

/* Ends the work on a context: removes what is over, and asks for the next wake. */
void node_leave(struct node_turn *turn);

#endif
