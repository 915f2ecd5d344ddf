/* The numbers and types are those of TS 25.413 9.3, TS 36.413 9.3 and TS 38.413 9.4. */
#include "core/capture/ran_pdu.h"

#include "nas/asn1/per.h"

#define BIT_RATE_MAX INT64_C(10000000000)
#define AMF_ID_MAX ((INT64_C(1) << 40) - 1)

enum {
    ITEMS_MAX = 256,
    ADDRESS_BITS_MAX = 160,
    ITEM_CONTEXT_SETUP = 52,
    ITEM_MODIFY = 36
};

struct reading {
    enum system system;
    struct ran_pdu *pdu;
    struct bytes value; /* of one IE */
    struct per per;
};

static void skip_extensions(struct per *per, struct per_sequence sequence, unsigned optional)
{
    size_t count = per_has(sequence, optional) ? per_length(per, 0, 1, UINT16_MAX) : 0;
    for (; count > 0 && !per->error; count--) {
        per_integer(per, 0, 0, UINT16_MAX);
        per_index(per, 0, 3, PER_CLOSED);
        per_skip_open(per);
    }
    per_sequence_end(per, sequence);
}

static void take_nas(struct reading *in)
{
    const struct bytes nas = per_borrowed_octets(&in->per, (struct bytes){0});
    if (!in->per.error && in->pdu->nas_count < RAN_PDU_NAS_MAX) {
        in->pdu->nas[in->pdu->nas_count++] = nas;
    }
}

static uint64_t read_core_id(struct reading *in)
{
    const int64_t most = in->system == SYSTEM_5GS ? AMF_ID_MAX : UINT32_MAX;
    const uint64_t id = (uint64_t)per_integer(&in->per, 0, 0, most);
    return in->per.error ? 0 : id + 1;
}

static void take_core_id(struct reading *in)
{
    in->pdu->core_id = read_core_id(in);
}

static void take_new_core_id(struct reading *in)
{
    in->pdu->new_core_id = read_core_id(in);
}

static void take_radio_id(struct reading *in)
{
    const int64_t most = in->system == SYSTEM_5GS ? UINT32_MAX : (1 << 24) - 1;
    const uint64_t id = (uint64_t)per_integer(&in->per, 0, 0, most);
    in->pdu->radio_id = in->per.error ? 0 : id + 1;
}

static void take_released_ids(struct reading *in)
{
    const bool ngap = in->system == SYSTEM_5GS;
    if (per_index(&in->per, 0, ngap ? 3 : 2, ngap ? PER_CLOSED : PER_EXTENSIBLE) == 0) {
        per_sequence_begin(&in->per, PER_EXTENSIBLE, 1, 0);
        take_core_id(in);
        take_radio_id(in);
    } else {
        take_core_id(in);
    }
}

static void take_plmn(struct reading *in)
{
    uint8_t octets[PLMN_OCTETS];
    struct plmn plmn;
    per_octets(&in->per, octets, sizeof octets);
    if (!in->per.error && plmn_decode(octets, &plmn)) {
        in->pdu->plmn = plmn;
    }
}

/* A TAI or a GUAMI */
static void take_leading_plmn(struct reading *in)
{
    per_sequence_begin(&in->per, PER_EXTENSIBLE, 1, 0);
    take_plmn(in);
}

static void take_location(struct reading *in)
{
    const unsigned kind = per_index(&in->per, 0, 4, PER_CLOSED);
    if (kind > 1) {
        return;
    }
    per_sequence_begin(&in->per, PER_EXTENSIBLE, 2, 0);
    const struct per_sequence cell = per_sequence_begin(&in->per, PER_EXTENSIBLE, 1, 0);
    per_octets(&in->per, NULL, PLMN_OCTETS);
    per_bit_string(&in->per, 0, kind == 0 ? 28 : 36);
    skip_extensions(&in->per, cell, 0);
    take_leading_plmn(in);
}

static void take_tmsi(struct reading *in)
{
    per_sequence_begin(&in->per, PER_EXTENSIBLE, 1, 0);
    per_bits(&in->per, 0, in->system == SYSTEM_5GS ? 16 : 8);
    in->pdu->tmsi = (uint32_t)per_bit_string(&in->per, 0, 32);
}

