/* Authentication and security mode control. */
#include <string.h>

#include "nas/codec/ie_codes.h"
#include "nas/roles/role.h"
#include "nas/roles/typed.h"

enum {
    AUTN_OCTETS = 16,
    AUTS_OCTETS = 14,
    KSI_ABOVE_SEQUENCE = 5,
    AT_N1_MODE = 6, /* in the UE network capability, TS 24.301 9.9.3.34 */
    FLAG_N1_MODE = 0x20,
    FLAG_S1_MODE = 0x01,         /* in the 5GMM capability, TS 24.501 9.11.3.1 */
    FLAG_REPLAY_REQUESTED = 0x02 /* RINMR, TS 24.501 9.11.3.12 */
};

static bool read_ksi(struct reading *in, struct bytes value)
{
    in->content->mobility.ksi = value.data[0] & CODE_MASK;
    return true;
}

/* It is optional in GPRS, where it goes with RAND. */
static size_t write_ksi(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet_if(out, row_is_mandatory(out->row) || mobility->rand.length,
                    mobility->ksi & CODE_MASK);
}

static bool show_if_set(const struct item *item)
{
    return !item_bits(item) || show_flag(item);
}

ROLE(role_ksi, BY(read_ksi, write_ksi), WHOLLY, NUMBER("ksi", CODE_MASK, ANYWHERE),
     {"mapped_context", show_if_set, put_flag, {HOLDS_FLAG}, FLAG_MAPPED_CONTEXT, NOT_GPRS});

static bool read_short_ksi(struct reading *in, struct bytes value)
{
    in->content->mobility.ksi = value.data[0] >> KSI_ABOVE_SEQUENCE;
    return true;
}

static size_t write_short_ksi(struct writing *out)
{
    return octet(out, (unsigned)out->content->mobility.ksi << KSI_ABOVE_SEQUENCE);
}

/* Protection fills in the sequence number and the short MAC. */
ROLE(role_ksi_and_sequence, BY(read_short_ksi, write_short_ksi), WHOLLY,
     NUMBER("ksi", 0xe0, ANYWHERE), NUMBER("sequence_number", 0x1f, ANYWHERE));
ROLE(role_short_mac, FIXED(0, 0), PARTLY, NO_FIELDS);

/* Moves a slice into `joined`, zero-filled, so that it can be changed or made longer. */
static uint8_t *join(struct mobility_content *mobility, struct bytes *slice)
{
    if (slice->data != mobility->joined) {
        slice->data = memcpy(mobility->joined, slice->data, slice->length);
    }
    return mobility->joined;
}

static bool read_replayed_capability(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->capability.ciphering = reverse_bits(value.data[0]);
    mobility->capability.integrity = reverse_bits(value.data[1]);
    mobility->capability_octets = value;
    return true;
}

/* EPS replays the octets of EEA, EIA, UEA and UIA, and then GEA (TS 24.301 9.9.3.36). */
static bool read_capability(struct reading *in, struct bytes value)
{
    enum {
        AT_UIA = 3,
        UCS2 = 0x80
    };
    struct mobility_content *mobility = &in->content->mobility;
    read_replayed_capability(in, value);
    if (in->system == SYSTEM_EPS && value.length > AT_UIA) {
        mobility->capability_octets =
            (struct bytes){memcpy(mobility->joined, value.data, AT_UIA + 1), AT_UIA + 1};
        mobility->joined[AT_UIA] &= (uint8_t)~UCS2;
        mobility->dual_mode = value.length > AT_N1_MODE && value.data[AT_N1_MODE] & FLAG_N1_MODE;
    }
    return true;
}

static size_t write_algorithm_bits(struct writing *out)
{
    out->value[0] = reverse_bits(out->content->mobility.capability.ciphering);
    out->value[1] = reverse_bits(out->content->mobility.capability.integrity);
    return 2;
}

/* A periodic update goes without (TS 24.301 8.2.29.7). */
static size_t write_capability(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    if (mobility->periodic && !row_is_mandatory(out->row)) {
        return 0;
    }
    memset(out->value, 0, AT_N1_MODE);
    out->value[AT_N1_MODE] = FLAG_N1_MODE;
    const size_t length = write_algorithm_bits(out);
    return out->system == SYSTEM_EPS && mobility->dual_mode ? AT_N1_MODE + 1 : length;
}

