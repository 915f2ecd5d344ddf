#include "nas/network/registry.h"

#include <endian.h>
#include <string.h>

enum {
    KEY_KIND_SHIFT = 56
};

/* In a crowd every identity but the TMSI counts upward. */
static uint64_t key_of(enum context_key kind, uint64_t value)
{
    return (kind == KEY_TMSI ? POOL_SCATTERED : (uint64_t)kind << KEY_KIND_SHIFT) | value;
}

static uint64_t tmsi_key(uint32_t tmsi)
{
    return tmsi ? key_of(KEY_TMSI, tmsi) : 0;
}

/* The number that eight digits make, where a terminator counts as 0: by pairs, then by fours. */
static uint64_t eight_digits(const char *text)
{
    uint64_t word;
    memcpy(&word, text, sizeof word);
    word = le64toh(word) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    word = (word * 10 + (word >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    word = (word * 100 + (word >> 16)) & UINT64_C(0x0000ffff0000ffff);
    return (word * 10000 + (word >> 32)) & UINT32_MAX;
}

/* Two identities may share it. That of an IMEI leaves out the check digit. */
static uint64_t digits_key(enum context_key kind, const struct digits *digits)
{
    if (!digits->text[0]) {
        return 0;
    }
    const uint64_t sixteen =
        eight_digits(digits->text) * 100000000 + eight_digits(digits->text + 8);
    return key_of(kind, kind == KEY_IMEI ? sixteen / 100 : sixteen / 10);
}

void registry_init(struct serving_node *node, allocator *resize)
{
    _Static_assert(sizeof(struct context) <= PACKABLE_MAX, "a context can be packed");
    node->packer = PACKER(resize, struct context);
    node->contexts = (struct pool){resize, sizeof(struct packable), CONTEXT_KEYS};
    node->connections = (struct pool){resize, sizeof(struct connection), 1};
}

uint32_t registry_add_context(struct serving_node *node)
{
    const uint32_t handle = pool_add(&node->contexts);
    struct packable *context = pool_item(&node->contexts, handle);
    context->packer = &node->packer;
    return handle;
}

void registry_remove_context(struct serving_node *node, uint32_t handle)
{
    packable_clear(pool_item(&node->contexts, handle));
    pool_remove(&node->contexts, handle);
}

void registry_free_contexts(struct serving_node *node)
{
    for (uint32_t handle = 1; handle <= node->contexts.used; handle++) {
        struct packable *context = pool_item(&node->contexts, handle);
        if (context) {
            packable_clear(context);
        }
    }
}

void registry_pack_context(struct serving_node *node, uint32_t handle)
{
    packable_pack(pool_item(&node->contexts, handle));
}

struct context *registry_context(struct serving_node *node, uint32_t handle)
{
    struct packable *context = pool_item(&node->contexts, handle);
    return context ? packable_open(context) : NULL;
}

uint32_t registry_find_connection(struct serving_node *node, uint64_t id)
{
    uint32_t cursor = 0;
    return id ? pool_find(&node->connections, id, &cursor) : 0;
}

uint32_t registry_find_tmsi(struct serving_node *node, uint32_t tmsi, uint32_t except)
{
    uint32_t cursor = 0;
    uint32_t handle;
    do {
        handle = tmsi ? pool_find(&node->contexts, tmsi_key(tmsi), &cursor) : 0;
    } while (handle && handle == except);
    return handle;
}

static uint32_t find_digits(struct serving_node *node, enum context_key kind,
                            const struct digits *digits, uint32_t except)
{
    const uint64_t key = digits_key(kind, digits);
    uint32_t cursor = 0;
    for (uint32_t handle; key && (handle = pool_find(&node->contexts, key, &cursor));) {
        const struct owner *owner = &registry_context(node, handle)->owner;
        if (handle != except &&
            digits_equal(digits, kind == KEY_IMSI ? &owner->imsi : &owner->imei)) {
            return handle;
        }
    }
    return 0;
}

uint32_t registry_find_imsi(struct serving_node *node, const struct digits *imsi, uint32_t except)
{
    return find_digits(node, KEY_IMSI, imsi, except);
}

uint32_t registry_find_imei(struct serving_node *node, const struct digits *imei, uint32_t except)
{
    return find_digits(node, KEY_IMEI, imei, except);
}

uint32_t registry_next_of_ue(struct serving_node *node, uint32_t ue, uint32_t *cursor)
{
    return pool_find(&node->contexts, key_of(KEY_UE, ue), cursor);
}

void registry_update(struct serving_node *node, uint32_t handle)
{
    const struct context *context = registry_context(node, handle);
    if (!context->in_use) {
        registry_remove_context(node, handle);
        return;
    }
    const bool proven = context->owner.authenticated || context->remnant;
    const uint64_t keys[CONTEXT_KEYS] = {
        [KEY_TMSI] = tmsi_key(context->temporary.tmsi),
        [KEY_PREVIOUS_TMSI] = tmsi_key(context->previous_tmsi),
        [KEY_IMSI] = proven ? digits_key(KEY_IMSI, &context->owner.imsi) : 0,
        [KEY_IMEI] = proven ? 0 : digits_key(KEY_IMEI, &context->owner.imei),
        [KEY_UE] = key_of(KEY_UE, context->place.ue)};
    for (uint32_t place = 0; place < CONTEXT_KEYS; place++) {
        pool_set_key(&node->contexts, handle, place, keys[place]);
    }
}
