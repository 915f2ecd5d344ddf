#include "core/base/progress.h"

#include <stdio.h>
#include <unistd.h>

static int drawn_width; /* there is one terminal */

void progress_draw(double done, size_t total, const char *unit)
{
    static const char bar[] = "##############################";
    const int width = sizeof bar - 1;
    if (total > 0 && isatty(STDERR_FILENO)) {
        const double share = done / (double)total;
        drawn_width = fprintf(stderr, "\r[%-*.*s] %3d%%  %zu/%zu %s", width, (int)(share * width),
                              bar, (int)(share * 100), (size_t)done, total, unit);
    }
}

void progress_clear(void)
{
    if (drawn_width > 0) {
        fprintf(stderr, "\r%*s\r", drawn_width, "");
        drawn_width = 0;
    }
}
