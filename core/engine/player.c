#include "core/engine/player.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/engine/journal.h"

enum {
    UES_WITH_EVIDENCE = 16,
    ALL_KINDS = BIT(RECORD_KIND_COUNT) - 1
};

/* A node writes these rows when its accept is confirmed, and the UE has gone on since. */
static uint64_t passed_time(const struct player *player, const struct record *record)
{
    const struct link_settings *links = &player->instance->settings->links;
    const uint64_t round_trip = 2 * ((uint64_t)links->radio_ms + links->jitter_ms);
    if (record->kind == RECORD_SESSION ||
        (record->kind == RECORD_ATTACH && record->attach.result == ATTACH_ACCEPTED)) {
        return record->time_ms > round_trip ? record->time_ms - round_trip : 0;
    }
    return record->time_ms;
}

#define STEP_OF(part, member)                                                                      \
    ((const struct step *)(const void *)((const char *)(part)-offsetof(struct step, member)))

/* Even `all` counts down here, so that a strike shows. No run has so many messages. */
static uint32_t strikes_of(const struct fault *fault)
{
    return fault->count == COUNT_ALL ? COUNT_ALL - 1 : fault->count;
}

/* Whatever has struck is followed by the record of a message. */
static void note_strikes(const struct player *player)
{
    struct judge *judge = &player->playback->judge;
    for (uint32_t i = 0; i < player->fault_count; i++) {
        if (player->faults[i].left < strikes_of(player->faults[i].fault)) {
            judge_struck(judge, STEP_OF(player->faults[i].fault, fault));
        }
    }
    const struct sip_answer *answer = packable_was_opened(&player->instance->calls)
                                          ? instance_calls(player->instance)->pcscf.last_answer
                                          : NULL;
    if (answer) {
        judge_struck(judge, STEP_OF(answer, sip_answer));
    }
}

static void on_record(void *owner, const struct record *record, uint64_t arrives_ms)
{
    struct player *player = owner;
    if (!player) {
        return;
    }
    struct playback *playback = player->playback;
    uint64_t seq = playback->seq + 1;
    struct record call;
    if (record->kind == RECORD_CALL) {
        call = *record;
        record = &call;
        if (!call_row_take(&player->call_row, playback->world, player->instance, &call, &seq)) {
            return;
        }
    }
    playback->seq += seq > playback->seq;
    playback->sink.take(playback->sink.context, seq, record);
    matches_note(&player->matches, &playback->judge.lookouts, player->step, record,
                 (struct hit){.seq = seq,
                              .time_ms = record->time_ms,
                              .passed_ms = passed_time(player, record),
                              .arrives_ms = arrives_ms});
    if (player->evidence) {
        evidence_note(player->evidence, &player->matches, player->step, record);
    }
    if (record->kind == RECORD_VIOLATION) {
        judge_violation(&playback->judge, record, playback->seq, player->evidence);
    } else if (record->kind == RECORD_MESSAGE) {
        note_strikes(player);
    }
}

static struct treatment on_message(void *owner, const struct record *message)
{
    const struct player *player = owner;
    struct treatment treatment = {0};
    faults_take(player->faults, player->fault_count, message, &treatment);
    return treatment;
}

static void on_failure(void *owner, const struct step *step, const char *reason)
{
    const struct player *player = owner;
    judge_fail(&player->playback->judge, step, reason);
}

const struct world_hooks player_hooks = {on_record, on_message, on_failure};

void playback_init_in(struct playback *playback, struct world *world,
                      const struct scenario *scenario, struct record_sink sink)
{
    *playback = (struct playback){.world = world, .sink = sink};
    judge_init(&playback->judge, scenario);
    world->wanted_of_others |= sink.kinds | playback->judge.lookouts.kinds;
}

void playback_init(struct playback *playback, const struct scenario *scenario,
                   struct record_sink sink)
{
    playback_init_in(playback, world_new(scenario, player_hooks), scenario, sink);
    playback->owns_world = true;
}

void playback_free(struct playback *playback)
{
    judge_free(&playback->judge);
    if (playback->owns_world) {
        world_free(playback->world);
    }
}

struct player *player_new(struct playback *playback, uint32_t index)
{
    const struct lookouts *lookouts = &playback->judge.lookouts;
    struct player *player = memory_new(1, sizeof *player);
    player->playback = playback;
    player->deadline_ms = player->arrival_ms = NO_TIME;
    player->evidence = index < UES_WITH_EVIDENCE ? evidence_new(lookouts) : NULL;
    player->matches.journal = lookouts->journalled ? journal_new() : NULL;
    player->instance = instance_new(playback->world, index, player);
    player->instance->wanted =
        player->evidence ? ALL_KINDS : playback->sink.kinds | lookouts->kinds;
    player->instance->wants_fields =
        player->evidence || playback->sink.fields || lookouts->read_fields;
    return player;
}

void player_free(struct player *player)
{
    if (player) {
        instance_free(player->instance);
        evidence_free(player->evidence);
        journal_free(player->matches.journal);
        free(player->matches.hits);
        free(player->faults);
        free(player->call_row);
        free(player);
    }
}

static void arm(struct player *player, const struct fault *fault)
{
    player->faults = memory_resize(player->faults, player->fault_count + 1, sizeof *player->faults);
    player->faults[player->fault_count++] = (struct armed_fault){fault, strikes_of(fault)};
    player->instance->intercepts = true;
}

/* Starts the step's clock if it has not begun. True once all that is due by its end is done. */
static bool time_is_up(struct player *player, uint32_t duration_ms)
{
    const struct world *world = player->playback->world;
    if (player->deadline_ms == NO_TIME) {
        player->deadline_ms = world->now + duration_ms;
    }
    return world->now >= player->deadline_ms && instance_next(world, player->instance) > world->now;
}

