/* From a decoded message to the neutral one, by the role of each IE. */
#include <string.h>

#include "nas/codec/ie_codes.h"
#include "nas/codec/ie_qos.h"
#include "nas/codec/ie_session.h"
#include "nas/codec/ie_timer.h"
#include "nas/system/message_codes.h"
#include "nas/system/message_types.h"

struct reading {
    enum system system;
    enum direction direction;
    struct mobility_content *mobility;
    struct session_content *session;
    struct area routing_area; /* the RAI, which a P-TMSI belongs to */
    bool has_routing_area;
};

/* A cause of 0 would pass for an absent one; unknown causes mean #111 (TS 24.301 9.9.3.9). */
static uint8_t cause_of(uint8_t octet)
{
    return octet ? octet : CODE_PROTOCOL_ERROR;
}

static uint32_t timer_of(enum timer_coding coding, uint8_t octet)
{
    const int64_t ms = ie_timer_decode(coding, octet);
    if (ms == IE_TIMER_OFF) {
        return TIMER_DEACTIVATED;
    }
    return ms < TIMER_DEACTIVATED ? (uint32_t)ms : TIMER_DEACTIVATED - 1;
}

/* A period of zero stops periodic updating too (TS 24.301 5.3.5). */
static uint32_t period_of(enum timer_coding coding, uint8_t octet)
{
    const uint32_t ms = timer_of(coding, octet);
    return ms ? ms : TIMER_DEACTIVATED;
}

static enum service_type service_type_of(enum system system, uint8_t octet)
{
    const uint8_t code = system == SYSTEM_5GS ? octet : octet & CODE_MASK;
    for (enum service_type type = SERVICE_SIGNALLING; type <= SERVICE_EMERGENCY_FALLBACK; type++) {
        if (service_type_code(system, type) == code) {
            return type;
        }
    }
    /* 5GS: elevated signalling, and the two unused values that stand for signalling */
    return system == SYSTEM_5GS && code >= 6 && code <= 8 ? SERVICE_SIGNALLING : SERVICE_DATA;
}

static void read_procedure_ie(const struct reading *reading, enum ie_role role, uint8_t octet)
{
    struct mobility_content *mobility = reading->mobility;
    const uint8_t code = octet & CODE_MASK;
    const bool flag = octet & FLAG_FOLLOW_ON;
    switch (role) {
    case ROLE_ATTACH_TYPE:
        mobility->emergency = code == ie_emergency_attach_code(reading->system);
        mobility->follow_on = flag && reading->system == SYSTEM_GPRS;
        break;
    case ROLE_UPDATE_TYPE:
        mobility->periodic = code == UPDATE_CODE_PERIODIC;
        mobility->follow_on = flag;
        break;
    case ROLE_REGISTRATION_TYPE:
        mobility->kind =
            ie_registration_is_update(octet) ? MESSAGE_UPDATE_REQUEST : MESSAGE_ATTACH_REQUEST;
        mobility->emergency = code == REGISTRATION_CODE_EMERGENCY;
        mobility->periodic = code == REGISTRATION_CODE_PERIODIC;
        mobility->follow_on = flag;
        break;
    case ROLE_REGISTRATION_RESULT:
        mobility->emergency = octet & RESULT_EMERGENCY_REGISTERED;
        break;
    case ROLE_DETACH_TYPE:
        mobility->switch_off = reading->direction == UPLINK && octet & FLAG_SWITCH_OFF;
        mobility->reattach =
            reading->direction == DOWNLINK && ie_detach_wants_reattach(reading->system, octet);
        break;
    default: /* the attach and update results */
        mobility->follow_on = flag && reading->system == SYSTEM_GPRS;
        break;
    }
}

static bool read_identity(const struct reading *reading, enum ie_role role, struct bytes value)
{
    struct identity identity;
    if (!ie_identity_decode(ie_identity_coding(reading->system, role), value, &identity)) {
        return false;
    }
    const bool must_be_temporary = role == ROLE_TEMPORARY_ID || role == ROLE_SHORT_ID;
    if ((must_be_temporary && identity.type != IDENTITY_TEMPORARY) ||
        (role == ROLE_IMEISV && identity.type != IDENTITY_IMEISV)) {
        return false;
    }
    if (identity.type == IDENTITY_IMEI) {
        identity.digits.text[IMEI_DIGITS - 1] = imei_check_digit(identity.digits.text);
    }
    reading->mobility->identity = identity;
    return true;
}

static void read_routing_area(struct reading *reading, struct bytes value)
{
    const struct area area = ie_routing_area_decode(value.data);
    reading->routing_area = area;
    reading->has_routing_area = true;
    if (area.code != IE_DELETED_AREA && area.plmn.mnc_length) {
        reading->mobility->areas[0] = area;
        reading->mobility->area_count = 1;
    } else {
        reading->mobility->areas[0].plmn = area.plmn;
    }
}

