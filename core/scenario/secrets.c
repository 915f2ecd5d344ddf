#include "core/scenario/secrets.h"

#include <nettle/sha2.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/values.h"
#include "nas/security/nettle_digest.h"

enum {
    FINGERPRINT_SIZE = 4
};

#define HEX_DIGITS "0123456789abcdefABCDEF"

bool secret_is_named(const char *name)
{
    static const char *const names[] = {"k", "op", "opc", "private_key", NULL};
    const char *dot = strrchr(name, '.');
    return spelling_index(dot ? dot + 1 : name, names) >= 0;
}

static void add_fingerprint(struct text *text, struct arena *arena, const char *secret)
{
    struct bytes octets;
    if (!parse_octets(arena, secret, &octets)) {
        octets = (struct bytes){(const uint8_t *)secret, strlen(secret)};
    }
    struct sha256_ctx hash;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&hash);
    sha256_update(&hash, octets.length, octets.data);
    NETTLE_DIGEST(sha256_digest, &hash, sizeof digest, digest);
    text_add(text, "hidden-");
    text_add_hex(text, (struct bytes){digest, FINGERPRINT_SIZE});
}

const struct node *secret_mask(struct arena *arena, const struct node *scalar)
{
    struct text text = {0};
    add_fingerprint(&text, arena, scalar->text);
    struct node masked = *scalar;
    masked.secret = scalar->text;
    masked.text = arena_adopt(arena, &text);
    return arena_copy(arena, &masked, sizeof masked);
}

static bool is_key_size(size_t digits)
{
    return digits == 2 * (size_t)KEY_SIZE || digits == 2 * (size_t)SUCI_PRIVATE_KEY_SIZE;
}

/* The length of the key that starts a text, in one group of digits or in equal ones; or 0. */
static size_t key_length(const char *start)
{
    size_t length = 0;
    size_t group = 0;
    size_t digits = 0;
    for (const char *next = start;; next += strspn(next, " :-")) {
        next += strncasecmp(next, "0x", 2) == 0 ? 2 : 0;
        const size_t found = strspn(next, HEX_DIGITS);
        if (found == 0 || found % 2 != 0 || (group > 0 && found != group) ||
            digits > 2 * (size_t)SUCI_PRIVATE_KEY_SIZE) {
            return length;
        }
        group = found;
        digits += found;
        next += found;
        length = is_key_size(digits) ? (size_t)(next - start) : length;
    }
}

static void add_hidden(struct text *text, struct arena *arena, const char *string)
{
    struct bytes octets;
    if (parse_octets(arena, string, &octets) && is_key_size(2 * octets.length)) {
        add_fingerprint(text, arena, string);
        return;
    }
    while (*string) {
        size_t length = key_length(string);
        if (length > 0) {
            char *key = arena_take(arena, length + 1, 1);
            add_fingerprint(text, arena, memcpy(key, string, length));
        } else {
            length = strspn(string, HEX_DIGITS);
            length += length == 0;
            text_add_span(text, string, length);
        }
        string += length;
    }
}

const char *secret_hide(struct arena *arena, const char *string)
{
    struct text text = {0};
    add_hidden(&text, arena, string);
    return arena_adopt(arena, &text);
}
