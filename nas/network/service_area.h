/* Service area restrictions of 5GS (TS 24.501 5.3.5). */
#ifndef NAS_NETWORK_SERVICE_AREA_H
#define NAS_NETWORK_SERVICE_AREA_H

#include "nas/network/turn.h"

/* Whether the UE is in a non-allowed area, and bound by that. */
bool node_restricts_area(const struct node_turn *turn);

/* The value of the service area list, written to `room`. Empty if the UE needs none. */
struct bytes node_service_areas(struct node_turn *turn, uint8_t room[IE_AREA_LIST_MAX]);

/* Sends an ordinary session request from a non-allowed area back (TS 24.501 5.4.5.2.5). */
bool node_hands_back_restricted(struct node_turn *turn, const struct session_content *session);

#endif
