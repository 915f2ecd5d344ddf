/* Files compiled into the program by cmake/Embed.cmake. A list ends with a NULL name. */
#ifndef CORE_BASE_EMBEDDED_H
#define CORE_BASE_EMBEDDED_H

#include <stddef.h>

struct embedded_file {
    const char *name; /* without its folder */
    const char *text; /* terminated */
    size_t length;
};

const struct embedded_file *embedded_find(const struct embedded_file *files, const char *name);

#endif
