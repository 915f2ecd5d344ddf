#include "nas/ran/ngap_sessions.h"

enum {
    FLOWS_HIGH = 64
};

void ngap_slice(struct ran_coder *coder, uint32_t *slice)
{
    const uint32_t sd = *slice & SLICE_NO_SD;
    const struct ran_sequence sequence = ran_begin(coder, 1, sd != SLICE_NO_SD);
    *slice = (uint32_t)per_bit_string(&coder->per, *slice >> SLICE_SD_BITS, 8) << SLICE_SD_BITS;
    *slice |= per_has(sequence.per, 0) ? (uint32_t)per_bit_string(&coder->per, sd, SLICE_SD_BITS)
                                       : SLICE_NO_SD;
    ran_end(coder, sequence);
}

static void tunnel(struct ran_coder *coder)
{
    if (ran_choice(coder, 0, 1) != 0) {
        ran_unknown_choice(coder);
        return;
    }
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_tunnel(coder, &coder->session->tunnel);
    ran_end(coder, sequence);
}

/* These two pass over an optional component that is never sent. */
static void skip_integer(struct ran_coder *coder, struct ran_sequence sequence, unsigned optional,
                         int64_t low, int64_t high)
{
    if (per_has(sequence.per, optional)) {
        per_extensible_integer(&coder->per, low, low, high);
    }
}

static void skip_enumerated(struct ran_coder *coder, struct ran_sequence sequence,
                            unsigned optional, unsigned count)
{
    if (per_has(sequence.per, optional)) {
        per_index(&coder->per, 0, count, PER_EXTENSIBLE);
    }
}

static void dynamic_characteristics(struct ran_coder *coder, struct ran_flow *flow)
{
    struct per *per = &coder->per;
    const struct ran_sequence sequence = ran_begin(coder, 4, 0);
    per_extensible_integer(per, 1, 1, 127);  /* priority */
    per_extensible_integer(per, 0, 0, 1023); /* delay budget */
    const struct ran_sequence error_rate = ran_begin(coder, 0, 0);
    per_extensible_integer(per, 0, 0, 9);
    per_extensible_integer(per, 0, 0, 9);
    ran_end(coder, error_rate);
    if (per_has(sequence.per, 0)) {
        flow->qci = (uint8_t)per_extensible_integer(per, 0, 0, UINT8_MAX);
    }
    skip_enumerated(coder, sequence, 1, 2);    /* delay critical */
    skip_integer(coder, sequence, 2, 0, 4095); /* averaging window */
    skip_integer(coder, sequence, 3, 0, 4095); /* burst volume */
    ran_end(coder, sequence);
}

static void characteristics(struct ran_coder *coder, struct ran_flow *flow)
{
    const unsigned choice = ran_choice(coder, 0, 2);
    if (choice == 0) {
        const struct ran_sequence sequence = ran_begin(coder, 3, 0);
        flow->qci = (uint8_t)per_extensible_integer(&coder->per, flow->qci, 0, UINT8_MAX);
        skip_integer(coder, sequence, 0, 1, 127);  /* priority */
        skip_integer(coder, sequence, 1, 0, 4095); /* averaging window */
        skip_integer(coder, sequence, 2, 0, 4095); /* burst volume */
        ran_end(coder, sequence);
    } else if (choice == 1) {
        dynamic_characteristics(coder, flow);
    } else {
        ran_unknown_choice(coder);
    }
}

static void flow_qos(struct ran_coder *coder, struct ran_flow *flow)
{
    const struct ran_sequence sequence = ran_begin(coder, 3, flow->guaranteed_rate > 0);
    characteristics(coder, flow);
    ran_retention(coder, flow);
    if (per_has(sequence.per, 0)) {
        const struct ran_sequence rates = ran_begin(coder, 3, 0);
        for (int i = 0; i < 4; i++) { /* maximum and guaranteed, down and up */
            flow->guaranteed_rate = ran_bit_rate(coder, flow->guaranteed_rate);
        }
        skip_enumerated(coder, rates, 0, 1);    /* notification control */
        skip_integer(coder, rates, 1, 0, 1000); /* loss rates */
        skip_integer(coder, rates, 2, 0, 1000);
        ran_end(coder, rates);
    }
    skip_enumerated(coder, sequence, 1, 1); /* reflective QoS */
    skip_enumerated(coder, sequence, 2, 1); /* more likely */
    ran_end(coder, sequence);
}

static uint8_t flow_id(struct ran_coder *coder, uint8_t id)
{
    return (uint8_t)per_extensible_integer(&coder->per, id, 0, 63);
}

enum flow_list {
    FLOWS_TO_SET_UP,
    FLOWS_TO_MODIFY,
    FLOWS_ASSOCIATED,
    FLOWS_MODIFIED
};

static void flows(struct ran_coder *coder, enum flow_list list)
{
    static const unsigned optional_counts[] = {1, 2, 1, 0};
    struct ran_session *session = coder->session;
    struct ran_flow spare = {0};
    const size_t count = ran_list(coder, &session->flow_count, FLOWS_HIGH);
    for (size_t i = 0; i < count; i++) {
        struct ran_flow *flow = RAN_ITEM(coder, session->flows, session->flow_count, i, &spare);
        const struct ran_sequence sequence =
            ran_begin(coder, optional_counts[list], list == FLOWS_TO_MODIFY);
        flow->id = flow_id(coder, flow->id);
        if (list == FLOWS_TO_SET_UP || (list == FLOWS_TO_MODIFY && per_has(sequence.per, 0))) {
            flow_qos(coder, flow);
        }
        if (list == FLOWS_ASSOCIATED) {
            skip_enumerated(coder, sequence, 0, 2); /* the direction that is mapped */
        } else if (list != FLOWS_MODIFIED) {
            skip_integer(coder, sequence, optional_counts[list] - 1, 0, 15); /* the E-RAB */
        }
        ran_end(coder, sequence);
    }
}

