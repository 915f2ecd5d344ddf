#include "nas/base/packing.h"

#include <stdlib.h>
#include <string.h>

/*
 * The value is cut into lines, and a line into words. Each line that differs from the model's is
 * stored as a mask of the words that differ, its offset, and those words. An empty mask ends it.
 */
enum {
    WORD = sizeof(uint64_t),
    LINE_WORDS = PACKING_UNIT / WORD,
    MODELS = 32,
    ROOM_STEP = 64 /* spares a packed value most moves as it grows */
};

static inline uint64_t word_at(const uint8_t *line, size_t place)
{
    uint64_t word;
    memcpy(&word, line + place * WORD, WORD);
    return word;
}

static inline bool lines_differ(const uint8_t *line, const uint8_t *model)
{
    typedef uint64_t pair __attribute__((vector_size(2 * WORD), aligned(1), may_alias));
    const pair *a = (const pair *)line;
    const pair *b = (const pair *)model;
    const pair difference = (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]);
    return difference[0] | difference[1];
}

size_t pack(void *packed, const void *value, const void *model, size_t size)
{
    uint8_t *next = packed;
    for (size_t at = 0; at < size; at += PACKING_UNIT) {
        const uint8_t *line = (const uint8_t *)value + at;
        const uint8_t *model_line = (const uint8_t *)model + at;
        if (!lines_differ(line, model_line)) {
            continue;
        }
        uint8_t *head = next;
        unsigned mask = 0;
        next += PACKING_HEAD;
#pragma GCC unroll 8
        for (size_t i = 0; i < LINE_WORDS; i++) {
            const uint64_t word = word_at(line, i);
            if (word != word_at(model_line, i)) {
                memcpy(next, &word, WORD);
                next += WORD;
                mask |= 1U << i;
            }
        }
        head[0] = (uint8_t)mask;
        memcpy(head + 1, &(uint16_t){(uint16_t)at}, sizeof(uint16_t));
    }
    *next++ = 0;
    return (size_t)(next - (uint8_t *)packed);
}

void unpack(void *value, const void *model, size_t size, const void *packed)
{
    memcpy(value, model, size);
    for (const uint8_t *next = packed; next[0];) {
        unsigned mask = next[0];
        uint16_t at;
        memcpy(&at, next + 1, sizeof at);
        for (next += PACKING_HEAD; mask; mask &= mask - 1, next += WORD) {
            memcpy((uint8_t *)value + at + (size_t)__builtin_ctz(mask) * WORD, next, WORD);
        }
    }
}

static void *take_spare(struct packer *packer)
{
    void *spare = packer->spares;
    memcpy(&packer->spares, spare, sizeof packer->spares);
    return spare;
}

static void give_up_whole(struct packable *value)
{
    memcpy(value->whole, &value->packer->spares, sizeof value->packer->spares);
    value->packer->spares = value->whole;
    value->packer->open--;
    value->whole = NULL;
}

void packer_free(struct packer *packer)
{
    while (packer->spares) {
        free(take_spare(packer));
    }
    for (size_t i = 0; packer->models && i < MODELS; i++) {
        free(packer->models[i]);
    }
    free(packer->models);
}

void *packable_unpack(struct packable *value)
{
    struct packer *packer = value->packer;
    value->whole = packer->spares ? take_spare(packer) : packer->resize(NULL, 1, packer->size);
    packer->open++;
    if (!value->packed) {
        return memset(value->whole, 0, packer->size);
    }
    unpack(value->whole, packer->models[value->packings - 1], packer->size, value->packed);
    return value->whole;
}

/*
 * The UEs of a crowd take the same steps. So the first value to be packed for the nth time is the
 * model of all others that are.
 */
static const void *next_model(struct packable *value)
{
    struct packer *packer = value->packer;
    if (!packer->models) {
        packer->models =
            memset(packer->resize(NULL, MODELS, sizeof(void *)), 0, MODELS * sizeof(void *));
    }
    if (value->packings < MODELS) {
        value->packings++;
    }
    void **model = &packer->models[value->packings - 1];
    if (!*model) {
        *model = memcpy(packer->resize(NULL, 1, packer->size), value->whole, packer->size);
    }
    return *model;
}

void packable_pack(struct packable *value)
{
    if (!value->whole) {
        return;
    }
    uint8_t packed[PACKED_MAX(PACKABLE_MAX)];
    const size_t length = pack(packed, value->whole, next_model(value), value->packer->size);
    if (length > value->room) {
        free(value->packed);
        value->room = (uint16_t)(length + ROOM_STEP);
        value->packed = value->packer->resize(NULL, 1, value->room);
    }
    memcpy(value->packed, packed, length);
    give_up_whole(value);
}

void packable_clear(struct packable *value)
{
    if (value->whole) {
        give_up_whole(value);
    }
    free(value->packed);
    *value = (struct packable){value->packer};
}
