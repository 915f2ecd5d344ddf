#include "core/ran/ue_names.h"

#include "core/base/memory.h"
#include "nas/security/protection.h"
#include "nas/system/message.h"

enum {
    VALUE_BITS = 56 /* sixteen digits fit */
};

struct entry {
    struct listed_ue *ue;
};

/* Only our own names are known to count upward. */
static uint64_t key_of(struct ue_name name)
{
    return (name.kind == NAME_CORE_ID ? 0 : POOL_SCATTERED) |
           (uint64_t)(name.kind + 1) << VALUE_BITS | name.value;
}

static uint32_t handle_of(const struct pool *names, struct ue_name name)
{
    return pool_find(names, key_of(name), &(uint32_t){0});
}

struct pool ue_names_new(void)
{
    return (struct pool){memory_resize, sizeof(uint64_t), NAME_KIND_COUNT};
}

uint32_t ue_names_add(struct pool *names, struct listed_ue *ue)
{
    const uint32_t handle = pool_add(names);
    *(struct entry *)pool_item(names, handle) = (struct entry){ue};
    return handle;
}

void ue_names_give(struct pool *names, uint32_t handle, struct ue_name name)
{
    const uint32_t holder = handle_of(names, name);
    if (holder) {
        ue_names_drop(names, holder, name.kind);
    }
    pool_set_key(names, handle, name.kind, key_of(name));
}

void ue_names_drop(struct pool *names, uint32_t handle, enum name_kind kind)
{
    pool_set_key(names, handle, kind, 0);
}

struct listed_ue *ue_names_find(const struct pool *names, struct ue_name name)
{
    const struct entry *entry = pool_item(names, handle_of(names, name));
    return entry ? entry->ue : NULL;
}

bool ue_name_claimed(enum system system, const struct ran_message *message, struct ue_name *name)
{
    struct envelope envelope;
    struct nas_content content;
    const struct identity *identity = &content.mobility.identity;
    *name = (struct ue_name){NAME_TMSI, message->s_tmsi.tmsi};
    if (!security_envelope(system, message->nas, &envelope) ||
        nas_read(system, UPLINK, envelope.body, &content) != READ_OK) {
        return ran_has(message, RAN_S_TMSI);
    }
    if (identity->type == IDENTITY_TEMPORARY) {
        name->value = identity->temporary.tmsi;
    } else if (identity->digits.text[0]) {
        *name = (struct ue_name){identity->type == IDENTITY_IMSI ? NAME_IMSI : NAME_IMEI,
                                 digits_value(&identity->digits)};
    }
    return name->value != 0;
}
