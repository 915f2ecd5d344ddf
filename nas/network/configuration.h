/*
 * What the network tells an attached UE unasked: identity reallocation and information (TS 24.008
 * 4.7.6 and 4.7.12, TS 24.301 5.4.1 and 5.4.5), and the configuration update (TS 24.501 5.4.4).
 */
#ifndef NAS_NETWORK_CONFIGURATION_H
#define NAS_NETWORK_CONFIGURATION_H

#include "nas/network/turn.h"

void node_order_configuration(struct node_turn *turn, const struct order *order);

/* Sends what is wanted, on a secured connection, unless an earlier command awaits its answer. */
void node_configure(struct node_turn *turn);

void node_on_configuration_complete(struct node_turn *turn);
void node_on_configuration_timer(struct node_turn *turn);

/* Gives up a command that has had no answer. Both identities stay valid. */
void node_interrupt_configuration(struct node_turn *turn);

/* The allowed NSSAI: those of `requested`, a set of places in the settings, or else all. */
struct slice_list node_allowed_slices(const struct node_turn *turn, uint8_t requested);

#endif
