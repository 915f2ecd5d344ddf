/* NGAP: the types of TS 38.413 9.4.5 that S1AP has in another form, and the messages of 9.2. */
#include "nas/ran/ngap_sessions.h"

static void station(struct ran_coder *coder)
{
    static const uint8_t ng_enb_sizes[] = {20, 18, 21};
    struct ran_station *node = &coder->message->station;
    struct per *per = &coder->per;
    const unsigned kind = ran_choice(coder, 0, 3); /* gNB, ng-eNB, N3IWF */
    if (kind == 3) {
        ran_unknown_choice(coder);
        return;
    }
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_plmn(coder, &node->plmn);
    const unsigned count = kind == 1 ? sizeof ng_enb_sizes : 1;
    const unsigned choice = ran_choice(coder, 0, count);
    if (choice == count) {
        ran_unknown_choice(coder);
    } else {
        node->id_bits = kind == 0   ? (uint8_t)per_length(per, node->id_bits, 22, 32)
                        : kind == 1 ? ng_enb_sizes[choice]
                                    : 16;
        node->id = (uint32_t)per_bit_string(per, node->id, node->id_bits);
    }
    ran_end(coder, sequence);
}

/* A reader gathers the slices of all the lists of a message, each once. */
static void slice_list(struct ran_coder *coder, size_t high)
{
    struct slice_list *list = &coder->message->slices;
    const size_t count = per_length(&coder->per, list->count, 1, high);
    for (size_t i = 0; i < count && !coder->per.error; i++) {
        uint32_t slice = list->items[i % SLICES_MAX];
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        ngap_slice(coder, &slice);
        ran_end(coder, sequence);
        if (!slice_list_has(list, slice) && list->count < SLICES_MAX) {
            list->items[list->count++] = slice;
        }
        coder->message->shortened |= !slice_list_has(list, slice);
    }
}

static void allowed_slices(struct ran_coder *coder)
{
    slice_list(coder, 8);
}

static void plmn_with_slices(struct ran_coder *coder, size_t index, uint32_t code)
{
    struct ran_message *message = coder->message;
    struct area spare = {0};
    struct area *area = RAN_ITEM(coder, message->areas, message->area_count, index, &spare);
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    area->code = code;
    ran_plmn(coder, &area->plmn);
    slice_list(coder, 1024);
    ran_end(coder, sequence);
}

/* A reader makes an area of each PLMN of an item. */
static void supported_areas(struct ran_coder *coder)
{
    const size_t count = ran_list(coder, &coder->message->area_count, 256);
    for (size_t i = 0; i < count; i++) {
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        uint32_t code = coder->message->areas[i % RAN_AREAS_MAX].code;
        ran_area_code(coder, &code);
        for (size_t plmns = per_length(&coder->per, 1, 1, 12); plmns > 0; plmns--) {
            plmn_with_slices(coder, i, code);
        }
        ran_end(coder, sequence);
    }
}

static void supported_plmns(struct ran_coder *coder)
{
    const size_t count = ran_list(coder, &coder->message->area_count, 12);
    for (size_t i = 0; i < count; i++) {
        plmn_with_slices(coder, i, 0);
    }
}

/* The AMF set and pointer lie across `group` and `code`, as in a 5G-GUTI. */
static void set_and_pointer(struct per *per, struct temporary_id *id)
{
    const uint32_t both = (uint32_t)per_bits(per, (id->group & 0xffU) << 8 | id->code, 16);
    id->group = (uint16_t)((id->group & 0xff00U) | both >> 8);
    id->code = both & 0xff;
}

static void guami_of(struct ran_coder *coder, struct temporary_id *core)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_plmn(coder, &core->plmn);
    core->group =
        (uint16_t)(per_bits(&coder->per, core->group >> 8, 8) << 8 | (core->group & 0xff));
    set_and_pointer(&coder->per, core);
    ran_end(coder, sequence);
}