/* Moves a slice into `joined`, zero-filled, so that it can be changed or made longer. */
static uint8_t *join(struct mobility_content *mobility, struct bytes *slice)
{
    if (slice->data != mobility->joined) {
        slice->data = memcpy(mobility->joined, slice->data, slice->length);
    }
    return mobility->joined;
}

/* EPS replays the octets of EEA, EIA, UEA and UIA, and then GEA (TS 24.301 9.9.3.36). */
static void read_capability(const struct reading *reading, enum ie_role role, struct bytes value)
{
    enum {
        AT_UIA = 3,
        UCS2 = 0x80
    };
    struct mobility_content *mobility = reading->mobility;
    mobility->capability.ciphering = reverse_bits(value.data[0]);
    mobility->capability.integrity = reverse_bits(value.data[1]);
    mobility->capability_octets = value;
    if (role == ROLE_CAPABILITY && reading->system == SYSTEM_EPS && value.length > AT_UIA) {
        mobility->capability_octets.length = AT_UIA + 1;
        join(mobility, &mobility->capability_octets)[AT_UIA] &= (uint8_t)~UCS2;
    }
}

static void read_gprs_algorithms(struct mobility_content *mobility, struct bytes value)
{
    enum {
        AT_GEA = 4
    };
    const int later = value.length > 1 ? value.data[1] >> 1 & 0x3f : 0;
    const uint8_t algorithms = (uint8_t)((value.data[0] & 0x80) >> 1 | later);
    if (algorithms && mobility->capability_octets.length) {
        join(mobility, &mobility->capability_octets)[AT_GEA] = algorithms;
        mobility->capability_octets.length = AT_GEA + 1;
    }
}

static void read_res_extension(struct mobility_content *mobility, struct bytes value)
{
    const size_t room = RES_JOINED_MAX - GPRS_RES_SIZE;
    const size_t length = value.length < room ? value.length : room;
    if (mobility->res.length == GPRS_RES_SIZE) {
        memcpy(join(mobility, &mobility->res) + GPRS_RES_SIZE, value.data, length);
        mobility->res.length += length;
    }
}

static void read_security_ie(const struct reading *reading, enum ie_role role, struct bytes value)
{
    struct mobility_content *mobility = reading->mobility;
    switch (role) {
    case ROLE_KSI:
        mobility->ksi = value.data[0] & CODE_MASK;
        break;
    case ROLE_KSI_AND_SEQUENCE:
        mobility->ksi = value.data[0] >> 5;
        break;
    case ROLE_CAPABILITY:
    case ROLE_REPLAYED_CAPABILITY:
        read_capability(reading, role, value);
        break;
    case ROLE_MS_NETWORK_CAPABILITY:
        read_gprs_algorithms(mobility, value);
        break;
    case ROLE_RAND:
        mobility->rand = value;
        break;
    case ROLE_AUTN:
        mobility->autn = (struct bytes){value.data, 16};
        break;
    case ROLE_RES:
        mobility->res = value;
        break;
    case ROLE_RES_EXTENSION:
        read_res_extension(mobility, value);
        break;
    case ROLE_AUTS:
        mobility->auts = (struct bytes){value.data, 14};
        break;
    case ROLE_ABBA:
        mobility->abba = value;
        break;
    case ROLE_REFERENCE:
        mobility->reference = value.data[0];
        break;
    case ROLE_CIPHERING:
        mobility->ciphering = value.data[0] & CODE_MASK;
        break;
    case ROLE_ALGORITHMS: {
        const uint8_t mask = reading->system == SYSTEM_5GS ? 0x0f : CODE_MASK;
        mobility->ciphering = value.data[0] >> 4 & mask;
        mobility->integrity = value.data[0] & mask;
        break;
    }
    case ROLE_IMEISV_REQUEST:
        mobility->imeisv_requested = (value.data[0] & CODE_MASK) == IMEISV_REQUESTED;
        break;
    case ROLE_REPLAY_REQUEST:
        mobility->replay_requested = value.data[0] & FLAG_REPLAY_REQUESTED;
        break;
    default:
        break;
    }
}

