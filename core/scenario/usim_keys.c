#include "core/scenario/usim_keys.h"

#include <stdlib.h>
#include <string.h>

#include "core/scenario/subscriber_file.h"
#include "core/scenario/values.h"
#include "nas/security/milenage.h"

enum {
    UNCOMPRESSED = 4 /* the first octet of a point with both coordinates (SEC 1 2.3.3) */
};

/* A run is built anew each time that it is needed, and must then get what was checked. */
static struct known_file {
    struct known_file *next;
    char *path;
    struct subscriber_list list;
} * known_files;

static const struct known_file *know_file(const char *path, struct error *error)
{
    struct known_file *file = known_files;
    while (file && strcmp(file->path, path) != 0) {
        file = file->next;
    }
    struct subscriber_list list;
    if (!file && subscriber_file_read(path, &list, error)) {
        file = memory_new(1, sizeof *file);
        *file = (struct known_file){known_files, memory_copy_text(path), list};
        known_files = file;
    }
    return file;
}

bool builder_list_subscribers(struct builder *builder)
{
    static const char *const replaced[] = {"ue.usim.imsi", "ue.usim.k", "ue.usim.opc",
                                           "ue.usim.op"};
    struct scenario *draft = &builder->draft;
    const struct given *given = builder_given(builder, "subscribers");
    if (!given) {
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(replaced); i++) {
        if (builder_given(builder, replaced[i])) {
            return refuse(builder->reader, given->value,
                          "subscribers takes the place of %s; leave one out", replaced[i]);
        }
    }
    struct text path = {0};
    const char *slash = strrchr(draft->path, '/');
    if (slash && draft->subscribers_path[0] != '/' &&
        strcmp(given->value->origin.source, draft->path) == 0) {
        text_add_span(&path, draft->path, (size_t)(slash + 1 - draft->path));
    }
    text_add(&path, draft->subscribers_path);
    draft->subscribers_path = arena_adopt(builder->reader->arena, &path);
    const struct known_file *file = know_file(draft->subscribers_path, builder->reader->error);
    if (!file) {
        return false;
    }
    const struct given *count = builder_given(builder, "ue.count");
    draft->settings.ue.usim.list = file->list;
    draft->settings.ue.usim.imsi = file->list.items[0].imsi;
    draft->ue_count = count ? draft->ue_count : (uint32_t)file->list.count;
    return !count || draft->ue_count <= file->list.count ||
           refuse(builder->reader, count->value, "ue.count is %u, and %s lists only %zu",
                  draft->ue_count, draft->subscribers_path, file->list.count);
}

static bool take_public_key(struct builder *builder, const struct node *at, struct suci_key *key)
{
    const struct bytes given = builder->draft.suci_public_key;
    const size_t size =
        key->scheme == SUCI_PROFILE_A ? SUCI_PUBLIC_KEY_MAX - 1 : SUCI_PUBLIC_KEY_MAX;
    const bool uncompressed = key->scheme == SUCI_PROFILE_B && given.length == 2 * size - 1 &&
                              given.data[0] == UNCOMPRESSED;
    struct suci_key taken = {key->scheme, key->id};
    memcpy(taken.public_key, given.data, given.length < size ? given.length : size);
    if (uncompressed) {
        taken.public_key[0] = 2 | (given.data[given.length - 1] & 1);
    }
    uint8_t output[SUCI_OUTPUT_MAX];
    if ((given.length != size && !uncompressed) ||
        !suci_conceal(&taken, (const uint8_t[SUCI_RANDOM_SIZE]){1}, (struct bytes){&taken.id, 1},
                      output)) {
        return refuse(builder->reader, at,
                      "this is no public key of the scheme; a has 32 octets, and b 33 or 65");
    }
    if (builder_given(builder, "ue.usim.suci.private_key") &&
        memcmp(taken.public_key, key->public_key, size) != 0) {
        return refuse(builder->reader, at, "this is not the public key of private_key; keep one");
    }
    memcpy(key->public_key, taken.public_key, size);
    return true;
}

static bool make_suci_key(struct builder *builder, struct suci_key *key)
{
    const struct given *private_key = builder_given(builder, "ue.usim.suci.private_key");
    const struct given *public_key = builder_given(builder, "ue.usim.suci.public_key");
    if (key->scheme == SUCI_NULL) {
        *key = (struct suci_key){0};
        return !public_key || builder_given(builder, "ue.usim.suci.scheme") ||
               refuse(builder->reader, public_key->value,
                      "a public key needs its scheme; set ue.usim.suci.scheme to a or b");
    }
    if (!builder_given(builder, "ue.usim.suci.key_id")) {
        key->id = 1;
    }
    for (uint8_t i = 0; !private_key && i < SUCI_PRIVATE_KEY_SIZE; i++) {
        key->private_key[i] = (uint8_t)(i + 1);
    }
    if (!suci_key_derive_public(key) && private_key) {
        return refuse(
            builder->reader, private_key->value,
            "this is no private key of the scheme's curve; give another, or leave it out");
    }
    return !public_key || take_public_key(builder, public_key->value, key);
}

bool builder_complete_usim(struct builder *builder, struct usim_settings *usim)
{
    const struct given *op = builder_given(builder, "ue.usim.op");
    if (op && builder_given(builder, "ue.usim.opc")) {
        return refuse(builder->reader, op->value, "op and opc are both given; keep one");
    }
    if (op) {
        milenage_opc(usim->keys.k, builder->draft.op, usim->keys.opc);
    }
    return make_suci_key(builder, &usim->suci_key);
}
