/* The fields that a message of any protocol can have. */
#ifndef CORE_SCENARIO_FIELD_NAMES_H
#define CORE_SCENARIO_FIELD_NAMES_H

#include "core/base/spelling.h"
#include "core/scenario/arena.h"

/* The trace's own spelling, or NULL. A field that comes again is numbered: `apn_2`. */
const char *field_name_resolve(struct arena *arena, const char *typed);

/* A resolved name without its number. NULL for that of an unknown IE, which may hold anything. */
const char *field_name_base(struct arena *arena, const char *name);

/* Every name, from index 0 until NULL. */
const char *field_name_at(size_t index);

void field_names_consider(struct nearest *nearest);

#endif
