#include "core/live/peer_session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/parking.h"
#include "core/live/peer_signal.h"

enum {
    /* `settle` takes a peer to have finished once it has been silent for so long. */
    QUIET_MS = 200,
    CROWD_MEMORY = 64 << 20
};

static struct world *world_of(const struct peer_session *peer)
{
    return peer->player->playback->world;
}

static struct text *reason_of(const struct peer_session *peer)
{
    return &peer->player->playback->judge.reason;
}

static bool plays_ue(const struct peer_session *peer)
{
    return peer->script->side == SIDE_UE;
}

static uint32_t step_count(const struct peer_session *peer)
{
    return (uint32_t)peer->script->scenario.step_count;
}

static void tell(struct peer_session *peer, struct notice notice)
{
    peer->channel->send(peer->channel, &notice);
}

static void end(struct peer_session *peer, const char *failure)
{
    tell(peer, (struct notice){failure ? NOTICE_FAIL : NOTICE_BYE, .reason = failure});
    peer->state = PEER_OVER;
}

void peer_session_blame(struct peer_session *peer, const char *what)
{
    struct text reason = {0};
    if (plays_ue(peer) && peer->script->scenario.ue_count > 1) {
        text_add_format(&reason, "ue %u: ", peer->player->instance->index + 1);
    }
    text_add_format(&reason, "the peer %s %s", peer->channel->peer_name, what);
    struct judge *judge = &peer->player->playback->judge;
    if (judge->reason.length == 0) {
        evidence_add_recent(peer->player->evidence, &judge->events);
    }
    judge_fail(judge, NULL, text_string(&reason));
    end(peer, text_string(&reason));
    text_free(&reason);
}

static void set_sharing(struct peer_session *peer, bool shared)
{
    peer->sharing.shared = peer->outside.applies_loss = shared;
    /* A peer with the same faults runs its own monitors: only it knows what did not reach it. */
    peer->outside.judged = !shared || !peer->script->disturbs;
    sharing_explain(&peer->sharing, peer->script, peer->player, peer->channel->peer_name);
}

static void note_traffic(struct peer_session *peer)
{
    const struct link_settings *links = &peer->player->instance->settings->links;
    peer->outside.quiet_ms =
        world_of(peer)->now + QUIET_MS + links->radio_ms + links->jitter_ms + 2ULL * links->core_ms;
}

static void send_to_peer(void *context, const struct flight *flight)
{
    struct peer_session *peer = context;
    note_traffic(peer);
    struct notice notice = peer_signal_notice(flight);
    if (!peer->reads_s_tmsi) {
        notice.radio.s_tmsi = 0;
    }
    if (!plays_ue(peer)) {
        const uint32_t node = world_of(peer)->node_of_cell[flight->signal.from.cell];
        notice.radio.connection =
            numbering_downlink(&peer->numberings[node], &peer->player->instance->radios[node],
                               notice.radio.connection);
    }
    tell(peer, notice);
}

static uint64_t carry(void *context, const struct access_message *access)
{
    struct channel *channel = ((struct peer_session *)context)->channel;
    return channel->carry(channel, access);
}

static void broadcast(void *context, struct coverage *coverage)
{
    struct peer_session *peer = context;
    const struct ue_instance *instance = peer->player->instance;
    broadcasts_tell(&peer->broadcasts, &instance->settings->plan, peer->channel);
    if (coverage->moved) {
        peer->cell = coverage->count ? instance->cell : peer->cell;
        tell(peer, (struct notice){NOTICE_ENTER, .cell = coverage->count ? instance->cell + 1 : 0});
    }
}

static void listen_to_cells(void *context, struct coverage *coverage)
{
    const struct peer_session *peer = context;
    if (!peer->channel->has_own_cells) {
        broadcasts_hear(&peer->broadcasts, coverage);
    }
}

static enum cue on_cue(void *context, uint32_t step)
{
    struct peer_session *peer = context;
    return sharing_cue(&peer->sharing, peer->script, step, peer->outside.gone);
}

