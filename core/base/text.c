#include "core/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_add_span(struct text *text, const char *start, size_t length)
{
    if (length > 0) {
        memcpy(text_extend(text, length), start, length);
    }
}

void text_add(struct text *text, const char *string)
{
    text_add_span(text, string, strlen(string));
}

void text_add_number(struct text *text, int64_t number)
{
    char digits[24];
    size_t start = sizeof digits;
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do {
        digits[--start] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (number < 0) {
        digits[--start] = '-';
    }
    text_add_span(text, digits + start, sizeof digits - start);
}

void text_add_format(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length > 0) {
        va_start(arguments, format);
        vsnprintf(text_extend(text, (size_t)length), (size_t)length + 1, format, arguments);
        va_end(arguments);
    }
}

void text_add_hex(struct text *text, struct bytes octets)
{
    hex_encode(octets, text_extend(text, 2 * octets.length));
}

size_t utf8_length(const char *string)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *octets = (const unsigned char *)string;
    if (octets[0] < 0x80) {
        return 1;
    }
    if (octets[0] < 0xc0 || octets[0] > 0xf4) {
        return 0;
    }
    const size_t length = octets[0] < 0xe0 ? 2 : octets[0] < 0xf0 ? 3 : 4;
    uint32_t point = octets[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((octets[i] & 0xc0) != 0x80) {
            return 0;
        }
        point = point << 6 | (octets[i] & 0x3fU);
    }
    const bool surrogate = point >= 0xd800 && point <= 0xdfff;
    return point < smallest[length] || point > 0x10ffff || surrogate ? 0 : length;
}

void text_add_printable(struct text *text, const char *string)
{
    while (*string) {
        const unsigned char first = (unsigned char)string[0];
        const size_t length = utf8_length(string);
        const bool c1_control = first == 0xc2 && (unsigned char)string[1] < 0xa0;
        if (length == 0 || first < 0x20 || first == 0x7f || c1_control) {
            text_add_format(text, "\\x%02x", first);
            string++;
        } else {
            text_add_span(text, string, length);
            string += length;
        }
    }
}

const char *text_string(const struct text *text)
{
    return text->data ? text->data : "";
}

void text_clear(struct text *text)
{
    text->length = 0;
    if (text->data) {
        text->data[0] = '\0';
    }
}

void text_free(struct text *text)
{
    free(text->data);
    *text = (struct text){0};
}