static void guami(struct ran_coder *coder)
{
    guami_of(coder, &coder->message->core);
}

static void served_cores(struct ran_coder *coder)
{
    const size_t count = per_length(&coder->per, 1, 1, 256);
    for (size_t i = 0; i < count; i++) {
        const struct ran_sequence sequence = ran_begin(coder, 1, 0);
        guami_of(coder, i == 0 ? &coder->message->core : &(struct temporary_id){0});
        if (per_has(sequence.per, 0)) { /* the name of a backup AMF */
            const size_t high = per_flag(&coder->per, false) ? PER_UNBOUNDED : RAN_NAME_SIZE - 1;
            per_octets(&coder->per, NULL, per_length(&coder->per, 0, 1, high));
        }
        ran_end(coder, sequence);
    }
}

static void reset_list(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    struct ran_ids spare = {0};
    const size_t count = ran_list(coder, &message->reset_count, PER_UNBOUNDED);
    for (size_t i = 0; i < count && !coder->per.error; i++) {
        ran_reset_item(coder, RAN_ITEM(coder, message->resets, message->reset_count, i, &spare));
    }
}

static void reset_type(struct ran_coder *coder)
{
    const unsigned choice = ran_choice(coder, coder->message->reset_count > 0, 2);
    if (choice == 0) {
        per_index(&coder->per, 0, 1, PER_EXTENSIBLE);
    } else if (choice == 1) {
        reset_list(coder);
    } else {
        per_fail(&coder->per, PER_OUT_OF_RANGE);
    }
}

static void s_tmsi(struct ran_coder *coder)
{
    struct temporary_id *id = &coder->message->s_tmsi;
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    set_and_pointer(&coder->per, id);
    id->tmsi = (uint32_t)per_bit_string(&coder->per, id->tmsi, 32);
    ran_end(coder, sequence);
}

/* An access that is not 3GPP's has no cell, and reads as no location. */
static void location(struct ran_coder *coder)
{
    struct ran_location *where = &coder->message->location;
    const unsigned access = ran_choice(coder, 1, 3); /* E-UTRA, NR */
    if (access > 1) {
        coder->message->present &= ~BIT(RAN_LOCATION);
        return;
    }
    const struct ran_sequence sequence = ran_begin(coder, 1, 0);
    ran_cell(coder, where, access == 0 ? 28 : 36);
    ran_area(coder, &where->area);
    if (per_has(sequence.per, 0)) {
        per_bit_string(&coder->per, 0, 32); /* the time stamp */
    }
    ran_end(coder, sequence);
}

static void only_value(struct ran_coder *coder)
{
    per_index(&coder->per, 0, 1, PER_EXTENSIBLE);
}

static void paging_identity(struct ran_coder *coder)
{
    if (ran_choice(coder, 0, 1) == 0) {
        s_tmsi(coder);
    } else {
        coder->message->present &= ~BIT(RAN_S_TMSI);
    }
}

static void paged_areas(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    struct area spare = {0};
    const size_t count = ran_list(coder, &message->area_count, 16);
    for (size_t i = 0; i < count; i++) {
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        ran_area(coder, RAN_ITEM(coder, message->areas, message->area_count, i, &spare));
        ran_end(coder, sequence);
    }
}

static void algorithms(struct ran_coder *coder)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_algorithms(coder, &coder->message->nr_algorithms);
    ran_algorithms(coder, &coder->message->eutra_algorithms);
    ran_end(coder, sequence);
}

static void fallback(struct ran_coder *coder)
{
    const struct ran_sequence sequence = ran_begin(coder, 1, BIT(0));
    only_value(coder);
    if (per_has(sequence.per, 0)) {
        per_index(&coder->per, 1 /* EPC */, 2, PER_EXTENSIBLE);
    }
    ran_end(coder, sequence);
}

/* Areas of interest, which follow, are not read. */
static void report_type(struct ran_coder *coder)
{
    ran_begin(coder, 2, 0);
    coder->message->report_event =
        per_index(&coder->per, coder->message->report_event, 6, PER_EXTENSIBLE);
    only_value(coder);
}

