#include "core/engine/run.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/memory.h"
#include "core/engine/parking.h"
#include "core/engine/population.h"
#include "core/engine/queue.h"

enum {
    /* So many fit in a processor's cache. In a larger crowd, those who wait are parked. */
    UNPARKED_MAX = 512,
    UE_MEMORY_MAX = 4096,
    CACHE_LINE = 64
};

struct seat {
    struct player *player;              /* from the UE's arrival until its steps are over */
    uint64_t due;                       /* an appointment for another time is void */
    const struct ue_instance *instance; /* the player's, to prefetch */
};

struct run {
    struct playback playback;
    enum run_state state;
    struct queue queue;
    struct seat *seats;
    struct parking parking;
    uint32_t *arrivals;
    uint32_t arrived;
    uint32_t finished;
    uint64_t events;
};

static void await_next_arrival(struct run *run)
{
    if (run->arrived < run->playback.world->scenario->ue_count) {
        queue_add(&run->queue, (struct appointment){run->arrivals[run->arrived], run->arrived});
    }
}

static void appoint(struct run *run, uint32_t ue, uint64_t at)
{
    struct seat *seat = &run->seats[ue];
    seat->due = at;
    seat->instance = seat->player->instance;
    queue_add(&run->queue, (struct appointment){at, ue});
}

static struct ue_instance *reach(void *context, uint32_t ue)
{
    struct run *run = context;
    struct seat *seat = &run->seats[ue];
    if (!seat->player) {
        return NULL;
    }
    if (seat->due != run->playback.world->now) {
        appoint(run, ue, run->playback.world->now);
    }
    parking_leave(&run->parking, seat->player->instance);
    return seat->player->instance;
}

struct run *run_new(const struct scenario *scenario, struct record_sink sink)
{
    memory_expect((size_t)scenario->ue_count * UE_MEMORY_MAX);
    struct run *run = memory_new(1, sizeof *run);
    playback_init(&run->playback, scenario, sink);
    run->playback.world->hooks.reach = reach;
    run->playback.world->hooks.context = run;
    run->seats = memory_new(scenario->ue_count, sizeof *run->seats);
    run->arrivals =
        population_arrivals(scenario, world_seed(run->playback.world, STREAM_ARRIVAL, 0));
    await_next_arrival(run);
    return run;
}

static void vacate(struct seat *seat)
{
    player_free(seat->player);
    *seat = (struct seat){.due = NO_TIME};
}

void run_free(struct run *run)
{
    for (uint32_t i = 0; i < run->arrived; i++) {
        vacate(&run->seats[i]);
    }
    playback_free(&run->playback);
    queue_free(&run->queue);
    free(run->seats);
    parking_free(&run->parking);
    free(run->arrivals);
    free(run);
}

/* GCC drops a call to a function that only prefetches. */
#define PREFETCHER static inline __attribute__((always_inline)) void

PREFETCHER prefetch(const void *start, size_t size)
{
    for (size_t at = 0; start && at < size; at += CACHE_LINE) {
        __builtin_prefetch((const char *)start + at);
    }
}

static const struct seat *next_seat(const struct run *run)
{
    static const struct seat none;
    return run->queue.count > 0 ? &run->seats[queue_peek(&run->queue).ue] : &none;
}

/* In a crowd, a UE has left the processor's cache since its last turn. It returns in two steps. */
PREFETCHER prefetch_instance(const struct seat *seat)
{
    prefetch(seat->player, sizeof(struct player));
    prefetch(seat->instance, sizeof(struct ue_instance));
}

PREFETCHER prefetch_parts(const struct seat *seat)
{
    const struct ue_instance *instance = seat->instance;
    if (instance) {
        prefetch(instance->flights, sizeof(struct flight) + CACHE_LINE);
        prefetch(instance->handset.packed, instance->handset.room);
        prefetch(instance->calls.packed, instance->calls.room);
    }
}

/* Takes what is due for one UE at one instant, up to the event numbered `last`. */
static void keep_appointment(struct run *run, uint64_t last)
{
    struct world *world = run->playback.world;
    const struct appointment due = queue_take(&run->queue);
    struct seat *seat = &run->seats[due.ue];
    if (due.ue < run->arrived && due.at != seat->due) {
        return;
    }
    world->now = due.at;
    if (due.ue == run->arrived) {
        seat->player = player_new(&run->playback, run->arrived++);
        await_next_arrival(run);
    }
    const struct seat *following = next_seat(run);
    prefetch_instance(following);
    struct player *player = seat->player;
    parking_leave(&run->parking, player->instance);
    uint64_t next;
    do {
        run->events++;
        if (instance_next(world, player->instance) <= world->now) {
            instance_advance(world, player->instance);
        }
        next = player_resume(player);
    } while (next <= world->now && run->events < last);
    prefetch_parts(following);
    if (next == NO_TIME) {
        instance_leave(world, player->instance);
        vacate(seat);
        run->finished++;
        return;
    }
    appoint(run, due.ue, next);
    if (run->arrived - run->finished > UNPARKED_MAX) {
        parking_enter(&run->parking, world, player->instance);
    }
}

static enum run_state conclude(struct run *run)
{
    struct judge *judge = &run->playback.judge;
    if (run->playback.world->bug[0]) {
        text_clear(&judge->reason); /* any earlier failure may have come from it */
        text_clear(&judge->events);
        judge_fail(judge, NULL, run->playback.world->bug);
    }
    judge_conclude(judge);
    return judge->reason.length > 0 ? RUN_FAILED : RUN_PASSED;
}

static enum run_state stop_at_limit(struct run *run, uint64_t limit)
{
    struct judge *judge = &run->playback.judge;
    struct text reason = {0};
    text_add_format(&reason, "stopped at the limit of %" PRIu64 " events in a run, after ", limit);
    add_seconds(&reason, run->playback.world->now);
    text_add(&reason, "; shorten its waits or lengthen its timers");
    text_clear(&judge->reason);
    text_clear(&judge->events);
    judge_fail(judge, NULL, text_string(&reason));
    text_free(&reason);
    return RUN_TOO_LONG;
}

enum run_state run_advance(struct run *run, uint64_t events)
{
    const uint64_t limit =
        RUN_EVENTS_MAX + (uint64_t)RUN_EVENTS_PER_UE * run->playback.world->scenario->ue_count;
    const uint64_t last = events < limit - run->events ? run->events + events : limit;
    while (run->state == RUN_GOING && run->events < last) {
        keep_appointment(run, last);
        if (run->queue.count == 0) {
            run->state = conclude(run);
        } else if (run->events == limit) {
            run->state = stop_at_limit(run, limit);
        }
    }
    return run->state;
}

const struct judge *run_judge(const struct run *run)
{
    return &run->playback.judge;
}

double run_progress(const struct run *run)
{
    return (double)run->finished / run->playback.world->scenario->ue_count;
}
