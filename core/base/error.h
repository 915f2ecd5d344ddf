/* How the simulator reports a failure to its caller. */
#ifndef CORE_BASE_ERROR_H
#define CORE_BASE_ERROR_H

#include "nas/base/bytes.h"

/* The program's exit status. */
enum status {
    STATUS_PASSED = 0,
    STATUS_FAILED = 1,
    STATUS_BAD_INPUT = 2,
    STATUS_ENVIRONMENT = 3,
};

struct error {
    enum status status;
    char text[2048];
};

/* Returns false, so that a function can end with `return error_set(...)`. */
bool error_set(struct error *error, enum status status, const char *format, ...) PRINTF_LIKE(3);

#endif
