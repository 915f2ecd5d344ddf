#include "nas/system/message_types.h"

#define UNTYPED 0xff /* the SERVICE REQUEST of EPS */

/* The type is written for this kind too, but read as the kind that has it plainly. */
#define AGAIN(type) (TYPE_COUNT + (type))

/* clang-format off */
/* The message type, uplink and downlink; 0: there is none.
 *                                         GPRS         EPS          5GS */
#define TYPES(ROW) \
    ROW(MESSAGE_ATTACH_REQUEST,            0x01, 0,     0x41, 0,     0x41, 0) \
    ROW(MESSAGE_ATTACH_ACCEPT,             0, 0x02,     0, 0x42,     0, 0x42) \
    ROW(MESSAGE_ATTACH_COMPLETE,           0x03, 0,     0x43, 0,     0x43, 0) \
    ROW(MESSAGE_ATTACH_REJECT,             0, 0x04,     0, 0x44,     0, 0x44) \
    ROW(MESSAGE_UPDATE_REQUEST,            0x08, 0,     0x48, 0,     AGAIN(0x41), 0) \
    ROW(MESSAGE_UPDATE_ACCEPT,             0, 0x09,     0, 0x49,     0, AGAIN(0x42)) \
    ROW(MESSAGE_UPDATE_COMPLETE,           0x0a, 0,     0x4a, 0,     AGAIN(0x43), 0) \
    ROW(MESSAGE_UPDATE_REJECT,             0, 0x0b,     0, 0x4b,     0, AGAIN(0x44)) \
    ROW(MESSAGE_SERVICE_REQUEST,           0x0c, 0,     UNTYPED, 0,  0x4c, 0) \
    ROW(MESSAGE_EXTENDED_SERVICE_REQUEST,  0, 0,        0x4c, 0,     0, 0) \
    ROW(MESSAGE_SERVICE_ACCEPT,            0, 0x0d,     0, 0x4f,     0, 0x4e) \
    ROW(MESSAGE_SERVICE_REJECT,            0, 0x0e,     0, 0x4e,     0, 0x4d) \
    ROW(MESSAGE_DETACH_REQUEST,            0x05, 0x05,  0x45, 0x45,  0x45, 0x47) \
    ROW(MESSAGE_DETACH_ACCEPT,             0x06, 0x06,  0x46, 0x46,  0x48, 0x46) \
    ROW(MESSAGE_IDENTITY_REQUEST,          0, 0x15,     0, 0x55,     0, 0x5b) \
    ROW(MESSAGE_IDENTITY_RESPONSE,         0x16, 0,     0x56, 0,     0x5c, 0) \
    ROW(MESSAGE_AUTHENTICATION_REQUEST,    0, 0x12,     0, 0x52,     0, 0x56) \
    ROW(MESSAGE_AUTHENTICATION_RESPONSE,   0x13, 0,     0x53, 0,     0x57, 0) \
    ROW(MESSAGE_AUTHENTICATION_FAILURE,    0x1c, 0,     0x5c, 0,     0x59, 0) \
    ROW(MESSAGE_AUTHENTICATION_REJECT,     0, 0x14,     0, 0x54,     0, 0x58) \
    ROW(MESSAGE_SECURITY_MODE_COMMAND,     0, 0,        0, 0x5d,     0, 0x5d) \
    ROW(MESSAGE_SECURITY_MODE_COMPLETE,    0, 0,        0x5e, 0,     0x5e, 0) \
    ROW(MESSAGE_SECURITY_MODE_REJECT,      0, 0,        0x5f, 0,     0x5f, 0) \
    ROW(MESSAGE_CONFIGURATION_COMMAND,     0, 0x10,     0, 0x50,     0, 0x54) \
    ROW(MESSAGE_CONFIGURATION_COMPLETE,    0x11, 0,     0x51, 0,     0x55, 0) \
    ROW(MESSAGE_INFORMATION,               0, 0x21,     0, 0x61,     0, 0) \
    ROW(MESSAGE_MOBILITY_STATUS,           0x20, 0x20,  0x60, 0x60,  0x64, 0x64) \
 \
    ROW(MESSAGE_SESSION_REQUEST,           0x41, 0,     0xd0, 0,     0xc1, 0) \
    ROW(MESSAGE_SESSION_ACCEPT,            0, 0x42,     0, 0xc1,     0, 0xc2) \
    ROW(MESSAGE_SESSION_COMPLETE,          0, 0,        0xc2, 0,     0, 0) \
    ROW(MESSAGE_SESSION_REJECT,            0, 0x43,     0xc3, 0xd1,  0, 0xc3) \
    ROW(MESSAGE_RELEASE_REQUEST,           0x46, 0,     0xd2, 0,     0xd1, 0) \
    ROW(MESSAGE_RELEASE_COMMAND,           0, 0x46,     0, 0xcd,     0, 0xd3) \
    ROW(MESSAGE_RELEASE_COMPLETE,          0x47, 0x47,  0xce, 0,     0xd4, 0) \
    ROW(MESSAGE_RELEASE_REJECT,            0, 0,        0, 0xd3,     0, 0xd2) \
    ROW(MESSAGE_SESSION_STATUS,            0x55, 0x55,  0xe8, 0xe8,  0xd6, 0xd6) \
    ROW(MESSAGE_ESM_INFORMATION_REQUEST,   0, 0,        0, 0xd9,     0, 0) \
    ROW(MESSAGE_ESM_INFORMATION_RESPONSE,  0, 0,        0xda, 0,     0, 0) \
    ROW(MESSAGE_BEARER_COMMAND,            0, 0,        0, 0xc5,     0, 0) \
    ROW(MESSAGE_BEARER_COMPLETE,           0, 0,        0xc6, 0,     0, 0) \
    ROW(MESSAGE_BEARER_REFUSAL,            0, 0,        0xc7, 0,     0, 0) \
    ROW(MESSAGE_MODIFY_COMMAND,            0, 0x48,     0, 0xc9,     0, 0xcb) \
    ROW(MESSAGE_MODIFY_COMPLETE,           0x49, 0,     0xca, 0,     0xcc, 0) \
    ROW(MESSAGE_MODIFY_REFUSAL,            0x4c, 0,     0xcb, 0,     0xcd, 0) \
    ROW(MESSAGE_MODIFY_REQUEST,            0x4a, 0,     0xd6, 0,     0xc9, 0) \
    ROW(MESSAGE_MODIFY_REJECT,             0, 0x4c,     0, 0xd7,     0, 0xca) \
    ROW(MESSAGE_BEARER_REQUEST,            0x4d, 0,     0xd4, 0,     0, 0) \
    ROW(MESSAGE_BEARER_REJECT,             0, 0x4f,     0, 0xd5,     0, 0)