/* The algorithms for the other system: two octets for EPS, and two of each kind for 5GS. */
static size_t write_other_capability(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    if (!mobility->dual_mode || mobility->periodic) {
        return 0;
    }
    const size_t length = write_algorithm_bits(out);
    if (out->system == SYSTEM_5GS) {
        return length;
    }
    out->value[2] = out->value[1];
    out->value[1] = out->value[3] = 0;
    return 2 * length;
}

static bool read_5gmm_capability(struct reading *in, struct bytes value)
{
    in->content->mobility.has_5gmm_capability = true;
    in->content->mobility.dual_mode = value.data[0] & FLAG_S1_MODE;
    return true;
}

static size_t write_5gmm_capability(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet_if(out, mobility->has_5gmm_capability, mobility->dual_mode ? FLAG_S1_MODE : 0);
}

ROLE(role_5gmm_capability, BY(read_5gmm_capability, write_5gmm_capability), PARTLY,
     FLAG("s1_mode", FLAG_S1_MODE, ANYWHERE));
ROLE(role_s1_capability,
     SLICE_BY(mobility.s1_capability_octets, read_slice, write_other_capability), PARTLY,
     NO_FIELDS);
ROLE(role_replayed_s1_capability, SLICE(mobility.s1_capability_octets), PARTLY, NO_FIELDS);
ROLE(role_additional_capability, BY(read_nothing, write_other_capability), PARTLY, NO_FIELDS);

static size_t write_replayed_capability(struct writing *out)
{
    const struct bytes octets = out->content->mobility.capability_octets;
    return octets.length ? write_octets(out, octets) : write_algorithm_bits(out);
}

static bool show_offer(const struct item *item)
{
    add_bits(item, reverse_bits(item->value.data[item->field->at]));
    return true;
}

static bool put_offer(struct editing *editing)
{
    uint32_t bits = 0;
    const bool taken = typed_bits(editing->change->text, 7, &bits);
    editing->value[editing->field->at] = reverse_bits((uint8_t)bits);
    return taken || wants(editing, "numbers from 0 to 7, such as 0,1,2, or \"\"");
}

/* clang-format off */
#define OFFERS {"ciphering_offered", show_offer, put_offer, {HOLDS_BITS}}, \
               {"integrity_offered", show_offer, put_offer, {HOLDS_BITS}, .at = 1}
/* clang-format on */

ROLE(role_capability, BY(read_capability, write_capability), PARTLY, OFFERS);
ROLE(role_replayed_capability, BY(read_replayed_capability, write_replayed_capability), PARTLY,
     OFFERS);

static bool read_gprs_algorithms(struct reading *in, struct bytes value)
{
    enum {
        AT_GEA = 4
    };
    struct mobility_content *mobility = &in->content->mobility;
    const int later = value.length > 1 ? value.data[1] >> 1 & 0x3f : 0;
    const uint8_t algorithms = (uint8_t)((value.data[0] & 0x80) >> 1 | later);
    if (algorithms && mobility->capability_octets.length) {
        join(mobility, &mobility->capability_octets)[AT_GEA] = algorithms;
        mobility->capability_octets.length = AT_GEA + 1;
    }
    return true;
}

static size_t write_in_gprs(struct writing *out)
{
    return out->system == SYSTEM_GPRS ? write_fixed(out) : 0;
}

/* SMS, Release 99 or later, GEA/3 and GEA/4, EPC */
ROLE(role_ms_network_capability, FIXED_BY(read_gprs_algorithms, write_in_gprs, 0x65, 0x30, 0x04),
     PARTLY, NO_FIELDS);

static bool read_autn(struct reading *in, struct bytes value)
{
    return read_slice(in, (struct bytes){value.data, AUTN_OCTETS});
}

static bool read_auts(struct reading *in, struct bytes value)
{
    return read_slice(in, (struct bytes){value.data, AUTS_OCTETS});
}

ROLE(role_rand, SLICE(mobility.rand), WHOLLY, HEX("rand", 16));
ROLE(role_autn, SLICE_BY(mobility.autn, read_autn, write_slice), WHOLLY, HEX("autn", 0));
ROLE(role_auts, SLICE_BY(mobility.auts, read_auts, write_slice), WHOLLY, HEX("auts", 0));
ROLE(role_reference, OCTET(mobility.reference), PARTLY, NO_FIELDS);

