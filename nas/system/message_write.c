/* From the neutral message to octets: each row of the message's table writes its value in place. */
#include <string.h>

#include "nas/roles/role.h"
#include "nas/system/message_types.h"

enum {
    /* A value may begin past the end: after a header, and the IEI and length of each container. */
    OVERRUN_MAX = 16
};

/* Puts the IEI and the length before a value. False if the row or the message has no room for it.
 */
static inline bool frame(const struct writing *out, uint8_t *start, size_t length)
{
    const struct ie_row *row = out->row;
    const size_t size = (size_t)(out->value - start) + length;
    if ((ptrdiff_t)size > out->end - start) {
        return false;
    }
    switch (row->format) {
    case TV:
        start[0] = row->iei;
        return size == row->length;
    case V:
        return size == row->length;
    case TLV:
        *start++ = row->iei;
        __attribute__((fallthrough));
    case LV:
        start[0] = (uint8_t)length;
        return size >= row->length && length <= UINT8_MAX;
    case TLV_E:
        *start++ = row->iei;
        __attribute__((fallthrough));
    case LV_E:
        write_big_endian(start, 2, length);
        return size >= row->length;
    case TV_HALF:
        start[0] = row->iei | (start[0] & 0x0f);
        return true;
    default:
        return size >= row->length;
    }
}

/* A mandatory IE with no role is zero: "force to standby not indicated", for one. */
static inline size_t write_value(struct writing *out, const struct ie_row *row, uint8_t *start)
{
    out->row = row;
    out->value = start + format_overhead(row->format);
    return row->role ? row->role->write(out) : octet(out, 0);
}

/* Writes from `next`, and returns where the message ends. NULL if it cannot be written. */
static uint8_t *write_ies(struct writing *out, const struct message_table *table, uint8_t *next)
{
    const struct ie_row *const last = table->end;
    const struct ie_row *row = table->rows;
    for (; row != last && row_is_mandatory(row); row++) {
        const size_t length = write_value(out, row, next);
        if (!frame(out, next, length)) {
            return NULL;
        }
        if (row->format == V_HALF) {
            if (write_value(out, ++row, next + 1) == 0) {
                return NULL;
            }
            next[0] = (uint8_t)(next[1] << 4 | (next[0] & 0x0f));
        }
        next += format_overhead(row->format) + length;
    }
    for (; row != last; row++) {
        if (!row->role) {
            continue;
        }
        const size_t length = write_value(out, row, next);
        if (length > 0) {
            if (!frame(out, next, length)) {
                return NULL;
            }
            next = out->value + length;
        }
    }
    return next;
}

/* `message` has its header alone. Returns the length, or 0. */
static size_t write_message(struct writing *out, const struct nas_message *message, uint8_t *start)
{
    if (!message->table) {
        return 0;
    }
    const uint8_t *end = write_ies(out, message->table, start + nas_encode_header(message, start));
    return end ? (size_t)(end - start) : 0;
}

/* The UE's own requests, and their rejects, name no bearer (TS 24.301 6.5.0). */
static uint8_t bearer_in_header(enum direction direction, const struct session_content *session)
{
    switch (session->kind) {
    case MESSAGE_SESSION_REJECT:
        return direction == UPLINK ? session->id : 0;
    case MESSAGE_SESSION_REQUEST:
    case MESSAGE_RELEASE_REJECT:
    case MESSAGE_MODIFY_REJECT:
    case MESSAGE_BEARER_REJECT:
        return 0;
    case MESSAGE_RELEASE_REQUEST:
    case MESSAGE_MODIFY_REQUEST:
    case MESSAGE_BEARER_REQUEST:
    case MESSAGE_BEARER_COMMAND:
        return session->bearer;
    default:
        return session->id;
    }
}

size_t write_carried(struct writing *out, enum direction direction)
{
    const struct session_content *session = &out->content->session;
    if (session->kind < MESSAGE_SESSION_REQUEST) {
        return 0;
    }
    struct nas_message message;
    message.protocol = message_protocol(out->system, session->kind);
    message.table = message_table_of(out->system, direction, session->kind);
    message.transaction = session->transaction;
    message.session_id =
        out->system == SYSTEM_5GS ? session->id : bearer_in_header(direction, session);
    /* The UE begins every transaction, so the TI flag is set in all that it is sent. */
    message.header_half = (uint8_t)((session->transaction < HALF_TI_EXTENDED ? session->transaction
                                                                             : HALF_TI_EXTENDED) |
                                    (direction == DOWNLINK ? HALF_TI_FLAG : 0));
    struct writing inner = *out;
    inner.direction = direction;
    out->carrying = true;
    return write_message(&inner, &message, out->value);
}

static size_t write_outermost(struct writing *out)
{
    const enum message_kind kind = out->content->mobility.kind;
    if (kind >= MESSAGE_SESSION_REQUEST) {
        return 0;
    }
    if (kind == MESSAGE_NONE && out->system != SYSTEM_5GS) {
        return write_carried(out, out->direction);
    }
    struct nas_message message;
    message.protocol = message_protocol(out->system, MESSAGE_NONE);
    message.table = kind == MESSAGE_NONE || kind == MESSAGE_LPP_TRANSPORT
                        ? message_transport(out->system, out->direction)
                        : message_table_of(out->system, out->direction, kind);
    message.header_half = message.table == &table_eps_service_request ? HALF_SERVICE_REQUEST : 0;
    return write_message(out, &message, out->value);
}

size_t nas_write(enum system system, enum direction direction, const struct nas_content *content,
                 uint8_t *octets, size_t capacity)
{
    /* With room to spare, a role need not ask whether its value fits. */
    uint8_t room[NAS_MESSAGE_MAX + OVERRUN_MAX + VALUE_ROOM];
    struct writing out = {system, direction, .content = content, .value = room,
                          .end = room + NAS_MESSAGE_MAX};
    const size_t length = write_outermost(&out);
    if (length == 0 || length > capacity) {
        return 0;
    }
    memcpy(octets, room, length);
    return length;
}
