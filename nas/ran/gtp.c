#include "nas/ran/gtp.h"

#include <string.h>

/* TS 29.281 5.1 and 5.2.1 */
enum {
    FIXED_SIZE = 8,
    OPTIONAL_SIZE = 4,
    VERSION_MASK = 0xf0, /* with the protocol type */
    VERSION_1 = 0x30,
    HAS_EXTENSION = 4,
    HAS_SEQUENCE = 2,
    HAS_NPDU_NUMBER = 1,
    EXTENSION_UNIT = 4,
    PDU_SESSION_CONTAINER = 0x85,
    FLOW_MASK = 0x3f,
    RECOVERY_IE = 14
};

bool gtp_read(struct bytes octets, struct gtp_message *message)
{
    const uint8_t *data = octets.data;
    if (octets.length < FIXED_SIZE || (data[0] & VERSION_MASK) != VERSION_1) {
        return false;
    }
    const size_t end = FIXED_SIZE + read_big_endian(data + 2, 2);
    const bool has_optional = data[0] & (HAS_EXTENSION | HAS_SEQUENCE | HAS_NPDU_NUMBER);
    size_t at = FIXED_SIZE + (has_optional ? OPTIONAL_SIZE : 0);
    if (end > octets.length || at > end) {
        return false;
    }
    *message = (struct gtp_message){data[1], (uint32_t)read_big_endian(data + 4, 4)};
    if (data[0] & HAS_SEQUENCE) {
        message->sequence = (uint16_t)read_big_endian(data + FIXED_SIZE, 2);
    }
    /* The last octet of each part is the type of the next. */
    while (data[0] & HAS_EXTENSION && data[at - 1] != 0) {
        const size_t size = at < end ? (size_t)EXTENSION_UNIT * data[at] : 0;
        if (size == 0 || size > end - at) {
            return false;
        }
        if (data[at - 1] == PDU_SESSION_CONTAINER) {
            message->container = data[at + 1] >> 4 ? CONTAINER_UPLINK : CONTAINER_DOWNLINK;
            message->flow = data[at + 2] & FLOW_MASK;
        }
        at += size;
    }
    message->payload = (struct bytes){data + at, end - at};
    return true;
}

size_t gtp_write(const struct gtp_message *message, uint8_t *room)
{
    const bool numbered = message->type != GTP_USER_PACKET;
    size_t at = FIXED_SIZE;
    room[0] = VERSION_1 | (numbered ? HAS_SEQUENCE : 0) | (message->container ? HAS_EXTENSION : 0);
    room[1] = message->type;
    write_big_endian(room + 4, 4, message->teid);
    if (numbered || message->container) {
        write_big_endian(room + at, 2, numbered ? message->sequence : 0);
        room[at + 2] = 0;
        room[at + 3] = message->container ? PDU_SESSION_CONTAINER : 0;
        at += OPTIONAL_SIZE;
    }
    if (message->container) {
        const uint8_t container[EXTENSION_UNIT] = {
            1, message->container == CONTAINER_UPLINK ? 0x10 : 0, message->flow & FLOW_MASK};
        memcpy(room + at, container, sizeof container);
        at += sizeof container;
    }
    if (message->payload.length > 0) {
        memcpy(room + at, message->payload.data, message->payload.length);
    }
    at += message->payload.length;
    write_big_endian(room + 2, 2, at - FIXED_SIZE);
    return at;
}

/* TS 29.281 7.2.2: the restart counter is always 0. */
struct gtp_message gtp_echo_response(const struct gtp_message *request)
{
    static const uint8_t recovery[] = {RECOVERY_IE, 0};
    return (struct gtp_message){GTP_ECHO_RESPONSE, .sequence = request->sequence,
                                .payload = BYTES_OF(recovery)};
}