static void take_cause(struct reading *in)
{
    const unsigned cause =
        per_index(&in->per, 0, in->system == SYSTEM_5GS ? 10 : 5, PER_EXTENSIBLE);
    in->pdu->emergency = cause == 0 && !in->per.error;
}

static void take_container(struct reading *in)
{
    in->pdu->container = in->value;
}

/* Only the core sends it (TS 25.413 8.23.2). */
static void take_sapi(struct reading *in)
{
    in->pdu->either_way = false;
}

static void take_fallback(struct reading *in)
{
    in->pdu->orders_fallback = true;
}

static void skip_bearer_qos(struct per *per)
{
    const struct per_sequence qos = per_sequence_begin(per, PER_EXTENSIBLE, 2, 0);
    per_integer(per, 0, 0, UINT8_MAX);
    const struct per_sequence priority = per_sequence_begin(per, PER_EXTENSIBLE, 1, 0);
    per_bits(per, 0, 6);
    skip_extensions(per, priority, 0);
    if (per_has(qos, 0)) {
        const struct per_sequence rates = per_sequence_begin(per, PER_EXTENSIBLE, 1, 0);
        for (int i = 0; i < 4; i++) {
            per_integer(per, 0, 0, BIT_RATE_MAX);
        }
        skip_extensions(per, rates, 0);
    }
    skip_extensions(per, qos, 1);
}

static void take_bearers(struct reading *in)
{
    struct per *per = &in->per;
    for (size_t count = per_length(per, 0, 1, ITEMS_MAX); count > 0 && !per->error; count--) {
        const int64_t kind = per_integer(per, 0, 0, UINT16_MAX);
        per_index(per, 0, 3, PER_CLOSED);
        const struct per_open open = per_open_begin(per);
        const struct per_sequence item =
            per_sequence_begin(per, PER_EXTENSIBLE, kind == ITEM_CONTEXT_SETUP ? 2 : 1, 0);
        per_extensible_integer(per, 0, 0, 15);
        skip_bearer_qos(per);
        if (kind != ITEM_MODIFY) {
            per_flag(per, false);
            const size_t address_bits = per_length(per, 0, 1, ADDRESS_BITS_MAX);
            per_align(per);
            per_octets(per, NULL, (address_bits + 7) / 8 + sizeof(uint32_t)); /* and the TEID */
        }
        if (kind != ITEM_CONTEXT_SETUP || per_has(item, 0)) {
            take_nas(in);
        }
        per_open_end(per, open);
    }
}

static void take_sessions(struct reading *in, bool with_slice)
{
    struct per *per = &in->per;
    for (size_t count = per_length(per, 0, 1, ITEMS_MAX); count > 0 && !per->error; count--) {
        const struct per_sequence item = per_sequence_begin(per, PER_EXTENSIBLE, 2, 0);
        per_integer(per, 0, 0, UINT8_MAX);
        if (per_has(item, 0)) {
            take_nas(in);
        }
        if (with_slice) {
            const struct per_sequence slice = per_sequence_begin(per, PER_EXTENSIBLE, 2, 0);
            per_bits(per, 0, 8);
            if (per_has(slice, 0)) {
                per_bit_string(per, 0, 24);
            }
            skip_extensions(per, slice, 1);
        }
        per_skip_open(per);
        skip_extensions(per, item, 1);
    }
}

static void take_new_sessions(struct reading *in)
{
    take_sessions(in, true);
}

static void take_modified_sessions(struct reading *in)
{
    take_sessions(in, false);
}

enum {
    ABSENT = -1
};

