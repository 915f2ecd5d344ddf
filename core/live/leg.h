/*
 * Our side of one UE, with the other at the end of a channel. It has no clock and does no I/O:
 * whoever drives it sets the world's time, and calls leg_attend when it is due and with each
 * notice.
 */
#ifndef CORE_LIVE_LEG_H
#define CORE_LIVE_LEG_H

#include "core/engine/player.h"
#include "core/live/script.h"
#include "core/live/summaries.h"

enum {
    LEG_EVENTS_MAX = 250000
};

enum leg_state {
    LEG_WAITING, /* a UE, for its first cell */
    LEG_PLAYING,
    LEG_LEAVING, /* a UE, for the verdict of a peer that shares its steps */
    LEG_OVER     /* the stage's judge has the verdict */
};

struct leg {
    enum leg_state state;
    struct script *script;
    struct channel *channel;
    struct player *player;
    struct outside outside;
    struct summaries summaries;
    bool shared;
    bool held; /* by the cue */
    bool failed;
    uint32_t own_step; /* as last told to the peer */
    uint32_t peer_step;
    uint32_t cell; /* of a signal that names none */
    uint32_t events;
    uint32_t cells_told; /* BIT(index) */
    struct cell_info broadcasts[CELLS_MAX];
};

/*
 * Says hello. A server gives the UE's hello, and a UE its own number and speed. The stage plays the
 * script's scenario, which has room for that UE.
 */
struct leg *leg_new(struct stage *stage, struct script *script, struct channel *channel,
                    const struct hello *hello);

/* Closes the channel too. */
void leg_free(struct leg *leg);

/* Takes what is due, and then the notice unless it is NULL. Returns when more is, or NO_TIME. */
uint64_t leg_attend(struct leg *leg, const struct notice *notice);

/* Ends it as failed, and tells the peer. `what` goes on from "the peer ". */
void leg_blame(struct leg *leg, const char *what);

/* Ends it for a signal. Returns whether it had come far enough for a verdict. */
bool leg_stop(struct leg *leg);

#endif
