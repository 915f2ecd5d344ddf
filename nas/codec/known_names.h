/* The fields that a message can show, and the values that they can have. */
#ifndef NAS_CODEC_KNOWN_NAMES_H
#define NAS_CODEC_KNOWN_NAMES_H

#include "nas/codec/table.h"

enum field_content {
    HOLDS_ANY,
    HOLDS_TEXT,
    HOLDS_FLAG,
    HOLDS_NUMBER, /* up to `size`, unless that is 0 */
    HOLDS_TIMER,  /* milliseconds, or "deactivated" */
    HOLDS_HEX,    /* of `size` octets, unless that is 0 */
    HOLDS_WORD,   /* one of `words` */
    HOLDS_CODE,   /* what code_name gives for `codes` and a code up to `size` */
    HOLDS_IMSI,
    HOLDS_IMEI,
    HOLDS_PLMN,
    HOLDS_ADDRESS,
    HOLDS_CATEGORIES,
    /* Texts of a fixed shape: these come last */
    HOLDS_IMEISV,
    HOLDS_GUTI,
    HOLDS_AREAS,
    HOLDS_PLMNS,
    HOLDS_BITS,
    HOLDS_URN,
    HOLDS_COUNT
};

struct field_form {
    enum field_content form;
    uint32_t size;
    const struct code_word *codes;
    const char *const *words;
};

/* Whether a message can show the field, leaving aside any message that it carries. */
bool nas_shows_field(enum protocol protocol, const struct message_table *table, const char *name,
                     struct field_form *form);

#endif
