/* Waiting for the one answer that a request needs next. */
#ifndef NAS_NETWORK_AWAIT_H
#define NAS_NETWORK_AWAIT_H

#include "nas/network/turn.h"

/* Sends the question unless `ask` is NULL, and starts the timer that guards it. */
void node_await(struct node_turn *turn, enum awaited awaited, void (*ask)(struct node_turn *turn));

enum timer awaited_timer(enum awaited awaited);

/* Whether that was awaited; it then no longer is. Any other answer is ignored (TS 24.301 7.4). */
bool node_answered(struct node_turn *turn, enum awaited awaited);
bool node_core_answered(struct node_turn *turn, enum awaited awaited, const struct signal *answer);

/* Records that a message is ignored because it does not fit the protocol state. */
void node_ignore(struct node_turn *turn);

#endif
