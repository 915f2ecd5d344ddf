#include "nas/codec/describe_ie.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/codec/code_names.h"
#include "nas/codec/ie_area.h"
#include "nas/codec/ie_codes.h"
#include "nas/codec/ie_identity.h"
#include "nas/codec/ie_qos.h"
#include "nas/codec/ie_session.h"
#include "nas/codec/ie_timer.h"
#include "nas/codec/number_lists.h"

enum {
    LIST_TEXT_SIZE = 512,
    NUMBERS_TEXT_SIZE = 16 * 1024
};

/* One IE being described. `name` comes from the row of its role. */
struct item {
    enum system system;
    enum direction direction;
    struct fields *fields;
    enum ie_role role;
    struct bytes value;
    const char *name;
    uint8_t code; /* the first octet under the mask */
};

static const char *const identity_names[] = {"none", "imsi", "imei", "imeisv", "temporary"};

static void append(char list[LIST_TEXT_SIZE], const char *entry)
{
    const size_t used = strlen(list);
    snprintf(list + used, LIST_TEXT_SIZE - used, "%s%s", used ? "," : "", entry);
}

static void add_code(const struct item *item, const char *name, enum ie_role role, uint8_t code)
{
    const char *word = code_name(item->system, item->direction, role, code);
    if (word) {
        fields_add_text(item->fields, name, word);
    } else {
        fields_add_format(item->fields, name, "code-%u", code);
    }
}

static bool show_nothing(const struct item *item)
{
    (void)item;
    return true;
}

static bool show_number(const struct item *item)
{
    fields_add_number(item->fields, item->name, item->code);
    return true;
}

static bool show_hex(const struct item *item)
{
    fields_add_hex(item->fields, item->name, item->value);
    return true;
}

static bool show_is_one(const struct item *item)
{
    fields_add_flag(item->fields, item->name, item->code == 1);
    return true;
}

static bool show_code(const struct item *item)
{
    add_code(item, item->name, item->role, item->code);
    return true;
}

static bool show_cause(const struct item *item)
{
    show_number(item);
    fields_add_text(item->fields, item->role == ROLE_CAUSE ? "cause_name" : "session_cause_name",
                    code_name(item->system, item->direction, item->role, item->code));
    return true;
}

static bool show_ksi(const struct item *item)
{
    show_number(item);
    if (item->system != SYSTEM_GPRS && item->value.data[0] & FLAG_MAPPED_CONTEXT) {
        fields_add_flag(item->fields, "mapped_context", true);
    }
    return true;
}

static bool show_ksi_and_sequence(const struct item *item)
{
    fields_add_number(item->fields, "ksi", item->value.data[0] >> 5);
    return show_number(item);
}

/* The type of an attach or update, or its result. EPS has its flag only in an update request. */
static bool show_procedure(const struct item *item)
{
    show_code(item);
    if (item->role == ROLE_REGISTRATION_TYPE) {
        const bool update = ie_registration_is_update(item->code);
        add_code(item, update ? "update_type" : "attach_type",
                 update ? ROLE_UPDATE_TYPE : ROLE_ATTACH_TYPE, item->code);
    }
    if (item->system != SYSTEM_EPS || item->role == ROLE_UPDATE_TYPE) {
        fields_add_flag(item->fields, "follow_on", item->value.data[0] & FLAG_FOLLOW_ON);
    }
    return true;
}

static bool show_registration_result(const struct item *item)
{
    show_code(item);
    fields_add_flag(item->fields, "emergency_registered",
                    item->value.data[0] & RESULT_EMERGENCY_REGISTERED);
    return true;
}

static bool show_detach_type(const struct item *item)
{
    const uint8_t type = item->value.data[0];
    const uint8_t mask = item->system == SYSTEM_5GS ? DETACH_ACCESS_MASK : CODE_MASK;
    add_code(item, item->name, item->role, type & mask);
    if (item->direction == UPLINK) {
        fields_add_flag(item->fields, "switch_off", type & FLAG_SWITCH_OFF);
    } else {
        fields_add_flag(item->fields, "reattach", ie_detach_wants_reattach(item->system, type));
    }
    return true;
}

static bool show_identity_type(const struct item *item)
{
    fields_add_text(item->fields, item->name,
                    identity_names[ie_identity_type_decode(item->system, item->code)]);
    return true;
}

static void add_temporary(const struct item *item, const struct temporary_id *temporary)
{
    fields_add_format(item->fields, "tmsi", "%08" PRIx32, temporary->tmsi);
    if (temporary->plmn.mnc_length) {
        char plmn[PLMN_TEXT_SIZE];
        plmn_format(temporary->plmn, plmn);
        fields_add_format(item->fields, "guti", "%s-%04x-%02" PRIx32 "-%08" PRIx32, plmn,
                          temporary->group, temporary->code, temporary->tmsi);
    }
}

