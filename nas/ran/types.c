/* The types that S1AP and NGAP share, but for a bound or an extension marker. */
#include <string.h>

#include "nas/ran/table.h"

enum {
    ADDRESS_BITS_MAX = 160,
    IPV4_BITS = 32
};

static bool is_ngap(const struct ran_coder *coder)
{
    return coder->system == SYSTEM_5GS;
}

void ran_unread(struct ran_coder *coder)
{
    (void)coder;
}

unsigned ran_choice(struct ran_coder *coder, unsigned index, unsigned count)
{
    return is_ngap(coder) ? per_index(&coder->per, index, count + 1, PER_CLOSED)
                          : per_index(&coder->per, index, count, PER_EXTENSIBLE);
}

size_t ran_list(struct ran_coder *coder, size_t *count, size_t high)
{
    const size_t length = per_length(&coder->per, *count, 1, high);
    if (!per_writes(&coder->per)) {
        *count = 0;
    }
    return coder->per.error ? 0 : length;
}

bool ran_has_room(struct ran_coder *coder, size_t *count, size_t capacity)
{
    if (per_writes(&coder->per)) {
        return *count <= capacity;
    }
    if (*count == capacity) {
        coder->message->shortened = true;
        return false;
    }
    ++*count;
    return true;
}

void ran_session_list(struct ran_coder *coder, struct ran_sessions *sessions, uint16_t id,
                      enum ran_criticality criticality, ran_type *item)
{
    struct ran_session spare = {0};
    const size_t count = ran_list(coder, &sessions->count, 256);
    for (size_t i = 0; i < count && !coder->per.error; i++) {
        coder->session = RAN_ITEM(coder, sessions->items, sessions->count, i, &spare);
        if (is_ngap(coder)) {
            item(coder);
        } else if (!ran_single(coder, id, criticality, item) && coder->session != &spare) {
            sessions->count--;
        }
    }
    coder->session = NULL;
}

/* Unlike in NAS, the digits of a three-digit MNC stand in their order (TS 36.413 9.2.3.8). */
void ran_plmn(struct ran_coder *coder, struct plmn *plmn)
{
    uint8_t octets[PLMN_OCTETS];
    struct plmn turned = *plmn;
    if (turned.mnc_length == 3) {
        turned.mnc = (uint16_t)(plmn->mnc % 100 * 10 + plmn->mnc / 100);
    }
    plmn_encode(turned, octets);
    per_octets(&coder->per, octets, sizeof octets);
    if (!plmn_decode(octets, plmn)) {
        *plmn = (struct plmn){0};
    } else if (plmn->mnc_length == 3) {
        plmn->mnc = (uint16_t)(plmn->mnc % 10 * 100 + plmn->mnc / 10);
    }
}

void ran_area_code(struct ran_coder *coder, uint32_t *code)
{
    *code = (uint32_t)per_bit_string(&coder->per, *code, is_ngap(coder) ? 24 : 16);
}

void ran_area(struct ran_coder *coder, struct area *area)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_plmn(coder, &area->plmn);
    ran_area_code(coder, &area->code);
    ran_end(coder, sequence);
}

void ran_cell(struct ran_coder *coder, struct ran_location *location, unsigned bits)
{
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    ran_plmn(coder, &location->cell_plmn);
    location->cell = per_bit_string(&coder->per, location->cell, bits);
    ran_end(coder, sequence);
}

static void core_id_of(struct ran_coder *coder, struct ran_ids *ids)
{
    const int64_t highest = is_ngap(coder) ? (INT64_C(1) << 40) - 1 : UINT32_MAX;
    ids->core = (uint64_t)per_integer(&coder->per, (int64_t)ids->core, 0, highest);
}

static void station_id_of(struct ran_coder *coder, struct ran_ids *ids)
{
    const int64_t highest = is_ngap(coder) ? UINT32_MAX : (1 << 24) - 1;
    ids->station = (uint32_t)per_integer(&coder->per, ids->station, 0, highest);
}

void ran_core_id(struct ran_coder *coder)
{
    core_id_of(coder, &coder->message->ids);
}

void ran_station_id(struct ran_coder *coder)
{
    station_id_of(coder, &coder->message->ids);
}

