/* Takes one UE through the steps of its scenario. Every UE has its own place in them. */
#ifndef CORE_ENGINE_PLAYER_H
#define CORE_ENGINE_PLAYER_H

#include "core/engine/action.h"
#include "core/engine/call_row.h"
#include "core/engine/judge.h"

enum {
    /* A procedure that is tried again for ever must not keep `settle` from ending. */
    SETTLE_MAX_MS = 10 * MINUTE
};

/* Where the records of a run go. */
struct record_sink {
    uint32_t kinds; /* BIT(enum record_kind) of those that it reads; it may be given others */
    bool fields;
    void (*take)(void *context, uint64_t seq, const struct record *record);
    void *context;
};

/* What the players of a run share. */
struct playback {
    struct world *world;
    struct judge judge;
    struct record_sink sink;
    uint64_t seq;
    bool owns_world;
};

/* For a world whose instances are owned by players. One with no owner is not traced. */
extern const struct world_hooks player_hooks;

void playback_init(struct playback *playback, const struct scenario *scenario,
                   struct record_sink sink);

/* In a world with `player_hooks` that other playbacks may share, and that outlives this one. */
void playback_init_in(struct playback *playback, struct world *world,
                      const struct scenario *scenario, struct record_sink sink);
void playback_free(struct playback *playback);

enum cue {
    CUE_TAKE,
    CUE_WAIT,
    CUE_SKIP /* as if it had been taken, and met */
};

struct player {
    /* With one side outside, says what to do about each step. Else NULL. */
    enum cue (*cue)(void *context, uint32_t step);
    struct playback *playback;
    struct ue_instance *instance;
    struct evidence *evidence; /* only the first few UEs of a run have it */
    struct matches matches;
    struct armed_fault *faults;
    struct call_row *call_row; /* NULL unless a position may come for it */
    uint32_t fault_count;
    uint32_t step;        /* the count of steps stands for the closing settle */
    uint64_t deadline_ms; /* of the step under way; NO_TIME before it begins */
    uint64_t arrival_ms;  /* of the message last expected, until it has arrived; else NO_TIME */
};

struct player *player_new(struct playback *playback, uint32_t index);
void player_free(struct player *player);

/*
 * Takes the steps that are due at the world's time. To be called after every event of its instance.
 * Returns when to call it at the latest, or NO_TIME once it is through. While its cue is to wait,
 * NO_TIME says only that nothing is due.
 */
uint64_t player_resume(struct player *player);

#endif