static bool show_identity(const struct item *item)
{
    struct identity identity;
    if (!ie_identity_decode(ie_identity_coding(item->system, item->role), item->value, &identity)) {
        return false;
    }
    if (item->name) {
        fields_add_text(item->fields, item->name, identity_names[identity.type]);
    }
    if (identity.type == IDENTITY_TEMPORARY) {
        add_temporary(item, &identity.temporary);
    } else if (identity.type == IDENTITY_NONE) {
        fields_add_hex(item->fields, "identity", item->value);
    } else if (identity.concealed.length) {
        fields_add_hex(item->fields, "suci", identity.concealed);
    } else {
        fields_add_text(item->fields, identity_names[identity.type], identity.digits.text);
    }
    return true;
}

/* "001-01-7", and in GPRS with the RAC: "001-01-7-1" */
static void append_area(char list[LIST_TEXT_SIZE], enum system system, struct area area)
{
    char plmn[PLMN_TEXT_SIZE] = "none";
    char entry[32];
    if (area.plmn.mnc_length) {
        plmn_format(area.plmn, plmn);
    }
    if (system == SYSTEM_GPRS) {
        snprintf(entry, sizeof entry, "%s-%" PRIu32 "-%u", plmn, area.code, area.routing_code);
    } else {
        snprintf(entry, sizeof entry, "%s-%" PRIu32, plmn, area.code);
    }
    append(list, entry);
}

static bool show_areas(const struct item *item)
{
    struct area areas[AREA_LIST_MAX];
    size_t count = 1;
    if (item->role == ROLE_AREA_LIST) {
        count = ie_area_list_decode(item->system, item->value, areas);
    } else if (item->system == SYSTEM_GPRS) {
        areas[0] = ie_routing_area_decode(item->value.data);
    } else {
        areas[0] = ie_tracking_area_decode(item->system, item->value.data);
    }
    char list[LIST_TEXT_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        append_area(list, item->system, areas[i]);
    }
    fields_add_text(item->fields, item->name, count ? list : NULL);
    return count > 0;
}

static bool show_plmns(const struct item *item)
{
    struct plmn plmns[PLMN_LIST_MAX];
    const size_t count = ie_plmn_list_decode(item->value, plmns);
    char list[LIST_TEXT_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        char entry[PLMN_TEXT_SIZE];
        plmn_format(plmns[i], entry);
        append(list, entry);
    }
    fields_add_text(item->fields, item->name, count ? list : NULL);
    return count > 0;
}

static bool show_timer(const struct item *item)
{
    const bool is_short = item->role == ROLE_PERIODIC_TIMER || item->role == ROLE_BACKOFF_TIMER;
    const int64_t ms =
        ie_timer_decode(is_short ? TIMER_CODING_SHORT : TIMER_CODING_LONG, item->value.data[0]);
    if (ms == IE_TIMER_OFF) {
        fields_add_text(item->fields, item->name, "deactivated");
    } else {
        fields_add_number(item->fields, item->name, ms);
    }
    return true;
}

static bool show_features(const struct item *item)
{
    const struct feature_bits bits = ie_feature_bits(item->system);
    fields_add_flag(item->fields, "emergency_support", item->code & bits.emergency);
    fields_add_flag(item->fields, "ims_voice", item->code & bits.ims_voice);
    if (bits.emergency_fallback) {
        fields_add_flag(item->fields, "emergency_fallback", item->code & bits.emergency_fallback);
    }
    return true;
}

static bool show_numbers(const struct item *item)
{
    const enum list_format format =
        item->role == ROLE_EMERGENCY_NUMBERS ? LIST_PLAIN : LIST_EXTENDED;
    char text[NUMBERS_TEXT_SIZE];
    const bool sound = number_list_format(format, item->value, text, sizeof text);
    fields_add_text(item->fields, item->name, sound ? text : NULL);
    return sound;
}

/* Lists the numbers of the bits that are set. */
static void add_bits(const struct item *item, const char *name, uint32_t bits)
{
    char list[sizeof ",31" * 32];
    char *end = list;
    for (unsigned bit = 0; bit < 32 && bits >> bit; bit++) {
        if (bits & BIT(bit)) {
            *end++ = ',';
            if (bit >= 10) {
                *end++ = (char)('0' + bit / 10);
            }
            *end++ = (char)('0' + bit % 10);
        }
    }
    *end = '\0';
    fields_add_text(item->fields, name, bits ? list + 1 : list);
}

static bool show_session_status(const struct item *item)
{
    add_bits(item, item->name, ie_session_status(item->value.data));
    return true;
}

static bool show_capability(const struct item *item)
{
    add_bits(item, "ciphering_offered", reverse_bits(item->value.data[0]));
    add_bits(item, "integrity_offered", reverse_bits(item->value.data[1]));
    return true;
}

