/* The regulation table, applied to what the node knows of a UE. */
#ifndef NAS_NETWORK_REGULATION_CHECK_H
#define NAS_NETWORK_REGULATION_CHECK_H

#include "nas/network/turn.h"

static inline bool validity_is_barred(struct subscriber_validity validity)
{
    return validity.imsi == INVALID || validity.location == INVALID || validity.service == INVALID;
}

/* As it holds in this cell. */
struct subscriber_validity node_validity(const struct node_turn *turn);

/* For the reason of a decision. */
const char *node_describe_validity(const struct node_turn *turn,
                                   struct subscriber_validity validity);

/* Consults the table for emergency service, and records the row. */
bool node_admits(struct node_turn *turn, struct subscriber_validity validity);

/* Whether this request may go on without authentication. */
bool node_lenient(const struct node_turn *turn);

/* From here on the UE has emergency service only. */
void node_restrict(struct node_turn *turn);

uint8_t node_refusal_cause(const struct node_turn *turn);

/* What a reject tells the UE; under rel-19, what the cell broadcasts. */
enum emer node_emer(struct node_turn *turn);

#endif
