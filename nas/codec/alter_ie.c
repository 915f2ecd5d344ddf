#include "nas/codec/alter_ie.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "nas/codec/code_names.h"
#include "nas/codec/ie_area.h"
#include "nas/codec/ie_codes.h"
#include "nas/codec/ie_identity.h"
#include "nas/codec/ie_qos.h"
#include "nas/codec/ie_session.h"
#include "nas/codec/ie_timer.h"
#include "nas/codec/number_lists.h"

enum {
    NOT_GPRS = BIT(SYSTEM_GPRS),
    NOT_EPS = BIT(SYSTEM_EPS),
    NOT_5GS = BIT(SYSTEM_5GS),
    NOT_UPLINK = BIT(SYSTEM_COUNT + UPLINK),
    NOT_DOWNLINK = BIT(SYSTEM_COUNT + DOWNLINK),
    ONLY_GPRS = NOT_EPS | NOT_5GS,
    ONLY_5GS = NOT_GPRS | NOT_EPS
};

static bool wants(const struct editing *editing, const char *wanted)
{
    editing->hint->wanted = wanted;
    return false;
}

static bool take_sign(const char **text, char sign)
{
    const bool found = **text == sign;
    *text += found;
    return found;
}

/* False at the end of a list, and at what cannot go on with one. */
static bool take_comma(const char **text)
{
    const bool found = take_sign(text, ',');
    *text += found ? strspn(*text, " ") : 0;
    return found;
}

static bool take_number(const char **text, int base, uint32_t most, uint32_t *number)
{
    const size_t length = strspn(*text, base == 16 ? "0123456789abcdefABCDEF" : "0123456789");
    char *end = NULL;
    const unsigned long long value = strtoull(*text, &end, base);
    *number = (uint32_t)value;
    *text += length;
    return length > 0 && end == *text && value <= most;
}

static bool take_plmn(const char **text, struct plmn *plmn)
{
    const char *start = *text;
    uint32_t mcc = 0;
    uint32_t mnc = 0;
    if (!take_number(text, 10, 999, &mcc) || *text - start != 3 || !take_sign(text, '-') ||
        !take_number(text, 10, 999, &mnc)) {
        return false;
    }
    *plmn = (struct plmn){(uint16_t)mcc, (uint16_t)mnc, (uint16_t)(*text - start - 4)};
    return plmn->mnc_length == 2 || plmn->mnc_length == 3;
}

static bool same_word(const char *typed, const char *word)
{
    for (; *typed && *word; typed++, word++) {
        const bool gaps = strchr("-_ ", *typed) && strchr("-_ ", *word);
        if (!gaps && tolower((uint8_t)*typed) != tolower((uint8_t)*word)) {
            return false;
        }
    }
    return *typed == *word;
}

static bool set_bits(struct editing *editing, uint8_t mask, uint64_t number)
{
    editing->value[0] = (uint8_t)((editing->value[0] & ~mask) | number << __builtin_ctz(mask));
    return true;
}

static bool put_octets(struct editing *editing, struct bytes octets)
{
    editing->length = octets.length;
    if (octets.length) {
        memcpy(editing->value, octets.data, octets.length);
    }
    return true;
}

static bool put_number(struct editing *editing)
{
    const uint8_t mask = editing->field->mask;
    const unsigned most = mask >> __builtin_ctz(mask);
    if (editing->change->is_number && editing->change->number <= most) {
        return set_bits(editing, mask, editing->change->number);
    }
    return wants(editing, most == 3    ? "a number from 0 to 3"
                          : most == 7  ? "a number from 0 to 7"
                          : most == 15 ? "a number from 0 to 15"
                          : most == 31 ? "a number from 0 to 31"
                                       : "a number from 0 to 255");
}

static bool put_flag(struct editing *editing)
{
    return editing->change->is_flag ? set_bits(editing, editing->field->mask, editing->change->flag)
                                    : wants(editing, "true or false");
}

static bool put_code(struct editing *editing)
{
    const struct ie_field *field = editing->field;
    const char *text = editing->change->text;
    size_t count = 0;
    for (unsigned code = 0; code <= field->mask; code++) {
        const char *word = code_name(editing->system, editing->direction,
                                     field->words ? field->words : field->role, (uint8_t)code);
        if (word && same_word(text, word)) {
            return set_bits(editing, field->mask, code);
        }
        if (word && count < HINT_WORDS_MAX) {
            editing->hint->words[count++] = word;
        }
    }
    uint32_t code = 0;
    if (strncmp(text, "code-", 5) == 0) {
        text += 5;
        if (take_number(&text, 10, field->mask, &code) && !*text) {
            return set_bits(editing, field->mask, code);
        }
    }
    return put_number(editing);
}

