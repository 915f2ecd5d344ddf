/* The subscriber store: HLR, HSS, or UDM with its AUSF. */
#ifndef NAS_NETWORK_HSS_H
#define NAS_NETWORK_HSS_H

#include "nas/network/plan.h"
#include "nas/node/outbox.h"
#include "nas/system/subscriber_list.h"

struct home_settings {
    struct digits first_imsi; /* the subscribers count upward from it, and share its keys */
    struct subscriber_keys keys;
    struct subscriber_list list; /* if there is one, it has the subscribers in place of those two */
    struct suci_key suci_key;
    uint64_t sqn;   /* the last one used so far */
    bool reachable; /* false: it answers nothing */
};

/* One block of hss_size() octets with no pointer in it, zero-filled before hss_init. */
struct hss;

size_t hss_size(uint32_t subscribers);
void hss_init(struct hss *hss, uint32_t subscribers, uint64_t seed);

/* Sets a subscription before the run. Later, ORDER_PROVISION for that subscriber does, and tells
 * the serving node. */
void hss_provision(struct hss *hss, uint32_t subscriber, struct subscription subscription);
struct subscription hss_subscription(const struct hss *hss, uint32_t subscriber);

void hss_handle(struct hss *hss, const struct home_settings *home, const struct network_plan *plan,
                const struct event *event, struct outbox *out);

#endif
