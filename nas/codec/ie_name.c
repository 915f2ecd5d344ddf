#include "nas/codec/ie_name.h"

#include <string.h>

enum {
    DEFAULT_ALPHABET = 0x80,
    SEPTET = 7
};

static unsigned septet_of(char letter)
{
    switch (letter) {
    case '@':
        return 0x00;
    case '$':
        return 0x02;
    case '_':
        return 0x11;
    default:
        return strchr("[\\]^`{|}~", letter) ? '?' : (unsigned)letter;
    }
}

size_t ie_name_encode(const char *name, uint8_t *value)
{
    size_t length = 1;
    unsigned held = 0;
    unsigned bits = 0;
    for (; *name; name++) {
        held |= septet_of(*name) << bits;
        for (bits += SEPTET; bits >= 8; bits -= 8, held >>= 8) {
            value[length++] = (uint8_t)held;
        }
    }
    if (bits > 0) {
        value[length++] = (uint8_t)held;
    }
    value[0] = (uint8_t)(DEFAULT_ALPHABET | (8 - bits) % 8); /* with the count of spare bits */
    return length;
}