/* clang-format off */
static const struct {
    int16_t ids[SYSTEM_COUNT];
    void (*take)(struct reading *in);
} ies[] = {
    {{16,     26,     38},     take_nas},
    {{ABSENT, 0,      10},     take_core_id},
    {{ABSENT, 88,     100},    take_core_id}, /* of the source, in a path switch */
    {{ABSENT, 158,    40},     take_new_core_id},
    {{ABSENT, 8,      85},     take_radio_id},
    {{ABSENT, 99,     114},    take_released_ids},
    {{ABSENT, 67,     28},     take_leading_plmn},
    {{ABSENT, ABSENT, 121},    take_location},
    {{ABSENT, 96,     26},     take_tmsi},
    {{ABSENT, 134,    90},     take_cause},
    {{61,     104,    101},    take_container},
    {{ABSENT, ABSENT, 24},     take_fallback},
    {{59,     ABSENT, ABSENT}, take_sapi},
    {{ABSENT, 16,     ABSENT}, take_bearers},
    {{ABSENT, 24,     ABSENT}, take_bearers},
    {{ABSENT, 30,     ABSENT}, take_bearers},
    {{ABSENT, ABSENT, 71},     take_new_sessions},
    {{ABSENT, ABSENT, 74},     take_new_sessions},
    {{ABSENT, ABSENT, 64},     take_modified_sessions},
};

/* Any other that has NAS is the core's. */
static const struct procedure {
    int16_t codes[SYSTEM_COUNT];
    enum direction request;
    enum connection_news news[2]; /* of the request, and of its success */
    bool echoes;                  /* it returns a message that has been seen before */
    bool either_way;
} procedures[] = {
    {{19,     12,     15},     UPLINK,   {NEWS_OPENED}},
    {{20,     ABSENT, ABSENT}, DOWNLINK, .either_way = true},
    {{ABSENT, 13,     46},     UPLINK},
    {{ABSENT, 16,     19},     UPLINK,   .echoes = true},
    {{ABSENT, 52,     36},     DOWNLINK, .echoes = true},
    {{2,      0,      12},     UPLINK,   {NEWS_LEAVING}},
    {{3,      1,      13},     DOWNLINK, {NEWS_ARRIVING, NEWS_MOVED}},
    {{ABSENT, 2,      11},     UPLINK,   {NEWS_MOVED}},
    {{ABSENT, 3,      25},     UPLINK,   {NEWS_MOVED, NEWS_RENAMED}},
    {{ABSENT, 23,     41},     DOWNLINK, {NEWS_RELEASING, NEWS_RELEASED}},
};
/* clang-format on */

static void read_ies(enum system system, struct per *per, struct ran_pdu *pdu)
{
    per_sequence_begin(per, PER_EXTENSIBLE, 0, 0);
    for (size_t count = per_length(per, 0, 0, UINT16_MAX); count > 0 && !per->error; count--) {
        const int64_t id = per_integer(per, 0, 0, UINT16_MAX);
        per_index(per, 0, 3, PER_CLOSED);
        const struct bytes value = per_borrowed_octets(per, (struct bytes){0});
        for (size_t i = 0; i < COUNT_OF(ies) && !per->error; i++) {
            if (id == ies[i].ids[system]) {
                ies[i].take(&(struct reading){system, pdu, value, per_reader(value, PER_ALIGNED)});
            }
        }
    }
}

void ran_pdu_read(enum system system, struct bytes octets, struct ran_pdu *pdu)
{
    struct per per = per_reader(octets, PER_ALIGNED);
    const unsigned outcome = per_index(&per, 0, 3, PER_EXTENSIBLE);
    const int64_t code = per_integer(&per, 0, 0, UINT8_MAX);
    per_index(&per, 0, 3, PER_CLOSED);
    struct procedure procedure = {.request = DOWNLINK};
    for (size_t i = 0; i < COUNT_OF(procedures); i++) {
        if (code == procedures[i].codes[system]) {
            procedure = procedures[i];
        }
    }
    *pdu = (struct ran_pdu){
        .direction = (procedure.request == UPLINK) == (outcome == 0) ? UPLINK : DOWNLINK,
        .either_way = procedure.either_way,
        .news = outcome < COUNT_OF(procedure.news) ? procedure.news[outcome] : NEWS_NONE};
    /* A PDU that is cut short gives what it still has. But SCCP carries more than RANAP. */
    const size_t length = per_length(&per, 0, 0, PER_UNBOUNDED);
    if (system == SYSTEM_GPRS && (per.error || per.at + 8 * length != per.end)) {
        *pdu = (struct ran_pdu){0};
        return;
    }
    if (!procedure.echoes) {
        read_ies(system, &per, pdu);
    }
    pdu->cut_short = per.error == PER_CUT_SHORT || per.error == PER_FRAGMENTED;
}
