/* What a serving node sends: to the access, and to other nodes of the core. */
#ifndef NAS_NETWORK_SEND_H
#define NAS_NETWORK_SEND_H

#include "nas/network/turn.h"

/* A primitive about the context's connection. */
struct access_message node_primitive(const struct node_turn *turn, enum access_primitive primitive);

/* Adds one session to its list. */
void node_list_session(struct access_message *message, const struct network_session *session);

/* The same, with all the sessions that the gateway has given an address. */
struct access_message node_primitive_with_sessions(const struct node_turn *turn,
                                                   enum access_primitive primitive);

/* Protects the message as the connection stands, and sends it inside `carrier`. */
void node_send_in(struct node_turn *turn, const struct nas_content *content,
                  struct access_message carrier);
void node_send(struct node_turn *turn, const struct nas_content *content, enum emer emer);

/* Returns the reference that an answer will bear. */
uint64_t node_tell(struct node_turn *turn, enum signal_kind kind, enum node_kind to,
                   struct bytes payload);

/* To the serving node of another cell. */
uint64_t node_tell_peer(struct node_turn *turn, enum signal_kind kind, uint32_t cell,
                        struct bytes payload);

#endif
