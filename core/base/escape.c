#include "core/base/escape.h"

#include <string.h>

static const char replacement[] = "\xef\xbf\xbd";

static bool xml_forbids(const char *character, size_t length)
{
    const unsigned char first = (unsigned char)*character;
    return length == 0 || (first < 0x20 && !strchr("\t\n\r", first)) ||
           (length == 3 && (memcmp(character, "\xef\xbf\xbe", 3) == 0 ||
                            memcmp(character, "\xef\xbf\xbf", 3) == 0));
}

void escape_add_markup(struct text *text, const char *string)
{
    while (*string) {
        const size_t length = utf8_length(string);
        if (xml_forbids(string, length)) {
            text_add(text, replacement);
        } else if (strchr("<>&\"'\t\n\r", *string)) {
            text_add_format(text, "&#%d;", *string);
        } else {
            text_add_span(text, string, length);
        }
        string += length ? length : 1;
    }
}

void escape_add_csv(struct text *text, const char *string)
{
    const char first = string[strspn(string, " ")];
    const bool formula = first && strchr("=+-@\t\r\n", first);
    const bool quoted = strpbrk(string, ",;\"\t\r\n") != NULL;
    text_add(text, quoted ? "\"" : "");
    text_add(text, formula ? "'" : "");
    for (; *string; string++) {
        if (*string == '"') {
            text_add_char(text, '"');
        }
        text_add_char(text, *string);
    }
    text_add(text, quoted ? "\"" : "");
}

void escape_add_mermaid(struct text *text, const char *string)
{
    while (*string) {
        const size_t length = utf8_length(string);
        if (length == 0) {
            text_add(text, replacement);
        } else if ((unsigned char)*string < 0x20 || *string == 0x7f) {
            text_add_char(text, ' ');
        } else if (strchr("#;<>&\"%`${}:", *string)) {
            text_add_format(text, "#%d;", *string);
        } else {
            text_add_span(text, string, length);
        }
        string += length ? length : 1;
    }
}
