/* Writing JSON. Reading it is left to SQLite. */
#ifndef CORE_BASE_JSON_H
#define CORE_BASE_JSON_H

#include "core/base/text.h"
#include "nas/base/fields.h"

/* A quoted string, or null for NULL. Broken UTF-8 becomes U+FFFD. */
void json_add_string(struct text *json, const char *string);

/* An object with one member a field. */
void json_add_fields(struct text *json, const struct fields *fields);

#endif