static bool put_hex(struct editing *editing)
{
    const struct field_change *change = editing->change;
    return change->is_hex && change->octets.length <= sizeof editing->value
               ? put_octets(editing, change->octets)
               : wants(editing, "octets in hex");
}

static bool put_reattach(struct editing *editing)
{
    return put_flag(editing) &&
           set_bits(editing, CODE_MASK,
                    editing->change->flag ? DETACH_CODE_REATTACH : DETACH_CODE_NO_REATTACH);
}

static const char *const identity_names[] = {"none", "imsi", "imei", "imeisv", "temporary"};

static bool put_wanted_identity(struct editing *editing)
{
    for (enum identity_type type = IDENTITY_IMSI; type <= IDENTITY_TEMPORARY; type++) {
        if (same_word(editing->change->text, identity_names[type])) {
            return set_bits(editing, CODE_MASK, ie_identity_type_encode(editing->system, type));
        }
        editing->hint->words[type - IDENTITY_IMSI] = identity_names[type];
    }
    return put_number(editing);
}

static enum identity_coding coding_of(const struct editing *editing)
{
    return ie_identity_coding(editing->system, editing->row->role);
}

static struct identity present_identity(const struct editing *editing)
{
    struct identity identity;
    ie_identity_decode(coding_of(editing), (struct bytes){editing->value, editing->length},
                       &identity);
    return identity;
}

static bool put_identity(struct editing *editing, const struct identity *identity)
{
    editing->length = ie_identity_encode(coding_of(editing), identity, editing->value);
    return editing->length > 0 || wants(editing, "of a type that this IE can hold");
}

static bool put_no_identity(struct editing *editing)
{
    return same_word(editing->change->text, "none")
               ? put_identity(editing, &(struct identity){IDENTITY_NONE})
               : wants(editing, "none; for another type, set imsi, imei, imeisv, tmsi or guti");
}

static bool put_digits(struct editing *editing, enum identity_type type, size_t least, size_t most)
{
    const char *text = editing->change->text;
    const size_t count = strspn(text, "0123456789");
    if (text[count] || count < least || count > most) {
        return false;
    }
    struct identity identity = {type, .mnc_length = present_identity(editing).mnc_length};
    memcpy(identity.digits.text, text, count);
    return put_identity(editing, &identity);
}

static bool put_imsi(struct editing *editing)
{
    wants(editing, "6 to 15 digits");
    return put_digits(editing, IDENTITY_IMSI, 6, 15);
}

/* The last digit goes as it is typed, though a UE must send 0 there. */
static bool put_imei(struct editing *editing)
{
    wants(editing, "15 digits");
    if (!put_digits(editing, IDENTITY_IMEI, IMEI_DIGITS, IMEI_DIGITS)) {
        return false;
    }
    editing->value[editing->length - 1] |= (uint8_t)(editing->change->text[IMEI_DIGITS - 1] << 4);
    return true;
}

static bool put_imeisv(struct editing *editing)
{
    wants(editing, "16 digits");
    return put_digits(editing, IDENTITY_IMEISV, IDENTITY_DIGITS_MAX, IDENTITY_DIGITS_MAX);
}

/* What else a GUTI has stays as it is, or comes from the IMSI that it replaces. */
static bool put_tmsi(struct editing *editing)
{
    const struct field_change *change = editing->change;
    if (!change->is_hex || change->octets.length != sizeof(uint32_t)) {
        return wants(editing, "8 hex digits");
    }
    struct identity identity = present_identity(editing);
    if (identity.type == IDENTITY_IMSI && identity.digits.text[0]) {
        identity.temporary.plmn = plmn_of_imsi(&identity.digits, identity.mnc_length == 3 ? 3 : 2);
    }
    identity.type = IDENTITY_TEMPORARY;
    identity.temporary.tmsi = (uint32_t)read_big_endian(change->octets.data, sizeof(uint32_t));
    return put_identity(editing, &identity);
}

