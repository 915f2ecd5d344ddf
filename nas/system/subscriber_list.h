/* Subscribers who each have keys of their own. */
#ifndef NAS_SYSTEM_SUBSCRIBER_LIST_H
#define NAS_SYSTEM_SUBSCRIBER_LIST_H

#include "nas/security/aka.h"

struct listed_subscriber {
    struct digits imsi;
    struct subscriber_keys keys;
    uint64_t sqn;      /* the last one used; 0: not given */
    uint32_t in_order; /* of the nth item: the place of the one with the nth IMSI, by strcmp */
};

/* All zero: there is none. */
struct subscriber_list {
    size_t count;
    struct listed_subscriber *items;
};

/* NULL if it is not listed. */
const struct listed_subscriber *subscriber_list_find(const struct subscriber_list *list,
                                                     const struct digits *imsi);

#endif
