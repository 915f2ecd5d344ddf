#include "core/base/warn.h"

#include <stdarg.h>
#include <stdio.h>

#include "core/base/progress.h"
#include "core/base/text.h"

void warn_at(const char *place, const char *format, ...)
{
    char why[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why, sizeof why, format, arguments);
    va_end(arguments);
    struct text line = {0};
    text_add_printable(&line, place);
    text_add(&line, ": warning: ");
    text_add_printable(&line, why);
    progress_clear();
    fprintf(stderr, "%s\n", text_string(&line));
    text_free(&line);
}
