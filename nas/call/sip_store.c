/* A record is an octet for its group and item, the text, and a zero. */
#include "nas/call/sip_store.h"

#include <stdio.h>
#include <string.h>

enum {
    ITEMS = 16
};

/* As in the static dictionary of RFC 3485, one octet stands for each: here a control character. */
static const char *const phrases[] = {
    NULL,
    "\"Anonymous\" <sip:anonymous@anonymous.invalid>;tag=",
    ".3gppnetwork.org",
    "@ims.mnc",
    ".mcc",
    "@psap.invalid",
    "urn:service:sos",
    "SIP/2.0/UDP ",
    ";branch=z9hG4bK",
    ";rport",
    "<sip:",
    "sip:",
    ">;tag=",
    ":5060",
    ";lr>",
    ";sos",
    "0000",
};

static const char initials[] = "\".@uS;<s:0";

static uint8_t label(unsigned group, unsigned item)
{
    return (uint8_t)(1 + group * ITEMS + item);
}

static size_t record_length(const struct sip_store *store, size_t at)
{
    return strlen((const char *)store->octets + at) + 1;
}

/* Removes the records with labels from `first` to `last`, and returns the length of the rest. */
static size_t remove_records(struct sip_store *store, uint8_t first, uint8_t last)
{
    size_t kept = 0;
    size_t at = 0;
    while (store->octets[at]) {
        const size_t length = record_length(store, at);
        if (store->octets[at] < first || store->octets[at] > last) {
            memmove(store->octets + kept, store->octets + at, length);
            kept += length;
        }
        at += length;
    }
    memset(store->octets + kept, 0, at - kept);
    return kept;
}

static uint8_t take_symbol(const char **text)
{
    const size_t count = strchr(initials, **text) ? COUNT_OF(phrases) : 0;
    for (size_t code = 1; code < count; code++) {
        if (phrases[code][0] == **text &&
            strncmp(*text, phrases[code], strlen(phrases[code])) == 0) {
            *text += strlen(phrases[code]);
            return (uint8_t)code;
        }
    }
    const uint8_t character = (uint8_t) * (*text)++;
    return character < ' ' ? ' ' : character;
}

bool sip_store_put(struct sip_store *store, unsigned group, enum sip_item item, const char *text)
{
    const size_t start = remove_records(store, label(group, item), label(group, item));
    size_t end = start + 1;
    /* The record's zero, and one that ends the store. */
    while (*text && end + 2 < SIP_STORE_SIZE) {
        store->octets[start] = label(group, item);
        store->octets[end++] = take_symbol(&text);
    }
    if (*text) {
        memset(store->octets + start, 0, end - start);
    }
    return !*text;
}

const char *sip_store_get(const struct sip_store *store, unsigned group, enum sip_item item,
                          char *text, size_t size)
{
    size_t at = 0;
    size_t used = 0;
    while (store->octets[at] && store->octets[at] != label(group, item)) {
        at += record_length(store, at);
    }
    for (at += store->octets[at] != 0; store->octets[at] && used + 1 < size; at++) {
        const uint8_t symbol = store->octets[at];
        if (symbol >= COUNT_OF(phrases)) {
            text[used++] = (char)symbol;
            continue;
        }
        for (const char *phrase = phrases[symbol]; *phrase && used + 1 < size; phrase++) {
            text[used++] = *phrase;
        }
    }
    text[used] = '\0';
    return text;
}

void sip_store_clear(struct sip_store *store, unsigned group)
{
    remove_records(store, label(group, 0), label(group, ITEMS - 1));
}

bool sip_store_put_head(struct sip_store *store, unsigned group, const struct sip_head *request)
{
    struct sip_head head = *request;
    sip_add_tag(&head);
    return sip_store_put(store, group, ITEM_CALL_ID, head.call_id) &&
           sip_store_put(store, group, ITEM_LOCAL, head.to) &&
           sip_store_put(store, group, ITEM_REMOTE, head.from) &&
           sip_store_put(store, group, ITEM_VIAS, head.vias);
}

void sip_store_get_head(const struct sip_store *store, unsigned group, enum sip_method method,
                        uint32_t sequence, struct sip_head *request)
{
    request->sequence = sequence;
    snprintf(request->method, sizeof request->method, "%s", sip_method_names[method]);
    SIP_STORED(store, group, ITEM_CALL_ID, request->call_id);
    SIP_STORED(store, group, ITEM_LOCAL, request->to);
    SIP_STORED(store, group, ITEM_REMOTE, request->from);
    SIP_STORED(store, group, ITEM_VIAS, request->vias);
}