struct peer_session *peer_session_new(struct playback *playback, struct script *script,
                                      struct channel *channel, const struct hello *hello)
{
    struct peer_session *peer = memory_new(1, sizeof *peer);
    peer->script = script;
    peer->channel = channel;
    peer->player = player_new(playback, hello->ue ? hello->ue - 1 : 0);
    peer->player->cue = on_cue;
    struct ue_instance *instance = peer->player->instance;
    peer->summaries = (struct summaries){playback->world, instance};
    peer->outside = (struct outside){.is_ue = !plays_ue(peer),
                                     .is_ran_core = channel->has_own_cells,
                                     .take = send_to_peer,
                                     .cover = plays_ue(peer) ? listen_to_cells : broadcast,
                                     .carry = channel->carry ? carry : NULL,
                                     .context = peer};
    instance->outside = &peer->outside;
    if (!plays_ue(peer)) {
        packable_clear(&instance->handset);
    }
    if (channel->has_own_cells) {
        peer->reads_s_tmsi = true;
        peer->state = PEER_PLAYING;
        set_sharing(peer, false);
        return peer;
    }
    if (plays_ue(peer)) {
        struct hello own = script->hello;
        own.ue = hello->ue;
        own.speed = hello->speed > 1 ? hello->speed : 0;
        tell(peer, (struct notice){NOTICE_HELLO, own});
        return peer;
    }
    peer->reads_s_tmsi = hello->s_tmsi;
    set_sharing(peer, step_count(peer) > 0 &&
                          memcmp(hello->steps, script->hello.steps, sizeof hello->steps) == 0);
    tell(peer,
         (struct notice){NOTICE_HELLO, {.shared = peer->sharing.shared, .s_tmsi = hello->s_tmsi}});
    instance_move(playback->world, instance, 0);
    note_traffic(peer);
    peer->state = PEER_PLAYING;
    return peer;
}

void peer_session_join(struct peer_session *peer, struct shared_network *network, ev_timer *timer)
{
    peer->network = network;
    shared_network_join(network, peer->player->instance, timer);
}

static void depart(struct peer_session *peer)
{
    peer->outside.gone = true;
    if (peer->network) {
        shared_network_depart(peer->network, peer->player->instance);
        peer->network = NULL;
    }
}

void peer_session_free(struct peer_session *peer)
{
    depart(peer);
    summaries_finish(&peer->summaries);
    peer->channel->close(peer->channel);
    player_free(peer->player);
    free(peer);
}

/* Returns when more is due. `*through` is set once the steps and the last settle are over. */
static uint64_t take_due_events(struct peer_session *peer, bool *through)
{
    struct world *world = world_of(peer);
    struct ue_instance *instance = peer->player->instance;
    for (;; peer->events++) {
        const uint64_t next = player_resume(peer->player);
        *through = next == NO_TIME && !peer->sharing.held;
        if (next > world->now || peer->events >= PEER_EVENTS_MAX) {
            /* A server that is through its steps waits for the UE to go, not for quiet. */
            const bool may_settle = plays_ue(peer) || peer->player->step < step_count(peer);
            const uint64_t quiet = peer->outside.quiet_ms;
            return may_settle && quiet > world->now && quiet < next ? quiet : next;
        }
        const struct flight *flight = instance->flights;
        if (plays_ue(peer) && flight && flight->arrives_ms == instance_next(world, instance) &&
            !flight->forged) {
            summaries_follow(&peer->summaries, &flight->signal);
        }
        instance_advance(world, instance);
    }
}

/* Returns whether they ended within the limit on events. */
static bool take_steps_in_virtual_time(struct peer_session *peer)
{
    bool through = false;
    uint64_t next = take_due_events(peer, &through);
    while (!through && peer->events++ < PEER_EVENTS_MAX) {
        world_of(peer)->now = next;
        next = take_due_events(peer, &through);
    }
    return through;
}

