/* Octets as a program writes them: a string, an array, or an ASN.1 or TTCN-3 value. */
#ifndef CORE_DECODE_LITERAL_H
#define CORE_DECODE_LITERAL_H

#include "core/base/text.h"

enum literal_result {
    LITERAL_NONE, /* it is something else, or has an error */
    LITERAL_UNFINISHED,
    LITERAL_WHOLE
};

/* Reads one statement, which may have several lines, and adds its octets in plain hex. */
enum literal_result literal_read(const char *source, struct text *hex);

#endif
