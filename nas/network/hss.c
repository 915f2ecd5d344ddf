#include "nas/network/hss.h"

#include <string.h>

#include "nas/base/random.h"

struct subscriber {
    uint64_t sqn;
    struct subscription subscription;
    uint32_t serving_cell; /* from 1; 0 if no node has registered */
};

struct hss {
    uint32_t count;
    uint64_t seed;
    struct subscriber subscribers[];
};

size_t hss_size(uint32_t subscribers)
{
    return sizeof(struct hss) + subscribers * sizeof(struct subscriber);
}

void hss_init(struct hss *hss, uint32_t subscribers, uint64_t seed)
{
    hss->count = subscribers;
    hss->seed = seed;
}

void hss_provision(struct hss *hss, uint32_t subscriber, struct subscription subscription)
{
    struct subscription *held = &hss->subscribers[subscriber].subscription;
    held->imsi = subscription.imsi;
    held->location_valid = subscription.location_valid;
    held->service_valid = subscription.service_valid;
}

struct subscription hss_subscription(const struct hss *hss, uint32_t subscriber)
{
    return hss->subscribers[subscriber].subscription;
}

static uint64_t place_of(const struct home_settings *home, const struct digits *imsi)
{
    if (home->list.count > 0) {
        const struct listed_subscriber *listed = subscriber_list_find(&home->list, imsi);
        return listed ? (uint64_t)(listed - home->list.items) : UINT64_MAX;
    }
    return strlen(imsi->text) == strlen(home->first_imsi.text)
               ? digits_value(imsi) - digits_value(&home->first_imsi)
               : UINT64_MAX;
}

static struct digits imsi_at(const struct home_settings *home, uint32_t place)
{
    return place < home->list.count ? home->list.items[place].imsi
                                    : digits_plus(&home->first_imsi, place);
}

static struct subscriber *find(struct hss *hss, const struct home_settings *home,
                               const struct digits *imsi)
{
    const uint64_t place = place_of(home, imsi);
    if (place >= hss->count || hss->subscribers[place].subscription.imsi == IMSI_UNKNOWN) {
        return NULL;
    }
    return &hss->subscribers[place];
}

static struct subscriber_validity validity_of(const struct subscriber *subscriber)
{
    if (!subscriber || subscriber->subscription.imsi == IMSI_UNKNOWN) {
        return (struct subscriber_validity){.imsi = INVALID};
    }
    return (struct subscriber_validity){VALID,
                                        subscriber->subscription.location_valid ? VALID : INVALID,
                                        subscriber->subscription.service_valid ? VALID : INVALID};
}

static void make_vector(struct hss *hss, const struct home_settings *home,
                        const struct network_plan *plan, const struct signal *signal,
                        struct outbox *out)
{
    const struct vector_request *request = PAYLOAD(struct vector_request, signal);
    struct vector_answer answer = {.imsi = request->imsi};
    if (request->suci_length > 0) {
        suci_reveal_imsi(&home->suci_key, (struct bytes){request->suci, request->suci_length},
                         &answer.imsi);
    }
    struct subscriber *subscriber = find(hss, home, &answer.imsi);
    answer.known = subscriber != NULL;
    if (subscriber) {
        const struct listed_subscriber *listed = subscriber_list_find(&home->list, &answer.imsi);
        struct subscriber_keys keys = listed ? listed->keys : home->keys;
        if (subscriber->subscription.imsi == IMSI_WRONG_KEY) {
            keys.k[0] ^= 1;
        }
        if (subscriber->sqn == 0) {
            subscriber->sqn = listed && listed->sqn ? listed->sqn : home->sqn;
        }
        if (request->resynchronise) {
            aka_resynchronise(&keys, request->rand, request->auts, &subscriber->sqn);
        }
        /* EAP-AKA, for the ePDG, binds the keys to nothing, as UMTS AKA does. */
        const struct cell *cell = &plan->cells[signal->from.cell];
        const struct aka_binding binding = {signal->from.kind == NODE_SERVING ? cell->system
                                                                              : SYSTEM_GPRS,
                                            cell->network.plmn, &answer.imsi};
        /* RAND depends on nobody else's traffic. */
        uint64_t seed = hss->seed ^ digits_value(&answer.imsi);
        seed = random_next(&seed) ^ subscriber->sqn;
        uint8_t rand[RAND_SIZE];
        random_fill(&seed, rand, sizeof rand);
        aka_make_vector(&keys, &binding, &subscriber->sqn, rand, &answer.vector);
    }
    outbox_answer(out, signal, SIGNAL_VECTOR_ANSWER, AS_PAYLOAD(&answer));
}

static void tell_serving_node(const struct subscriber *subscriber, enum signal_kind kind,
                              const struct subscriber_data *data, struct outbox *out)
{
    const uint32_t cell = subscriber->serving_cell - 1;
    outbox_send(out, &(struct signal){.kind = kind,
                                      .from = {NODE_HSS, cell},
                                      .to = {NODE_SERVING, cell},
                                      .payload = AS_PAYLOAD(data)});
}

static void update_location(struct hss *hss, const struct home_settings *home,
                            const struct network_plan *plan, const struct signal *signal,
                            struct outbox *out)
{
    struct subscriber_data data = *PAYLOAD(struct subscriber_data, signal);
    struct subscriber *subscriber = find(hss, home, &data.imsi);
    const struct subscriber_validity validity = validity_of(subscriber);
    /* The ePDG only asks, and does not take the serving node's place. */
    if (signal->from.kind == NODE_SERVING && subscriber && validity.location == VALID &&
        validity.service == VALID) {
        if (subscriber->serving_cell && plan_node_of(plan, subscriber->serving_cell - 1) !=
                                            plan_node_of(plan, signal->from.cell)) {
            tell_serving_node(subscriber, SIGNAL_CANCEL_LOCATION, &data, out);
        }
        subscriber->serving_cell = signal->from.cell + 1;
    }
    data.validity = validity;
    outbox_answer(out, signal, SIGNAL_UPDATE_LOCATION_ANSWER, AS_PAYLOAD(&data));
}

void hss_handle(struct hss *hss, const struct home_settings *home, const struct network_plan *plan,
                const struct event *event, struct outbox *out)
{
    if (event->kind == EVENT_ORDER && event->order->kind == ORDER_PROVISION &&
        event->order->subscriber < hss->count) {
        const struct subscriber *subscriber = &hss->subscribers[event->order->subscriber];
        hss_provision(hss, event->order->subscriber, event->order->subscription);
        if (subscriber->serving_cell && home->reachable) {
            const struct subscriber_data data = {validity_of(subscriber),
                                                 imsi_at(home, event->order->subscriber)};
            tell_serving_node(subscriber, SIGNAL_SUBSCRIBER_DATA, &data, out);
        }
    } else if (event->kind == EVENT_SIGNAL && home->reachable) {
        if (event->signal->kind == SIGNAL_VECTOR_REQUEST) {
            make_vector(hss, home, plan, event->signal, out);
        } else if (event->signal->kind == SIGNAL_UPDATE_LOCATION_REQUEST) {
            update_location(hss, home, plan, event->signal, out);
        }
    }
}
