/* Borrowed octets, and the small helpers that every layer needs. */
#ifndef NAS_BASE_BYTES_H
#define NAS_BASE_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(n) (UINT32_C(1) << (n))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

struct bytes {
    const uint8_t *data;
    size_t length;
};

#define BYTES_OF(array) ((struct bytes){(array), sizeof(array)})

bool bytes_equal(struct bytes a, struct bytes b);

/* Writes lower-case hex and a terminator: 2 * length + 1 characters. */
void hex_encode(struct bytes octets, char *text);

/* Reads exactly `count` octets; false at the first character that is no hex digit. */
bool hex_decode(const char *text, size_t count, uint8_t *octets);

/* Four octets are spelt out, since GCC makes one instruction of that but not of the loop. */
static inline uint64_t read_big_endian(const uint8_t *octets, size_t count)
{
    if (count == 4) {
        return (uint32_t)octets[0] << 24 | (uint32_t)octets[1] << 16 | (uint32_t)octets[2] << 8 |
               octets[3];
    }
    uint64_t value = 0;
    for (size_t i = 0; i < count; i++) {
        value = value << 8 | octets[i];
    }
    return value;
}

static inline void write_big_endian(uint8_t *octets, size_t count, uint64_t value)
{
    if (count == 4) {
        octets[0] = (uint8_t)(value >> 24);
        octets[1] = (uint8_t)(value >> 16);
        octets[2] = (uint8_t)(value >> 8);
        octets[3] = (uint8_t)value;
        return;
    }
    for (size_t i = count; i-- > 0; value >>= 8) {
        octets[i] = (uint8_t)value;
    }
}

#endif