void ran_id_pair(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    const unsigned choice = ran_choice(coder, ran_has(message, RAN_STATION_ID) ? 0 : 1, 2);
    if (choice == 0) {
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        ran_core_id(coder);
        ran_station_id(coder);
        ran_end(coder, sequence);
        message->present |= BIT(RAN_STATION_ID);
    } else if (choice == 1) {
        ran_core_id(coder);
    } else {
        ran_unknown_choice(coder);
        message->present &= ~BIT(RAN_CORE_ID);
    }
}

void ran_reset_item(struct ran_coder *coder, struct ran_ids *ids)
{
    if (!per_writes(&coder->per)) {
        *ids = (struct ran_ids){0};
    }
    const struct ran_sequence sequence =
        ran_begin(coder, 2, (ids->has_core ? BIT(0) : 0) | (ids->has_station ? BIT(1) : 0));
    ids->has_core = per_has(sequence.per, 0);
    ids->has_station = per_has(sequence.per, 1);
    if (ids->has_core) {
        core_id_of(coder, ids);
    }
    if (ids->has_station) {
        station_id_of(coder, ids);
    }
    ran_end(coder, sequence);
}

void ran_nas(struct ran_coder *coder)
{
    coder->message->nas = per_borrowed_octets(&coder->per, coder->message->nas);
}

/* It is only read. */
void ran_radio_capability(struct ran_coder *coder)
{
    if (per_writes(&coder->per)) {
        per_fail(&coder->per, PER_OUT_OF_RANGE);
    }
    per_borrowed_octets(&coder->per, (struct bytes){0});
}

void ran_cause_of(struct ran_coder *coder, struct ran_cause *cause)
{
    static const uint8_t root_counts[][GROUP_OTHER] = {{36, 2, 4, 7, 6}, {45, 2, 4, 7, 6}};
    const unsigned group = ran_choice(coder, cause->group, GROUP_OTHER);
    if (group >= GROUP_OTHER) {
        ran_unknown_choice(coder);
        *cause = (struct ran_cause){GROUP_OTHER};
        return;
    }
    cause->group = group;
    cause->value =
        per_index(&coder->per, cause->value, root_counts[is_ngap(coder)][group], PER_EXTENSIBLE);
}

void ran_cause(struct ran_coder *coder)
{
    ran_cause_of(coder, &coder->message->cause);
}

/* The size of a string whose constraint has an extension marker. */
static size_t extensible_size(struct per *per, size_t size, size_t low, size_t high)
{
    return per_flag(per, false) ? per_length(per, 0, 0, PER_UNBOUNDED)
                                : per_length(per, size, low, high);
}

void ran_node_name(struct ran_coder *coder)
{
    char *name = coder->message->name;
    const size_t length =
        extensible_size(&coder->per, strnlen(name, RAN_NAME_SIZE), 1, RAN_NAME_SIZE - 1);
    const size_t kept = length < RAN_NAME_SIZE ? length : RAN_NAME_SIZE - 1;
    per_octets(&coder->per, (uint8_t *)name, kept);
    per_octets(&coder->per, NULL, length - kept);
    for (size_t i = 0; i < kept; i++) {
        if (name[i] < ' ' || name[i] > '~') {
            name[i] = '?';
        }
    }
}

void ran_paging_drx(struct ran_coder *coder)
{
    per_index(&coder->per, 2 /* v128 */, 4, PER_EXTENSIBLE);
}

void ran_capacity(struct ran_coder *coder)
{
    per_integer(&coder->per, UINT8_MAX, 0, UINT8_MAX);
}

void ran_establishment(struct ran_coder *coder)
{
    coder->message->establishment = per_index(&coder->per, coder->message->establishment,
                                              is_ngap(coder) ? 10 : 5, PER_EXTENSIBLE);
}

static void diagnosed_ies(struct ran_coder *coder, struct ran_diagnostics *diagnostics)
{
    struct per *per = &coder->per;
    struct ran_diagnosed_ie spare = {0};
    const size_t count = ran_list(coder, &diagnostics->count, 256);
    for (size_t i = 0; i < count; i++) {
        struct ran_diagnosed_ie *ie =
            RAN_ITEM(coder, diagnostics->ies, diagnostics->count, i, &spare);
        const struct ran_sequence sequence = ran_begin(coder, 0, 0);
        ie->criticality = per_index(per, ie->criticality, 3, PER_CLOSED);
        ie->id = (uint16_t)per_integer(per, ie->id, 0, UINT16_MAX);
        ie->missing = per_index(per, ie->missing, 2, PER_EXTENSIBLE) == 1;
        ran_end(coder, sequence);
    }
}

