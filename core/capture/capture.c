#include "core/capture/capture.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/scenario/arena.h"

struct bytes capture_keep(struct capture *capture, struct bytes octets)
{
    return (struct bytes){arena_copy(capture->octets, octets.data, octets.length), octets.length};
}

void capture_add(struct capture *capture, enum content content, const struct carrier *carrier,
                 struct bytes pdu)
{
    capture->messages = memory_grow(capture->messages, capture->count, &capture->capacity,
                                    sizeof *capture->messages);
    capture->messages[capture->count++] = (struct captured){
        .content = content, .carrier = *carrier, .pdu = capture_keep(capture, pdu)};
}

void capture_free(struct capture *capture)
{
    free(capture->messages);
    arena_free(capture->octets);
}
