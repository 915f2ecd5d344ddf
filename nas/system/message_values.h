/* The value that the neutral message gives to an IE of each role. */
#ifndef NAS_SYSTEM_MESSAGE_VALUES_H
#define NAS_SYSTEM_MESSAGE_VALUES_H

#include "nas/codec/table.h"
#include "nas/system/message.h"

enum {
    /* More than all the values that are built for one message; the others are slices. */
    VALUE_ROOM = 512
};

struct writing {
    enum system system;
    enum direction direction;
    const struct mobility_content *mobility;
    const struct session_content *session;
    struct bytes carried; /* the session message, once it is written */
    uint8_t *free;        /* where the next value is built */
};

/* Empty if the message goes without the IE. */
struct bytes message_value(struct writing *writing, const struct ie_row *row);

#endif
