/* Looking things up in a decoded message. */
#include "nas/codec/codec.h"

const struct ie *nas_find_ie(const struct nas_message *message, const struct ie_role *role)
{
    for (const struct ie *ie = message->ies; ie != message->ies + message->count; ie++) {
        if (ie->row->role == role && ie->condition == IE_SOUND) {
            return ie;
        }
    }
    return NULL;
}

const struct ie *nas_find_container(const struct nas_message *message)
{
    bool session_payload = false;
    for (const struct ie *ie = message->ies; ie != message->ies + message->count; ie++) {
        const struct ie_role *role = ie->condition == IE_SOUND ? ie->row->role : NULL;
        if (role == &role_payload_type) {
            session_payload = ie->value.data[0] == PAYLOAD_SESSION_MESSAGE;
        } else if (role == &role_session_container || role == &role_nas_container ||
                   (role == &role_payload && session_payload)) {
            return ie;
        }
    }
    return NULL;
}

struct bytes nas_find_lpp(enum system system, const struct nas_message *message)
{
    const struct ie *type = nas_find_ie(message, &role_payload_type);
    const struct ie *container =
        nas_find_ie(message, system == SYSTEM_EPS ? &role_generic_container : &role_payload);
    return type && container && type->value.data[0] == lpp_container_type(system)
               ? container->value
               : (struct bytes){0};
}

enum decode_result nas_decode_carried(enum system system, enum direction direction,
                                      const struct nas_message *carrier, const struct ie *container,
                                      struct nas_message *message)
{
    enum decode_result result = nas_decode(system, direction, container->value, message);
    /* With a cause, DL NAS TRANSPORT hands back what the UE sent (TS 24.501 5.4.5.3.1). */
    if (result == DECODE_OTHER_DIRECTION && container->row->role == &role_payload &&
        nas_find_ie(carrier, &role_cause)) {
        result = nas_decode(system, UPLINK, container->value, message);
    }
    if (protocol_is_session(message->protocol) != (container->row->role != &role_nas_container)) {
        message->table = NULL;
        message->count = 0;
        message->fault = (struct ie){0};
        return DECODE_OTHER_PROTOCOL;
    }
    return result;
}
