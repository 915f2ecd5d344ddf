/* What a network offers a UE: features, emergency numbers and slices; and its live sessions. */
#include <string.h>
#include <strings.h>

#include "nas/codec/ie_codes.h"
#include "nas/codec/number_lists.h"
#include "nas/roles/role.h"
#include "nas/roles/typed.h"

enum {
    NUMBERS_TEXT_SIZE = 16 * 1024
};

/* TS 24.008 10.5.5.23, TS 24.301 9.9.3.12A, TS 24.501 9.11.3.5 (3GPP access, NR) */
enum {
    GPRS_EMERGENCY = 0x01,
    GPRS_VOICE = 0x02,
    EPS_EMERGENCY = 0x02,
    NR_EMERGENCY = 0x04,
    VOICE = 0x01,
    NR_FALLBACK = 0x10,
    WITHOUT_N26 = 0x40 /* in the first octet of 5GS, and the second of EPS */
};

static const struct feature_bits {
    uint8_t emergency;
    uint8_t ims_voice;
    uint8_t emergency_fallback;
} feature_bits[] = {[SYSTEM_GPRS] = {GPRS_EMERGENCY, GPRS_VOICE},
                    [SYSTEM_EPS] = {EPS_EMERGENCY, VOICE},
                    [SYSTEM_5GS] = {NR_EMERGENCY, VOICE, NR_FALLBACK}};

static bool read_features(struct reading *in, struct bytes value)
{
    const struct feature_bits bits = feature_bits[in->system];
    const size_t at = in->system == SYSTEM_EPS;
    const bool without_n26 =
        in->system != SYSTEM_GPRS && value.length > at && value.data[at] & WITHOUT_N26;
    in->content->mobility.features =
        (struct feature_support){value.data[0] & bits.emergency, value.data[0] & bits.ims_voice,
                                 value.data[0] & bits.emergency_fallback, without_n26};
    return true;
}

static size_t write_features(struct writing *out)
{
    const struct feature_support features = out->content->mobility.features;
    const struct feature_bits bits = feature_bits[out->system];
    octet(out, (features.emergency ? bits.emergency : 0U) |
                   (features.ims_voice ? bits.ims_voice : 0U) |
                   (features.emergency_fallback ? bits.emergency_fallback : 0U));
    if (!features.without_n26 || out->system == SYSTEM_GPRS) {
        return 1;
    }
    out->value[1] = 0;
    out->value[out->system == SYSTEM_EPS] |= WITHOUT_N26;
    return 2;
}

/* clang-format off */
ROLE(role_features, BY(read_features, write_features), PARTLY,
     FLAG("emergency_support", GPRS_EMERGENCY, ONLY_GPRS),
     FLAG("emergency_support", EPS_EMERGENCY, ONLY_EPS),
     FLAG("emergency_support", NR_EMERGENCY, ONLY_5GS),
     FLAG("ims_voice", GPRS_VOICE, ONLY_GPRS),
     FLAG("ims_voice", VOICE, NOT_GPRS),
     FLAG("emergency_fallback", NR_FALLBACK, ONLY_5GS),
     FLAG("without_n26", WITHOUT_N26, ONLY_5GS));
/* clang-format on */

/* TS 24.008 10.5.5.37 */
ROLE(role_wlan_policy, BIT_OF(mobility.wlan_numbers_permitted, 0x01), PARTLY,
     FLAG("wlan_numbers_permitted", 0x01, ANYWHERE));

ROLE(role_network_name, SLICE(mobility.network_name), PARTLY, NO_FIELDS);

/* TS 24.008 10.5.5.28, and the usage setting alone in TS 24.501 9.11.3.55 */
enum {
    VOICE_DOMAIN_MASK = 0x03,
    DATA_CENTRIC = 0x04,
    DATA_CENTRIC_5GS = 0x01
};

static bool read_usage(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const bool alone = in->system == SYSTEM_5GS;
    mobility->usage = value.data[0] & (alone ? DATA_CENTRIC_5GS : DATA_CENTRIC)
                          ? USAGE_DATA_CENTRIC
                          : USAGE_VOICE_CENTRIC;
    mobility->voice_domain = alone ? 0 : value.data[0] & VOICE_DOMAIN_MASK;
    return true;
}

static size_t write_usage(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    const bool data = mobility->usage == USAGE_DATA_CENTRIC;
    return octet_if(out, mobility->usage != USAGE_ABSENT,
                    out->system == SYSTEM_5GS ? (data ? DATA_CENTRIC_5GS : 0U)
                                              : (data ? DATA_CENTRIC : 0U) |
                                                    (mobility->voice_domain & VOICE_DOMAIN_MASK));
}

ROLE(role_usage, BY(read_usage, write_usage), PARTLY, FLAG("data_centric", DATA_CENTRIC, NOT_5GS),
     FLAG("data_centric", DATA_CENTRIC_5GS, ONLY_5GS));

