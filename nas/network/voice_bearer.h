/*
 * The dedicated bearer or QoS flow for a call's speech (TS 24.301 6.4.2 to 6.4.4, TS 24.501 6.3.2).
 * The call neither waits for it nor depends on it.
 */
#ifndef NAS_NETWORK_VOICE_BEARER_H
#define NAS_NETWORK_VOICE_BEARER_H

#include "nas/network/turn.h"

/* Notes what the call on a session needs. */
void node_on_media(struct node_turn *turn, const struct media_request *media);

/* Starts whatever brings each bearer into line with its call. The UE must be connected. */
void node_tend_voice_bearers(struct node_turn *turn);

/* False if the message is not about the voice bearer. */
bool node_on_voice_answer(struct node_turn *turn, const struct session_content *answer);
void node_on_voice_timer(struct node_turn *turn, struct network_session *session);

/* A UE asks for a bearer, or to change one. `session` is NULL if it names none. */
void node_on_qos_request(struct node_turn *turn, struct network_session *session,
                         const struct session_content *request);

#endif