/* The list is turned into two arrays, so that neither writing nor reading has to search it. */
#define EACH(CELL, kind, gprs_ul, gprs_dl, eps_ul, eps_dl, nr_ul, nr_dl) \
    CELL(kind, SYSTEM_GPRS, UPLINK,   gprs_ul, tables_gmm,  tables_sm) \
    CELL(kind, SYSTEM_GPRS, DOWNLINK, gprs_dl, tables_gmm,  tables_sm) \
    CELL(kind, SYSTEM_EPS,  UPLINK,   eps_ul,  tables_emm,  tables_esm) \
    CELL(kind, SYSTEM_EPS,  DOWNLINK, eps_dl,  tables_emm,  tables_esm) \
    CELL(kind, SYSTEM_5GS,  UPLINK,   nr_ul,   tables_5gmm, tables_5gsm) \
    CELL(kind, SYSTEM_5GS,  DOWNLINK, nr_dl,   tables_5gmm, tables_5gsm)

#define TABLE_CELL(kind, system, direction, type, mobility, session) \
    [kind][system][direction] = \
        (type) == 0                      ? NULL : \
        (type) == UNTYPED                ? &table_eps_service_request : \
        (kind) < MESSAGE_SESSION_REQUEST ? &(mobility)[SLOT(type, direction)] : \
                                           &(session)[SLOT(type, direction)],
#define TABLE_ROW(...) EACH(TABLE_CELL, __VA_ARGS__)

/* A kind with no type of its own goes to a spare place, past those that are looked at. */
#define KIND_CELL(kind, system, direction, type, mobility, session) \
    [system][direction][(type) > 0 && (type) < TYPE_COUNT ? (type) : TYPE_COUNT + (kind)] = (kind),
#define KIND_ROW(...) EACH(KIND_CELL, __VA_ARGS__)
/* clang-format on */

const struct message_table *const tables_by_kind[MESSAGE_KIND_COUNT][SYSTEM_COUNT][2] = {
    TYPES(TABLE_ROW)};

const uint8_t kinds_by_type[SYSTEM_COUNT][2][TYPE_COUNT + MESSAGE_KIND_COUNT] = {TYPES(KIND_ROW)};

const struct message_table *message_transport(enum system system, enum direction direction)
{
    static const uint8_t transports[SYSTEM_COUNT][2] = {{0, 0}, {0x69, 0x68}, {0x67, 0x68}};
    return table_find(message_protocol(system, MESSAGE_NONE), direction,
                      transports[system][direction]);
}

const char *message_name(enum system system, enum direction direction, enum message_kind kind)
{
    const struct message_table *table = message_table_of(system, direction, kind);
    return table ? table->name : NULL;
}
