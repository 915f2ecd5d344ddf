/* What holds for every message of a name: who sends it to whom, and which fields it can have. */
#ifndef CORE_SCENARIO_MESSAGE_FACTS_H
#define CORE_SCENARIO_MESSAGE_FACTS_H

#include "nas/codec/known_names.h"
#include "nas/node/signal.h"

enum {
    ALL_NODES = BIT(NODE_KIND_COUNT) - 1,
    MESSAGE_SET_MAX = 48
};

/* One name, in one system and direction. */
struct message_facts {
    const char *name;
    enum system system;
    enum direction direction;
    enum protocol protocol;
    uint32_t from; /* BIT(enum node_kind) */
    uint32_t to;
    const struct message_table *table; /* NULL outside NAS */
    unsigned sort;                     /* outside NAS: tells which fields it has */
};

struct message_set {
    const struct message_facts *items[MESSAGE_SET_MAX];
    size_t count;
};

/* The first with the trace's name, and the next with the same name. NULL if there is none. */
const struct message_facts *message_facts_find(const char *name);
const struct message_facts *message_facts_next(const struct message_facts *facts);

/* Each in turn, then NULL. Only after message_facts_find. */
const struct message_facts *message_facts_at(size_t index);

/* Whether one record can hold both: the other is inside it, or is the carrier of a session message.
 */
bool message_travels_with(const struct message_facts *facts, const struct message_facts *other);

/* A record also has the fields of the message that it carries, or that carries it. */
bool message_has_field(const struct message_facts *facts, const char *name,
                       struct field_form *form);

/* The IE of its own that gives a cause, or NULL. */
const struct ie_row *message_cause(const struct message_facts *facts);

/* Whether its record can have an `inner_name`. */
bool message_can_nest(const struct message_facts *facts);

#endif
