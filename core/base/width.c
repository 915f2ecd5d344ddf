#include "core/base/width.h"

#include <locale.h>
#include <wchar.h>

#include "core/base/text.h"

static size_t character_width(const char *character, size_t length)
{
    static locale_t utf8;
    if (!utf8) {
        utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    }
    if (!utf8) {
        return 1;
    }
    const locale_t before = uselocale(utf8);
    wchar_t wide = 0;
    mbstate_t state = {0};
    const int width = mbrtowc(&wide, character, length, &state) == length ? wcwidth(wide) : -1;
    uselocale(before);
    return width < 0 ? 1 : (size_t)width;
}

size_t display_width(const char *string, size_t length)
{
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        const size_t size = utf8_length(string + at);
        width += size > 1 ? character_width(string + at, size) : 1;
        at += size ? size : 1;
    }
    return width;
}
