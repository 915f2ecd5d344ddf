/* Any NAS message, for people: its name and its fields. */
#ifndef NAS_CODEC_DESCRIBE_H
#define NAS_CODEC_DESCRIBE_H

#include "nas/base/fields.h"
#include "nas/base/system.h"

/* The strings are static and in upper case. */
struct nas_names {
    enum protocol protocol;
    const char *name;       /* "UNKNOWN" if the octets do not say */
    const char *inner_name; /* of the message that it carries, or NULL */
};

/* `plain` has no security header. */
struct nas_names nas_name(enum system system, enum direction direction, struct bytes plain);

/*
 * Adds the fields of the message and of the one that it carries, in one flat list with each name
 * once. For bad octets it adds what could be read and a field `error`, and returns false.
 * `error_offset` and `error_ie` say where. What a receiver would pass over adds a `warning`.
 */
bool nas_describe(enum system system, enum direction direction, struct bytes plain,
                  struct fields *fields);

/* The same, for a message that begins at `offset` of what the reader has before them. */
bool nas_describe_at(enum system system, enum direction direction, struct bytes plain,
                     size_t offset, struct fields *fields);

/* Every message name, from index 0 until NULL. A name may come twice. */
const char *nas_known_message(size_t index);

/* Calls `take` with every field name. A name may come many times. */
void nas_list_fields(void (*take)(void *context, const char *name), void *context);

#endif
