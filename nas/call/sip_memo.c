#include "nas/call/sip_memo.h"

#include <string.h>

#include "nas/base/digest.h"

static size_t place_of(struct bytes text)
{
    uint64_t digest = text.length;
    for (size_t at = 0; at + sizeof digest <= text.length; at += sizeof digest) {
        uint64_t word;
        memcpy(&word, text.data + at, sizeof word);
        digest = digest_word(digest, word);
    }
    return digest % SIP_MEMO_ENTRIES;
}

const struct sip_message *sip_recall(struct sip_memo *memo, struct bytes text,
                                     struct sip_message *room)
{
    if (!memo || text.length == 0 || text.length > SIP_MEMO_TEXT_MAX) {
        sip_read(text, room);
        return room;
    }
    struct sip_memo_entry *entry = &memo->entries[place_of(text)];
    if (!bytes_equal(text, (struct bytes){entry->text, entry->length})) {
        entry->length = text.length;
        memcpy(entry->text, text.data, text.length);
        sip_read(text, &entry->message);
    }
    return &entry->message;
}
