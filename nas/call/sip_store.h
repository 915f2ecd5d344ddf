/*
 * The texts that a peer chose and that SIP must repeat, such as a Call-ID or a route set. They are
 * packed from the front and the rest stays zero, so a UE of a crowd pays only for what it holds.
 */
#ifndef NAS_CALL_SIP_STORE_H
#define NAS_CALL_SIP_STORE_H

#include "nas/call/sip.h"

enum {
    SIP_STORE_SIZE = 1536,
    SIP_GROUPS = 15
};

enum sip_item {
    ITEM_CALL_ID,
    ITEM_LOCAL, /* From in a request of this side, with the tag */
    ITEM_REMOTE,
    ITEM_TARGET,
    ITEM_ROUTE,
    ITEM_VIAS,    /* of a request that is being answered */
    ITEM_CONTACT, /* in the answer */
    ITEM_STREAMS, /* as in struct sdp */
    ITEM_OWN      /* whatever else the group's owner needs */
};

struct sip_store {
    uint8_t octets[SIP_STORE_SIZE];
};

/* A group holds the items of one dialog or registration. An empty text removes the item. */
bool sip_store_put(struct sip_store *store, unsigned group, enum sip_item item, const char *text);

/* Returns `text`, which is empty if there is no such item. */
const char *sip_store_get(const struct sip_store *store, unsigned group, enum sip_item item,
                          char *text, size_t size);
#define SIP_STORED(store, group, item, array)                                                      \
    sip_store_get(store, group, item, array, sizeof(array))

void sip_store_clear(struct sip_store *store, unsigned group);

/* For a request that is answered later. The CSeq is not kept. */
bool sip_store_put_head(struct sip_store *store, unsigned group, const struct sip_head *request);
void sip_store_get_head(const struct sip_store *store, unsigned group, enum sip_method method,
                        uint32_t sequence, struct sip_head *request);

#endif
