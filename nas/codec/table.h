/*
 * The standard's message tables: one row an IE, from the first IE after the message type. They
 * follow Release 19.
 */
#ifndef NAS_CODEC_TABLE_H
#define NAS_CODEC_TABLE_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"
#include "nas/codec/role.h"

/* TS 24.007 11.2.1.1. The formats before T are those of mandatory IEs, whose rows come first. */
enum ie_format {
    V_HALF, /* of two in a row, the first has bits 1 to 4 */
    V,
    V_REST, /* all the octets that are left */
    LV,
    LV_E,
    T,
    TV_HALF, /* the standard's IEI "B-" is 0xb0 */
    TV,
    TLV,
    TLV_E
};

struct ie_row {
    uint8_t iei;
    const char *name;
    enum ie_format format;
    /*
     * The least value of the Length column, which counts IEI and length octets; less where an
     * earlier release allowed less. To be longer than the column is no fault (TS 24.007 11.4.2).
     */
    uint16_t length;
    const struct ie_role *role;
};

struct message_table {
    uint8_t type;
    const char *name; /* NULL in an empty slot */
    const struct ie_row *rows;
    const struct ie_row *end;
};

enum {
    NO_IEI = 0,
    TABLE_SLOTS = 128
};

/* Within a protocol, the low six bits tell the message types apart. */
#define SLOT(type, direction) ((type) % 64 * 2 + (direction))
#define UL(type, ...) [SLOT(type, UPLINK)] = {type, __VA_ARGS__}
#define DL(type, ...) [SLOT(type, DOWNLINK)] = {type, __VA_ARGS__}
#define BOTH(type, ...) UL(type, __VA_ARGS__), DL(type, __VA_ARGS__)
#define IES(rows) (rows), (rows) + COUNT_OF(rows)
#define NO_IES NULL, NULL

extern const struct message_table tables_gmm[TABLE_SLOTS], tables_sm[TABLE_SLOTS];
extern const struct message_table tables_emm[TABLE_SLOTS], tables_esm[TABLE_SLOTS];
extern const struct message_table tables_5gmm[TABLE_SLOTS], tables_5gsm[TABLE_SLOTS];

static const struct message_table *const protocol_tables[] = {
    [PROTOCOL_GMM] = tables_gmm, [PROTOCOL_SM] = tables_sm,     [PROTOCOL_EMM] = tables_emm,
    [PROTOCOL_ESM] = tables_esm, [PROTOCOL_5GMM] = tables_5gmm, [PROTOCOL_5GSM] = tables_5gsm,
};

/* These two have no message type: the security header type tells them. */
extern const struct message_table table_eps_service_request, table_eps_transport;

/* NULL if the protocol has no such message in that direction. */
static inline const struct message_table *table_find(enum protocol protocol,
                                                     enum direction direction, uint8_t type)
{
    const struct message_table *table = &protocol_tables[protocol][SLOT(type, direction)];
    return table->name && table->type == type ? table : NULL;
}

/* Every table, from index 0 until NULL. Empty slots are among them. */
const struct message_table *table_at(size_t index);

/* The octets of an IE that come before its value. A half octet shares its octet: none. */
static inline size_t format_overhead(enum ie_format format)
{
    static const uint8_t overheads[] = {
        [LV] = 1, [LV_E] = 2, [T] = 1, [TV] = 1, [TLV] = 2, [TLV_E] = 3};
    return overheads[format];
}

static inline bool row_is_mandatory(const struct ie_row *row)
{
    return row->format < T;
}

#endif
