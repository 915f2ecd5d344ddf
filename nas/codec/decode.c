/* A message's IEs as a list. */
#include "nas/codec/walk.h"

ALWAYS_INLINE bool list_ie(void *context, const struct ie *ie)
{
    struct nas_message *message = context;
    if (message->count == IE_MAX) {
        return false;
    }
    message->ies[message->count++] = *ie;
    return true;
}

enum decode_result nas_decode(enum system system, enum direction direction, struct bytes plain,
                              struct nas_message *message)
{
    size_t header_length = 0;
    const enum decode_result header =
        nas_decode_header(system, direction, plain, message, &header_length);
    return header == DECODE_OK ? walk_ies(plain, header_length, message, list_ie, message) : header;
}
