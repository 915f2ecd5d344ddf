/* Keeps users' text as text in other languages. JSON is in json.h and the terminal in text.h. */
#ifndef CORE_BASE_ESCAPE_H
#define CORE_BASE_ESCAPE_H

#include "core/base/text.h"

/* For HTML and XML, in content or a quoted attribute. What XML forbids becomes U+FFFD. */
void escape_add_markup(struct text *text, const char *string);

/* One field of RFC 4180. What a spreadsheet would take for a formula gets a leading apostrophe. */
void escape_add_csv(struct text *text, const char *string);

/* For the label of a Mermaid message, note or participant. */
void escape_add_mermaid(struct text *text, const char *string);

#endif