static bool put_guti(struct editing *editing)
{
    const char *text = editing->change->text;
    struct identity identity = {IDENTITY_TEMPORARY};
    struct temporary_id *guti = &identity.temporary;
    uint32_t group = 0;
    if (!take_plmn(&text, &guti->plmn) || !take_sign(&text, '-') ||
        !take_number(&text, 16, UINT16_MAX, &group) || !take_sign(&text, '-') ||
        !take_number(&text, 16, UINT8_MAX, &guti->code) || !take_sign(&text, '-') ||
        !take_number(&text, 16, UINT32_MAX, &guti->tmsi) || *text) {
        return wants(editing, "such as 001-01-8001-01-c0000001");
    }
    guti->group = (uint16_t)group;
    return coding_of(editing) == CODING_MOBILE
               ? wants(editing, "left out, since this IE holds a tmsi alone")
               : put_identity(editing, &identity);
}

static bool take_area(const char **text, enum system system, struct area *area)
{
    uint32_t routing_code = 0;
    const bool taken =
        take_plmn(text, &area->plmn) && take_sign(text, '-') &&
        take_number(text, 10, system == SYSTEM_5GS ? 0xffffff : UINT16_MAX, &area->code) &&
        (system != SYSTEM_GPRS ||
         (take_sign(text, '-') && take_number(text, 10, UINT8_MAX, &routing_code)));
    area->routing_code = (uint16_t)routing_code;
    return taken;
}

static bool put_area(struct editing *editing)
{
    const char *text = editing->change->text;
    const bool gprs = editing->system == SYSTEM_GPRS;
    struct area area;
    if (!take_area(&text, editing->system, &area) || *text) {
        return wants(editing, gprs ? "an area such as 001-01-7-1" : "an area such as 001-01-7");
    }
    if (gprs) {
        ie_routing_area_encode(area, editing->value);
        return true;
    }
    /* A list of one is a type octet and the TAI. */
    uint8_t list[IE_AREA_LIST_MAX];
    const size_t length = ie_area_list_encode(editing->system, &area, 1, list);
    return put_octets(editing, (struct bytes){list + 1, length - 1});
}

static bool put_areas(struct editing *editing)
{
    const char *text = editing->change->text;
    struct area areas[AREA_LIST_MAX];
    size_t count = 0;
    wants(editing, "1 to 16 areas, such as 001-01-7,001-01-8");
    do {
        if (count == AREA_LIST_MAX || !take_area(&text, editing->system, &areas[count++])) {
            return false;
        }
    } while (take_comma(&text));
    editing->length = ie_area_list_encode(editing->system, areas, count, editing->value);
    return !*text;
}

static bool put_plmns(struct editing *editing)
{
    const char *text = editing->change->text;
    wants(editing, "1 to 15 PLMNs, such as 001-02,001-03");
    editing->length = 0;
    do {
        struct plmn plmn;
        if (editing->length == PLMN_LIST_MAX * PLMN_OCTETS || !take_plmn(&text, &plmn)) {
            return false;
        }
        plmn_encode(plmn, editing->value + editing->length);
        editing->length += PLMN_OCTETS;
    } while (take_comma(&text));
    return !*text;
}

static bool put_timer(struct editing *editing)
{
    const enum ie_role role = editing->row->role;
    const bool is_short = role == ROLE_PERIODIC_TIMER || role == ROLE_BACKOFF_TIMER;
    const enum timer_coding coding = is_short ? TIMER_CODING_SHORT : TIMER_CODING_LONG;
    const struct field_change *change = editing->change;
    const bool off = same_word(change->text, "deactivated");
    const int64_t ms = off ? IE_TIMER_OFF : (int64_t)(change->number & INT64_MAX);
    editing->value[0] = ie_timer_encode(coding, ms);
    editing->hint->words[0] = "deactivated";
    return ((off || change->is_number) && ie_timer_decode(coding, editing->value[0]) == ms) ||
           wants(editing, is_short ? "up to 31 times 2s, 1min or 6min"
                                   : "up to 31 times 2s, 30s, 1min, 10min, 1h or 10h");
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
    } while (take_sign(text, '+'));
    return true;
}

static bool take_until(const char **text, const char *ends, char *word, size_t size)
{
    const size_t length = strcspn(*text, ends);
    if (length >= size) {
        return false;
    }
    memcpy(word, *text, length);
    *text += length;
    return true;
}

