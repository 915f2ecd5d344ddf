/* From octets to the neutral message, by the role of each IE. */
#include <string.h>

#include "nas/codec/walk.h"
#include "nas/roles/role.h"
#include "nas/system/message_types.h"

ALWAYS_INLINE bool read_ie(void *context, const struct ie *ie)
{
    struct reading *reading = context;
    const struct ie_row *row = ie->row;
    if (ie->condition != IE_SOUND) {
        reading->invalid |= ie_defies_comprehension(ie);
    } else if (row->role) {
        reading->row = row;
        if (!row->role->read(reading, (struct bytes){ie->value.data, ie->value.length}) &&
            row_is_mandatory(row)) {
            reading->invalid = true;
        }
    }
    return true;
}

ALWAYS_INLINE enum read_result verdict(enum decode_result result, const struct nas_message *message)
{
    switch (result) {
    case DECODE_OK:
    case DECODE_TOO_MANY_IES:
        return READ_OK;
    case DECODE_HEADER_CUT:
    case DECODE_OTHER_PROTOCOL:
    case DECODE_NOT_PLAIN:
        return READ_IGNORE;
    case DECODE_UNKNOWN_TYPE:
    case DECODE_OTHER_DIRECTION:
        return READ_UNKNOWN_TYPE;
    default:
        /* A bad optional IE counts as absent (TS 24.301 7.7.1). */
        return row_is_mandatory(message->fault.row) || ie_defies_comprehension(&message->fault)
                   ? READ_INVALID_MANDATORY
                   : READ_OK;
    }
}

/* Reads the outer message, or the one in `reading->container`. */
ALWAYS_INLINE enum read_result read_message(struct reading *reading, struct bytes plain)
{
    struct nas_content *content = reading->content;
    struct nas_message message;
    size_t length = 0;
    enum decode_result decoded =
        nas_decode_header(reading->system, reading->direction, plain, &message, &length);
    /* With a cause, DL NAS TRANSPORT hands back what the UE sent (TS 24.501 5.4.5.3.1). */
    if (decoded == DECODE_OTHER_DIRECTION && reading->direction == DOWNLINK && reading->container &&
        reading->container->role == &role_payload && content->mobility.cause) {
        reading->direction = UPLINK;
        decoded = DECODE_OK;
    }
    const enum message_kind kind =
        decoded == DECODE_OK ? message_kind_of(reading->system, reading->direction, message.table)
                             : MESSAGE_OTHER;
    if (protocol_is_session(message.protocol)) {
        content->session.kind = kind;
        content->session.id = message.session_id;
        content->session.transaction = message.transaction;
    } else if (reading->container) {
        content->session.kind = MESSAGE_OTHER;
        return READ_IGNORE;
    } else {
        content->mobility.kind = kind;
    }
    if (decoded == DECODE_OK) {
        decoded = walk_ies(plain, length, &message, read_ie, reading);
    }
    return reading->invalid ? READ_INVALID_MANDATORY : verdict(decoded, &message);
}

static void place_p_tmsi(const struct reading *reading)
{
    struct identity *identity = &reading->content->mobility.identity;
    if (reading->has_routing_area && identity->type == IDENTITY_TEMPORARY) {
        identity->temporary.plmn = reading->routing_area.plmn;
        identity->temporary.group = (uint16_t)reading->routing_area.code;
        identity->temporary.code = reading->routing_area.routing_code;
    }
}

enum read_result nas_read(enum system system, enum direction direction, struct bytes plain,
                          struct nas_content *content)
{
    struct reading reading = {system, direction, .content = content};
    explicit_bzero(content, sizeof *content); /* GCC makes slower code of an assignment */
    const enum read_result result = read_message(&reading, plain);
    place_p_tmsi(&reading);
    if (result != READ_OK || !reading.container) {
        return result;
    }
    if (system == SYSTEM_5GS && row_is_mandatory(reading.container)) {
        content->mobility.kind = MESSAGE_NONE;
    }
    content->session.octets = reading.carried;
    return read_message(&reading, reading.carried);
}
