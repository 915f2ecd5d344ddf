#include "core/live/without_sip.h"

#include <string.h>

#include "core/base/warn.h"

#define UNJUDGED "without --user-plane, a call ends at its session"

static bool names_sip(const struct pattern *pattern)
{
    if (pattern->kind != RECORD_MESSAGE) {
        return false;
    }
    const struct message_set set = name_messages(&pattern->name);
    bool named = false;
    for (size_t i = 0; i < set.count; i++) {
        const struct message_facts *facts = set.items[i];
        named |= facts->protocol == PROTOCOL_SIP || (facts->from | facts->to) & BIT(NODE_PSAP);
    }
    return named;
}

static bool needs_sip(const struct step *step, bool of_calls)
{
    switch (step->kind) {
    case STEP_FAULT:
        return names_sip(&step->fault.message);
    case STEP_INJECT:
        return step->injection.sip;
    case STEP_SIP_ANSWER:
        return true;
    case STEP_EXPECT:
    case STEP_EXPECT_NO:
        return names_sip(&step->expectation.pattern) ||
               (of_calls && step->expectation.pattern.kind == RECORD_CALL);
    default:
        return false;
    }
}

/* The step still waits for the call, and a call that gets no session could not have connected. */
static void expect_session_only(struct script *script, struct expectation *expectation)
{
    struct pattern *pattern = &expectation->pattern;
    struct condition *kept = arena_take(script->arena, pattern->condition_count, sizeof *kept);
    size_t count = 0;
    for (size_t i = 0; i < pattern->condition_count; i++) {
        const struct condition *condition = &pattern->conditions[i];
        if (strcmp(condition->name, "dialled") == 0 ||
            (strcmp(condition->name, "outcome") == 0 && condition->bound.comparison == IS_EQUAL &&
             condition->text && strcmp(condition->text, "connected") == 0 &&
             expectation->share.comparison == IS_AT_LEAST)) {
            kept[count++] = *condition;
        }
    }
    pattern->conditions = kept;
    pattern->condition_count = count;
    expectation->percentile.column = NULL;
    if (expectation->share.comparison != IS_AT_LEAST) {
        expectation->share = (struct bound){IS_AT_LEAST, 0};
    }
}

void script_without_sip(struct script *script, bool *warned)
{
    bool has_sip = script->scenario.settings.call.sip;
    bool matters = false;
    script->scenario.settings.call.sip = false;
    for (uint32_t i = 0; i < script->scenario.step_count; i++) {
        struct step *step = &script->steps[i];
        struct role *role = &script->roles[i];
        if (step->kind == STEP_SET) {
            struct settings *settings = arena_take(script->arena, 1, sizeof *settings);
            *settings = *step->change.settings;
            has_sip = settings->call.sip;
            settings->call.sip = false;
            step->change.settings = settings;
        } else if (step->kind == STEP_ORDER) {
            const bool dials =
                step->order.kind == ORDER_DIAL || step->order.kind == ORDER_EMERGENCY_BUTTON;
            matters |= has_sip && dials && script->side == SIDE_UE;
        } else if (script_takes(script, i, false) && needs_sip(step, has_sip)) {
            matters = true;
            if (step->kind == STEP_EXPECT && step->expectation.pattern.kind == RECORD_CALL) {
                expect_session_only(script, &step->expectation);
                role->omission = "judged in part: " UNJUDGED;
            } else {
                *role = (struct role){.omission = "not judged: " UNJUDGED};
            }
        }
    }
    if (matters && !*warned) {
        *warned = true;
        warn_at("emsim", UNJUDGED ": no SIP is sent, and no answering point is reached");
    }
}
