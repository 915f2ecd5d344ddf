#include "core/live/leg.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/live/crossing.h"

enum {
    /* How long after the last signal a peer is taken to have no more to say, as `settle` asks. */
    QUIET_MS = 200
};

static struct world *world_of(const struct leg *leg)
{
    return leg->player->stage->world;
}

static struct text *reason_of(const struct leg *leg)
{
    return &leg->player->stage->judge.reason;
}

static bool plays_ue(const struct leg *leg)
{
    return leg->script->side == SIDE_UE;
}

static uint32_t step_count(const struct leg *leg)
{
    return (uint32_t)leg->script->scenario.step_count;
}

static void tell(struct leg *leg, struct notice notice)
{
    leg->channel->send(leg->channel, &notice);
}

static void end(struct leg *leg, const char *failure)
{
    tell(leg, (struct notice){failure ? NOTICE_FAIL : NOTICE_BYE, .reason = failure});
    leg->state = LEG_OVER;
}

static void decide(struct leg *leg, const char *question, const char *answer, const char *reason)
{
    struct world *world = world_of(leg);
    const struct address node = {plays_ue(leg) ? NODE_UE : NODE_SERVING};
    struct record record = {.kind = RECORD_DECISION,
                            .node = world_node_name(world, node),
                            .decision = {question, answer, reason}};
    station_record(world, leg->player->station, &record, world->now);
}

void leg_blame(struct leg *leg, const char *what)
{
    struct text reason = {0};
    if (plays_ue(leg) && leg->script->scenario.ue_count > 1) {
        text_add_format(&reason, "ue %u: ", leg->player->station->index + 1);
    }
    text_add_format(&reason, "the peer %s %s", leg->channel->peer, what);
    struct judge *judge = &leg->player->stage->judge;
    if (judge->reason.length == 0) {
        evidence_add_recent(leg->player->evidence, &judge->events);
    }
    judge_fail(judge, NULL, text_string(&reason));
    end(leg, text_string(&reason));
    text_free(&reason);
}

