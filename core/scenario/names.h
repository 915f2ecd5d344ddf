/* A message, state, timer or node may be named as any of the three systems names it. */
#ifndef CORE_SCENARIO_NAMES_H
#define CORE_SCENARIO_NAMES_H

#include "core/base/spelling.h"
#include "core/scenario/arena.h"
#include "core/scenario/message_facts.h"

/* A typed name, resolved into the names that a trace may hold for it. */
struct name {
    const char *typed;
    const struct alias *aliases;
    size_t alias_count;
};

/*
 * `kind` is RECORD_MESSAGE, RECORD_TRANSITION or RECORD_TIMER. False if no system has the name;
 * `*suggestion` is then the nearest, or NULL.
 */
bool name_resolve(struct arena *arena, enum record_kind kind, const char *typed, struct name *name,
                  const char **suggestion);

/* For a state or a timer. */
bool name_matches(const struct name *name, const char *actual);

/* By its name or its inner name. */
bool name_matches_message(const struct name *name, const struct message_record *message);

/* The messages that it stands for. None for UNKNOWN, which may be anything. */
struct message_set name_messages(const struct name *name);

/* Whether it names a request that a serving node can reject, and if so, one for a session. */
bool name_is_request(const struct name *name, bool *session);

/* `mme2` also names `sgsn2` and `amf2`, and `network` every node but the UE. */
bool node_name_matches(const char *typed, const char *actual);
bool node_name_known(const char *typed);

/* BIT(enum node_kind) of what a known name stands for. `*number` is 1 unless it gives one. */
uint32_t node_name_kinds(const char *typed, unsigned long *number);

#endif
