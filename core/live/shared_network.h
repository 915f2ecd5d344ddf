/*
 * One world for many outside UEs, on one real-time clock. Each UE joins it under a tag of its own.
 * When one departs, an instance with no owner takes its place, and runs the network's timers for
 * it until the serving nodes hold nothing more under that tag.
 */
#ifndef CORE_LIVE_SHARED_NETWORK_H
#define CORE_LIVE_SHARED_NETWORK_H

#include "core/engine/player.h"
#include "core/live/pace.h"

enum {
    /* Of departed UEs. Past it, those who left first are forgotten. */
    DEPARTED_CONTEXTS_MAX = 20000
};

struct shared_network;

/* The scenario must outlive it. To be freed when all have departed; that stops its timers. */
struct shared_network *shared_network_new(const struct scenario *scenario, struct ev_loop *loop);
void shared_network_free(struct shared_network *network);

/* For playback_init_in. Whoever gives it an event first sets its `now` from the pace. */
struct world *shared_network_world(const struct shared_network *network);
struct pace shared_network_pace(const struct shared_network *network);

/* False if a UE that is present has another speed. The clock goes on from where it is. */
bool shared_network_set_speed(struct shared_network *network, uint32_t speed);

/* Makes the subscriber store know at least so many. */
void shared_network_provision(struct shared_network *network, uint32_t subscribers);

/*
 * Gives a new instance its tag. `timer` is made to expire at once whenever another UE's event has
 * had an effect on this one.
 */
void shared_network_join(struct shared_network *network, struct ue_instance *instance,
                         ev_timer *timer);

/*
 * Tells the serving nodes that the radio is lost. The instance is then no part of the network, and
 * may be given events only in a forecast. It is still the caller's to free.
 */
void shared_network_depart(struct shared_network *network, struct ue_instance *instance);

/*
 * Between these two the world's time may be moved ahead, to see what would become of a departed UE.
 * No other UE is affected, and the end undoes everything. The event loop must not run meanwhile.
 */
void shared_network_begin_forecast(struct shared_network *network);
void shared_network_end_forecast(struct shared_network *network);

#endif
