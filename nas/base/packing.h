/* A value that is mostly zero, stored without its zero words. */
#ifndef NAS_BASE_PACKING_H
#define NAS_BASE_PACKING_H

#include <stddef.h>
#include <stdint.h>

enum {
    PACKING_UNIT = 64
};

/* A value takes whole units, with zeros after its end. */
#define PACKABLE_SIZE(size) (((size) + PACKING_UNIT - 1) / PACKING_UNIT * PACKING_UNIT)

/* The most that `size` octets take when packed. */
#define PACKED_MAX(size) ((size) + ((size) / PACKING_UNIT + 1) * sizeof(uint32_t))

/* Both return the packed length. */
size_t pack(void *packed, const void *value, size_t size);
size_t unpack(void *value, size_t size, const void *packed);

#endif
