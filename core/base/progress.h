/* A progress bar on standard error, drawn only on a terminal. */
#ifndef CORE_BASE_PROGRESS_H
#define CORE_BASE_PROGRESS_H

#include <stddef.h>

void progress_draw(double done, size_t total, const char *unit);

/* Before anything else is printed. */
void progress_clear(void);

#endif
