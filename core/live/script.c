#include "core/live/script.h"

#include <stdio.h>
#include <string.h>

#include "nas/base/digest.h"
#include "nas/call/call_network.h"

enum {
    UE = BIT(SIDE_UE),
    NETWORK = BIT(SIDE_NETWORK),
    BOTH = UE | NETWORK,
    /* The network looks for contexts left behind only when an expectation's time is up. */
    LEAK_CHECK_GRACE_MS = 5 * SECOND
};

static const struct role ue_only = {UE, UE};
static const struct role network_only = {NETWORK, NETWORK};
/* Both see what crosses the radio, and a fault on it must not strike twice. */
static const struct role on_radio = {BOTH, UE};

static bool names_core_message(const struct pattern *pattern)
{
    struct message_record probe = {.protocol = PROTOCOL_CORE};
    bool named = false;
    for (size_t type = PSAP_SETUP; type < CALL_EVENT_TYPE_COUNT; type++) {
        probe.name = call_known_message(type);
        named |= name_matches_message(&pattern->name, &probe);
    }
    for (enum signal_kind kind = SIGNAL_LOCATION_REPORT; kind < SIGNAL_KIND_COUNT; kind++) {
        for (probe.system = 0; probe.system < SYSTEM_COUNT; probe.system++) {
            probe.name = event_name(probe.system, kind);
            named |= name_matches_message(&pattern->name, &probe);
        }
    }
    return named;
}

/* The sides that have a timer of this name. */
static uint8_t sides_with_timer(const struct pattern *pattern)
{
    uint8_t sides = 0;
    for (enum timer timer = 0; timer < TIMER_COUNT; timer++) {
        for (enum system system = 0; system < SYSTEM_COUNT; system++) {
            const char *name = timer_rows[timer].name[system];
            if (name && name_matches(&pattern->name, name)) {
                sides |= timer_nodes(timer) & BIT(NODE_UE) ? UE : NETWORK;
            }
        }
    }
    return sides;
}

static struct role role_by_node(const struct pattern *pattern)
{
    for (size_t i = 0; i < pattern->condition_count; i++) {
        const struct condition *condition = &pattern->conditions[i];
        if (strcmp(condition->name, "node") == 0 && condition->text) {
            const bool equal = condition->bound.comparison == IS_EQUAL;
            if (node_name_matches(condition->text, "ue")) {
                return equal ? ue_only : network_only;
            }
            if (equal) {
                return network_only;
            }
        }
    }
    return (struct role){BOTH, BOTH, .either = true};
}

/* Whether the messages alone tell this column of an attach or a session. */
static bool shows_on_radio(const char *column, enum system system)
{
    static const char *const hidden[] = {
        "authentication", "location_update", "emer", "annex_c_row", "arp", "node"};
    for (size_t i = 0; i < COUNT_OF(hidden); i++) {
        if (strcmp(column, hidden[i]) == 0) {
            return false;
        }
    }
    /* ACTIVATE PDP CONTEXT ACCEPT has neither (TS 24.008 9.5.2). */
    return system != SYSTEM_GPRS || (strcmp(column, "qci") != 0 && strcmp(column, "apn") != 0);
}

static bool is_over_population(const struct expectation *expectation)
{
    return expectation->share.comparison != IS_AT_LEAST || expectation->share.value < SHARE_WHOLE ||
           expectation->percentile.column;
}

/* The network records these. The UE's side has what it can read off the messages. */
static struct role role_of_summary(struct script *script, struct step *step)
{
    struct pattern *pattern = &step->expectation.pattern;
    struct condition *visible =
        arena_take(script->arena, pattern->condition_count, sizeof *visible);
    size_t count = 0;
    for (size_t i = 0; i < pattern->condition_count; i++) {
        if (shows_on_radio(pattern->conditions[i].name, script->scenario.system)) {
            visible[count++] = pattern->conditions[i];
        }
    }
    if (count == pattern->condition_count) {
        return (struct role){BOTH, is_over_population(&step->expectation) ? UE : NETWORK};
    }
    /* With conditions left out more rows match, which could fail an `expect_no` or a share. */
    if (script->side == SIDE_NETWORK || step->kind == STEP_EXPECT_NO ||
        is_over_population(&step->expectation)) {
        return network_only;
    }
    pattern->conditions = visible;
    pattern->condition_count = count;
    return (struct role){BOTH, NETWORK, .partial = true};
}

static struct role role_of_subject(struct script *script, struct step *step)
{
    const struct pattern *pattern = &step->expectation.pattern;
    switch (pattern->kind) {
    case RECORD_MESSAGE:
        return names_core_message(pattern) ? network_only : on_radio;
    case RECORD_TIMER:
        if (sides_with_timer(pattern) == BOTH) {
            return role_by_node(pattern);
        }
        return sides_with_timer(pattern) == NETWORK ? network_only : ue_only;
    case RECORD_ATTACH:
    case RECORD_SESSION:
        return role_of_summary(script, step);
    case RECORD_CALL:
        return ue_only;
    case RECORD_VIOLATION:
        return (struct role){BOTH, BOTH, .either = true};
    default:
        return role_by_node(pattern);
    }
}