/* What an accept or a reject tells the UE. */
static void read_setting_ie(const struct reading *reading, enum ie_role role, struct bytes value)
{
    struct mobility_content *mobility = reading->mobility;
    switch (role) {
    case ROLE_EQUIVALENT_PLMNS:
        mobility->equivalent_plmn_count =
            (uint8_t)ie_plmn_list_decode(value, mobility->equivalent_plmns);
        break;
    case ROLE_PERIODIC_TIMER:
        mobility->periodic_ms = period_of(TIMER_CODING_SHORT, value.data[0]);
        break;
    case ROLE_LONG_PERIODIC_TIMER:
        mobility->periodic_ms = period_of(TIMER_CODING_LONG, value.data[0]);
        break;
    case ROLE_BACKOFF_TIMER:
        mobility->backoff_ms = timer_of(TIMER_CODING_SHORT, value.data[0]);
        break;
    case ROLE_FEATURES: {
        const struct feature_bits bits = ie_feature_bits(reading->system);
        mobility->features.emergency = value.data[0] & bits.emergency;
        mobility->features.ims_voice = value.data[0] & bits.ims_voice;
        mobility->features.emergency_fallback = value.data[0] & bits.emergency_fallback;
        break;
    }
    case ROLE_EMERGENCY_NUMBERS:
        mobility->emergency_numbers = value;
        break;
    case ROLE_EXTENDED_EMERGENCY_NUMBERS:
        mobility->extended_emergency_numbers = value;
        break;
    case ROLE_SESSION_STATUS:
        mobility->has_session_status = true;
        mobility->session_status = ie_session_status(value.data);
        break;
    default:
        read_security_ie(reading, role, value);
        break;
    }
}

/* False if the value is malformed. */
static bool read_mobility_ie(struct reading *reading, enum ie_role role, struct bytes value)
{
    struct mobility_content *mobility = reading->mobility;
    switch (role) {
    case ROLE_CAUSE:
        mobility->cause = cause_of(value.data[0]);
        return true;
    case ROLE_ATTACH_TYPE:
    case ROLE_UPDATE_TYPE:
    case ROLE_REGISTRATION_TYPE:
    case ROLE_ATTACH_RESULT:
    case ROLE_UPDATE_RESULT:
    case ROLE_REGISTRATION_RESULT:
    case ROLE_DETACH_TYPE:
        read_procedure_ie(reading, role, value.data[0]);
        return true;
    case ROLE_SERVICE_TYPE:
        if (mobility->kind == MESSAGE_SERVICE_REQUEST) {
            mobility->service_type = service_type_of(reading->system, value.data[0]);
        }
        return true;
    case ROLE_IDENTITY_TYPE:
        mobility->identity.type = ie_identity_type_decode(reading->system, value.data[0]);
        return true;
    case ROLE_IDENTITY:
    case ROLE_ANSWERED_IDENTITY:
    case ROLE_TEMPORARY_ID:
    case ROLE_SHORT_ID:
    case ROLE_IMEISV:
        return read_identity(reading, role, value);
    case ROLE_IDENTITY_ORIGIN:
        mobility->mapped = value.data[0] & ORIGIN_MAPPED;
        return true;
    case ROLE_UE_STATUS:
        if (value.data[0] &
            (reading->system == SYSTEM_5GS ? STATUS_EPS_REGISTERED : STATUS_5GS_REGISTERED)) {
            mobility->mapped = true;
        }
        return true;
    case ROLE_ROUTING_AREA:
    case ROLE_OLD_ROUTING_AREA:
        read_routing_area(reading, value);
        return true;
    case ROLE_OTHER_AREA:
        mobility->areas[0] = ie_tracking_area_decode(reading->system, value.data);
        mobility->area_count = 1;
        return true;
    case ROLE_AREA_LIST:
        mobility->area_count =
            (uint8_t)ie_area_list_decode(reading->system, value, mobility->areas);
        return mobility->area_count > 0;
    case ROLE_NAS_CONTAINER:
        mobility->replayed_request = value;
        return true;
    default:
        read_setting_ie(reading, role, value);
        return true;
    }
}

static void read_request_type(const struct reading *reading, uint8_t code)
{
    const enum system system = reading->system;
    const bool moved_emergency = code == ie_request_type_code(system, true, true);
    reading->session->emergency =
        moved_emergency || code == ie_request_type_code(system, true, false);
    reading->session->existing =
        moved_emergency || code == ie_request_type_code(system, false, true);
}

/* False if the value is malformed. */
static bool read_session_ie(const struct reading *reading, enum ie_role role, struct bytes value)
{
    struct session_content *session = reading->session;
    struct pdn_address address;
    switch (role) {
    case ROLE_SESSION_CAUSE:
        session->cause = cause_of(value.data[0]);
        return true;
    case ROLE_SESSION_ID:
        session->id = reading->system == SYSTEM_GPRS ? value.data[0] & 0x0f : value.data[0];
        return true;
    case ROLE_LINKED_ID:
        if (session->kind == MESSAGE_RELEASE_REQUEST) {
            session->id = value.data[0];
        }
        return true;
    case ROLE_REQUEST_TYPE:
        read_request_type(reading, value.data[0] & CODE_MASK);
        return true;
    case ROLE_APN:
        return ie_apn_decode(value, session->apn, sizeof session->apn);
    case ROLE_ADDRESS:
        if (!ie_address_decode(reading->system, value, &address)) {
            return false;
        }
        session->address = address.ipv4;
        return true;
    case ROLE_OPTIONS:
    case ROLE_EXTENDED_OPTIONS:
        if (ie_pcscf_decode(reading->direction, value, &session->pcscf)) {
            session->wants_pcscf = reading->direction == UPLINK;
        }
        return true;
    case ROLE_R99_QOS:
        session->qci = ie_r99_qos_decode(reading->direction, value);
        return true;
    case ROLE_EPS_QOS:
        session->qci = value.data[0];
        return true;
    case ROLE_QOS_FLOWS:
        session->qci = ie_qos_flows_decode(value);
        return true;
    case ROLE_SESSION_BACKOFF_TIMER:
        session->backoff_ms = timer_of(TIMER_CODING_LONG, value.data[0]);
        return true;
    default:
        return true;
    }
}

