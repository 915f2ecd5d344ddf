/*
 * A flat list of named values: what a message or a record says, for people. The trace stores it as
 * JSON, expectations match against it and `decode` prints it. Nothing on the protocol path reads
 * it.
 */
#ifndef NAS_BASE_FIELDS_H
#define NAS_BASE_FIELDS_H

#include "nas/base/bytes.h"

enum {
    FIELDS_MAX = 192,
    FIELDS_TEXT_SIZE = 40 * 1024
};

enum field_type {
    FIELD_NUMBER,
    FIELD_FLAG,
    FIELD_TEXT
};

struct field {
    const char *name; /* lower_snake_case; must outlive the list */
    enum field_type type;
    int64_t number; /* a flag is 0 or 1 */
    const char *text;
};

struct fields {
    size_t count;
    size_t text_used;
    bool truncated; /* something did not fit */
    struct field items[FIELDS_MAX];
    char text[FIELDS_TEXT_SIZE];
};

void fields_clear(struct fields *fields);

void fields_add_number(struct fields *fields, const char *name, int64_t number);
void fields_add_flag(struct fields *fields, const char *name, bool flag);

/* These copy the value. A NULL text adds nothing. */
void fields_add_text(struct fields *fields, const char *name, const char *text);
void fields_add_format(struct fields *fields, const char *name, const char *format, ...)
    PRINTF_LIKE(3);
void fields_add_hex(struct fields *fields, const char *name, struct bytes octets);

/* Keeps a copy of `text` for as long as the list, for a name made at run time. */
const char *fields_keep(struct fields *fields, const char *text);

const struct field *fields_find(const struct fields *fields, const char *name);

#endif
