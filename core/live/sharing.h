/* Which steps of one UE's run this side takes, and when: alone, or in turn with the peer. */
#ifndef CORE_LIVE_SHARING_H
#define CORE_LIVE_SHARING_H

#include "core/engine/player.h"
#include "core/live/script.h"

struct sharing {
    bool shared;       /* the peer has the same steps */
    bool held;         /* the step under way waits for the peer */
    uint32_t own_step; /* as last told to the peer */
    uint32_t peer_step;
};

/* Records who the peer is, and each step that nobody takes, which must not pass in silence. */
void sharing_explain(const struct sharing *sharing, struct script *script, struct player *player,
                     const char *peer_name);

/* The step after the last closes the run, which a server does once the UE is gone. */
enum cue sharing_cue(struct sharing *sharing, const struct script *script, uint32_t step,
                     bool peer_is_gone);

/* The peer has finished so many. */
void sharing_note_peer(struct sharing *sharing, uint32_t step);

/* Whether `own_step` has moved on, so that the peer is to be told. */
bool sharing_has_progress(struct sharing *sharing, const struct script *script,
                          const struct player *player);

#endif
