#include "core/explore/disturbance.h"

size_t disturbance_list_actions(struct ue_instance *instance, uint32_t move,
                                struct disturbance actions[ACTIONS_MAX])
{
    const struct ue_status status = ue_status(&instance_handset(instance)->ue);
    const bool possible[] = {[DISTURB_RADIO_LINK] = status.powered,
                             [DISTURB_USIM] = status.has_usim,
                             [DISTURB_POWER] = status.powered,
                             [DISTURB_HANG_UP] =
                                 instance_handset(instance)->call.state != CALL_NONE,
                             [DISTURB_DIAL] = status.powered};
    size_t count = 0;
    for (enum disturbance_kind kind = DISTURB_RADIO_LINK; kind < DISTURB_CELL; kind++) {
        if (possible[kind]) {
            actions[count++] = (struct disturbance){.move = move, .kind = kind};
        }
    }
    for (uint32_t cell = 0; cell < instance->settings->plan.cell_count; cell++) {
        if (cell != instance->cell) {
            actions[count++] = (struct disturbance){move, .kind = DISTURB_CELL, .which = cell};
        }
    }
    return count;
}

void disturbance_act(const struct disturbance *action, struct world *world,
                     struct ue_instance *instance, struct steps *steps)
{
    static const struct written_order {
        const char *text;
        struct order order;
    } orders[DISTURB_CELL][2] = {
        [DISTURB_RADIO_LINK] = {{"lose_radio_link", {ORDER_LOSE_RADIO_LINK}}},
        [DISTURB_USIM] = {{"remove_usim", {ORDER_REMOVE_USIM}}},
        [DISTURB_POWER] = {{"power_off", {ORDER_POWER_OFF}}, {"power_on", {ORDER_POWER_ON}}},
        [DISTURB_HANG_UP] = {{"hang_up", {ORDER_HANG_UP}}},
        [DISTURB_DIAL] = {{"dial: \"112\"", {ORDER_DIAL, "112"}}},
    };
    if (action->kind == DISTURB_CELL) {
        instance_move(world, instance, action->which);
        if (steps) {
            struct text text = {0};
            text_add_format(&text, "move_to: %s", world->scenario->cell_names[action->which]);
            steps_add_text(steps, text_string(&text));
            text_free(&text);
        }
        return;
    }
    const struct written_order *row = orders[action->kind];
    const size_t count = row[1].text ? 2 : 1;
    for (size_t i = 0; i < count; i++) {
        instance_order(world, instance, &row[i].order);
    }
    /* Only now, since the faults on what they sent have to be written first. */
    for (size_t i = 0; steps && i < count; i++) {
        steps_add_text(steps, row[i].text);
    }
}

struct treatment disturbance_treatment(const struct disturbance *fault)
{
    static const enum fate fates[] = {[DISTURB_DROP] = FATE_DROPPED,
                                      [DISTURB_DUPLICATE] = FATE_DUPLICATED,
                                      [DISTURB_DELAY] = FATE_DELAYED};
    return (struct treatment){fates[fault->kind], fault->delay_ms};
}

void disturbance_write(const struct disturbance *fault, const struct message_record *message,
                       struct steps *steps)
{
    static const char *const verbs[] = {
        [DISTURB_DROP] = "drop", [DISTURB_DUPLICATE] = "duplicate", [DISTURB_DELAY] = "delay"};
    struct text text = {0};
    text_add_format(&text, "%s: {message: %s, from: %s, to: %s", verbs[fault->kind], message->name,
                    message->source, message->target);
    if (fault->kind == DISTURB_DELAY) {
        text_add(&text, ", by: ");
        add_duration(&text, fault->delay_ms);
    }
    text_add_char(&text, '}');
    steps_add(steps, &(struct written_step){text.data, .fault = true});
    text_free(&text);
}