/* False if a mandatory IE is malformed, or one is not understood that must be. */
static bool read_ies(struct reading *reading, const struct nas_message *message)
{
    bool valid = true;
    for (const struct ie *ie = message->ies; ie != message->ies + message->count; ie++) {
        const enum ie_role role = ie->row->role;
        if (ie->standing != IE_SOUND) {
            valid = valid && !ie_defies_comprehension(ie);
        } else if (role > ROLE_SPARE) {
            const bool sound = role >= ROLE_SESSION_CAUSE
                                   ? read_session_ie(reading, role, ie->value)
                                   : read_mobility_ie(reading, role, ie->value);
            valid = valid && (sound || !row_is_mandatory(ie->row));
        }
    }
    return valid;
}

static enum read_result verdict(enum decode_result result, const struct nas_message *message)
{
    switch (result) {
    case DECODE_OK:
    case DECODE_TOO_MANY_IES:
        return READ_OK;
    case DECODE_HEADER_CUT:
    case DECODE_OTHER_PROTOCOL:
    case DECODE_NOT_PLAIN:
        return READ_IGNORE;
    case DECODE_UNKNOWN_TYPE:
    case DECODE_OTHER_DIRECTION:
        return READ_UNKNOWN_TYPE;
    default:
        /* A bad optional IE counts as absent (TS 24.301 7.7.1). */
        return row_is_mandatory(message->fault.row) || ie_defies_comprehension(&message->fault)
                   ? READ_INVALID_MANDATORY
                   : READ_OK;
    }
}

static enum read_result read_part(struct reading *reading, enum decode_result decoded,
                                  const struct nas_message *message)
{
    const enum read_result result = verdict(decoded, message);
    enum message_kind kind = MESSAGE_OTHER;
    if (result != READ_IGNORE && result != READ_UNKNOWN_TYPE) {
        if (table_find(message->protocol, reading->direction, message->table->type) == NULL) {
            reading->direction = UPLINK; /* a request that DL NAS TRANSPORT hands back */
        }
        kind =
            message_kind_of(reading->system, reading->direction, message->protocol, message->table);
    }
    if (protocol_is_session(message->protocol)) {
        reading->session->kind = kind;
        reading->session->id = message->session_id;
        reading->session->transaction = message->transaction;
    } else {
        reading->mobility->kind = kind;
    }
    return read_ies(reading, message) ? result : READ_INVALID_MANDATORY;
}

static void place_p_tmsi(const struct reading *reading)
{
    struct identity *identity = &reading->mobility->identity;
    if (reading->has_routing_area && identity->type == IDENTITY_TEMPORARY) {
        identity->temporary.plmn = reading->routing_area.plmn;
        identity->temporary.group = (uint16_t)reading->routing_area.code;
        identity->temporary.code = reading->routing_area.routing_code;
    }
}

enum read_result nas_read(enum system system, enum direction direction, struct bytes plain,
                          struct nas_content *content)
{
    struct reading reading = {system, direction, &content->mobility, &content->session};
    struct nas_message message;
    explicit_bzero(content, sizeof *content); /* GCC makes slower code of an assignment */
    const enum read_result result =
        read_part(&reading, nas_decode(system, direction, plain, &message), &message);
    place_p_tmsi(&reading);
    const struct ie *container = result == READ_OK ? nas_find_container(&message) : NULL;
    if (!container || container->row->role == ROLE_NAS_CONTAINER) {
        return result;
    }
    if (message.protocol == PROTOCOL_5GMM && row_is_mandatory(container->row)) {
        content->mobility.kind = MESSAGE_NONE;
    }
    struct nas_message carried;
    const enum decode_result decoded =
        nas_decode_carried(system, direction, &message, container, &carried);
    if (!protocol_is_session(carried.protocol)) {
        content->session.kind = MESSAGE_OTHER;
        return READ_IGNORE;
    }
    return read_part(&reading, decoded, &carried);
}
