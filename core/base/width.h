/* How wide text is on a terminal, whatever the user's locale. */
#ifndef CORE_BASE_WIDTH_H
#define CORE_BASE_WIDTH_H

#include <stddef.h>

/* Of the first `length` octets of printable UTF-8, in character cells. */
size_t display_width(const char *string, size_t length);

#endif
