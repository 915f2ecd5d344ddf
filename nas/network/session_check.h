/* The transaction and session identities in a UE's message (TS 24.301 and 24.501 7.3). */
#ifndef NAS_NETWORK_SESSION_CHECK_H
#define NAS_NETWORK_SESSION_CHECK_H

#include "nas/network/turn.h"

/* The cause that a request earns by its header, or CAUSE_NONE. */
uint8_t node_header_fault(const struct node_turn *turn, const struct session_content *request);

/* False if the header is faulty. The message has then had the answer that is due, if any is. */
bool node_check_header(struct node_turn *turn, const struct session_content *message);

/* Answers with a bare message. For a request, MESSAGE_NONE stands for its own kind of reject. */
void node_answer_session(struct node_turn *turn, const struct session_content *message,
                         enum message_kind kind, uint8_t cause);

/* 5GS: returns a message that the AMF does not forward (TS 24.501 5.4.5.3.2). */
void node_hand_back(struct node_turn *turn, const struct session_content *message, uint8_t cause);

#endif