/* The same, where other UEs have the same clock. A forecast copies every context. */
static bool take_steps_in_forecast(struct peer_session *peer)
{
    struct shared_network *network = peer->network;
    bool through = false;
    take_due_events(peer, &through);
    depart(peer);
    if (peer->player->step == step_count(peer)) {
        instance_check_leaks(world_of(peer), peer->player->instance);
        return true;
    }
    shared_network_begin_forecast(network);
    through = take_steps_in_virtual_time(peer);
    shared_network_end_forecast(network);
    return through;
}

/* Nothing more can come, so the rest of the steps take no real time. */
static void play_out(struct peer_session *peer)
{
    struct world *world = world_of(peer);
    struct text *reason = reason_of(peer);
    const bool had_failed = reason->length > 0;
    const uint64_t left_ms = world->now;
    peer->outside.gone = true;
    peer->outside.quiet_ms = 0;
    sharing_note_peer(&peer->sharing, UINT32_MAX);
    if (!(peer->network ? take_steps_in_forecast(peer) : take_steps_in_virtual_time(peer))) {
        peer_session_blame(peer, "left, and the steps that remained went over the limit on events");
        return;
    }
    if (!had_failed && reason->length > 0) {
        text_add(reason, "; the UE had left at ");
        add_seconds(reason, left_ms);
    }
    end(peer, peer->sharing.shared && reason->length > 0 ? text_string(reason) : NULL);
}

static uint64_t advance(struct peer_session *peer)
{
    if (peer->state != PEER_PLAYING) {
        return NO_TIME;
    }
    const size_t earlier_reason = reason_of(peer)->length;
    if (world_of(peer)->now >= peer->outside.quiet_ms) {
        summaries_pause(&peer->summaries);
    }
    bool through = false;
    const uint64_t next = take_due_events(peer, &through);
    peer->failed |= reason_of(peer)->length > earlier_reason;
    if (peer->events >= PEER_EVENTS_MAX) {
        char what[sizeof "went over the limit of 4294967295 events on a connection"];
        snprintf(what, sizeof what, "went over the limit of %d events on a connection",
                 PEER_EVENTS_MAX);
        peer_session_blame(peer, what);
    } else if (peer->sharing.shared && peer->failed) {
        /* Wait until the peer has been sent the message that made the run fail. */
        if (!peer->player->instance->flights) {
            end(peer, text_string(reason_of(peer)));
        }
    } else if (through) {
        end(peer, NULL);
        peer->state = peer->sharing.shared ? PEER_LEAVING : PEER_OVER;
    } else if (sharing_has_progress(&peer->sharing, peer->script, peer->player)) {
        tell(peer, (struct notice){NOTICE_STEP, .step = peer->sharing.own_step});
    }
    return peer->state == PEER_PLAYING ? next : NO_TIME;
}

/* `cell` counts from 1. */
static bool has_cell(struct peer_session *peer, uint32_t cell)
{
    const uint32_t count = peer->script->scenario.settings.plan.cell_count;
    if (cell > count) {
        struct text what = {0};
        text_add_format(&what,
                        "names cell %u, and this scenario has %u; list the same cells on both "
                        "sides",
                        cell, count);
        peer_session_blame(peer, text_string(&what));
        text_free(&what);
    }
    return cell <= count;
}

static void on_cell(struct peer_session *peer, const struct notice *notice)
{
    struct ue_instance *instance = peer->player->instance;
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
        peer_session_blame(peer, text_string(&what));
        text_free(&what);
        return;
    }
    broadcasts_note(&peer->broadcasts, index, &notice->broadcast);
    if (peer->state == PEER_PLAYING) {
        instance_change(world_of(peer), instance, &(struct change){instance->settings});
    }
}

static void on_enter(struct peer_session *peer, uint32_t cell)
{
    if (!has_cell(peer, cell)) {
        return;
    }
    if (cell && !broadcasts_have(&peer->broadcasts, cell - 1)) {
        peer_session_blame(peer, "sent the UE into a cell that it had not described");
        return;
    }
    peer->state = PEER_PLAYING;
    peer->cell = cell ? cell - 1 : peer->cell;
    instance_move(world_of(peer), peer->player->instance, cell ? cell - 1 : NO_CELL);
}

