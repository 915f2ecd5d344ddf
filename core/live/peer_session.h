/*
 * Our side of one UE's run, whose other side is a peer on a channel. It has no clock and does no
 * I/O: whoever drives it sets the world's time, and calls peer_session_attend when it is due and
 * with each notice.
 */
#ifndef CORE_LIVE_PEER_SESSION_H
#define CORE_LIVE_PEER_SESSION_H

#include "core/engine/player.h"
#include "core/live/broadcasts.h"
#include "core/live/numbering.h"
#include "core/live/shared_network.h"
#include "core/live/sharing.h"
#include "core/live/summaries.h"

enum {
    PEER_EVENTS_MAX = 250000,
    PEERS_UNPACKED_MAX = 128
};

enum peer_session_state {
    PEER_WAITING, /* a UE, for its first cell */
    PEER_PLAYING,
    PEER_LEAVING, /* a UE, for the verdict of a peer that shares its steps */
    PEER_OVER     /* the playback's judge has the verdict */
};

struct peer_session {
    enum peer_session_state state;
    struct script *script;
    struct channel *channel;
    struct player *player;
    struct outside outside;
    struct summaries summaries;
    struct shared_network *network; /* while the UE is present in one; else NULL */
    struct sharing sharing;
    bool reads_s_tmsi; /* its hello said so; an older peer refuses the key */
    bool failed;
    uint32_t cell; /* of a signal that names none */
    uint32_t events;
    struct broadcasts broadcasts;
    struct numbering numberings[CELLS_MAX]; /* one a serving node */
};

/*
 * Says hello. A server gives the UE's hello, and a UE its own number and speed. The playback plays
 * the script's scenario, which has room for that UE.
 */
struct peer_session *peer_session_new(struct playback *playback, struct script *script,
                                      struct channel *channel, const struct hello *hello);

/* Follows peer_session_new, if the playback is in that network's world. As shared_network_join. */
void peer_session_join(struct peer_session *peer, struct shared_network *network, ev_timer *timer);

/* Closes the channel too. */
void peer_session_free(struct peer_session *peer);

/* Takes what is due, and then the notice unless it is NULL. Returns when more is, or NO_TIME. */
uint64_t peer_session_attend(struct peer_session *peer, const struct notice *notice);

/*
 * Makes it take little memory while it waits, which pays with more than PEERS_UNPACKED_MAX. No
 * pointer into its handset or its contexts lasts.
 */
void peer_session_pack(struct peer_session *peer);

/* Ends it as failed, and tells the peer. The reason is "the peer NAME " and `what`. */
void peer_session_blame(struct peer_session *peer, const char *what);

/* Ends it at Ctrl-C or TERM. Returns whether it had come far enough for a verdict. */
bool peer_session_stop(struct peer_session *peer);

#endif