/* clang-format off */
#define IDS(criticality) \
    MUST(10, criticality, RAN_CORE_ID, ran_core_id), MUST(85, criticality, RAN_STATION_ID, ran_station_id)
#define WHY MUST(15, IGNORE, RAN_CAUSE, ran_cause)
#define DIAGNOSTICS MAY(19, IGNORE, RAN_DIAGNOSTICS, ran_diagnostics)
#define FAILED(id) MAY(id, IGNORE, RAN_FAILED_SESSIONS, ngap_failed)
#define WHERE(criticality) MUST(121, criticality, RAN_LOCATION, location)

const struct ran_row ngap_rows[RAN_KIND_COUNT] = {
    [RAN_SETUP_REQUEST] = {"NG SETUP REQUEST", REQUEST(21, REJECT), IES(
        MUST(27, REJECT, RAN_OTHER_PART, station),
        MAY(82, IGNORE, RAN_NAME, ran_node_name),
        MUST(102, REJECT, RAN_AREAS, supported_areas),
        MUST(21, IGNORE, RAN_OTHER_PART, ran_paging_drx))},
    [RAN_SETUP_RESPONSE] = {"NG SETUP RESPONSE", SUCCESS(21), IES(
        MUST(1, REJECT, RAN_NAME, ran_node_name),
        MUST(96, REJECT, RAN_OTHER_PART, served_cores),
        MUST(86, IGNORE, RAN_OTHER_PART, ran_capacity),
        MUST(80, REJECT, RAN_AREAS, supported_plmns),
        DIAGNOSTICS)},
    [RAN_SETUP_FAILURE] = {"NG SETUP FAILURE", FAILURE(21), IES(WHY, DIAGNOSTICS)},
    [RAN_RESET] = {"NG RESET", REQUEST(20, REJECT), IES(
        WHY,
        MUST(88, REJECT, RAN_OTHER_PART, reset_type))},
    [RAN_RESET_ACKNOWLEDGE] = {"NG RESET ACKNOWLEDGE", SUCCESS(20), IES(
        MAY(111, IGNORE, RAN_RESETS, reset_list),
        DIAGNOSTICS)},
    [RAN_ERROR_INDICATION] = {"ERROR INDICATION", REQUEST(9, IGNORE), IES(
        MAY(10, IGNORE, RAN_CORE_ID, ran_core_id),
        MAY(85, IGNORE, RAN_STATION_ID, ran_station_id),
        MAY(15, IGNORE, RAN_CAUSE, ran_cause),
        DIAGNOSTICS)},
    [RAN_STATION_UPDATE] = {"RAN CONFIGURATION UPDATE", REQUEST(35, REJECT), IES(
        MAY(82, IGNORE, RAN_NAME, ran_node_name),
        MAY(102, REJECT, RAN_AREAS, supported_areas),
        PASS(167))},
    [RAN_STATION_UPDATE_ACKNOWLEDGE] = {"RAN CONFIGURATION UPDATE ACKNOWLEDGE", SUCCESS(35), IES(
        DIAGNOSTICS)},
    [RAN_STATION_UPDATE_FAILURE] = {"RAN CONFIGURATION UPDATE FAILURE", FAILURE(35), IES(
        WHY, DIAGNOSTICS)},
    [RAN_CORE_UPDATE] = {"AMF CONFIGURATION UPDATE", REQUEST(0, REJECT), IES(
        MAY(1, REJECT, RAN_NAME, ran_node_name),
        PASS(96), PASS(80))},
    [RAN_CORE_UPDATE_ACKNOWLEDGE] = {"AMF CONFIGURATION UPDATE ACKNOWLEDGE", SUCCESS(0), IES(
        DIAGNOSTICS)},
    [RAN_CORE_UPDATE_FAILURE] = {"AMF CONFIGURATION UPDATE FAILURE", FAILURE(0), IES(
        WHY, DIAGNOSTICS)},
    [RAN_PAGING] = {"PAGING", REQUEST(24, IGNORE), IES(
        MUST(115, IGNORE, RAN_S_TMSI, paging_identity),
        MUST(103, IGNORE, RAN_AREAS, paged_areas))},
    [RAN_INITIAL_UE_MESSAGE] = {"INITIAL UE MESSAGE", REQUEST(15, IGNORE), IES(
        MUST(85, REJECT, RAN_STATION_ID, ran_station_id),
        MUST(38, REJECT, RAN_NAS, ran_nas),
        WHERE(REJECT),
        MUST(90, IGNORE, RAN_ESTABLISHMENT, ran_establishment),
        MAY(26, REJECT, RAN_S_TMSI, s_tmsi),
        MAY(112, IGNORE, RAN_CONTEXT_WANTED, only_value),
        PASS(0), PASS(201), PASS(224), PASS(259), PASS(402))},
    [RAN_DOWNLINK_NAS] = {"DOWNLINK NAS TRANSPORT", REQUEST(4, IGNORE), IES(
        IDS(REJECT), PASS(48),
        MUST(38, REJECT, RAN_NAS, ran_nas),
        PASS(0), PASS(264))},
    [RAN_UPLINK_NAS] = {"UPLINK NAS TRANSPORT", REQUEST(46, IGNORE), IES(
        IDS(REJECT),
        MUST(38, REJECT, RAN_NAS, ran_nas),
        WHERE(IGNORE))},
    [RAN_NAS_NON_DELIVERY] = {"NAS NON DELIVERY INDICATION", REQUEST(19, IGNORE), IES(
        IDS(REJECT),
        MUST(38, IGNORE, RAN_NAS, ran_nas),
        WHY)},
    [RAN_CONTEXT_SETUP_REQUEST] = {"INITIAL CONTEXT SETUP REQUEST", REQUEST(14, REJECT), IES(
        IDS(REJECT), PASS(48),
        MAY(110, REJECT, RAN_RATES, ran_rates),
        MUST(28, REJECT, RAN_OTHER_PART, guami),
        MAY(71, REJECT, RAN_SESSIONS, ngap_to_set_up),
        MUST(0, REJECT, RAN_OTHER_PART, allowed_slices),
        MUST(119, REJECT, RAN_OTHER_PART, algorithms),
        MUST(94, REJECT, RAN_SECURITY, ran_key),
        MAY(38, IGNORE, RAN_NAS, ran_nas),
        MAY(24, REJECT, RAN_FALLBACK, fallback),
        PASS(264))},
    [RAN_CONTEXT_SETUP_RESPONSE] = {"INITIAL CONTEXT SETUP RESPONSE", SUCCESS(14), IES(
        IDS(IGNORE),
        MAY(72, IGNORE, RAN_SESSIONS, ngap_set_up),
        FAILED(55), DIAGNOSTICS)},
    [RAN_CONTEXT_SETUP_FAILURE] = {"INITIAL CONTEXT SETUP FAILURE", FAILURE(14), IES(
        IDS(IGNORE), WHY, DIAGNOSTICS)},
    [RAN_CONTEXT_MODIFY_REQUEST] = {"UE CONTEXT MODIFICATION REQUEST", REQUEST(40, REJECT), IES(
        IDS(REJECT),
        MAY(94, REJECT, RAN_SECURITY, ran_key),
        PASS(119),
        MAY(24, REJECT, RAN_FALLBACK, fallback),
        PASS(162), PASS(264))},
    [RAN_CONTEXT_MODIFY_RESPONSE] = {"UE CONTEXT MODIFICATION RESPONSE", SUCCESS(40), IES(
        IDS(IGNORE), DIAGNOSTICS)},
    [RAN_CONTEXT_MODIFY_FAILURE] = {"UE CONTEXT MODIFICATION FAILURE", FAILURE(40), IES(
        IDS(IGNORE), WHY, DIAGNOSTICS)},
    [RAN_SESSION_SETUP_REQUEST] = {"PDU SESSION RESOURCE SETUP REQUEST", REQUEST(29, REJECT), IES(
        IDS(REJECT),
        MAY(38, REJECT, RAN_NAS, ran_nas),
        MUST(74, REJECT, RAN_SESSIONS, ngap_to_set_up),
        MAY(110, IGNORE, RAN_RATES, ran_rates))},
    [RAN_SESSION_SETUP_RESPONSE] = {"PDU SESSION RESOURCE SETUP RESPONSE", SUCCESS(29), IES(
        IDS(IGNORE),
        MAY(75, IGNORE, RAN_SESSIONS, ngap_set_up),
        FAILED(58), DIAGNOSTICS)},
    [RAN_SESSION_MODIFY_REQUEST] = {"PDU SESSION RESOURCE MODIFY REQUEST", REQUEST(26, REJECT), IES(
        IDS(REJECT),
        MUST(64, REJECT, RAN_SESSIONS, ngap_to_modify))},
    [RAN_SESSION_MODIFY_RESPONSE] = {"PDU SESSION RESOURCE MODIFY RESPONSE", SUCCESS(26), IES(
        IDS(IGNORE),
        MAY(65, IGNORE, RAN_SESSIONS, ngap_modified),
        FAILED(54), DIAGNOSTICS)},
    [RAN_SESSION_RELEASE_COMMAND] = {"PDU SESSION RESOURCE RELEASE COMMAND", REQUEST(28, REJECT), IES(
        IDS(REJECT),
        MAY(38, IGNORE, RAN_NAS, ran_nas),
        MUST(79, REJECT, RAN_SESSIONS, ngap_to_release))},
    [RAN_SESSION_RELEASE_RESPONSE] = {"PDU SESSION RESOURCE RELEASE RESPONSE", SUCCESS(28), IES(
        IDS(IGNORE),
        MUST(70, IGNORE, RAN_SESSIONS, ngap_released),
        DIAGNOSTICS)},
    [RAN_CONTEXT_RELEASE_REQUEST] = {"UE CONTEXT RELEASE REQUEST", REQUEST(42, IGNORE), IES(
        IDS(REJECT),
        MAY(133, REJECT, RAN_SESSIONS, ngap_session_ids),
        WHY)},
    [RAN_CONTEXT_RELEASE_COMMAND] = {"UE CONTEXT RELEASE COMMAND", REQUEST(41, REJECT), IES(
        MUST(114, REJECT, RAN_CORE_ID, ran_id_pair),
        WHY)},
    [RAN_CONTEXT_RELEASE_COMPLETE] = {"UE CONTEXT RELEASE COMPLETE", SUCCESS(41), IES(
        IDS(IGNORE),
        MAY(60, REJECT, RAN_SESSIONS, ngap_session_ids),
        DIAGNOSTICS)},
    [RAN_LOCATION_CONTROL] = {"LOCATION REPORTING CONTROL", REQUEST(16, IGNORE), IES(
        IDS(REJECT),
        MUST(33, IGNORE, RAN_OTHER_PART, report_type))},
    [RAN_LOCATION_REPORT] = {"LOCATION REPORT", REQUEST(18, IGNORE), IES(
        IDS(REJECT), WHERE(IGNORE),
        MUST(33, IGNORE, RAN_OTHER_PART, report_type))},
    [RAN_LOCATION_FAILURE] = {"LOCATION REPORTING FAILURE INDICATION", REQUEST(17, IGNORE), IES(
        IDS(REJECT), WHY)},
    [RAN_CAPABILITY_INDICATION] = {"UE RADIO CAPABILITY INFO INDICATION", REQUEST(44, IGNORE), IES(
        IDS(REJECT),
        MUST(117, IGNORE, RAN_OTHER_PART, ran_radio_capability))},
};
/* clang-format on */