/* A UE's `release` that names no cell is for its open connection, wherever the UE now stands. */
static uint32_t cell_of_release(const struct peer_session *peer)
{
    const struct world *world = world_of(peer);
    const struct radio *radios = peer->player->instance->radios;
    if (!radios[world->node_of_cell[peer->cell]].connected) {
        for (uint32_t node = 0; node < world->node_count; node++) {
            if (radios[node].connected) {
                return radios[node].cell;
            }
        }
    }
    return peer->cell;
}

static void pass_signal(struct peer_session *peer, struct notice notice)
{
    struct ue_instance *instance = peer->player->instance;
    const bool unplaced_release = notice.signal == SIGNAL_CONNECTION_LOST && !notice.cell;
    const uint32_t cell = unplaced_release ? cell_of_release(peer) : peer->cell;
    if (!plays_ue(peer) && !notice.forged && notice.signal != SIGNAL_SIP &&
        notice.signal != SIGNAL_CALL && !signal_is_supl(notice.signal)) {
        const uint32_t node = world_of(peer)->node_of_cell[cell];
        numbering_uplink(&peer->numberings[node], &instance->radios[node], &notice.radio);
    }
    peer_signal_receive(world_of(peer), instance, &notice, cell);
}

static void on_signal(struct peer_session *peer, const struct notice *notice)
{
    if (peer->state == PEER_WAITING) {
        peer_session_blame(peer, "sent a message before the UE had entered a cell");
    } else if (has_cell(peer, notice->cell) && has_cell(peer, notice->target)) {
        peer->cell = notice->cell ? notice->cell - 1 : peer->cell;
        note_traffic(peer);
        pass_signal(peer, *notice);
    }
}

static void on_bye(struct peer_session *peer)
{
    if (!plays_ue(peer)) {
        play_out(peer);
    } else if (peer->state == PEER_LEAVING) {
        peer->state = PEER_OVER;
    } else if (peer->state == PEER_PLAYING && peer->player->step == step_count(peer)) {
        end(peer, NULL);
    } else {
        peer_session_blame(peer, "said bye before the steps were through");
    }
}

static void receive(struct peer_session *peer, const struct notice *notice)
{
    const size_t earlier_reason = reason_of(peer)->length;
    peer->events++;
    if (notice->kind == NOTICE_FAIL) {
        struct text what = {0};
        text_add_format(&what, "gave up: %s", notice->reason);
        peer_session_blame(peer, text_string(&what));
        text_free(&what);
    } else if (notice->kind == NOTICE_BYE) {
        on_bye(peer);
    } else if (peer->state == PEER_LEAVING) {
        return;
    } else if (notice->kind == NOTICE_HELLO) {
        peer->reads_s_tmsi = notice->hello.s_tmsi;
        set_sharing(peer, notice->hello.shared);
    } else if (notice->kind == NOTICE_CELL) {
        on_cell(peer, notice);
    } else if (notice->kind == NOTICE_ENTER) {
        on_enter(peer, notice->cell);
    } else if (notice->kind == NOTICE_STEP) {
        sharing_note_peer(&peer->sharing, notice->step);
    } else {
        on_signal(peer, notice);
    }
    peer->failed |= reason_of(peer)->length > earlier_reason;
}

uint64_t peer_session_attend(struct peer_session *peer, const struct notice *notice)
{
    const uint64_t next = advance(peer);
    if (!notice || peer->state == PEER_OVER) {
        return next;
    }
    receive(peer, notice);
    return advance(peer);
}

void peer_session_pack(struct peer_session *peer)
{
    memory_expect(CROWD_MEMORY);
    instance_pack(world_of(peer), peer->player->instance);
}

bool peer_session_stop(struct peer_session *peer)
{
    if (!plays_ue(peer) && peer->player->step == step_count(peer)) {
        play_out(peer);
        return true;
    }
    end(peer, "it was stopped by a signal");
    return false;
}
