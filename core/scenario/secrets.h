/* Keeps subscriber keys out of every text that is made from a scenario. */
#ifndef CORE_SCENARIO_SECRETS_H
#define CORE_SCENARIO_SECRETS_H

#include "core/scenario/tree.h"

/* Whether a name, which may be dotted, ends in that of K, OPc or the SUCI private key. */
bool secret_is_named(const char *name);

/* A copy of a scalar whose `text` is a fingerprint, and whose `secret` is what it said. */
const struct node *secret_mask(struct arena *arena, const struct node *scalar);

/*
 * The text with `hidden-` and a fingerprint for whatever has the shape of a key. The
 * fingerprint keeps runs with different keys apart.
 */
const char *secret_hide(struct arena *arena, const char *string);

#endif
