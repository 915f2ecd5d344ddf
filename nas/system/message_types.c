#include "nas/system/message_types.h"

enum {
    UNTYPED = 0xff /* the SERVICE REQUEST of EPS */
};

/* The message type {uplink, downlink} in GPRS, EPS and 5GS; 0: there is none. */
static const uint8_t types[MESSAGE_KIND_COUNT][SYSTEM_COUNT][2] = {
    [MESSAGE_ATTACH_REQUEST] = {{0x01, 0}, {0x41, 0}, {0x41, 0}},
    [MESSAGE_ATTACH_ACCEPT] = {{0, 0x02}, {0, 0x42}, {0, 0x42}},
    [MESSAGE_ATTACH_COMPLETE] = {{0x03, 0}, {0x43, 0}, {0x43, 0}},
    [MESSAGE_ATTACH_REJECT] = {{0, 0x04}, {0, 0x44}, {0, 0x44}},
    [MESSAGE_UPDATE_REQUEST] = {{0x08, 0}, {0x48, 0}, {0x41, 0}},
    [MESSAGE_UPDATE_ACCEPT] = {{0, 0x09}, {0, 0x49}, {0, 0x42}},
    [MESSAGE_UPDATE_COMPLETE] = {{0x0a, 0}, {0x4a, 0}, {0x43, 0}},
    [MESSAGE_UPDATE_REJECT] = {{0, 0x0b}, {0, 0x4b}, {0, 0x44}},
    [MESSAGE_SERVICE_REQUEST] = {{0x0c, 0}, {UNTYPED, 0}, {0x4c, 0}},
    [MESSAGE_EXTENDED_SERVICE_REQUEST] = {{0, 0}, {0x4c, 0}, {0, 0}},
    [MESSAGE_SERVICE_ACCEPT] = {{0, 0x0d}, {0, 0x4f}, {0, 0x4e}},
    [MESSAGE_SERVICE_REJECT] = {{0, 0x0e}, {0, 0x4e}, {0, 0x4d}},
    [MESSAGE_DETACH_REQUEST] = {{0x05, 0x05}, {0x45, 0x45}, {0x45, 0x47}},
    [MESSAGE_DETACH_ACCEPT] = {{0x06, 0x06}, {0x46, 0x46}, {0x48, 0x46}},
    [MESSAGE_IDENTITY_REQUEST] = {{0, 0x15}, {0, 0x55}, {0, 0x5b}},
    [MESSAGE_IDENTITY_RESPONSE] = {{0x16, 0}, {0x56, 0}, {0x5c, 0}},
    [MESSAGE_AUTHENTICATION_REQUEST] = {{0, 0x12}, {0, 0x52}, {0, 0x56}},
    [MESSAGE_AUTHENTICATION_RESPONSE] = {{0x13, 0}, {0x53, 0}, {0x57, 0}},
    [MESSAGE_AUTHENTICATION_FAILURE] = {{0x1c, 0}, {0x5c, 0}, {0x59, 0}},
    [MESSAGE_AUTHENTICATION_REJECT] = {{0, 0x14}, {0, 0x54}, {0, 0x58}},
    [MESSAGE_SECURITY_MODE_COMMAND] = {{0, 0}, {0, 0x5d}, {0, 0x5d}},
    [MESSAGE_SECURITY_MODE_COMPLETE] = {{0, 0}, {0x5e, 0}, {0x5e, 0}},
    [MESSAGE_SECURITY_MODE_REJECT] = {{0, 0}, {0x5f, 0}, {0x5f, 0}},
    [MESSAGE_CONFIGURATION_COMMAND] = {{0, 0x10}, {0, 0x50}, {0, 0x54}},
    [MESSAGE_CONFIGURATION_COMPLETE] = {{0x11, 0}, {0x51, 0}, {0x55, 0}},
    [MESSAGE_INFORMATION] = {{0, 0x21}, {0, 0x61}, {0, 0}},
    [MESSAGE_MOBILITY_STATUS] = {{0x20, 0x20}, {0x60, 0x60}, {0x64, 0x64}},

    [MESSAGE_SESSION_REQUEST] = {{0x41, 0}, {0xd0, 0}, {0xc1, 0}},
    [MESSAGE_SESSION_ACCEPT] = {{0, 0x42}, {0, 0xc1}, {0, 0xc2}},
    [MESSAGE_SESSION_COMPLETE] = {{0, 0}, {0xc2, 0}, {0, 0}},
    [MESSAGE_SESSION_REJECT] = {{0, 0x43}, {0xc3, 0xd1}, {0, 0xc3}},
    [MESSAGE_RELEASE_REQUEST] = {{0x46, 0}, {0xd2, 0}, {0xd1, 0}},
    [MESSAGE_RELEASE_COMMAND] = {{0, 0x46}, {0, 0xcd}, {0, 0xd3}},
    [MESSAGE_RELEASE_COMPLETE] = {{0x47, 0x47}, {0xce, 0}, {0xd4, 0}},
    [MESSAGE_RELEASE_REJECT] = {{0, 0}, {0, 0xd3}, {0, 0xd2}},
    [MESSAGE_SESSION_STATUS] = {{0x55, 0x55}, {0xe8, 0xe8}, {0xd6, 0xd6}},
    [MESSAGE_ESM_INFORMATION_REQUEST] = {{0, 0}, {0, 0xd9}, {0, 0}},
    [MESSAGE_ESM_INFORMATION_RESPONSE] = {{0, 0}, {0xda, 0}, {0, 0}},
    [MESSAGE_BEARER_COMMAND] = {{0, 0}, {0, 0xc5}, {0, 0}},
    [MESSAGE_BEARER_COMPLETE] = {{0, 0}, {0xc6, 0}, {0, 0}},
    [MESSAGE_BEARER_REFUSAL] = {{0, 0}, {0xc7, 0}, {0, 0}},
    [MESSAGE_MODIFY_COMMAND] = {{0, 0x48}, {0, 0xc9}, {0, 0xcb}},
    [MESSAGE_MODIFY_COMPLETE] = {{0x49, 0}, {0xca, 0}, {0xcc, 0}},
    [MESSAGE_MODIFY_REFUSAL] = {{0x4c, 0}, {0xcb, 0}, {0xcd, 0}},
    [MESSAGE_MODIFY_REQUEST] = {{0x4a, 0}, {0xd6, 0}, {0xc9, 0}},
    [MESSAGE_MODIFY_REJECT] = {{0, 0x4c}, {0, 0xd7}, {0, 0xca}},
    [MESSAGE_BEARER_REQUEST] = {{0x4d, 0}, {0xd4, 0}, {0, 0}},
    [MESSAGE_BEARER_REJECT] = {{0, 0x4f}, {0, 0xd5}, {0, 0}},
};