static bool put_numbers(struct editing *editing)
{
    const bool plain = editing->row->role == ROLE_EMERGENCY_NUMBERS;
    const char *text = editing->change->text;
    wants(editing, plain ? "such as 110:police+fire,911" : "such as 567:gas,568");
    editing->length = plain ? 0 : 1; /* the octet of flags stays */
    do {
        struct listed_number number = {0};
        if (!take_until(&text, ":,", number.digits, sizeof number.digits) ||
            (take_sign(&text, ':') &&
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

/* The numbers of the bits that are set. */
static bool take_bits(const struct editing *editing, uint32_t last, uint32_t *bits)
{
    const char *text = editing->change->text;
    *bits = 0;
    if (!*text) {
        return true;
    }
    do {
        uint32_t bit = 0;
        if (!take_number(&text, 10, last, &bit)) {
            return false;
        }
        *bits |= BIT(bit);
    } while (take_comma(&text));
    return !*text;
}

static bool put_session_status(struct editing *editing)
{
    uint32_t bits = 0;
    const bool taken = take_bits(editing, 15, &bits);
    editing->value[0] = (uint8_t)bits;
    editing->value[1] = (uint8_t)(bits >> 8);
    return taken || wants(editing, "numbers from 0 to 15, such as 5,6, or \"\"");
}

static bool put_offer(struct editing *editing, size_t at)
{
    uint32_t bits = 0;
    const bool taken = take_bits(editing, 7, &bits);
    editing->value[at] = reverse_bits((uint8_t)bits);
    return taken || wants(editing, "numbers from 0 to 7, such as 0,1,2, or \"\"");
}

static bool put_ciphering_offer(struct editing *editing)
{
    return put_offer(editing, 0);
}

static bool put_integrity_offer(struct editing *editing)
{
    return put_offer(editing, 1);
}

static bool put_apn(struct editing *editing)
{
    char text[APN_SIZE] = "";
    const char *typed = editing->change->text;
    editing->length =
        take_until(&typed, "", text, sizeof text) ? ie_apn_encode(text, editing->value) : 0;
    return editing->length > 0 ||
           wants(editing, "labels parted by dots, of 63 characters at most in all");
}

static bool take_ipv4(const struct editing *editing, uint32_t *address)
{
    struct in_addr parsed = {0};
    const bool taken = inet_pton(AF_INET, editing->change->text, &parsed) == 1;
    *address = ntohl(parsed.s_addr);
    return taken || wants(editing, "an IPv4 address, such as 10.0.0.1");
}

static bool put_address(struct editing *editing)
{
    uint32_t address = 0;
    const bool taken = take_ipv4(editing, &address);
    editing->length = ie_address_encode(editing->system, address, editing->value);
    return taken;
}

static bool put_pcscf(struct editing *editing)
{
    uint32_t address = 0;
    const bool taken = take_ipv4(editing, &address);
    editing->length = ie_pcscf_encode(DOWNLINK, address, editing->value);
    return taken;
}

/* The options begin with one octet, which alone asks for nothing. */
static bool put_pcscf_request(struct editing *editing)
{
    const size_t length = ie_pcscf_encode(UPLINK, 0, editing->value);
    editing->length = editing->change->flag ? length : 1;
    return editing->change->is_flag || wants(editing, "true or false");
}

static bool put_r99_qos(struct editing *editing)
{
    const uint8_t qci = (uint8_t)editing->change->number;
    ie_r99_qos_encode(editing->direction, qci, editing->value);
    editing->length = IE_R99_QOS_SIZE;
    return (editing->change->is_number &&
            ie_r99_qos_decode(editing->direction,
                              (struct bytes){editing->value, editing->length}) ==
                editing->change->number) ||
           wants(editing, "a QCI from 1 to 9");
}

static bool put_qos_flows(struct editing *editing)
{
    const bool taken = put_number(editing);
    ie_qos_flows_encode(editing->value[0], editing->value);
    editing->length = IE_QOS_FLOW_SIZE;
    return taken;
}

/* clang-format off */
#define TEMPORARY_FIELDS(role) {role, "tmsi", put_tmsi}, {role, "guti", put_guti, 0, NOT_GPRS}
#define IDENTITY_FIELDS(role) TEMPORARY_FIELDS(role), \
    {role, "imsi", put_imsi}, {role, "imei", put_imei}, {role, "imeisv", put_imeisv}, \
    {role, "suci", put_hex, 0, ONLY_5GS}, {role, "identity", put_hex}, {role, "identity_type", put_no_identity}
#define CAPABILITY_FIELDS(role) \
    {role, "ciphering_offered", put_ciphering_offer}, {role, "integrity_offered", put_integrity_offer}

static const struct ie_field fields[] = {
    {ROLE_CAUSE, "cause", put_number, 0xff},
    {ROLE_CAUSE, "cause_name", put_code, 0xff},
    {ROLE_KSI, "ksi", put_number, CODE_MASK},
    {ROLE_KSI, "mapped_context", put_flag, FLAG_MAPPED_CONTEXT, NOT_GPRS},
    {ROLE_KSI_AND_SEQUENCE, "ksi", put_number, 0xe0},
    {ROLE_ATTACH_TYPE, "attach_type", put_code, CODE_MASK},
    {ROLE_ATTACH_TYPE, "follow_on", put_flag, FLAG_FOLLOW_ON, NOT_EPS},
    {ROLE_UPDATE_TYPE, "update_type", put_code, CODE_MASK},
    {ROLE_UPDATE_TYPE, "follow_on", put_flag, FLAG_FOLLOW_ON},
    {ROLE_REGISTRATION_TYPE, "registration_type", put_code, CODE_MASK},
    {ROLE_REGISTRATION_TYPE, "attach_type", put_code, CODE_MASK, 0, ROLE_ATTACH_TYPE},
    {ROLE_REGISTRATION_TYPE, "update_type", put_code, CODE_MASK, 0, ROLE_UPDATE_TYPE},
    {ROLE_REGISTRATION_TYPE, "follow_on", put_flag, FLAG_FOLLOW_ON},
    {ROLE_ATTACH_RESULT, "attach_result", put_code, CODE_MASK},
    {ROLE_ATTACH_RESULT, "follow_on", put_flag, FLAG_FOLLOW_ON, NOT_EPS},
    {ROLE_UPDATE_RESULT, "update_result", put_code, CODE_MASK},
    {ROLE_UPDATE_RESULT, "follow_on", put_flag, FLAG_FOLLOW_ON, NOT_EPS},
    {ROLE_REGISTRATION_RESULT, "registration_result", put_code, CODE_MASK},
    {ROLE_REGISTRATION_RESULT, "emergency_registered", put_flag, RESULT_EMERGENCY_REGISTERED},
    {ROLE_DETACH_TYPE, "detach_type", put_code, CODE_MASK, NOT_5GS},
    {ROLE_DETACH_TYPE, "detach_type", put_code, DETACH_ACCESS_MASK, ONLY_5GS},
    {ROLE_DETACH_TYPE, "switch_off", put_flag, FLAG_SWITCH_OFF, NOT_DOWNLINK},
    {ROLE_DETACH_TYPE, "reattach", put_reattach, CODE_MASK, NOT_UPLINK | NOT_5GS},
    {ROLE_DETACH_TYPE, "reattach", put_flag, DETACH_FLAG_REREGISTER, NOT_UPLINK | ONLY_5GS},
    {ROLE_SERVICE_TYPE, "service_type", put_code, 0x0f},
    {ROLE_IDENTITY_TYPE, "identity_type", put_wanted_identity, CODE_MASK},
    IDENTITY_FIELDS(ROLE_IDENTITY),
    IDENTITY_FIELDS(ROLE_ANSWERED_IDENTITY),
    IDENTITY_FIELDS(ROLE_TEMPORARY_ID),
    IDENTITY_FIELDS(ROLE_SHORT_ID),
    {ROLE_IMEISV, "imeisv", put_imeisv},
    {ROLE_IDENTITY_ORIGIN, "mapped_identity", put_flag, 0x01},
    {ROLE_ROUTING_AREA, "areas", put_area},
    {ROLE_OLD_ROUTING_AREA, "old_area", put_area},
    {ROLE_AREA_LIST, "areas", put_areas},
    {ROLE_OTHER_AREA, "old_area", put_area},
    {ROLE_EQUIVALENT_PLMNS, "equivalent_plmns", put_plmns},
    {ROLE_PERIODIC_TIMER, "periodic_ms", put_timer},
    {ROLE_PERIODIC_TIMER, "overridden_periodic_ms", put_timer},
    {ROLE_LONG_PERIODIC_TIMER, "periodic_ms", put_timer},
    {ROLE_BACKOFF_TIMER, "backoff_ms", put_timer},
    {ROLE_FEATURES, "emergency_support", put_flag, 0x01, ONLY_GPRS},
    {ROLE_FEATURES, "emergency_support", put_flag, 0x02, NOT_GPRS | NOT_5GS},
    {ROLE_FEATURES, "emergency_support", put_flag, 0x04, ONLY_5GS},
    {ROLE_FEATURES, "ims_voice", put_flag, 0x02, ONLY_GPRS},
    {ROLE_FEATURES, "ims_voice", put_flag, 0x01, NOT_GPRS},
    {ROLE_FEATURES, "emergency_fallback", put_flag, 0x10, ONLY_5GS},
    {ROLE_EMERGENCY_NUMBERS, "emergency_numbers", put_numbers},
    {ROLE_EXTENDED_EMERGENCY_NUMBERS, "extended_emergency_numbers", put_numbers},
    {ROLE_SESSION_STATUS, "active_sessions", put_session_status},
    CAPABILITY_FIELDS(ROLE_CAPABILITY),
    CAPABILITY_FIELDS(ROLE_REPLAYED_CAPABILITY),
    {ROLE_RAND, "rand", put_hex},
    {ROLE_AUTN, "autn", put_hex},
    {ROLE_RES, "res", put_hex},
    {ROLE_RES_EXTENSION, "res_extension", put_hex},
    {ROLE_AUTS, "auts", put_hex},
    {ROLE_CIPHERING, "ciphering", put_number, CODE_MASK},
    {ROLE_ALGORITHMS, "ciphering", put_number, 0x70, NOT_5GS},
    {ROLE_ALGORITHMS, "integrity", put_number, 0x07, NOT_5GS},
    {ROLE_ALGORITHMS, "ciphering", put_number, 0xf0, ONLY_5GS},
    {ROLE_ALGORITHMS, "integrity", put_number, 0x0f, ONLY_5GS},
    {ROLE_IMEISV_REQUEST, "imeisv_requested", put_flag, CODE_MASK},
    {ROLE_SESSION_CAUSE, "session_cause", put_number, 0xff},
    {ROLE_SESSION_CAUSE, "session_cause_name", put_code, 0xff},
    {ROLE_SESSION_CAUSE, "cause", put_number, 0xff},
    {ROLE_SESSION_ID, "session_id", put_number, 0xff},
    {ROLE_LINKED_ID, "linked_session_id", put_number, 0x0f},
    {ROLE_REQUEST_TYPE, "request_type", put_code, CODE_MASK},
    {ROLE_PDN_TYPE, "pdn_type", put_code, CODE_MASK},
    {ROLE_APN, "apn", put_apn},
    {ROLE_ADDRESS, "address", put_address},
    {ROLE_OPTIONS, "pcscf", put_pcscf, 0, NOT_UPLINK},
    {ROLE_OPTIONS, "pcscf_requested", put_pcscf_request, 0, NOT_DOWNLINK},
    {ROLE_EXTENDED_OPTIONS, "pcscf", put_pcscf, 0, NOT_UPLINK},
    {ROLE_EXTENDED_OPTIONS, "pcscf_requested", put_pcscf_request, 0, NOT_DOWNLINK},
    {ROLE_R99_QOS, "qci", put_r99_qos},
    {ROLE_EPS_QOS, "qci", put_number, 0xff},
    {ROLE_QOS_FLOWS, "qci", put_qos_flows, 0xff},
    {ROLE_SESSION_BACKOFF_TIMER, "backoff_ms", put_timer},
};
/* clang-format on */

const struct ie_field *ie_next_field(enum system system, enum direction direction,
                                     enum ie_role role, const struct ie_field *field)
{
    for (field = field ? field + 1 : fields; field != fields + COUNT_OF(fields); field++) {
        if (field->role == role &&
            !(field->except & (BIT(system) | BIT(SYSTEM_COUNT + direction)))) {
            return field;
        }
    }
    return NULL;
}

bool ie_put_raw(struct editing *editing)
{
    static const struct ie_field half = {.mask = 0x0f};
    switch (editing->row->format) {
    case T:
        return editing->change->flag || wants(editing, "true, or null to remove it");
    case V_HALF:
    case TV_HALF:
        editing->field = &half;
        return put_number(editing);
    default:
        return put_hex(editing);
    }
}
