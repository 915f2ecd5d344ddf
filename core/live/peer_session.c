#include "core/live/peer_session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/live/peer_signal.h"

enum {
    /* How long after the last signal a peer is taken to have no more to say, as `settle` asks. */
    QUIET_MS = 200
};

static struct world *world_of(const struct peer_session *session)
{
    return session->player->playback->world;
}

static struct text *reason_of(const struct peer_session *session)
{
    return &session->player->playback->judge.reason;
}

static bool plays_ue(const struct peer_session *session)
{
    return session->script->side == SIDE_UE;
}

static uint32_t step_count(const struct peer_session *session)
{
    return (uint32_t)session->script->scenario.step_count;
}

static void tell(struct peer_session *session, struct notice notice)
{
    session->channel->send(session->channel, &notice);
}

static void end(struct peer_session *session, const char *failure)
{
    tell(session, (struct notice){failure ? NOTICE_FAIL : NOTICE_BYE, .reason = failure});
    session->state = PEER_OVER;
}

static void decide(struct peer_session *session, const char *question, const char *answer,
                   const char *reason)
{
    struct world *world = world_of(session);
    const struct address node = {plays_ue(session) ? NODE_UE : NODE_SERVING};
    struct record record = {.kind = RECORD_DECISION,
                            .node = world_node_name(world, node),
                            .decision = {question, answer, reason}};
    instance_record(world, session->player->instance, &record, world->now);
}

void peer_session_blame(struct peer_session *session, const char *what)
{
    struct text reason = {0};
    if (plays_ue(session) && session->script->scenario.ue_count > 1) {
        text_add_format(&reason, "ue %u: ", session->player->instance->index + 1);
    }
    text_add_format(&reason, "the peer %s %s", session->channel->peer, what);
    struct judge *judge = &session->player->playback->judge;
    if (judge->reason.length == 0) {
        evidence_add_recent(session->player->evidence, &judge->events);
    }
    judge_fail(judge, NULL, text_string(&reason));
    end(session, text_string(&reason));
    text_free(&reason);
}