enum protocol message_protocol(enum system system, enum message_kind kind)
{
    static const enum protocol protocols[SYSTEM_COUNT][2] = {
        {PROTOCOL_GMM, PROTOCOL_SM}, {PROTOCOL_EMM, PROTOCOL_ESM}, {PROTOCOL_5GMM, PROTOCOL_5GSM}};
    return protocols[system][kind >= MESSAGE_SESSION_REQUEST];
}

const struct message_table *message_table_of(enum system system, enum direction direction,
                                             enum message_kind kind)
{
    const uint8_t type = kind < MESSAGE_KIND_COUNT ? types[kind][system][direction] : 0;
    if (type == UNTYPED) {
        return &table_eps_service_request;
    }
    return table_find(message_protocol(system, kind), direction, type);
}

const struct message_table *message_transport(enum system system, enum direction direction)
{
    static const uint8_t transports[SYSTEM_COUNT][2] = {{0, 0}, {0x69, 0x68}, {0x67, 0x68}};
    return table_find(message_protocol(system, MESSAGE_NONE), direction,
                      transports[system][direction]);
}

enum message_kind message_kind_of(enum system system, enum direction direction,
                                  enum protocol protocol, const struct message_table *table)
{
    if (table->type == 0) {
        return table == &table_eps_service_request ? MESSAGE_SERVICE_REQUEST : MESSAGE_OTHER;
    }
    enum message_kind kind =
        protocol_is_session(protocol) ? MESSAGE_SESSION_REQUEST : MESSAGE_ATTACH_REQUEST;
    for (; kind < MESSAGE_KIND_COUNT; kind++) {
        if (types[kind][system][direction] == table->type) {
            return kind;
        }
    }
    return MESSAGE_OTHER;
}

const char *message_name(enum system system, enum direction direction, enum message_kind kind)
{
    const struct message_table *table = message_table_of(system, direction, kind);
    return table ? table->name : NULL;
}
