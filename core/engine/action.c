#include "core/engine/action.h"

#include "core/engine/link.h"

static const struct step *step_of(const struct fault *fault)
{
    return (const void *)((const char *)fault - offsetof(struct step, fault));
}

bool faults_take(struct armed_fault *faults, size_t count, const struct record *message,
                 struct treatment *treatment)
{
    static const enum fate fates[] = {
        [FAULT_DROP] = FATE_DROPPED,         [FAULT_DELAY] = FATE_DELAYED,
        [FAULT_DUPLICATE] = FATE_DUPLICATED, [FAULT_CORRUPT] = FATE_CORRUPTED,
        [FAULT_REJECT] = FATE_DELIVERED,     [FAULT_ALTER] = FATE_ALTERED};
    for (size_t i = 0; i < count; i++) {
        struct armed_fault *armed = &faults[i];
        const struct fault *fault = armed->fault;
        if (armed->left > 0 && pattern_matches(&fault->message, message)) {
            armed->left -= armed->left != COUNT_ALL;
            *treatment = (struct treatment){fates[fault->kind], fault->delay_ms, fault->offset,
                                            fault->mask,        fault->forced,   step_of(fault)};
            return true;
        }
    }
    return false;
}

bool instance_act(struct world *world, struct ue_instance *instance, const struct step *step)
{
    if (step->kind == STEP_SIP_ANSWER) {
        return call_network_force_answer(instance_calls(instance), &step->sip_answer);
    }
    if (step->kind == STEP_SET) {
        instance_change(world, instance, &step->change);
    } else if (step->kind == STEP_ORDER) {
        instance_order(world, instance, &step->order);
    } else if (step->kind == STEP_MOVE) {
        instance_move(world, instance, step->cell);
    } else {
        link_inject(world, instance, step);
    }
    return true;
}
