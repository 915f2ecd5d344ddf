/* Opening the UE's signalling connection, and sending on it. */
#ifndef NAS_UE_CONNECTION_H
#define NAS_UE_CONNECTION_H

#include "nas/ue/turn.h"

void ue_fire_connection(struct ue_turn *turn, enum connection_trigger trigger);
void ue_connect(struct ue_turn *turn);
void ue_signal(struct ue_turn *turn, enum signal_kind kind, struct bytes payload);
void ue_send(struct ue_turn *turn, const struct nas_content *content);
void ue_send_bare(struct ue_turn *turn, enum message_kind kind, uint8_t cause);

/* Starts T3340, T3440 or T3540: the network is expected to release the connection. */
void ue_await_release(struct ue_turn *turn);

#endif
