/* A UE's connection at the base station, as both directions use it. Only they include this. */
#ifndef CORE_RAN_RADIO_LINK_H
#define CORE_RAN_RADIO_LINK_H

#include "core/ran/radio_ue.h"

static inline struct wire *wire_of(const struct radio_ue *ue)
{
    return &ue->site->wire;
}

static inline struct ue_instance *instance_of(const struct radio_ue *ue)
{
    return ue->peer->player->instance;
}

static inline const struct ue *handset_of(const struct radio_ue *ue)
{
    return &instance_handset(instance_of(ue))->ue;
}

static inline const struct network_plan *plan_of(const struct radio_ue *ue)
{
    return &instance_of(ue)->settings->plan;
}

static inline uint16_t bearer_status(const struct radio_ue *ue)
{
    return wire_of(ue)->system == SYSTEM_EPS ? ue->sessions : 0;
}

/* A cell whose `id` fits below the base station's identity is numbered within that. */
void radio_add_location(const struct radio_ue *ue, struct ran_message *message);

void radio_tell_ue(struct radio_ue *ue, enum signal_kind kind, struct notice notice);

void radio_set_inactivity(struct radio_ue *ue, uint64_t at);

/* The radio network watches for inactivity, and a real core leaves that to it. */
void radio_watch_activity(struct radio_ue *ue);

void radio_ask_release(struct radio_ue *ue, struct logical_connection *connection,
                       enum ran_reason reason);

void radio_lose_ue(struct radio_ue *ue);

/* `target` counts from 1; 0: the UE is not redirected. */
void radio_release(struct radio_ue *ue, uint32_t target);

void radio_send_from_cell(struct radio_ue *ue, enum ran_kind kind, struct bytes nas,
                          enum ran_report_event event);

#endif
