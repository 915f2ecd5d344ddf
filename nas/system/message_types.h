/* Which message of each system stands for a neutral kind. */
#ifndef NAS_SYSTEM_MESSAGE_TYPES_H
#define NAS_SYSTEM_MESSAGE_TYPES_H

#include "nas/codec/codec.h"
#include "nas/system/message.h"

enum {
    TYPE_ESM_DUMMY = 0xdc,
};

enum protocol message_protocol(enum system system, enum message_kind kind);

/* NULL if the system has no such message. */
const struct message_table *message_table_of(enum system system, enum direction direction,
                                             enum message_kind kind);

/* The message that carries LPP, and in 5GS session messages too. NULL in GPRS. */
const struct message_table *message_transport(enum system system, enum direction direction);

/* The first kind that is written as `table`, or MESSAGE_OTHER. */
enum message_kind message_kind_of(enum system system, enum direction direction,
                                  enum protocol protocol, const struct message_table *table);

#endif
