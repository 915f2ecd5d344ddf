/* The nodes that locate a caller: the GMLC, the E-SMLC or LMF, and the E-SLP of SUPL. */
#ifndef NAS_LOCATION_NETWORK_H
#define NAS_LOCATION_NETWORK_H

#include "nas/location/message.h"
#include "nas/network/plan.h"
#include "nas/node/timer_set.h"
#include "nas/system/events.h"

enum positioning {
    POSITIONING_NONE,
    POSITIONING_CONTROL_PLANE,
    POSITIONING_USER_PLANE,
    POSITIONING_BOTH /* the user plane if the control plane fails */
};

extern const char *const positioning_names[];

struct gmlc {
    uint32_t session; /* counts its requests */
    uint32_t dialog;  /* the answering point's number for the one under way */
    uint8_t source;   /* enum position_source: the plane that is asked; SOURCE_NONE: none is */
    bool may_fall_back;
    uint8_t spare[2]; /* as in struct position */
};

/* One session of LPP. All zero: there is none. */
struct location_server {
    uint32_t session;
    uint32_t address;
    uint8_t stage;
    uint8_t transaction;
    uint8_t sequence; /* of the next message */
    uint8_t request_sequence;
    bool repeated;
    bool acknowledged;
    bool gnss;
    uint8_t spare; /* as in struct position */
};

/* What these nodes hold of one UE. All zero at the start. */
struct location_network {
    struct gmlc gmlc;
    struct location_server servers[2]; /* that of the control plane, and the E-SLP */
};

struct location_turn {
    struct location_network *network;
    struct timer_set *timers;
    const struct network_plan *plan;
    const struct ip_access *access;
    enum positioning positioning; /* in the UE's cell */
    enum node_kind node;
    uint64_t now;
    struct outbox *out;
};

void gmlc_on_signal(const struct location_turn *turn, const struct signal *signal);
void gmlc_on_timer(const struct location_turn *turn);

/* For NODE_LOCATION_SERVER and NODE_SLP. The timer's session is the server's place in `servers`. */
void server_on_signal(const struct location_turn *turn, const struct signal *signal);
void server_on_timer(const struct location_turn *turn);

static inline bool location_network_busy(const struct location_network *network)
{
    return network->gmlc.source != SOURCE_NONE;
}

/* Every signal goes by way of the cell that serves the UE now. */
static inline void location_turn_send(const struct location_turn *turn, enum node_kind to,
                                      enum signal_kind kind, const struct location_message *message,
                                      struct bytes lpp)
{
    location_send((struct location_path){turn->node, to, turn->access->cell}, kind, message, lpp,
                  turn->out);
}

static inline void location_turn_start(const struct location_turn *turn, struct timer_id id)
{
    const enum system system = turn->plan->cells[turn->access->cell].system;
    timer_start_id(turn->timers, id, system, timer_duration(&turn->plan->timers, id.timer, system),
                   turn->now, turn->out);
}

#endif
