/* S1AP: the types of TS 36.413 9.3.4 that NGAP has in another form, and the messages of 9.1. */
#include <string.h>

#include "nas/ran/table.h"

static void station(struct ran_coder *coder)
{
    static const uint8_t sizes[] = {20, 28, 18, 21}; /* the last two are extensions */
    struct ran_station *node = &coder->message->station;
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_plmn(coder, &node->plmn);
    const uint8_t *size = memchr(sizes, node->id_bits, sizeof sizes);
    const unsigned choice = ran_choice(coder, size ? (unsigned)(size - sizes) : sizeof sizes, 2);
    if (choice >= sizeof sizes) {
        ran_unknown_choice(coder);
    } else {
        const struct per_open open =
            choice >= 2 ? per_open_begin(&coder->per) : (struct per_open){0};
        node->id_bits = sizes[choice];
        node->id = (uint32_t)per_bit_string(&coder->per, node->id, node->id_bits);
        if (choice >= 2) {
            per_open_end(&coder->per, open);
        }
    }
    ran_end(coder, sequence);
}

/* A reader makes an area of each PLMN of an item. */
static void supported_areas(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    struct area spare = {0};
    const size_t count = ran_list(coder, &message->area_count, 256);
    for (size_t i = 0; i < count; i++) {
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        uint32_t code = message->areas[i % RAN_AREAS_MAX].code;
        ran_area_code(coder, &code);
        for (size_t plmns = per_length(&coder->per, 1, 1, 6); plmns > 0; plmns--) {
            struct area *area = RAN_ITEM(coder, message->areas, message->area_count, i, &spare);
            area->code = code;
            ran_plmn(coder, &area->plmn);
        }
        ran_end(coder, sequence);
    }
}

/* Returns the first number of a list. */
static uint32_t first_of(struct per *per, uint32_t value, size_t high, unsigned bits)
{
    size_t count = per_length(per, 1, 1, high);
    value = (uint32_t)per_bit_string(per, value, bits);
    while (--count > 0 && !per->error) {
        per_bit_string(per, 0, bits);
    }
    return value;
}

static void served_cores(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    struct per *per = &coder->per;
    struct area spare = {0};
    const size_t count = per_length(per, 1, 1, 8);
    for (size_t i = 0; i < count; i++) {
        struct temporary_id *core = i == 0 ? &message->core : &(struct temporary_id){0};
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        const size_t plmns = per_length(per, message->area_count, 1, 32);
        for (size_t k = 0; k < plmns; k++) {
            ran_plmn(coder, &RAN_ITEM(coder, message->areas, message->area_count, k, &spare)->plmn);
        }
        core->plmn = message->areas[0].plmn;
        core->group = (uint16_t)first_of(per, core->group, UINT16_MAX, 16);
        core->code = first_of(per, core->code, 256, 8);
        ran_end(coder, sequence);
    }
}

/* Each item is an IE of its own. */
static void reset_list(struct ran_coder *coder, enum ran_criticality criticality)
{
    struct ran_message *message = coder->message;
    struct ran_ids spare = {0};
    const size_t count = ran_list(coder, &message->reset_count, 256);
    for (size_t i = 0; i < count; i++) {
        per_integer(&coder->per, 91, 0, UINT16_MAX);
        per_index(&coder->per, criticality, 3, PER_CLOSED);
        const struct per_open open = per_open_begin(&coder->per);
        ran_reset_item(coder, RAN_ITEM(coder, message->resets, message->reset_count, i, &spare));
        per_open_end(&coder->per, open);
    }
}

static void reset_type(struct ran_coder *coder)
{
    const unsigned choice = ran_choice(coder, coder->message->reset_count > 0, 2);
    if (choice == 0) {
        per_index(&coder->per, 0, 1, PER_EXTENSIBLE);
    } else if (choice == 1) {
        reset_list(coder, CRITICALITY_REJECT);
    } else {
        per_fail(&coder->per, PER_OUT_OF_RANGE);
    }
}

static void acknowledged_resets(struct ran_coder *coder)
{
    reset_list(coder, CRITICALITY_IGNORE);
}