/* To a server each UE is a run, so it has no population to judge. */
static struct role role_of_expectation(struct script *script, struct step *step)
{
    struct expectation *expectation = &step->expectation;
    struct role role = role_of_subject(script, step);
    /* What none of our nodes does, one of the peer's still might. */
    role.partial |= role.either && step->kind == STEP_EXPECT_NO &&
                    expectation->pattern.kind != RECORD_VIOLATION;
    role.either &= step->kind == STEP_EXPECT;
    if (role.either && script->side == SIDE_UE) {
        expectation->within_ms += LEAK_CHECK_GRACE_MS;
    }
    if (is_over_population(expectation)) {
        role = (struct role){role.alone & UE, role.shared & UE};
    }
    if (!(role.alone & BIT(script->side))) {
        expectation->share = (struct bound){IS_AT_LEAST, SHARE_WHOLE};
        expectation->percentile.column = NULL;
    }
    return role;
}

static struct role role_of(struct script *script, struct step *step)
{
    switch (step->kind) {
    case STEP_ORDER:
        return step->order.kind < ORDER_NETWORK_DETACH ? ue_only : network_only;
    case STEP_SET:
    case STEP_SETTLE:
    case STEP_FOR_UE:
        return (struct role){BOTH, BOTH};
    case STEP_FAULT:
        script->disturbs = true;
        return step->fault.kind == FAULT_REJECT || names_core_message(&step->fault.message)
                   ? network_only
                   : on_radio;
    case STEP_INJECT:
        script->disturbs = true;
        /* Only the sender can advance its NAS COUNT. */
        if (step->injection.protected) {
            return step->injection.direction == UPLINK ? ue_only : network_only;
        }
        return on_radio;
    case STEP_SIP_ANSWER:
        return network_only;
    case STEP_EXPECT:
    case STEP_EXPECT_NO:
        return role_of_expectation(script, step);
    default:
        script->disturbs |= step->kind != STEP_WAIT;
        return on_radio;
    }
}

static uint64_t digest_text(uint64_t digest, const char *text)
{
    return digest_more(digest, (struct bytes){(const uint8_t *)text, strlen(text) + 1});
}

struct hello script_hello(const struct scenario *scenario)
{
    struct hello hello = {0};
    snprintf(hello.system, sizeof hello.system, "%s", system_names[scenario->system]);
    const uint64_t start = digest_bytes((struct bytes){0});
    uint64_t steps = start;
    for (size_t i = 0; i < scenario->step_count; i++) {
        steps = digest_text(steps, scenario->steps[i].text);
    }
    write_big_endian(hello.steps, sizeof hello.steps, steps);
    write_big_endian(hello.params, sizeof hello.params, digest_text(start, scenario->params));
    return hello;
}

void script_init(struct script *script, const struct scenario *scenario, enum side side)
{
    *script = (struct script){.scenario = *scenario,
                              .side = side,
                              .hello = script_hello(scenario),
                              .disturbs = scenario->settings.links.loss > 0,
                              .arena = arena_new()};
    struct step *steps = arena_take(script->arena, scenario->step_count, sizeof *steps);
    script->roles = arena_take(script->arena, scenario->step_count, sizeof *script->roles);
    script->scenario.steps = script->steps = steps;
    for (size_t i = 0; i < scenario->step_count; i++) {
        steps[i] = scenario->steps[i];
        script->roles[i] = role_of(script, &steps[i]);
    }
}

void script_free(struct script *script)
{
    arena_free(script->arena);
}

bool script_takes(const struct script *script, uint32_t step, bool shared)
{
    const struct role *role = &script->roles[step];
    return ((shared ? role->shared : role->alone) & BIT(script->side)) != 0;
}

const char *script_omission(const struct script *script, uint32_t step, bool shared)
{
    const struct role *role = &script->roles[step];
    const enum step_kind kind = script->scenario.steps[step].kind;
    const bool expects = kind == STEP_EXPECT || kind == STEP_EXPECT_NO;
    if (role->omission) {
        return role->omission;
    }
    if (shared ? !role->shared : !role->alone) {
        return "not judged: a server has each UE as a run of its own, and so no share or "
               "percentile";
    }
    if (shared) {
        return NULL;
    }
    if (role->partial && kind == STEP_EXPECT_NO) {
        return "judged in part: only by this side's nodes; name one node";
    }
    if (script_takes(script, step, false)) {
        return role->partial ? "judged in part: only by what the messages show" : NULL;
    }
    if (script->side == SIDE_UE) {
        return expects ? "not judged: only the network's side can see it"
                       : "left out: it is for the network to do";
    }
    return expects ? "not judged: only the UE's side can see it"
                   : "left out: it is for the UE to do";
}

bool script_omission_is_gap(const struct script *script, uint32_t step)
{
    return script->scenario.steps[step].kind != STEP_ORDER;
}
