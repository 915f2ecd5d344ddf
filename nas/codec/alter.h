/* Changes one field of a plain message, by the name and in the form that nas_describe shows it. */
#ifndef NAS_CODEC_ALTER_H
#define NAS_CODEC_ALTER_H

#include "nas/codec/codec.h"

enum {
    ALTERED_MAX = 8181, /* with a security header, the largest NAS message */
    HINT_WORDS_MAX = 16
};

/* A value as it was typed, and each way in which it can be read. */
struct field_change {
    const char *name;
    const char *text; /* NULL removes the IE */
    bool is_number;
    bool is_flag;
    bool is_hex;
    bool flag;
    uint64_t number;
    struct bytes octets;
};

enum change_result {
    CHANGE_MADE,
    CHANGE_NO_SUCH_FIELD,
    CHANGE_BAD_VALUE,
    CHANGE_MANDATORY, /* and so it cannot be removed */
    CHANGE_ABSENT,    /* there is nothing to remove */
    CHANGE_MALFORMED, /* the message, before the change */
    CHANGE_TOO_LONG
};

/* What a bad value should have been. */
struct value_hint {
    const char *wanted;
    const char *words[HINT_WORDS_MAX + 1]; /* that would do as well; they end with NULL */
};

struct altered {
    size_t length;
    uint8_t octets[ALTERED_MAX];
};

/*
 * The field is looked for in the message and then in those that it carries; with `carried_first`,
 * the other way round. If no IE has it, an optional one that does is added.
 */
enum change_result nas_alter(enum system system, enum direction direction, bool carried_first,
                             const struct field_change *change, struct altered *message,
                             struct value_hint *hint);

/* Whether the change suits the IEs and header of such a message, whatever it may carry. */
enum change_result nas_check_change(enum system system, enum protocol protocol,
                                    enum direction direction, const struct message_table *table,
                                    const struct field_change *change, struct value_hint *hint);

/* Calls `take` with each name that a change to such a message may have. */
void nas_list_changeable(enum system system, enum protocol protocol, enum direction direction,
                         const struct message_table *table,
                         void (*take)(void *context, const char *name), void *context);

#endif
