/* The fields of one IE that can be changed, by its role. */
#ifndef NAS_CODEC_ALTER_IE_H
#define NAS_CODEC_ALTER_IE_H

#include "nas/codec/alter.h"

struct ie_field;

/* One IE's value being changed. An IE that is being added begins as its least length of zeros. */
struct editing {
    enum system system;
    enum direction direction;
    const struct ie_row *row;
    const struct ie_field *field;
    const struct field_change *change;
    struct value_hint *hint;
    size_t length;
    uint8_t value[ALTERED_MAX];
};

struct ie_field {
    enum ie_role role;
    const char *name;
    bool (*put)(struct editing *editing); /* false for a bad value */
    uint8_t mask;                         /* in the first octet */
    uint8_t except;                       /* where the IE does not have it */
    enum ie_role words;                   /* whose codes it has, if not its own role's */
};

/* The role's field after `field`, or with NULL its first. NULL after the last. */
const struct ie_field *ie_next_field(enum system system, enum direction direction,
                                     enum ie_role role, const struct ie_field *field);

/* Takes the change as the whole value. */
bool ie_put_raw(struct editing *editing);

#endif
