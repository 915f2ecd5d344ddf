/* Takes an attach, an update or a service request through its stages. A stage, and the handler
 * of an answer that a stage awaits, returns true when the next stage may follow. */
#ifndef NAS_NETWORK_STAGES_H
#define NAS_NETWORK_STAGES_H

#include "nas/network/turn.h"

void node_proceed(struct node_turn *turn);

/* Repeats the question to the UE that is unanswered. */
void node_ask_again(struct node_turn *turn);
void node_on_answer_timeout(struct node_turn *turn);

#endif