static size_t write_res(struct writing *out)
{
    const struct bytes res = out->content->mobility.res;
    const bool split = out->system == SYSTEM_GPRS && res.length > GPRS_RES_SIZE;
    return write_octets(out, (struct bytes){res.data, split ? GPRS_RES_SIZE : res.length});
}

static bool read_res_extension(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const size_t room = RES_JOINED_MAX - GPRS_RES_SIZE;
    const size_t length = value.length < room ? value.length : room;
    if (mobility->res.length == GPRS_RES_SIZE) {
        memcpy(join(mobility, &mobility->res) + GPRS_RES_SIZE, value.data, length);
        mobility->res.length += length;
    }
    return true;
}

static size_t write_res_extension(struct writing *out)
{
    const struct bytes res = out->content->mobility.res;
    return res.length > GPRS_RES_SIZE
               ? write_octets(out,
                              (struct bytes){res.data + GPRS_RES_SIZE, res.length - GPRS_RES_SIZE})
               : 0;
}

ROLE(role_res, SLICE_BY(mobility.res, read_slice, write_res), WHOLLY, HEX("res", 0));
ROLE(role_res_extension, BY(read_res_extension, write_res_extension), WHOLLY,
     HEX("res_extension", 0));

/* TS 33.501 A.7.1 */
static size_t write_abba(struct writing *out)
{
    static const uint8_t initial[] = {0, 0};
    return out->content->mobility.abba.length ? write_slice(out)
                                              : write_octets(out, BYTES_OF(initial));
}

ROLE(role_abba, SLICE_BY(mobility.abba, read_slice, write_abba), PARTLY, NO_FIELDS);

static bool read_ciphering(struct reading *in, struct bytes value)
{
    in->content->mobility.ciphering = value.data[0] & CODE_MASK;
    return true;
}

static size_t write_ciphering(struct writing *out)
{
    return octet(out, out->content->mobility.ciphering);
}

ROLE(role_ciphering, BY(read_ciphering, write_ciphering), WHOLLY,
     NUMBER("ciphering", CODE_MASK, ANYWHERE));

static bool read_algorithms(struct reading *in, struct bytes value)
{
    const uint8_t mask = in->system == SYSTEM_5GS ? 0x0f : CODE_MASK;
    in->content->mobility.ciphering = value.data[0] >> 4 & mask;
    in->content->mobility.integrity = value.data[0] & mask;
    return true;
}

static size_t write_algorithms(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet(out, (unsigned)mobility->ciphering << 4 | mobility->integrity);
}

ROLE(role_algorithms, BY(read_algorithms, write_algorithms), WHOLLY,
     NUMBER("ciphering", 0x70, NOT_5GS), NUMBER("integrity", 0x07, NOT_5GS),
     NUMBER("ciphering", 0xf0, ONLY_5GS), NUMBER("integrity", 0x0f, ONLY_5GS));

static bool read_eps_algorithms(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->has_eps_algorithms = true;
    mobility->eps_ciphering = value.data[0] >> 4 & CODE_MASK;
    mobility->eps_integrity = value.data[0] & CODE_MASK;
    return true;
}

static size_t write_eps_algorithms(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet_if(out, mobility->has_eps_algorithms,
                    (unsigned)mobility->eps_ciphering << 4 | mobility->eps_integrity);
}

ROLE(role_eps_algorithms, BY(read_eps_algorithms, write_eps_algorithms), PARTLY,
     NUMBER("eps_ciphering", 0x70, ANYWHERE), NUMBER("eps_integrity", 0x07, ANYWHERE));

ROLE(role_hash_mme, SLICE(mobility.hash_mme), PARTLY, NO_FIELDS);

static bool read_imeisv_request(struct reading *in, struct bytes value)
{
    in->content->mobility.imeisv_requested = (value.data[0] & CODE_MASK) == IMEISV_REQUESTED;
    return true;
}

static size_t write_imeisv_request(struct writing *out)
{
    const bool requested = out->content->mobility.imeisv_requested;
    return octet_if(out, requested || row_is_mandatory(out->row), requested ? IMEISV_REQUESTED : 0);
}

ROLE(role_imeisv_request, BY(read_imeisv_request, write_imeisv_request), WHOLLY,
     FLAG("imeisv_requested", CODE_MASK, ANYWHERE));

ROLE(role_replay_request, BIT_OF(mobility.replay_requested, FLAG_REPLAY_REQUESTED), PARTLY,
     NO_FIELDS);
