/* From the neutral message to octets: asks for a value for each row of the message's table. */
#include "nas/system/message_types.h"
#include "nas/system/message_values.h"

enum {
    SESSION_MESSAGE_MAX = 256
};

static bool fits_row(const struct ie_row *row, struct bytes value)
{
    const size_t size = format_overhead(row->format) + value.length;
    return row->format == V || row->format == TV ? size == row->length : size >= row->length;
}

/* `message` has its header. */
static size_t write_ies(struct writing writing, struct nas_message *message, uint8_t *octets,
                        size_t capacity)
{
    if (!message->table) {
        return 0;
    }
    uint8_t room[VALUE_ROOM];
    writing.free = room;
    struct ie *ie = message->ies;
    for (const struct ie_row *row = message->table->rows; row != message->table->end; row++) {
        if (row->role == ROLE_NONE && !row_is_mandatory(row)) {
            continue;
        }
        const struct bytes value = message_value(&writing, row);
        if (value.length == 0 && !row_is_mandatory(row)) {
            continue;
        }
        if (!fits_row(row, value)) {
            return 0;
        }
        *ie++ = (struct ie){.row = row, .value = value, .iei = row->iei};
    }
    message->count = (size_t)(ie - message->ies);
    return nas_encode(message, octets, capacity);
}

/* The UE's own requests, and their rejects, name no bearer (TS 24.301 6.5.0). */
static bool names_bearer(enum direction direction, enum message_kind kind)
{
    return kind != MESSAGE_SESSION_REQUEST && kind != MESSAGE_RELEASE_REQUEST &&
           kind != MESSAGE_RELEASE_REJECT &&
           (kind != MESSAGE_SESSION_REJECT || direction == UPLINK);
}

static size_t write_session(struct writing writing, uint8_t *octets, size_t capacity)
{
    const struct session_content *session = writing.session;
    if (session->kind < MESSAGE_SESSION_REQUEST) {
        return 0;
    }
    struct nas_message message;
    message.protocol = message_protocol(writing.system, session->kind);
    message.table = message_table_of(writing.system, writing.direction, session->kind);
    message.transaction = session->transaction;
    message.session_id =
        writing.system == SYSTEM_5GS || names_bearer(writing.direction, session->kind) ? session->id
                                                                                       : 0;
    /* The UE begins every transaction, so the TI flag is set in all that it is sent. */
    message.header_half = (uint8_t)((session->transaction < HALF_TI_EXTENDED ? session->transaction
                                                                             : HALF_TI_EXTENDED) |
                                    (writing.direction == DOWNLINK ? HALF_TI_FLAG : 0));
    return write_ies(writing, &message, octets, capacity);
}

static size_t write_mobility(struct writing writing, const struct message_table *table,
                             uint8_t *octets, size_t capacity)
{
    struct nas_message message;
    message.protocol = message_protocol(writing.system, MESSAGE_NONE);
    message.table = table;
    message.header_half = table == &table_eps_service_request ? HALF_SERVICE_REQUEST : 0;
    return write_ies(writing, &message, octets, capacity);
}

static size_t write_transport(struct writing writing, uint8_t *octets, size_t capacity)
{
    /* With a cause, the network hands back what the UE sent (TS 24.501 5.4.5.3.1). */
    struct writing inner = writing;
    if (writing.mobility->cause &&
        !message_table_of(writing.system, writing.direction, writing.session->kind)) {
        inner.direction = UPLINK;
    }
    uint8_t carried[SESSION_MESSAGE_MAX];
    writing.carried = (struct bytes){carried, write_session(inner, carried, sizeof carried)};
    const uint8_t type =
        writing.direction == UPLINK ? TYPE_UL_NAS_TRANSPORT : TYPE_DL_NAS_TRANSPORT;
    return write_mobility(writing, table_find(PROTOCOL_5GMM, writing.direction, type), octets,
                          capacity);
}

size_t nas_write(enum system system, enum direction direction, const struct nas_content *content,
                 uint8_t *octets, size_t capacity)
{
    static const uint8_t no_session[] = {DISCRIMINATOR_ESM, 0, TYPE_ESM_DUMMY};
    const enum message_kind kind = content->mobility.kind;
    struct writing writing = {system, direction, &content->mobility, &content->session};
    if (kind == MESSAGE_NONE) {
        return system == SYSTEM_5GS ? write_transport(writing, octets, capacity)
                                    : write_session(writing, octets, capacity);
    }
    if (kind >= MESSAGE_SESSION_REQUEST) {
        return 0;
    }
    uint8_t carried[SESSION_MESSAGE_MAX];
    if (system == SYSTEM_EPS && kind <= MESSAGE_ATTACH_REJECT) {
        if (content->session.kind != MESSAGE_NONE) {
            writing.carried =
                (struct bytes){carried, write_session(writing, carried, sizeof carried)};
        } else if (kind != MESSAGE_ATTACH_REJECT) {
            writing.carried = BYTES_OF(no_session); /* TS 24.301 5.5.1.2.2 */
        }
    }
    return write_mobility(writing, message_table_of(system, direction, kind), octets, capacity);
}