static void flows_to_set_up(struct ran_coder *coder)
{
    flows(coder, FLOWS_TO_SET_UP);
}

static void flows_to_modify(struct ran_coder *coder)
{
    flows(coder, FLOWS_TO_MODIFY);
}

/* Only the first is read. */
static void flows_to_release(struct ran_coder *coder)
{
    per_length(&coder->per, 1, 1, FLOWS_HIGH);
    ran_begin(coder, 0, 0);
    coder->session->released_flow = flow_id(coder, coder->session->released_flow);
    ran_cause_of(coder, &coder->session->cause);
}

static void session_type(struct ran_coder *coder)
{
    const enum pdn_type type = coder->session->pdn_type;
    const unsigned index = per_index(&coder->per, type ? type - PDN_IPV4 : 0, 5, PER_EXTENSIBLE);
    coder->session->pdn_type = index < PDN_OTHER - PDN_IPV4 ? PDN_IPV4 + index : PDN_OTHER;
}

/* The parts of a transfer are not those of its message. */
static void transfer_container(struct ran_coder *coder, const struct ran_ie *ies)
{
    struct ran_message *message = coder->message;
    const uint32_t present = message->present;
    message->present = BIT(RAN_RATES) | (coder->session->flow_count ? BIT(RAN_SESSIONS) : 0) |
                       (coder->session->released_flow ? BIT(RAN_CAUSE) : 0);
    ran_container(coder, ies);
    message->present = present;
}

static void setup_request(struct ran_coder *coder)
{
    static const struct ran_ie ies[] = {MAY(130, REJECT, RAN_RATES, ran_rates),
                                        MUST(139, REJECT, RAN_OTHER_PART, tunnel),
                                        PASS(126),
                                        PASS(127),
                                        MUST(134, REJECT, RAN_OTHER_PART, session_type),
                                        PASS(138),
                                        PASS(129),
                                        MUST(136, REJECT, RAN_OTHER_PART, flows_to_set_up),
                                        {0}};
    transfer_container(coder, ies);
}

static void modify_request(struct ran_coder *coder)
{
    static const struct ran_ie ies[] = {PASS(130),
                                        PASS(140),
                                        PASS(129),
                                        MAY(135, REJECT, RAN_SESSIONS, flows_to_modify),
                                        MAY(137, REJECT, RAN_CAUSE, flows_to_release),
                                        PASS(126),
                                        {0}};
    transfer_container(coder, ies);
}

/* The transfers below are read only as far as is needed. Their strings say where they end. */

static void setup_response(struct ran_coder *coder)
{
    ran_begin(coder, 3, 0);
    ran_begin(coder, 0, 0);
    tunnel(coder);
    flows(coder, FLOWS_ASSOCIATED);
}

static void modify_response(struct ran_coder *coder)
{
    const struct ran_sequence sequence =
        ran_begin(coder, 5, coder->session->flow_count ? BIT(2) : 0);
    if (per_has(sequence.per, 0)) {
        tunnel(coder);
    }
    if (!per_has(sequence.per, 1) && per_has(sequence.per, 2)) {
        flows(coder, FLOWS_MODIFIED);
    }
}

static void release_command(struct ran_coder *coder)
{
    ran_begin(coder, 0, 0);
    ran_cause_of(coder, &coder->session->cause);
}

static void release_response(struct ran_coder *coder)
{
    ran_begin(coder, 0, 0);
}

static void failure(struct ran_coder *coder)
{
    ran_begin(coder, 1, 0);
    ran_cause_of(coder, &coder->session->cause);
}

/* Every item about a session is its identity and then some of these, before its transfer. */
enum item_component {
    OPTIONAL_NAS = 1,
    SLICE = 2
};

static void item(struct ran_coder *coder, unsigned components, ran_type *transfer)
{
    struct ran_session *session = coder->session;
    const bool optional = components & OPTIONAL_NAS;
    const struct ran_sequence sequence =
        ran_begin(coder, optional, optional && session->nas.length > 0);
    session->id = (uint8_t)per_integer(&coder->per, session->id, 0, UINT8_MAX);
    if (optional && per_has(sequence.per, 0)) {
        session->nas = per_borrowed_octets(&coder->per, session->nas);
    }
    if (components & SLICE) {
        ngap_slice(coder, &session->slice);
    }
    if (transfer) {
        const struct per_open open = per_open_begin(&coder->per);
        transfer(coder);
        per_open_end(&coder->per, open);
    }
    ran_end(coder, sequence);
}

#define SESSION_LIST(name, list, components, transfer)                                             \
    static void name##_item(struct ran_coder *coder)                                               \
    {                                                                                              \
        item(coder, components, transfer);                                                         \
    }                                                                                              \
    void name(struct ran_coder *coder)                                                             \
    {                                                                                              \
        ran_session_list(coder, &coder->message->list, 0, CRITICALITY_IGNORE, name##_item);        \
    }

SESSION_LIST(ngap_to_set_up, sessions, OPTIONAL_NAS | SLICE, setup_request)
SESSION_LIST(ngap_set_up, sessions, 0, setup_response)
SESSION_LIST(ngap_to_modify, sessions, OPTIONAL_NAS, modify_request)
SESSION_LIST(ngap_modified, sessions, 0, modify_response)
SESSION_LIST(ngap_to_release, sessions, 0, release_command)
SESSION_LIST(ngap_released, sessions, 0, release_response)
SESSION_LIST(ngap_failed, failed_sessions, 0, failure)
SESSION_LIST(ngap_session_ids, sessions, 0, NULL)