static bool show_algorithms(const struct item *item)
{
    const uint8_t mask = item->system == SYSTEM_5GS ? 0x0f : CODE_MASK;
    fields_add_number(item->fields, "ciphering", item->code >> 4 & mask);
    fields_add_number(item->fields, "integrity", item->code & mask);
    return true;
}

static bool show_apn(const struct item *item)
{
    char text[IE_APN_TEXT_SIZE];
    const bool sound = ie_apn_decode(item->value, text, sizeof text);
    fields_add_text(item->fields, item->name, sound ? text : NULL);
    return sound;
}

static void add_ipv4(const struct item *item, uint32_t address)
{
    char text[IPV4_TEXT_SIZE];
    ipv4_format(address, text);
    fields_add_text(item->fields, item->name, text);
}

static bool show_address(const struct item *item)
{
    struct pdn_address address;
    if (!ie_address_decode(item->system, item->value, &address)) {
        return false;
    }
    if (address.type == PDN_OTHER) {
        fields_add_hex(item->fields, "other_address", item->value);
        return true;
    }
    add_code(item, "pdn_type", ROLE_PDN_TYPE, (uint8_t)address.type);
    if (address.ipv4) {
        add_ipv4(item, address.ipv4);
    }
    if (address.ipv6.length) {
        fields_add_hex(item->fields, "ipv6", address.ipv6);
    }
    return true;
}

static bool show_options(const struct item *item)
{
    uint32_t pcscf = 0;
    if (!ie_pcscf_decode(item->direction, item->value, &pcscf)) {
        return true;
    }
    if (item->direction == UPLINK) {
        fields_add_flag(item->fields, "pcscf_requested", true);
    } else {
        add_ipv4(item, pcscf);
    }
    return true;
}

static bool show_qos(const struct item *item)
{
    const uint8_t qci = item->role == ROLE_R99_QOS ? ie_r99_qos_decode(item->direction, item->value)
                        : item->role == ROLE_QOS_FLOWS ? ie_qos_flows_decode(item->value)
                                                       : item->code;
    if (qci) {
        fields_add_number(item->fields, item->name, qci);
    }
    return true;
}

enum coverage {
    PARTLY, /* the fields leave something out, so the raw value is shown as well */
    WHOLLY
};