static void s_tmsi(struct ran_coder *coder)
{
    struct temporary_id *id = &coder->message->s_tmsi;
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    id->code = (uint32_t)per_bit_string(&coder->per, id->code, 8);
    id->tmsi = (uint32_t)per_bit_string(&coder->per, id->tmsi, 32);
    ran_end(coder, sequence);
}

static void area(struct ran_coder *coder)
{
    ran_area(coder, &coder->message->location.area);
}

static void cell(struct ran_coder *coder)
{
    ran_cell(coder, &coder->message->location, 28);
}

static void paging_index(struct ran_coder *coder)
{
    coder->message->paging_index =
        (uint16_t)per_bit_string(&coder->per, coder->message->paging_index, 10);
}

/* An IMSI is only read. */
static void paging_identity(struct ran_coder *coder)
{
    const unsigned choice = ran_choice(coder, 0, 2);
    if (choice == 0) {
        s_tmsi(coder);
        return;
    }
    coder->message->present &= ~BIT(RAN_S_TMSI);
    if (choice > 1) {
        ran_unknown_choice(coder);
        return;
    }
    uint8_t octets[8] = {0};
    const size_t count = per_length(&coder->per, 0, 3, sizeof octets);
    per_octets(&coder->per, octets, count);
    for (size_t i = 0; i < 2 * count; i++) {
        const unsigned digit = (unsigned)octets[i / 2] >> (i % 2 * 4) & 0xf;
        if (digit > 9) {
            break;
        }
        coder->message->paged_imsi.text[i] = (char)('0' + digit);
    }
}

static void paging_domain(struct ran_coder *coder)
{
    per_index(&coder->per, 0 /* ps */, 2, PER_CLOSED);
}

static void paged_area(struct ran_coder *coder)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    area(coder);
    ran_end(coder, sequence);
}

/* Each item passes through the location, which a paging has no other use for. */
static void paged_areas(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    struct area spare = {0};
    const size_t count = ran_list(coder, &message->area_count, 256);
    for (size_t i = 0; i < count; i++) {
        struct area *item = RAN_ITEM(coder, message->areas, message->area_count, i, &spare);
        message->location.area = *item;
        ran_single(coder, 47, CRITICALITY_IGNORE, paged_area);
        *item = message->location.area;
    }
}

static void algorithms(struct ran_coder *coder)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_algorithms(coder, &coder->message->eutra_algorithms);
    ran_end(coder, sequence);
}

static void report_type(struct ran_coder *coder)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    coder->message->report_event =
        per_index(&coder->per, coder->message->report_event, 3, PER_EXTENSIBLE);
    per_index(&coder->per, 0, 1, PER_EXTENSIBLE);
    ran_end(coder, sequence);
}

static void bearer_qos(struct ran_coder *coder)
{
    struct ran_flow *flow = &coder->session->flows[0];
    const struct ran_sequence sequence = ran_begin(coder, 1, flow->guaranteed_rate > 0);
    coder->session->flow_count = 1;
    flow->qci = (uint8_t)per_integer(&coder->per, flow->qci, 0, UINT8_MAX);
    ran_retention(coder, flow);
    if (per_has(sequence.per, 0)) {
        const struct ran_sequence rates = ran_begin(coder, 0, 0);
        for (int i = 0; i < 4; i++) { /* maximum and guaranteed, down and up */
            flow->guaranteed_rate = ran_bit_rate(coder, flow->guaranteed_rate);
        }
        ran_end(coder, rates);
    }
    ran_end(coder, sequence);
}

/* Every item about an E-RAB is its identity and then some of these, in this order. */
enum bearer_component {
    QOS = 1,
    TUNNEL = 2,
    NAS = 4,
    OPTIONAL_NAS = 8,
    CAUSE = 16
};

static void bearer(struct ran_coder *coder, unsigned components)
{
    struct ran_session *session = coder->session;
    const bool optional = components & OPTIONAL_NAS;
    const struct ran_sequence sequence =
        ran_begin(coder, optional, optional && session->nas.length > 0);
    session->id = (uint8_t)per_extensible_integer(&coder->per, session->id, 0, 15);
    if (components & QOS) {
        bearer_qos(coder);
    }
    if (components & TUNNEL) {
        ran_tunnel(coder, &session->tunnel);
    }
    if (components & NAS || (optional && per_has(sequence.per, 0))) {
        session->nas = per_borrowed_octets(&coder->per, session->nas);
    }
    if (components & CAUSE) {
        ran_cause_of(coder, &session->cause);
    }
    ran_end(coder, sequence);
}

