/* From the neutral message to octets: each row of the message's table writes its value in place. */
#include <string.h>

#include "nas/codec/header.h"
#include "nas/roles/role.h"
#include "nas/system/message_types.h"

enum {
    /* A value may begin past the end: after a header, and the IEI and length of each container. */
    OVERRUN_MAX = 16
};

/* A mandatory IE with no role is zero: "force to standby not indicated", for one. */
ALWAYS_INLINE size_t write_value(struct writing *out, const struct ie_row *row, uint8_t *value)
{
    out->row = row;
    out->value = value;
    return RARELY(!row->role) ? octet(out, 0) : row->role->write(out);
}

/* Where an IE of `size` octets ends. NULL if its row or the message has no room for it. */
ALWAYS_INLINE uint8_t *end_of(const struct writing *out, uint8_t *start, size_t size, bool fits_row)
{
    return RARELY(!fits_row || (ptrdiff_t)size > out->end - start) ? NULL : start + size;
}

/* Likewise, for an IE whose overhead ends with `width` octets of length, which it fills in. */
ALWAYS_INLINE uint8_t *end_of_counted(const struct writing *out, const struct ie_row *row,
                                      uint8_t *start, size_t overhead, size_t width, size_t length)
{
    write_big_endian(start + overhead - width, width, length);
    return end_of(out, start, overhead + length,
                  overhead + length >= row->length && (width > 1 || length <= UINT8_MAX));
}

/* Of two rows that share an octet. */
ALWAYS_INLINE uint8_t *write_halves(struct writing *out, const struct ie_row *first, uint8_t *start)
{
    if (RARELY(write_value(out, first, start) == 0 ||
               write_value(out, first + 1, start + 1) == 0)) {
        return NULL;
    }
    start[0] = (uint8_t)(start[1] << 4 | (start[0] & 0x0f));
    return end_of(out, start, 1, true);
}

ALWAYS_INLINE uint8_t *write_mandatory(struct writing *out, const struct ie_row *row,
                                       uint8_t *start)
{
    if (row->format == LV) {
        return end_of_counted(out, row, start, 1, 1, write_value(out, row, start + 1));
    }
    if (row->format == LV_E) {
        return end_of_counted(out, row, start, 2, 2, write_value(out, row, start + 2));
    }
    const size_t length = write_value(out, row, start);
    return end_of(out, start, length, length == row->length || row->format == V_REST);
}

/* Puts the IEI, and any length, before a value that has been written. */
ALWAYS_INLINE uint8_t *frame_optional(const struct writing *out, const struct ie_row *row,
                                      uint8_t *start, size_t length)
{
    if (row->format == TV_HALF) {
        start[0] = row->iei | (start[0] & 0x0f);
        return end_of(out, start, 1, true);
    }
    start[0] = row->iei;
    if (row->format == TLV) {
        return end_of_counted(out, row, start, 2, 1, length);
    }
    return row->format == TLV_E ? end_of_counted(out, row, start, 3, 2, length)
                                : end_of(out, start, 1 + length, 1 + length == row->length);
}

/* Writes from `next`, and returns where the message ends. NULL if it cannot be written. */
static uint8_t *write_ies(struct writing *out, const struct message_table *table, uint8_t *next)
{
    const struct ie_row *const last = table->end;
    const struct ie_row *row = table->rows;
    for (; row != last && row_is_mandatory(row); row++) {
        next = row->format == V_HALF ? write_halves(out, row++, next)
                                     : write_mandatory(out, row, next);
        if (!next) {
            return NULL;
        }
    }
    for (; row != last; row++) {
        const size_t length =
            row->role ? write_value(out, row, next + format_overhead(row->format)) : 0;
        if (length > 0) {
            next = frame_optional(out, row, next, length);
            if (!next) {
                return NULL;
            }
        }
    }
    return next;
}

/* `message` has its header alone. Returns the length, or 0. */
ALWAYS_INLINE size_t write_message(struct writing *out, const struct nas_message *message,
                                   uint8_t *start)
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
    struct writing inner = {out->system, direction, .content = out->content, .end = out->end};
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
    message.session_id = message.transaction = 0;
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
