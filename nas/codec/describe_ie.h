/* The fields of one IE, by its role. */
#ifndef NAS_CODEC_DESCRIBE_IE_H
#define NAS_CODEC_DESCRIBE_IE_H

#include "nas/base/fields.h"
#include "nas/codec/codec.h"

struct describing {
    enum system system;
    enum direction direction;
    struct fields *fields;
};

/* Adds the fields of an IE that is long enough. If its value is malformed, adds none and returns
 * false. */
bool describe_ie(const struct describing *describing, const struct nas_message *message,
                 const struct ie *ie);

/* Adds the value as it is, under the name that the message table gives the IE. */
void describe_ie_raw(struct fields *fields, const struct ie *ie);

/* Whether describe_ie adds the raw value of such an IE. */
bool role_is_shown_raw(enum ie_role role);

#endif