#define BEARER_LIST(name, list, id, criticality, components)                                       \
    static void name##_item(struct ran_coder *coder)                                               \
    {                                                                                              \
        bearer(coder, components);                                                                 \
    }                                                                                              \
    static void name(struct ran_coder *coder)                                                      \
    {                                                                                              \
        ran_session_list(coder, &coder->message->list, id, CRITICALITY_##criticality,              \
                         name##_item);                                                             \
    }

BEARER_LIST(to_set_up_with_context, sessions, 52, REJECT, QOS | TUNNEL | OPTIONAL_NAS)
BEARER_LIST(set_up_with_context, sessions, 50, IGNORE, TUNNEL)
BEARER_LIST(to_set_up, sessions, 17, REJECT, QOS | TUNNEL | NAS)
BEARER_LIST(set_up, sessions, 39, IGNORE, TUNNEL)
BEARER_LIST(to_modify, sessions, 36, REJECT, QOS | NAS)
BEARER_LIST(modified, sessions, 37, IGNORE, 0)
BEARER_LIST(to_release, sessions, 35, IGNORE, CAUSE)
BEARER_LIST(released, sessions, 15, IGNORE, 0)
BEARER_LIST(failed, failed_sessions, 35, IGNORE, CAUSE)

/* clang-format off */
#define IDS(criticality) \
    MUST(0, criticality, RAN_CORE_ID, ran_core_id), MUST(8, criticality, RAN_STATION_ID, ran_station_id)
#define WHY MUST(2, IGNORE, RAN_CAUSE, ran_cause)
#define DIAGNOSTICS MAY(58, IGNORE, RAN_DIAGNOSTICS, ran_diagnostics)
#define FAILED(id) MAY(id, IGNORE, RAN_FAILED_SESSIONS, failed)
#define WHERE MUST(100, IGNORE, RAN_OTHER_PART, cell), MUST(67, IGNORE, RAN_LOCATION, area)

const struct ran_row s1ap_rows[RAN_KIND_COUNT] = {
    [RAN_SETUP_REQUEST] = {"S1 SETUP REQUEST", REQUEST(17, REJECT), IES(
        MUST(59, REJECT, RAN_OTHER_PART, station),
        MAY(60, IGNORE, RAN_NAME, ran_node_name),
        MUST(64, REJECT, RAN_AREAS, supported_areas),
        MUST(137, IGNORE, RAN_OTHER_PART, ran_paging_drx),
        PASS(128),
        PASS(44) /* the paging DRX of a UE, which some eNBs send for the default one */)},
    [RAN_SETUP_RESPONSE] = {"S1 SETUP RESPONSE", SUCCESS(17), IES(
        MAY(61, IGNORE, RAN_NAME, ran_node_name),
        MUST(105, REJECT, RAN_AREAS, served_cores),
        MUST(87, IGNORE, RAN_OTHER_PART, ran_capacity),
        DIAGNOSTICS)},
    [RAN_SETUP_FAILURE] = {"S1 SETUP FAILURE", FAILURE(17), IES(WHY, DIAGNOSTICS)},
    [RAN_RESET] = {"RESET", REQUEST(14, REJECT), IES(
        WHY,
        MUST(92, REJECT, RAN_OTHER_PART, reset_type))},
    [RAN_RESET_ACKNOWLEDGE] = {"RESET ACKNOWLEDGE", SUCCESS(14), IES(
        MAY(93, IGNORE, RAN_RESETS, acknowledged_resets),
        DIAGNOSTICS)},
    [RAN_ERROR_INDICATION] = {"ERROR INDICATION", REQUEST(15, IGNORE), IES(
        MAY(0, IGNORE, RAN_CORE_ID, ran_core_id),
        MAY(8, IGNORE, RAN_STATION_ID, ran_station_id),
        MAY(2, IGNORE, RAN_CAUSE, ran_cause),
        DIAGNOSTICS)},
    [RAN_STATION_UPDATE] = {"ENB CONFIGURATION UPDATE", REQUEST(29, REJECT), IES(
        MAY(60, IGNORE, RAN_NAME, ran_node_name),
        MAY(64, REJECT, RAN_AREAS, supported_areas),
        PASS(128))},
    [RAN_STATION_UPDATE_ACKNOWLEDGE] = {"ENB CONFIGURATION UPDATE ACKNOWLEDGE", SUCCESS(29), IES(
        DIAGNOSTICS)},
    [RAN_STATION_UPDATE_FAILURE] = {"ENB CONFIGURATION UPDATE FAILURE", FAILURE(29), IES(
        WHY, DIAGNOSTICS)},
    [RAN_CORE_UPDATE] = {"MME CONFIGURATION UPDATE", REQUEST(30, REJECT), IES(
        MAY(61, IGNORE, RAN_NAME, ran_node_name),
        PASS(105), PASS(87))},
    [RAN_CORE_UPDATE_ACKNOWLEDGE] = {"MME CONFIGURATION UPDATE ACKNOWLEDGE", SUCCESS(30), IES(
        DIAGNOSTICS)},
    [RAN_CORE_UPDATE_FAILURE] = {"MME CONFIGURATION UPDATE FAILURE", FAILURE(30), IES(
        WHY, DIAGNOSTICS)},
    [RAN_PAGING] = {"PAGING", REQUEST(10, IGNORE), IES(
        MUST(80, IGNORE, RAN_OTHER_PART, paging_index),
        MUST(43, IGNORE, RAN_S_TMSI, paging_identity),
        MUST(109, IGNORE, RAN_OTHER_PART, paging_domain),
        MUST(46, IGNORE, RAN_AREAS, paged_areas))},
    [RAN_INITIAL_UE_MESSAGE] = {"INITIAL UE MESSAGE", REQUEST(12, IGNORE), IES(
        MUST(8, REJECT, RAN_STATION_ID, ran_station_id),
        MUST(26, REJECT, RAN_NAS, ran_nas),
        MUST(67, REJECT, RAN_LOCATION, area),
        MUST(100, IGNORE, RAN_OTHER_PART, cell),
        MUST(134, IGNORE, RAN_ESTABLISHMENT, ran_establishment),
        MAY(96, REJECT, RAN_S_TMSI, s_tmsi),
        PASS(127), PASS(75), PASS(145), PASS(160), PASS(302),
        PASS(170) /* the type of GUMMEI, which some eNBs mark `reject` */)},
    [RAN_DOWNLINK_NAS] = {"DOWNLINK NAS TRANSPORT", REQUEST(11, IGNORE), IES(
        IDS(REJECT),
        MUST(26, REJECT, RAN_NAS, ran_nas),
        PASS(314))},
    [RAN_UPLINK_NAS] = {"UPLINK NAS TRANSPORT", REQUEST(13, IGNORE), IES(
        IDS(REJECT),
        MUST(26, REJECT, RAN_NAS, ran_nas),
        WHERE)},
    [RAN_NAS_NON_DELIVERY] = {"NAS NON DELIVERY INDICATION", REQUEST(16, IGNORE), IES(
        IDS(REJECT),
        MUST(26, IGNORE, RAN_NAS, ran_nas),
        WHY)},
    [RAN_CONTEXT_SETUP_REQUEST] = {"INITIAL CONTEXT SETUP REQUEST", REQUEST(9, REJECT), IES(
        IDS(REJECT),
        MUST(66, REJECT, RAN_OTHER_PART, ran_rates),
        MUST(24, REJECT, RAN_SESSIONS, to_set_up_with_context),
        MUST(107, REJECT, RAN_OTHER_PART, algorithms),
        MUST(73, REJECT, RAN_SECURITY, ran_key),
        PASS(108), PASS(314))},
    [RAN_CONTEXT_SETUP_RESPONSE] = {"INITIAL CONTEXT SETUP RESPONSE", SUCCESS(9), IES(
        IDS(IGNORE),
        MUST(51, IGNORE, RAN_SESSIONS, set_up_with_context),
        FAILED(48), DIAGNOSTICS)},
    [RAN_CONTEXT_SETUP_FAILURE] = {"INITIAL CONTEXT SETUP FAILURE", FAILURE(9), IES(
        IDS(IGNORE), WHY, DIAGNOSTICS)},
    [RAN_CONTEXT_MODIFY_REQUEST] = {"UE CONTEXT MODIFICATION REQUEST", REQUEST(21, REJECT), IES(
        IDS(REJECT),
        MAY(73, REJECT, RAN_SECURITY, ran_key),
        PASS(108), PASS(107), PASS(314))},
    [RAN_CONTEXT_MODIFY_RESPONSE] = {"UE CONTEXT MODIFICATION RESPONSE", SUCCESS(21), IES(
        IDS(IGNORE), DIAGNOSTICS)},
    [RAN_CONTEXT_MODIFY_FAILURE] = {"UE CONTEXT MODIFICATION FAILURE", FAILURE(21), IES(
        IDS(IGNORE), WHY, DIAGNOSTICS)},
    [RAN_SESSION_SETUP_REQUEST] = {"E-RAB SETUP REQUEST", REQUEST(5, REJECT), IES(
        IDS(REJECT), PASS(66),
        MUST(16, REJECT, RAN_SESSIONS, to_set_up))},
    [RAN_SESSION_SETUP_RESPONSE] = {"E-RAB SETUP RESPONSE", SUCCESS(5), IES(
        IDS(IGNORE),
        MAY(28, IGNORE, RAN_SESSIONS, set_up),
        FAILED(29), DIAGNOSTICS)},
    [RAN_SESSION_MODIFY_REQUEST] = {"E-RAB MODIFY REQUEST", REQUEST(6, REJECT), IES(
        IDS(REJECT), PASS(66),
        MUST(30, REJECT, RAN_SESSIONS, to_modify))},
    [RAN_SESSION_MODIFY_RESPONSE] = {"E-RAB MODIFY RESPONSE", SUCCESS(6), IES(
        IDS(IGNORE),
        MAY(31, IGNORE, RAN_SESSIONS, modified),
        FAILED(32), DIAGNOSTICS)},
    [RAN_SESSION_RELEASE_COMMAND] = {"E-RAB RELEASE COMMAND", REQUEST(7, REJECT), IES(
        IDS(REJECT), PASS(66),
        MUST(33, IGNORE, RAN_SESSIONS, to_release),
        MAY(26, IGNORE, RAN_NAS, ran_nas))},
    [RAN_SESSION_RELEASE_RESPONSE] = {"E-RAB RELEASE RESPONSE", SUCCESS(7), IES(
        IDS(IGNORE),
        MAY(69, IGNORE, RAN_SESSIONS, released),
        FAILED(34), DIAGNOSTICS)},
    [RAN_CONTEXT_RELEASE_REQUEST] = {"UE CONTEXT RELEASE REQUEST", REQUEST(18, IGNORE), IES(
        IDS(REJECT), WHY, PASS(164))},
    [RAN_CONTEXT_RELEASE_COMMAND] = {"UE CONTEXT RELEASE COMMAND", REQUEST(23, REJECT), IES(
        MUST(99, REJECT, RAN_CORE_ID, ran_id_pair),
        WHY)},
    [RAN_CONTEXT_RELEASE_COMPLETE] = {"UE CONTEXT RELEASE COMPLETE", SUCCESS(23), IES(
        IDS(IGNORE), DIAGNOSTICS)},
    [RAN_LOCATION_CONTROL] = {"LOCATION REPORTING CONTROL", REQUEST(31, IGNORE), IES(
        IDS(REJECT),
        MUST(98, IGNORE, RAN_OTHER_PART, report_type))},
    [RAN_LOCATION_REPORT] = {"LOCATION REPORT", REQUEST(33, IGNORE), IES(
        IDS(REJECT), WHERE,
        MUST(98, IGNORE, RAN_OTHER_PART, report_type))},
    [RAN_LOCATION_FAILURE] = {"LOCATION REPORT FAILURE INDICATION", REQUEST(32, IGNORE), IES(
        IDS(REJECT), WHY)},
    [RAN_CAPABILITY_INDICATION] = {"UE CAPABILITY INFO INDICATION", REQUEST(22, IGNORE), IES(
        IDS(REJECT),
        MUST(74, IGNORE, RAN_OTHER_PART, ran_radio_capability))},
};
/* clang-format on */