/* A step that nobody takes must not pass in silence. */
static void explain_omissions(struct leg *leg)
{
    struct script *script = leg->script;
    for (uint32_t i = 0; i < step_count(leg); i++) {
        const struct step *step = &script->scenario.steps[i];
        const char *omission = script_omission(script, i, leg->shared);
        if (!omission) {
            continue;
        }
        decide(leg, "step", step->text, omission);
        if (script_omission_is_gap(script, i)) {
            judge_untested(&leg->player->stage->judge, step, omission);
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

static void agree(struct leg *leg, bool shared)
{
    leg->shared = leg->outside.applies_loss = shared;
    /* Such a peer judges itself, and knows which messages a fault kept from it. */
    leg->outside.judged = !shared || !leg->script->disturbs;
    decide(leg, "peer", leg->channel->peer,
           shared ? "it has the same steps, and takes those of its side"
                  : "it plays the other side");
    explain_omissions(leg);
}

static void note_traffic(struct leg *leg)
{
    const struct link_settings *links = &leg->player->station->settings->links;
    leg->outside.quiet_ms =
        world_of(leg)->now + QUIET_MS + links->radio_ms + links->jitter_ms + 2ULL * links->core_ms;
}

static void on_flight(void *context, const struct flight *flight)
{
    struct leg *leg = context;
    note_traffic(leg);
    tell(leg, crossing_notice(flight));
}

static bool same_broadcast(const struct cell_info *a, const struct cell_info *b)
{
    return a->system == b->system && area_equal(a->area, b->area) && a->id == b->id &&
           a->emergency_support == b->emergency_support && a->access_barred == b->access_barred &&
           a->cs == b->cs;
}

static void broadcast(void *context, struct coverage *coverage)
{
    struct leg *leg = context;
    const struct station *station = leg->player->station;
    const struct network_plan *plan = &station->settings->plan;
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        const struct cell_info cell = plan_broadcast(plan, i);
        if (!(leg->cells_told & BIT(i)) || !same_broadcast(&cell, &leg->broadcasts[i])) {
            leg->cells_told |= BIT(i);
            leg->broadcasts[i] = cell;
            tell(leg, (struct notice){NOTICE_CELL, .broadcast = cell, .cell = i + 1});
        }
    }
    if (coverage->moved) {
        leg->cell = coverage->count ? station->cell : leg->cell;
        tell(leg, (struct notice){NOTICE_ENTER, .cell = coverage->count ? station->cell + 1 : 0});
    }
}

/* The scenario says which cells are heard together, and the peer what they broadcast. */
static void listen_to_cells(void *context, struct coverage *coverage)
{
    const struct leg *leg = context;
    uint32_t heard = 0;
    for (uint32_t i = 0; i < coverage->count; i++) {
        const uint32_t index = coverage->cells[i].index;
        if (leg->cells_told & BIT(index)) {
            coverage->cells[heard++] = leg->broadcasts[index];
        }
    }
    coverage->count = heard;
}

static enum cue cue_of_shared(const struct leg *leg, uint32_t step)
{
    const bool own = step == step_count(leg) || script_takes(leg->script, step, true);
    if (leg->peer_step > step &&
        (!own || (step < step_count(leg) && leg->script->roles[step].either))) {
        return CUE_SKIP;
    }
    return own && leg->peer_step >= step ? CUE_TAKE : CUE_WAIT;
}

static enum cue on_cue(void *context, uint32_t step)
{
    struct leg *leg = context;
    const bool closing = step == step_count(leg);
    enum cue cue = CUE_TAKE;
    if (closing && !plays_ue(leg)) {
        cue = leg->outside.gone ? CUE_TAKE : CUE_WAIT;
    } else if (leg->shared) {
        cue = cue_of_shared(leg, step);
    } else if (!closing && !script_takes(leg->script, step, false)) {
        cue = CUE_SKIP;
    }
    leg->held = cue == CUE_WAIT;
    return cue;
}

struct leg *leg_new(struct stage *stage, struct script *script, struct channel *channel,
                    const struct hello *hello)
{
    struct leg *leg = memory_new(1, sizeof *leg);
    leg->script = script;
    leg->channel = channel;
    leg->player = player_new(stage, hello->ue ? hello->ue - 1 : 0);
    leg->player->cue = on_cue;
    struct station *station = leg->player->station;
    leg->summaries = (struct summaries){stage->world, station};
    leg->outside = (struct outside){.is_ue = !plays_ue(leg),
                                    .take = on_flight,
                                    .cover = plays_ue(leg) ? listen_to_cells : broadcast,
                                    .context = leg};
    station->outside = &leg->outside;
    if (plays_ue(leg)) {
        struct hello own = script->hello;
        own.ue = hello->ue;
        own.speed = hello->speed > 1 ? hello->speed : 0;
        tell(leg, (struct notice){NOTICE_HELLO, own});
        return leg;
    }
    agree(leg, step_count(leg) > 0 &&
                   memcmp(hello->steps, script->hello.steps, sizeof hello->steps) == 0);
    tell(leg, (struct notice){NOTICE_HELLO, {.shared = leg->shared}});
    station_move(stage->world, station, 0);
    note_traffic(leg);
    leg->state = LEG_PLAYING;
    return leg;
}

void leg_free(struct leg *leg)
{
    summaries_finish(&leg->summaries);
    leg->channel->close(leg->channel);
    player_free(leg->player);
    free(leg);
}

/* Returns when more is due. `*through`: the closing settle is over. */
static uint64_t take_due_events(struct leg *leg, bool *through)
{
    struct world *world = world_of(leg);
    struct station *station = leg->player->station;
    for (;; leg->events++) {
        const uint64_t next = player_resume(leg->player);
        *through = next == NO_TIME && !leg->held;
        if (next > world->now || leg->events >= LEG_EVENTS_MAX) {
            const uint64_t quiet = leg->outside.quiet_ms;
            return quiet > world->now && quiet < next ? quiet : next;
        }
        const struct flight *flight = station->flights;
        if (plays_ue(leg) && flight && flight->arrives_ms == station_next(world, station) &&
            !flight->forged) {
            summaries_follow(&leg->summaries, &flight->signal);
        }
        station_step(world, station);
    }
}

/* Nothing more can come, so the rest of the steps take no real time. */
static void play_out(struct leg *leg)
{
    struct world *world = world_of(leg);
    struct text *reason = reason_of(leg);
    const bool had_failed = reason->length > 0;
    const uint64_t left_ms = world->now;
    leg->outside.gone = true;
    leg->outside.quiet_ms = 0;
    leg->peer_step = UINT32_MAX;
    bool through = false;
    uint64_t next = take_due_events(leg, &through);
    while (!through && leg->events++ < LEG_EVENTS_MAX) {
        world->now = next;
        next = take_due_events(leg, &through);
    }
    if (!through) {
        leg_blame(leg, "left, and the steps that remained went over the limit on events");
        return;
    }
    if (!had_failed && reason->length > 0) {
        text_add(reason, "; the UE had left at ");
        add_seconds(reason, left_ms);
    }
    end(leg, leg->shared && reason->length > 0 ? text_string(reason) : NULL);
}

/* The peer is told the first step that waits for us. */
static void report_progress(struct leg *leg)
{
    const struct player *player = leg->player;
    const struct flight *flight = player->station->flights;
    /* As in a simulated run, an order follows the arrival of the message last expected. */
    if (player->step < step_count(leg) && flight && player->arrival_ms != NO_TIME &&
        flight->arrives_ms <= player->arrival_ms &&
        leg->script->scenario.steps[player->step].kind == STEP_ORDER) {
        return;
    }
    uint32_t step = player->step;
    while (step < step_count(leg) && !script_takes(leg->script, step, true)) {
        step++;
    }
    if (step > leg->own_step) {
        leg->own_step = step;
        tell(leg, (struct notice){NOTICE_STEP, .step = step});
    }
}

static uint64_t advance(struct leg *leg)
{
    if (leg->state != LEG_PLAYING) {
        return NO_TIME;
    }
    const size_t earlier_reason = reason_of(leg)->length;
    if (world_of(leg)->now >= leg->outside.quiet_ms) {
        summaries_pause(&leg->summaries);
    }
    bool through = false;
    const uint64_t next = take_due_events(leg, &through);
    leg->failed |= reason_of(leg)->length > earlier_reason;
    if (leg->events >= LEG_EVENTS_MAX) {
        char what[sizeof "went over the limit of 4294967295 events on a connection"];
        snprintf(what, sizeof what, "went over the limit of %d events on a connection",
                 LEG_EVENTS_MAX);
        leg_blame(leg, what);
    } else if (leg->shared && leg->failed) {
        /* The peer is still to see the message that was at fault. */
        if (!leg->player->station->flights) {
            end(leg, text_string(reason_of(leg)));
        }
    } else if (through) {
        end(leg, NULL);
        leg->state = leg->shared ? LEG_LEAVING : LEG_OVER;
    } else if (leg->shared) {
        report_progress(leg);
    }
    return leg->state == LEG_PLAYING ? next : NO_TIME;
}

/* `cell` counts from 1. */
static bool has_cell(struct leg *leg, uint32_t cell)
{
    const uint32_t count = leg->script->scenario.settings.plan.cell_count;
    if (cell > count) {
        struct text what = {0};
        text_add_format(&what,
                        "names cell %u, and this scenario has %u; list the same cells on both "
                        "sides",
                        cell, count);
        leg_blame(leg, text_string(&what));
        text_free(&what);
    }
    return cell <= count;
}

static void on_cell(struct leg *leg, const struct notice *notice)
{
    struct station *station = leg->player->station;
    const struct network_plan *plan = &station->settings->plan;
    const uint32_t index = notice->cell - 1;
    if (index >= plan->cell_count) {
        return; /* it matters only if the UE is sent there */
    }
    if (notice->broadcast.system != plan->cells[index].system) {
        const char *system = system_names[notice->broadcast.system];
        struct text what = {0};
        text_add_format(&what, "has %s in cell %u, and this run has %s; try --set system=%s",
                        system, notice->cell, system_names[plan->cells[index].system], system);
        leg_blame(leg, text_string(&what));
        text_free(&what);
        return;
    }
    leg->cells_told |= BIT(index);
    leg->broadcasts[index] = notice->broadcast;
    leg->broadcasts[index].index = index;
    if (leg->state == LEG_PLAYING) {
        station_change(world_of(leg), station, &(struct change){station->settings});
    }
}

static void on_enter(struct leg *leg, uint32_t cell)
{
    if (!has_cell(leg, cell)) {
        return;
    }
    if (cell && !(leg->cells_told & BIT(cell - 1))) {
        leg_blame(leg, "sent the UE into a cell that it had not described");
        return;
    }
    leg->state = LEG_PLAYING;
    leg->cell = cell ? cell - 1 : leg->cell;
    station_move(world_of(leg), leg->player->station, cell ? cell - 1 : NO_CELL);
}

static void on_signal(struct leg *leg, const struct notice *notice)
{
    if (leg->state == LEG_WAITING) {
        leg_blame(leg, "sent a message before the UE had entered a cell");
    } else if (has_cell(leg, notice->cell) && has_cell(leg, notice->target)) {
        leg->cell = notice->cell ? notice->cell - 1 : leg->cell;
        note_traffic(leg);
        crossing_receive(world_of(leg), leg->player->station, notice, leg->cell);
    }
}

static void on_bye(struct leg *leg)
{
    if (!plays_ue(leg)) {
        play_out(leg);
    } else if (leg->state == LEG_LEAVING) {
        leg->state = LEG_OVER;
    } else if (leg->state == LEG_PLAYING && leg->player->step == step_count(leg)) {
        end(leg, NULL);
    } else {
        leg_blame(leg, "said bye before the steps were through");
    }
}

static void receive(struct leg *leg, const struct notice *notice)
{
    const size_t earlier_reason = reason_of(leg)->length;
    leg->events++;
    if (notice->kind == NOTICE_FAIL) {
        struct text what = {0};
        text_add_format(&what, "gave up: %s", notice->reason);
        leg_blame(leg, text_string(&what));
        text_free(&what);
    } else if (notice->kind == NOTICE_BYE) {
        on_bye(leg);
    } else if (leg->state == LEG_LEAVING) {
        return;
    } else if (notice->kind == NOTICE_HELLO) {
        agree(leg, notice->hello.shared);
    } else if (notice->kind == NOTICE_CELL) {
        on_cell(leg, notice);
    } else if (notice->kind == NOTICE_ENTER) {
        on_enter(leg, notice->cell);
    } else if (notice->kind == NOTICE_STEP) {
        leg->peer_step = notice->step > leg->peer_step ? notice->step : leg->peer_step;
    } else {
        on_signal(leg, notice);
    }
    leg->failed |= reason_of(leg)->length > earlier_reason;
}

uint64_t leg_attend(struct leg *leg, const struct notice *notice)
{
    const uint64_t next = advance(leg);
    if (!notice || leg->state == LEG_OVER) {
        return next;
    }
    receive(leg, notice);
    return advance(leg);
}

bool leg_stop(struct leg *leg)
{
    if (!plays_ue(leg) && leg->player->step == step_count(leg)) {
        play_out(leg);
        return true;
    }
    end(leg, "it was stopped by a signal");
    return false;
}
