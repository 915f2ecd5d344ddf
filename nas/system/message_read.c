/* From a decoded message to the neutral one, by the role of each IE. */
#include <string.h>

#include "nas/roles/role.h"
#include "nas/system/message_types.h"

/* False if a mandatory IE is malformed, or one is not understood that must be. */
static bool read_ies(struct reading *reading, const struct nas_message *message)
{
    bool valid = true;
    const struct ie *const end = message->ies + message->count;
    for (const struct ie *ie = message->ies; ie != end; ie++) {
        const struct ie_row *row = ie->row;
        if (ie->condition != IE_SOUND) {
            valid = valid && !ie_defies_comprehension(ie);
        } else if (row->role) {
            reading->row = row;
            if (!row->role->read(reading, ie->value) && row_is_mandatory(row)) {
                valid = false;
            }
        }
    }
    return valid;
}

static enum read_result verdict(enum decode_result result, const struct nas_message *message)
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

static enum read_result read_part(struct reading *reading, enum decode_result decoded,
                                  const struct nas_message *message)
{
    const enum read_result result = verdict(decoded, message);
    enum message_kind kind = MESSAGE_OTHER;
    if (result != READ_IGNORE && result != READ_UNKNOWN_TYPE) {
        if (table_find(message->protocol, reading->direction, message->table->type) == NULL) {
            reading->direction = UPLINK; /* a request that DL NAS TRANSPORT hands back */
        }
        kind =
            message_kind_of(reading->system, reading->direction, message->protocol, message->table);
    }
    if (protocol_is_session(message->protocol)) {
        reading->content->session.kind = kind;
        reading->content->session.id = message->session_id;
        reading->content->session.transaction = message->transaction;
    } else {
        reading->content->mobility.kind = kind;
    }
    return read_ies(reading, message) ? result : READ_INVALID_MANDATORY;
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
    struct nas_message message;
    explicit_bzero(content, sizeof *content); /* GCC makes slower code of an assignment */
    const enum read_result result =
        read_part(&reading, nas_decode(system, direction, plain, &message), &message);
    place_p_tmsi(&reading);
    const struct ie *container =
        result == READ_OK && reading.has_container ? nas_find_container(&message) : NULL;
    if (!container || container->row->role == &role_nas_container) {
        return result;
    }
    if (message.protocol == PROTOCOL_5GMM && row_is_mandatory(container->row)) {
        content->mobility.kind = MESSAGE_NONE;
    }
    struct nas_message carried;
    const enum decode_result decoded =
        nas_decode_carried(system, direction, &message, container, &carried);
    if (!protocol_is_session(carried.protocol)) {
        content->session.kind = MESSAGE_OTHER;
        return READ_IGNORE;
    }
    return read_part(&reading, decoded, &carried);
}