void ran_diagnostics(struct ran_coder *coder)
{
    struct per *per = &coder->per;
    struct ran_diagnostics *found = &coder->message->diagnostics;
    /* A failure names its procedure already (TS 36.413 9.2.1.21). */
    const uint32_t named = coder->message->kind == RAN_ERROR_INDICATION ? BIT(3) - 1 : 0;
    const struct ran_sequence sequence = ran_begin(coder, 4, named | (found->count ? BIT(3) : 0));
    if (per_has(sequence.per, 0)) {
        found->procedure = (uint8_t)per_integer(per, found->procedure, 0, UINT8_MAX);
    }
    if (per_has(sequence.per, 1)) {
        found->trigger = per_index(per, found->trigger, 3, PER_CLOSED);
    }
    if (per_has(sequence.per, 2)) {
        found->criticality = per_index(per, found->criticality, 3, PER_CLOSED);
    }
    if (per_has(sequence.per, 3)) {
        diagnosed_ies(coder, found);
    }
    ran_end(coder, sequence);
}

uint64_t ran_bit_rate(struct ran_coder *coder, uint64_t rate)
{
    return (uint64_t)(is_ngap(coder)
                          ? per_extensible_integer(&coder->per, (int64_t)rate, 0, 4000000000000)
                          : per_integer(&coder->per, (int64_t)rate, 0, 10000000000));
}

void ran_rates(struct ran_coder *coder)
{
    struct ran_message *message = coder->message;
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    message->downlink_rate = ran_bit_rate(coder, message->downlink_rate);
    message->uplink_rate = ran_bit_rate(coder, message->uplink_rate);
    ran_end(coder, sequence);
}

void ran_key(struct ran_coder *coder)
{
    per_octets(&coder->per, coder->message->key, RAN_KEY_SIZE);
}

/* Keeps the first `kept` bits of a string of `count`, or gives 0 for a shorter one. */
static uint64_t leading_bits(struct per *per, uint64_t value, size_t count, unsigned kept)
{
    value = count >= kept ? per_bits(per, value, kept) : 0;
    for (size_t at = count >= kept ? kept : 0; at < count && !per->error; at++) {
        per_flag(per, false);
    }
    return value;
}

static uint16_t algorithm_set(struct per *per, uint16_t set)
{
    return (uint16_t)leading_bits(per, set, extensible_size(per, 16, 16, 16), 16);
}

void ran_algorithms(struct ran_coder *coder, struct ran_algorithms *algorithms)
{
    algorithms->ciphering = algorithm_set(&coder->per, algorithms->ciphering);
    algorithms->integrity = algorithm_set(&coder->per, algorithms->integrity);
}

/* With both versions, IPv4 comes first (TS 36.414 5.3). */
void ran_tunnel(struct ran_coder *coder, struct ran_tunnel *tunnel)
{
    struct per *per = &coder->per;
    const size_t bits = extensible_size(per, IPV4_BITS, 1, ADDRESS_BITS_MAX);
    per_align(per);
    const uint32_t address = (uint32_t)leading_bits(per, tunnel->address, bits, IPV4_BITS);
    tunnel->address = bits == IPV4_BITS || bits == ADDRESS_BITS_MAX ? address : 0;
    tunnel->teid = (uint32_t)per_bit_string(per, tunnel->teid, 32);
}

void ran_retention(struct ran_coder *coder, struct ran_flow *flow)
{
    struct per *per = &coder->per;
    const enum per_marker marker = is_ngap(coder) ? PER_EXTENSIBLE : PER_CLOSED;
    const struct ran_sequence sequence = ran_begin(coder, 0, 0);
    flow->arp = (uint8_t)per_integer(per, flow->arp, is_ngap(coder) ? 1 : 0, 15);
    flow->may_preempt = per_index(per, flow->may_preempt, 2, marker) == 1;
    flow->preemptable = per_index(per, flow->preemptable, 2, marker) == 1;
    ran_end(coder, sequence);
}
