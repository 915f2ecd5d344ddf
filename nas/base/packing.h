/* Values that are much alike, each stored as the words in which it differs from a model. */
#ifndef NAS_BASE_PACKING_H
#define NAS_BASE_PACKING_H

#include "nas/base/pool.h"

enum {
    PACKING_UNIT = 64,
    PACKING_HEAD = 3,
    PACKABLE_MAX = 8192
};

/* The most that `size` octets take when packed. */
#define PACKED_MAX(size) ((size) + ((size) / PACKING_UNIT + 1) * PACKING_HEAD)

/* `size` is in whole units. Returns the packed length. */
size_t pack(void *packed, const void *value, const void *model, size_t size);
void unpack(void *value, const void *model, size_t size, const void *packed);

/* What the packable values of one type share. Start from PACKER. */
struct packer {
    allocator *resize;
    size_t size;
    size_t open;  /* how many values are whole */
    void *spares; /* a chain of unused wholes */
    void **models;
};

#define PACKER(resize, type)                                                                       \
    ((struct packer){resize, (sizeof(type) + PACKING_UNIT - 1) / PACKING_UNIT * PACKING_UNIT})

void packer_free(struct packer *packer);

/* Start from {packer}: the value is all zero, and takes no memory until it is first opened. */
struct packable {
    struct packer *packer;
    void *whole; /* NULL while it is packed */
    void *packed;
    uint16_t room; /* of `packed` */
    uint8_t packings;
};

void *packable_unpack(struct packable *value);

/* The value stays at this address until it is packed or cleared. */
static inline void *packable_open(struct packable *value)
{
    return value->whole ? value->whole : packable_unpack(value);
}

static inline bool packable_was_opened(const struct packable *value)
{
    return value->whole || value->packed;
}

/* Stores it in less room, until it is next opened. */
void packable_pack(struct packable *value);

/* Makes it all zero again, which frees its memory. */
void packable_clear(struct packable *value);

#endif
