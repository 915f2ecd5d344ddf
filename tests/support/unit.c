#include "tests/support/unit.h"

enum {
    BUFFERS = 64,
    BUFFER_SIZE = 4096
};

struct bytes hex(const char *text)
{
    static uint8_t buffers[BUFFERS][BUFFER_SIZE];
    static size_t next;
    uint8_t *octets = buffers[next++ % BUFFERS];
    size_t length = 0;
    for (; *text; text++) {
        if (*text != ' ') {
            assert_true(length < BUFFER_SIZE);
            assert_true(hex_decode(text++, 1, &octets[length++]));
        }
    }
    return (struct bytes){octets, length};
}

void assert_hex(const char *expected, struct bytes actual)
{
    static char wanted[2 * BUFFER_SIZE + 1];
    static char found[2 * BUFFER_SIZE + 1];
    assert_true(actual.length <= BUFFER_SIZE);
    hex_encode(hex(expected), wanted);
    hex_encode(actual, found);
    assert_string_equal(wanted, found);
}