/* A step that nobody takes must not pass in silence. */
static void explain_omissions(struct peer_session *session)
{
    struct script *script = session->script;
    for (uint32_t i = 0; i < step_count(session); i++) {
        const struct step *step = &script->scenario.steps[i];
        const char *omission = script_omission(script, i, session->shared);
        if (!omission) {
            continue;
        }
        decide(session, "step", step->text, omission);
        if (script_omission_is_gap(script, i)) {
            judge_untested(&session->player->playback->judge, step, omission);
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

static void agree(struct peer_session *session, bool shared)
{
    session->shared = session->outside.applies_loss = shared;
    /* Such a peer judges itself, and knows which messages a fault kept from it. */
    session->outside.judged = !shared || !session->script->disturbs;
    decide(session, "peer", session->channel->peer,
           shared ? "it has the same steps, and takes those of its side"
                  : "it plays the other side");
    explain_omissions(session);
}

static void note_traffic(struct peer_session *session)
{
    const struct link_settings *links = &session->player->instance->settings->links;
    session->outside.quiet_ms = world_of(session)->now + QUIET_MS + links->radio_ms +
                                links->jitter_ms + 2ULL * links->core_ms;
}

static void on_flight(void *context, const struct flight *flight)
{
    struct peer_session *session = context;
    note_traffic(session);
    tell(session, peer_signal_notice(flight));
}

static bool same_broadcast(const struct cell_info *a, const struct cell_info *b)
{
    return a->system == b->system && area_equal(a->area, b->area) && a->id == b->id &&
           a->emergency_support == b->emergency_support && a->access_barred == b->access_barred &&
           a->cs == b->cs;
}

static void broadcast(void *context, struct coverage *coverage)
{
    struct peer_session *session = context;
    const struct ue_instance *instance = session->player->instance;
    const struct network_plan *plan = &instance->settings->plan;
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        const struct cell_info cell = plan_broadcast(plan, i);
        if (!(session->cells_told & BIT(i)) || !same_broadcast(&cell, &session->broadcasts[i])) {
            session->cells_told |= BIT(i);
            session->broadcasts[i] = cell;
            tell(session, (struct notice){NOTICE_CELL, .broadcast = cell, .cell = i + 1});
        }
    }
    if (coverage->moved) {
        session->cell = coverage->count ? instance->cell : session->cell;
        tell(session,
             (struct notice){NOTICE_ENTER, .cell = coverage->count ? instance->cell + 1 : 0});
    }
}

/* The scenario says which cells are heard together, and the peer what they broadcast. */
static void listen_to_cells(void *context, struct coverage *coverage)
{
    const struct peer_session *session = context;
    uint32_t heard = 0;
    for (uint32_t i = 0; i < coverage->count; i++) {
        const uint32_t index = coverage->cells[i].index;
        if (session->cells_told & BIT(index)) {
            coverage->cells[heard++] = session->broadcasts[index];
        }
    }
    coverage->count = heard;
}

static enum cue cue_of_shared(const struct peer_session *session, uint32_t step)
{
    const bool own = step == step_count(session) || script_takes(session->script, step, true);
    if (session->peer_step > step &&
        (!own || (step < step_count(session) && session->script->roles[step].either))) {
        return CUE_SKIP;
    }
    return own && session->peer_step >= step ? CUE_TAKE : CUE_WAIT;
}

static enum cue on_cue(void *context, uint32_t step)
{
    struct peer_session *session = context;
    const bool closing = step == step_count(session);
    enum cue cue = CUE_TAKE;
    if (closing && !plays_ue(session)) {
        cue = session->outside.gone ? CUE_TAKE : CUE_WAIT;
    } else if (session->shared) {
        cue = cue_of_shared(session, step);
    } else if (!closing && !script_takes(session->script, step, false)) {
        cue = CUE_SKIP;
    }
    session->held = cue == CUE_WAIT;
    return cue;
}

struct peer_session *peer_session_new(struct playback *playback, struct script *script,
                                      struct channel *channel, const struct hello *hello)
{
    struct peer_session *session = memory_new(1, sizeof *session);
    session->script = script;
    session->channel = channel;
    session->player = player_new(playback, hello->ue ? hello->ue - 1 : 0);
    session->player->cue = on_cue;
    struct ue_instance *instance = session->player->instance;
    session->summaries = (struct summaries){playback->world, instance};
    session->outside = (struct outside){.is_ue = !plays_ue(session),
                                        .take = on_flight,
                                        .cover = plays_ue(session) ? listen_to_cells : broadcast,
                                        .context = session};
    instance->outside = &session->outside;
    if (plays_ue(session)) {
        struct hello own = script->hello;
        own.ue = hello->ue;
        own.speed = hello->speed > 1 ? hello->speed : 0;
        tell(session, (struct notice){NOTICE_HELLO, own});
        return session;
    }
    agree(session, step_count(session) > 0 &&
                       memcmp(hello->steps, script->hello.steps, sizeof hello->steps) == 0);
    tell(session, (struct notice){NOTICE_HELLO, {.shared = session->shared}});
    instance_move(playback->world, instance, 0);
    note_traffic(session);
    session->state = PEER_PLAYING;
    return session;
}

void peer_session_free(struct peer_session *session)
{
    summaries_finish(&session->summaries);
    session->channel->close(session->channel);
    player_free(session->player);
    free(session);
}

/* Returns when more is due. `*through`: the closing settle is over. */
static uint64_t take_due_events(struct peer_session *session, bool *through)
{
    struct world *world = world_of(session);
    struct ue_instance *instance = session->player->instance;
    for (;; session->events++) {
        const uint64_t next = player_resume(session->player);
        *through = next == NO_TIME && !session->held;
        if (next > world->now || session->events >= PEER_EVENTS_MAX) {
            const uint64_t quiet = session->outside.quiet_ms;
            return quiet > world->now && quiet < next ? quiet : next;
        }
        const struct flight *flight = instance->flights;
        if (plays_ue(session) && flight && flight->arrives_ms == instance_next(world, instance) &&
            !flight->forged) {
            summaries_follow(&session->summaries, &flight->signal);
        }
        instance_advance(world, instance);
    }
}

/* Nothing more can come, so the rest of the steps take no real time. */
static void play_out(struct peer_session *session)
{
    struct world *world = world_of(session);
    struct text *reason = reason_of(session);
    const bool had_failed = reason->length > 0;
    const uint64_t left_ms = world->now;
    session->outside.gone = true;
    session->outside.quiet_ms = 0;
    session->peer_step = UINT32_MAX;
    bool through = false;
    uint64_t next = take_due_events(session, &through);
    while (!through && session->events++ < PEER_EVENTS_MAX) {
        world->now = next;
        next = take_due_events(session, &through);
    }
    if (!through) {
        peer_session_blame(session,
                           "left, and the steps that remained went over the limit on events");
        return;
    }
    if (!had_failed && reason->length > 0) {
        text_add(reason, "; the UE had left at ");
        add_seconds(reason, left_ms);
    }
    end(session, session->shared && reason->length > 0 ? text_string(reason) : NULL);
}

/* The peer is told the first step that waits for us. */
static void report_progress(struct peer_session *session)
{
    const struct player *player = session->player;
    const struct flight *flight = player->instance->flights;
    /* As in a simulated run, an order follows the arrival of the message last expected. */
    if (player->step < step_count(session) && flight && player->arrival_ms != NO_TIME &&
        flight->arrives_ms <= player->arrival_ms &&
        session->script->scenario.steps[player->step].kind == STEP_ORDER) {
        return;
    }
    uint32_t step = player->step;
    while (step < step_count(session) && !script_takes(session->script, step, true)) {
        step++;
    }
    if (step > session->own_step) {
        session->own_step = step;
        tell(session, (struct notice){NOTICE_STEP, .step = step});
    }
}

static uint64_t advance(struct peer_session *session)
{
    if (session->state != PEER_PLAYING) {
        return NO_TIME;
    }
    const size_t earlier_reason = reason_of(session)->length;
    if (world_of(session)->now >= session->outside.quiet_ms) {
        summaries_pause(&session->summaries);
    }
    bool through = false;
    const uint64_t next = take_due_events(session, &through);
    session->failed |= reason_of(session)->length > earlier_reason;
    if (session->events >= PEER_EVENTS_MAX) {
        char what[sizeof "went over the limit of 4294967295 events on a connection"];
        snprintf(what, sizeof what, "went over the limit of %d events on a connection",
                 PEER_EVENTS_MAX);
        peer_session_blame(session, what);
    } else if (session->shared && session->failed) {
        /* The peer is still to see the message that was at fault. */
        if (!session->player->instance->flights) {
            end(session, text_string(reason_of(session)));
        }
    } else if (through) {
        end(session, NULL);
        session->state = session->shared ? PEER_LEAVING : PEER_OVER;
    } else if (session->shared) {
        report_progress(session);
    }
    return session->state == PEER_PLAYING ? next : NO_TIME;
}

/* `cell` counts from 1. */
static bool has_cell(struct peer_session *session, uint32_t cell)
{
    const uint32_t count = session->script->scenario.settings.plan.cell_count;
    if (cell > count) {
        struct text what = {0};
        text_add_format(&what,
                        "names cell %u, and this scenario has %u; list the same cells on both "
                        "sides",
                        cell, count);
        peer_session_blame(session, text_string(&what));
        text_free(&what);
    }
    return cell <= count;
}

static void on_cell(struct peer_session *session, const struct notice *notice)
{
    struct ue_instance *instance = session->player->instance;
    const struct network_plan *plan = &instance->settings->plan;
    const uint32_t index = notice->cell - 1;
    if (index >= plan->cell_count) {
        return; /* it matters only if the UE is sent there */
    }
    if (notice->broadcast.system != plan->cells[index].system) {
        const char *system = system_names[notice->broadcast.system];
        struct text what = {0};
        text_add_format(&what, "has %s in cell %u, and this run has %s; try --set system=%s",
                        system, notice->cell, system_names[plan->cells[index].system], system);
        peer_session_blame(session, text_string(&what));
        text_free(&what);
        return;
    }
    session->cells_told |= BIT(index);
    session->broadcasts[index] = notice->broadcast;
    session->broadcasts[index].index = index;
    if (session->state == PEER_PLAYING) {
        instance_change(world_of(session), instance, &(struct change){instance->settings});
    }
}

static void on_enter(struct peer_session *session, uint32_t cell)
{
    if (!has_cell(session, cell)) {
        return;
    }
    if (cell && !(session->cells_told & BIT(cell - 1))) {
        peer_session_blame(session, "sent the UE into a cell that it had not described");
        return;
    }
    session->state = PEER_PLAYING;
    session->cell = cell ? cell - 1 : session->cell;
    instance_move(world_of(session), session->player->instance, cell ? cell - 1 : NO_CELL);
}

static void on_signal(struct peer_session *session, const struct notice *notice)
{
    if (session->state == PEER_WAITING) {
        peer_session_blame(session, "sent a message before the UE had entered a cell");
    } else if (has_cell(session, notice->cell) && has_cell(session, notice->target)) {
        session->cell = notice->cell ? notice->cell - 1 : session->cell;
        note_traffic(session);
        peer_signal_receive(world_of(session), session->player->instance, notice, session->cell);
    }
}

static void on_bye(struct peer_session *session)
{
    if (!plays_ue(session)) {
        play_out(session);
    } else if (session->state == PEER_LEAVING) {
        session->state = PEER_OVER;
    } else if (session->state == PEER_PLAYING && session->player->step == step_count(session)) {
        end(session, NULL);
    } else {
        peer_session_blame(session, "said bye before the steps were through");
    }
}

static void receive(struct peer_session *session, const struct notice *notice)
{
    const size_t earlier_reason = reason_of(session)->length;
    session->events++;
    if (notice->kind == NOTICE_FAIL) {
        struct text what = {0};
        text_add_format(&what, "gave up: %s", notice->reason);
        peer_session_blame(session, text_string(&what));
        text_free(&what);
    } else if (notice->kind == NOTICE_BYE) {
        on_bye(session);
    } else if (session->state == PEER_LEAVING) {
        return;
    } else if (notice->kind == NOTICE_HELLO) {
        agree(session, notice->hello.shared);
    } else if (notice->kind == NOTICE_CELL) {
        on_cell(session, notice);
    } else if (notice->kind == NOTICE_ENTER) {
        on_enter(session, notice->cell);
    } else if (notice->kind == NOTICE_STEP) {
        session->peer_step = notice->step > session->peer_step ? notice->step : session->peer_step;
    } else {
        on_signal(session, notice);
    }
    session->failed |= reason_of(session)->length > earlier_reason;
}

uint64_t peer_session_attend(struct peer_session *session, const struct notice *notice)
{
    const uint64_t next = advance(session);
    if (!notice || session->state == PEER_OVER) {
        return next;
    }
    receive(session, notice);
    return advance(session);
}

bool peer_session_stop(struct peer_session *session)
{
    if (!plays_ue(session) && session->player->step == step_count(session)) {
        play_out(session);
        return true;
    }
    end(session, "it was stopped by a signal");
    return false;
}
