#include "core/live/sharing.h"

#include <stdio.h>

static void decide(const struct script *script, struct player *player, const char *question,
                   const char *answer, const char *reason)
{
    struct world *world = player->playback->world;
    const struct address node = {script->side == SIDE_UE ? NODE_UE : NODE_SERVING};
    struct record record = {.kind = RECORD_DECISION,
                            .node = world_node_name(world, node),
                            .decision = {question, answer, reason}};
    instance_record(world, player->instance, &record, world->now);
}

void sharing_explain(const struct sharing *sharing, struct script *script, struct player *player,
                     const char *peer_name)
{
    decide(script, player, "peer", peer_name,
           sharing->shared ? "it has the same steps, and takes those of its side"
                           : "it plays the other side");
    for (uint32_t i = 0; i < script->scenario.step_count; i++) {
        const struct step *step = &script->scenario.steps[i];
        const char *omission = script_omission(script, i, sharing->shared);
        if (!omission) {
            continue;
        }
        decide(script, player, "step", step->text, omission);
        if (script_omission_is_gap(script, i)) {
            judge_untested(&player->playback->judge, step, omission);
        } else if (!script->explained) {
            struct text note = {0};
            text_add_printable(&note, script->scenario.path);
            fprintf(stderr, "%s:%u:%u: note: %s\n", text_string(&note), step->line, step->column,
                    omission);
            text_free(&note);
        }
    }
    script->explained = true;
}

static enum cue cue_of_shared(const struct sharing *sharing, const struct script *script,
                              uint32_t step)
{
    const bool closing = step == script->scenario.step_count;
    const bool own = closing || script_takes(script, step, true);
    if (sharing->peer_step > step && (!own || (!closing && script->roles[step].either))) {
        return CUE_SKIP;
    }
    return own && sharing->peer_step >= step ? CUE_TAKE : CUE_WAIT;
}

enum cue sharing_cue(struct sharing *sharing, const struct script *script, uint32_t step,
                     bool peer_is_gone)
{
    const bool closing = step == script->scenario.step_count;
    enum cue cue = CUE_TAKE;
    if (closing && script->side == SIDE_NETWORK) {
        cue = peer_is_gone ? CUE_TAKE : CUE_WAIT;
    } else if (sharing->shared) {
        cue = cue_of_shared(sharing, script, step);
    } else if (!closing && !script_takes(script, step, false)) {
        cue = CUE_SKIP;
    }
    sharing->held = cue == CUE_WAIT;
    return cue;
}

void sharing_note_peer(struct sharing *sharing, uint32_t step)
{
    sharing->peer_step = step > sharing->peer_step ? step : sharing->peer_step;
}

/* As in a simulated run, an order follows the arrival of the message last expected. */
static bool awaits_arrival(const struct script *script, const struct player *player)
{
    const struct flight *flight = player->instance->flights;
    return player->step < script->scenario.step_count && flight && player->arrival_ms != NO_TIME &&
           flight->arrives_ms <= player->arrival_ms &&
           script->scenario.steps[player->step].kind == STEP_ORDER;
}

bool sharing_has_progress(struct sharing *sharing, const struct script *script,
                          const struct player *player)
{
    if (!sharing->shared || awaits_arrival(script, player)) {
        return false;
    }
    uint32_t step = player->step;
    while (step < script->scenario.step_count && !script_takes(script, step, true)) {
        step++;
    }
    const bool moved = step > sharing->own_step;
    sharing->own_step = moved ? step : sharing->own_step;
    return moved;
}