static bool has_settled(struct player *player)
{
    const bool overdue = time_is_up(player, SETTLE_MAX_MS);
    return !player->instance->flights &&
           (overdue || !instance_busy(player->playback->world, player->instance));
}

/* A UE that fails an expectation leaves out the remaining steps, and settles. */
static void miss(struct player *player, const struct hit *forbidden)
{
    const struct defendant defendant = {player->instance->index + 1, player->step, &player->matches,
                                        player->evidence};
    if (!judge_missed(&player->playback->judge, defendant, forbidden)) {
        player->step = (uint32_t)player->playback->judge.scenario->step_count - 1;
    }
}

static bool expect(struct player *player, const struct expectation *expectation)
{
    struct judge *judge = &player->playback->judge;
    const bool late = time_is_up(player, expectation->within_ms);
    if (late && expectation->pattern.kind == RECORD_VIOLATION) {
        instance_check_leaks(player->playback->world, player->instance);
    }
    struct hit hit;
    if (matches_take(&player->matches, &judge->lookouts, player->step, &hit)) {
        judge_met(judge, player->step, hit.value);
        if (hit.arrives_ms > player->playback->world->now) {
            player->arrival_ms = hit.arrives_ms;
        }
        return true;
    }
    if (late) {
        miss(player, NULL);
    }
    return late;
}

static bool expect_no(struct player *player, const struct expectation *expectation)
{
    struct judge *judge = &player->playback->judge;
    struct hit hit;
    if (matches_forbidden(&player->matches, &judge->lookouts, player->step, &hit)) {
        miss(player, &hit);
        return true;
    }
    if (!time_is_up(player, expectation->within_ms)) {
        return false;
    }
    judge_met(judge, player->step, NO_VALUE);
    return true;
}

/* What is done to a node after `expect: message` is done once that message has arrived. */
static bool message_has_arrived(struct player *player)
{
    const struct flight *flight = player->instance->flights;
    if (player->arrival_ms != NO_TIME && flight && flight->arrives_ms <= player->arrival_ms) {
        return false;
    }
    player->arrival_ms = NO_TIME;
    return true;
}

static bool act(struct player *player, const struct step *step)
{
    if (step->kind == STEP_FAULT || step->kind == STEP_SIP_ANSWER) {
        judge_armed(&player->playback->judge, step);
        player->instance->wanted |= BIT(RECORD_MESSAGE);
    }
    if (step->kind == STEP_FAULT) {
        arm(player, &step->fault);
    } else if (step->kind != STEP_SET && step->kind != STEP_SIP_ANSWER &&
               !message_has_arrived(player)) {
        return false;
    } else if (!instance_act(player->playback->world, player->instance, step)) {
        judge_fail(&player->playback->judge, step, "too many answers are waiting for an INVITE");
    }
    player->matches.acted_ms = player->matches.passed_ms;
    return true;
}

static enum cue cue_of(const struct player *player)
{
    return player->cue ? player->cue(player->instance->outside->context, player->step) : CUE_TAKE;
}

static bool shares_window(const struct step *step)
{
    return step->kind == STEP_EXPECT_NO && step->expectation.shares_window;
}

static bool skip(struct player *player, const struct step *step)
{
    const bool expects = step->kind == STEP_EXPECT || step->kind == STEP_EXPECT_NO;
    if (expects) {
        judge_met(&player->playback->judge, player->step, NO_VALUE);
    }
    if ((expects && !shares_window(step)) || step->kind == STEP_WAIT) {
        player->matches.quiet_after = player->matches.records;
    }
    return true;
}

/* Returns whether the step is over. */
static bool take_step(struct player *player, const struct step *step)
{
    if (step->kind == STEP_FOR_UE || !step_concerns(step, player->instance->index + 1)) {
        return true;
    }
    const enum cue cue = cue_of(player);
    if (cue != CUE_TAKE) {
        return cue == CUE_SKIP && skip(player, step);
    }
    bool over = false;
    switch (step->kind) {
    case STEP_EXPECT:
        return expect(player, &step->expectation);
    case STEP_EXPECT_NO:
        over = expect_no(player, &step->expectation);
        break;
    case STEP_WAIT:
        over = time_is_up(player, step->wait_ms);
        break;
    case STEP_SETTLE:
        over = has_settled(player);
        break;
    default:
        return act(player, step);
    }
    if (over && !shares_window(step)) {
        player->matches.quiet_after = player->matches.records;
    }
    return over;
}

uint64_t player_resume(struct player *player)
{
    struct world *world = player->playback->world;
    const struct scenario *scenario = player->playback->judge.scenario;
    while (player->step < scenario->step_count &&
           take_step(player, &scenario->steps[player->step])) {
        if (!shares_window(&scenario->steps[player->step])) {
            player->deadline_ms = NO_TIME;
        }
        matches_prune(&player->matches, &player->playback->judge.lookouts, ++player->step);
    }
    /* However long its timers are, a call is played out, so that each dial has its row. */
    if (player->step == scenario->step_count && cue_of(player) == CUE_TAKE && has_settled(player) &&
        !(instance_has_own_ue(player->instance) &&
          handset_calling(instance_handset(player->instance)))) {
        instance_check_leaks(world, player->instance);
        return NO_TIME;
    }
    const uint64_t next = instance_next(world, player->instance);
    return player->deadline_ms > world->now && player->deadline_ms < next ? player->deadline_ms
                                                                          : next;
}
