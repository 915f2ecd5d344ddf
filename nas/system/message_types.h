/* Which message of each system stands for a neutral kind. */
#ifndef NAS_SYSTEM_MESSAGE_TYPES_H
#define NAS_SYSTEM_MESSAGE_TYPES_H

#include "nas/codec/codec.h"
#include "nas/system/message.h"

enum {
    TYPE_ESM_DUMMY = 0xdc,
    TYPE_COUNT = UINT8_MAX + 1
};

/* The one list of message_types.c, turned both ways. */
extern const struct message_table *const tables_by_kind[MESSAGE_KIND_COUNT][SYSTEM_COUNT][2];
extern const uint8_t kinds_by_type[SYSTEM_COUNT][2][TYPE_COUNT + MESSAGE_KIND_COUNT];

static inline enum protocol message_protocol(enum system system, enum message_kind kind)
{
    static const enum protocol protocols[SYSTEM_COUNT][2] = {
        {PROTOCOL_GMM, PROTOCOL_SM}, {PROTOCOL_EMM, PROTOCOL_ESM}, {PROTOCOL_5GMM, PROTOCOL_5GSM}};
    return protocols[system][kind >= MESSAGE_SESSION_REQUEST];
}

/* NULL if the system has no such message. */
static inline const struct message_table *
message_table_of(enum system system, enum direction direction, enum message_kind kind)
{
    return kind < MESSAGE_KIND_COUNT ? tables_by_kind[kind][system][direction] : NULL;
}

/* The message that carries LPP, and in 5GS session messages too. NULL in GPRS. */
const struct message_table *message_transport(enum system system, enum direction direction);

/* The first kind that is written as `table`, or MESSAGE_OTHER. */
static inline enum message_kind message_kind_of(enum system system, enum direction direction,
                                                const struct message_table *table)
{
    const enum message_kind kind = kinds_by_type[system][direction][table->type];
    if (kind != MESSAGE_NONE) {
        return kind;
    }
    return table == &table_eps_service_request ? MESSAGE_SERVICE_REQUEST : MESSAGE_OTHER;
}

#endif