static bool show_numbers(const struct item *item)
{
    const enum list_format format =
        item->row->role == &role_emergency_numbers ? LIST_PLAIN : LIST_EXTENDED;
    char text[NUMBERS_TEXT_SIZE];
    const bool sound = number_list_format(format, item->value, text, sizeof text);
    if (format == LIST_PLAIN && item->value.length > NUMBER_LIST_MAX) {
        *item->flaw = "longer than the 50 octets that TS 24.008 10.5.3.13 allows";
    }
    fields_add_text(item->fields, item->field->name, sound ? text : NULL);
    return sound;
}

static bool take_categories(const char **text, uint8_t *categories)
{
    do {
        const size_t length = strcspn(*text, "+,");
        unsigned i = 0;
        while (category_names[i] && (strlen(category_names[i]) != length ||
                                     strncasecmp(*text, category_names[i], length) != 0)) {
            i++;
        }
        if (!category_names[i]) {
            return false;
        }
        *categories |= (uint8_t)BIT(i);
        *text += length;
    } while (take_char(text, '+'));
    return true;
}

static bool put_numbers(struct editing *editing)
{
    const bool plain = editing->row->role == &role_emergency_numbers;
    const char *text = editing->change->text;
    wants(editing, plain ? "such as 110:police+fire,911" : "such as 567:gas,568");
    editing->length = plain ? 0 : 1; /* the octet of flags stays */
    do {
        struct listed_number number = {0};
        if (!take_until(&text, ":,", number.digits, sizeof number.digits) ||
            (take_char(&text, ':') &&
             !(plain ? take_categories(&text, &number.categories)
                     : take_until(&text, ",", number.sub_service, sizeof number.sub_service)))) {
            return false;
        }
        const size_t length = number_list_write(plain ? LIST_PLAIN : LIST_EXTENDED, &number,
                                                editing->value + editing->length,
                                                sizeof editing->value - editing->length);
        if (length == 0) {
            return false;
        }
        editing->length += length;
    } while (take_comma(&text));
    return !*text;
}

ROLE(role_emergency_numbers, SLICE(mobility.emergency_numbers), WHOLLY,
     {"emergency_numbers", show_numbers, put_numbers, {HOLDS_TEXT}});

ROLE(role_extended_emergency_numbers, SLICE(mobility.extended_emergency_numbers), PARTLY,
     {"extended_emergency_numbers", show_numbers, put_numbers, {HOLDS_TEXT}});

static bool read_session_status(struct reading *in, struct bytes value)
{
    in->content->mobility.has_session_status = true;
    in->content->mobility.session_status = ie_session_status(value.data);
    return true;
}

static size_t write_session_bits(struct writing *out, bool wanted, uint16_t bits)
{
    out->value[0] = (uint8_t)bits;
    out->value[1] = (uint8_t)(bits >> 8);
    return wanted ? 2 : 0;
}

static size_t write_session_status(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return write_session_bits(out, mobility->has_session_status, mobility->session_status);
}

static bool show_session_status(const struct item *item)
{
    add_bits(item, ie_session_status(item->value.data));
    return true;
}

static bool put_session_status(struct editing *editing)
{
    uint32_t bits = 0;
    const bool taken = typed_bits(editing->change->text, 15, &bits);
    editing->value[0] = (uint8_t)bits;
    editing->value[1] = (uint8_t)(bits >> 8);
    return taken || wants(editing, "numbers from 0 to 15, such as 5,6, or \"\"");
}

ROLE(role_session_status, BY(read_session_status, write_session_status), WHOLLY,
     {"active_sessions", show_session_status, put_session_status, {HOLDS_BITS}});

static bool read_uplink_data(struct reading *in, struct bytes value)
{
    in->content->mobility.has_uplink_data = true;
    in->content->mobility.uplink_data = ie_session_status(value.data);
    return true;
}

static size_t write_uplink_data(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return write_session_bits(out, mobility->has_uplink_data, mobility->uplink_data);
}

ROLE(role_uplink_data, BY(read_uplink_data, write_uplink_data), PARTLY,
     {"uplink_data", show_session_status, put_session_status, {HOLDS_BITS}});

static bool read_reactivation(struct reading *in, struct bytes value)
{
    in->content->mobility.has_reactivation_result = true;
    in->content->mobility.not_reactivated = ie_session_status(value.data);
    return true;
}

static size_t write_reactivation(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return write_session_bits(out, mobility->has_reactivation_result, mobility->not_reactivated);
}

ROLE(role_reactivation_result, BY(read_reactivation, write_reactivation), PARTLY,
     {"not_reactivated", show_session_status, put_session_status, {HOLDS_BITS}});

static bool read_nssai(struct reading *in, struct bytes value)
{
    ie_slice_list_decode(value, &in->content->mobility.slices);
    return true;
}

static size_t write_nssai(struct writing *out)
{
    return ie_slice_list_encode(&out->content->mobility.slices, out->value);
}

ROLE(role_nssai, BY(read_nssai, write_nssai), PARTLY, NO_FIELDS);
