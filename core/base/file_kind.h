/* Keeps an output from replacing a file that holds something else. */
#ifndef CORE_BASE_FILE_KIND_H
#define CORE_BASE_FILE_KIND_H

#include "core/base/error.h"

enum file_kind {
    FILE_NOTHING, /* missing, empty, or no regular file */
    FILE_JUNIT,
    FILE_CAPTURE,
    FILE_HTML,
    FILE_DATABASE,
    FILE_SCENARIO,
    FILE_TEXT, /* of none of these forms */
    FILE_OTHER
};

/* By its content. It opens the file, which drops any lock that this process has on it. */
enum file_kind file_kind_of(const char *path);

/* Passes nothing, a file of `kind`, and formless text under a name such as that kind has. */
bool file_may_replace(const char *path, enum file_kind kind, struct error *error);

#endif