static const struct role_row {
    enum coverage coverage;
    bool (*show)(const struct item *item); /* false if the value is malformed */
    const char *name;
    uint8_t mask; /* 0: the whole octet */
} roles[ROLE_COUNT] = {
    [ROLE_SPARE] = {WHOLLY, show_nothing},
    [ROLE_CAUSE] = {WHOLLY, show_cause, "cause"},
    [ROLE_KSI] = {WHOLLY, show_ksi, "ksi", CODE_MASK},
    [ROLE_KSI_AND_SEQUENCE] = {WHOLLY, show_ksi_and_sequence, "sequence_number", 0x1f},
    [ROLE_ATTACH_TYPE] = {WHOLLY, show_procedure, "attach_type", CODE_MASK},
    [ROLE_UPDATE_TYPE] = {WHOLLY, show_procedure, "update_type", CODE_MASK},
    [ROLE_REGISTRATION_TYPE] = {WHOLLY, show_procedure, "registration_type", CODE_MASK},
    [ROLE_ATTACH_RESULT] = {WHOLLY, show_procedure, "attach_result", CODE_MASK},
    [ROLE_UPDATE_RESULT] = {WHOLLY, show_procedure, "update_result", CODE_MASK},
    [ROLE_REGISTRATION_RESULT] = {PARTLY, show_registration_result, "registration_result",
                                  CODE_MASK},
    [ROLE_DETACH_TYPE] = {WHOLLY, show_detach_type, "detach_type"},
    [ROLE_SERVICE_TYPE] = {WHOLLY, show_code, "service_type"},
    [ROLE_IDENTITY_TYPE] = {WHOLLY, show_identity_type, "identity_type"},
    [ROLE_IDENTITY] = {WHOLLY, show_identity, "identity_type"},
    [ROLE_ANSWERED_IDENTITY] = {WHOLLY, show_identity, "identity_type"},
    [ROLE_TEMPORARY_ID] = {WHOLLY, show_identity, "identity_type"},
    [ROLE_SHORT_ID] = {WHOLLY, show_identity, "identity_type"},
    [ROLE_IMEISV] = {WHOLLY, show_identity},
    [ROLE_IDENTITY_ORIGIN] = {WHOLLY, show_is_one, "mapped_identity", 0x01},
    [ROLE_ROUTING_AREA] = {WHOLLY, show_areas, "areas"},
    [ROLE_OLD_ROUTING_AREA] = {WHOLLY, show_areas, "old_area"},
    [ROLE_AREA_LIST] = {WHOLLY, show_areas, "areas"},
    [ROLE_OTHER_AREA] = {WHOLLY, show_areas, "old_area"},
    [ROLE_EQUIVALENT_PLMNS] = {WHOLLY, show_plmns, "equivalent_plmns"},
    [ROLE_PERIODIC_TIMER] = {WHOLLY, show_timer, "periodic_ms"},
    [ROLE_LONG_PERIODIC_TIMER] = {WHOLLY, show_timer, "periodic_ms"},
    [ROLE_BACKOFF_TIMER] = {WHOLLY, show_timer, "backoff_ms"},
    [ROLE_FEATURES] = {PARTLY, show_features},
    [ROLE_EMERGENCY_NUMBERS] = {WHOLLY, show_numbers, "emergency_numbers"},
    [ROLE_EXTENDED_EMERGENCY_NUMBERS] = {PARTLY, show_numbers, "extended_emergency_numbers"},
    [ROLE_SESSION_STATUS] = {WHOLLY, show_session_status, "active_sessions"},
    [ROLE_CAPABILITY] = {PARTLY, show_capability},
    [ROLE_REPLAYED_CAPABILITY] = {PARTLY, show_capability},
    [ROLE_RAND] = {WHOLLY, show_hex, "rand"},
    [ROLE_AUTN] = {WHOLLY, show_hex, "autn"},
    [ROLE_RES] = {WHOLLY, show_hex, "res"},
    [ROLE_RES_EXTENSION] = {WHOLLY, show_hex, "res_extension"},
    [ROLE_AUTS] = {WHOLLY, show_hex, "auts"},
    [ROLE_CIPHERING] = {WHOLLY, show_number, "ciphering", CODE_MASK},
    [ROLE_ALGORITHMS] = {WHOLLY, show_algorithms},
    [ROLE_IMEISV_REQUEST] = {WHOLLY, show_is_one, "imeisv_requested", CODE_MASK},
    [ROLE_SESSION_CAUSE] = {WHOLLY, show_cause, "session_cause"},
    [ROLE_SESSION_ID] = {WHOLLY, show_number, "session_id"},
    [ROLE_LINKED_ID] = {WHOLLY, show_number, "linked_session_id"},
    [ROLE_REQUEST_TYPE] = {WHOLLY, show_code, "request_type", CODE_MASK},
    [ROLE_PDN_TYPE] = {WHOLLY, show_code, "pdn_type", CODE_MASK},
    [ROLE_APN] = {WHOLLY, show_apn, "apn"},
    [ROLE_ADDRESS] = {WHOLLY, show_address, "address"},
    [ROLE_OPTIONS] = {PARTLY, show_options, "pcscf"},
    [ROLE_EXTENDED_OPTIONS] = {PARTLY, show_options, "pcscf"},
    [ROLE_R99_QOS] = {PARTLY, show_qos, "qci"},
    [ROLE_EPS_QOS] = {PARTLY, show_qos, "qci"},
    [ROLE_QOS_FLOWS] = {PARTLY, show_qos, "qci"},
    [ROLE_SESSION_BACKOFF_TIMER] = {WHOLLY, show_timer, "backoff_ms"},
};

bool role_is_shown_raw(enum ie_role role)
{
    return roles[role].coverage == PARTLY;
}

void describe_ie_raw(struct fields *fields, const struct ie *ie)
{
    const char *name = ie->row->name;
    if (!name) {
        char made[16];
        snprintf(made, sizeof made, "unknown_ie_%02x", ie->iei);
        name = fields_keep(fields, made);
    }
    if (ie->row->format == T) {
        fields_add_flag(fields, name, true);
    } else if (ie->row->format == V_HALF || ie->row->format == TV_HALF) {
        fields_add_number(fields, name, ie->value.data[0]);
    } else {
        fields_add_hex(fields, name, ie->value);
    }
}

bool describe_ie(const struct describing *describing, const struct nas_message *message,
                 const struct ie *ie)
{
    const struct role_row *row = &roles[ie->row->role];
    if (row->show) {
        const uint8_t first = ie->value.data[0];
        const bool overridden =
            ie->row->role == ROLE_PERIODIC_TIMER && nas_find_ie(message, ROLE_LONG_PERIODIC_TIMER);
        const struct item item = {describing->system,
                                  describing->direction,
                                  describing->fields,
                                  ie->row->role,
                                  ie->value,
                                  overridden ? "overridden_periodic_ms" : row->name,
                                  row->mask ? first & row->mask : first};
        if (!row->show(&item)) {
            return false;
        }
    }
    if (row->coverage == PARTLY) {
        describe_ie_raw(describing->fields, ie);
    }
    return true;
}
