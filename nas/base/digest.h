/* FNV-1a: tells octet strings apart. It is no defence against one who chooses them. */
#ifndef NAS_BASE_DIGEST_H
#define NAS_BASE_DIGEST_H

#include <string.h>

#include "nas/base/bytes.h"

static inline uint64_t digest_more(uint64_t digest, struct bytes octets)
{
    for (size_t i = 0; i < octets.length; i++) {
        digest = (digest ^ octets.data[i]) * UINT64_C(0x100000001b3);
    }
    return digest;
}

static inline uint64_t digest_bytes(struct bytes octets)
{
    return digest_more(UINT64_C(0xcbf29ce484222325), octets);
}

/* Not FNV: a step that takes eight octets at once, for where speed matters. */
static inline uint64_t digest_word(uint64_t digest, uint64_t word)
{
    digest = (digest ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return digest ^ digest >> 32;
}

/* Quicker than digest_bytes, but it depends on the order of a word's octets. */
static inline uint64_t digest_words(struct bytes octets)
{
    uint64_t digest = octets.length;
    size_t at = 0;
    for (uint64_t word; at + sizeof word <= octets.length; at += sizeof word) {
        memcpy(&word, octets.data + at, sizeof word);
        digest = digest_word(digest, word);
    }
    for (; at < octets.length; at++) {
        digest = digest_word(digest, octets.data[at]);
    }
    return digest;
}

#endif
