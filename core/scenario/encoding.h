/* Text as editors save it and as web pages give it. */
#ifndef CORE_SCENARIO_ENCODING_H
#define CORE_SCENARIO_ENCODING_H

#include "core/scenario/tree.h"

/*
 * From UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with LF line ends, plain spaces for no-break
 * ones, and no byte-order mark. NULL after an error.
 */
const char *encoding_to_utf8(struct reader *reader, const char *source, struct bytes octets);

/* The line and column of an octet of UTF-8. */
struct origin encoding_origin(const char *source, const char *text, size_t offset);

#endif
