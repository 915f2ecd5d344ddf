/* The values on a line of the link, each tied to a member of struct notice. */
#ifndef CORE_LIVE_LINE_VALUES_H
#define CORE_LIVE_LINE_VALUES_H

#include "core/base/text.h"

enum value_form {
    FORM_NUMBER, /* of 1, 2 or 4 octets */
    FORM_FLAG,   /* one octet */
    FORM_WORD,   /* an enum */
    FORM_PLMN,
    FORM_ADDRESS,
    FORM_KEY,   /* an array of octets, in hex */
    FORM_TEXT,  /* an array of characters, with %XX for what is not a visible one */
    FORM_OCTETS /* struct bytes, in hex */
};

enum presence {
    OPTIONAL, /* written unless it is zero */
    USUAL,    /* always written */
    REQUIRED
};

struct line_key {
    const char *name;
    size_t offset;
    size_t size;
    enum value_form form;
    enum presence presence;
    uint32_t least;
    uint32_t most;
    const char *const *words;
};

/* `text` is overwritten, and FORM_OCTETS points into it. */
bool line_value_read(const struct line_key *key, char *text, void *notice);
void line_value_write(const struct line_key *key, const void *notice, struct text *line);
bool line_value_is_zero(const struct line_key *key, const void *notice);

/* Adds what would be right, such as "a number from 1 to 16". */
void line_value_explain(const struct line_key *key, struct text *text);

#endif
