#include "nas/base/bytes.h"

#include <string.h>

bool bytes_equal(struct bytes a, struct bytes b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

void hex_encode(struct bytes octets, char *text)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < octets.length; i++) {
        *text++ = digits[octets.data[i] >> 4];
        *text++ = digits[octets.data[i] & 0x0f];
    }
    *text = '\0';
}

static int hex_digit(char c)
{
    if (c >= '0' && c <= '9') {
        return c - '0';
    }
    const int letter = c | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

bool hex_decode(const char *text, size_t count, uint8_t *octets)
{
    for (size_t i = 0; i < count; i++) {
        const int high = hex_digit(text[2 * i]);
        const int low = high < 0 ? -1 : hex_digit(text[2 * i + 1]);
        if (low < 0) {
            return false;
        }
        octets[i] = (uint8_t)(high << 4 | low);
    }
    return true;
}
