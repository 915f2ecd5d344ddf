#ifndef CORE_BASE_WARN_H
#define CORE_BASE_WARN_H

#include "nas/base/bytes.h"

/* Prints "PLACE: warning: ..." on standard error. */
void warn_at(const char *place, const char *format, ...) PRINTF_LIKE(2);

#endif
